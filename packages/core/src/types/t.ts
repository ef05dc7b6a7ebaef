import { SignatureError } from "../values/errors.ts";
import { preview } from "../values/preview.ts";
import { arrayType, groupType, tupleType } from "./array.ts";
import { mapType, recordType, setType } from "./collections.ts";
import { convertType } from "./convert.ts";
import { fieldsType } from "./fields.ts";
import { guardType } from "./guard.ts";
import { plainMember } from "./holder.ts";
import { limitType } from "./limit.ts";
import { looseType } from "./loose.ts";
import {
  ANY,
  BIGINT,
  BOOLEAN,
  DATE,
  FUNCTION,
  INT,
  instanceType,
  literalType,
  NUMBER,
  OBJECT,
  STRING,
  SYMBOL,
} from "./primitives.ts";
import { type TypeNode, toNode } from "./type.ts";
import type { Types } from "./type-level.ts";
import { unionType } from "./union.ts";

type Unary<Result> = (value: unknown) => Result;

function demand(holds: boolean, where: string, expected: string, value: unknown): void {
  if (!holds) throw new SignatureError(`${where}: expected ${expected}, got ${preview(value)}`);
}

function nodesOf(types: unknown[], where: string): TypeNode[] {
  demand(types.length > 0, where, "at least one member", types);
  return types.map((type) => toNode(type, where));
}

function createTypes(): Types {
  const types: Record<keyof Types, unknown> = {
    string: STRING,
    number: NUMBER,
    int: INT,
    bigint: BIGINT,
    boolean: BOOLEAN,
    symbol: SYMBOL,
    func: FUNCTION,
    object: OBJECT,
    any: ANY,
    funcOf: () => FUNCTION,
    date: DATE,
    literal(...values: unknown[]) {
      for (const value of values)
        demand(Object(value) !== value, "t.literal", "a primitive", value);
      return unionType(nodesOf(values.map(literalType), "t.literal"));
    },
    instance(of: new () => unknown) {
      demand(typeof of === "function" && !!of.prototype, "t.instance", "a class", of);
      return instanceType(of);
    },
    array: (element: unknown) => arrayType([toNode(element, "t.array")]),
    tuple: (...members: unknown[]) => tupleType(members.map((type) => toNode(type, "t.tuple"))),
    record: (type: unknown) => recordType(plainMember(type, "t.record")),
    set: (type: unknown) => setType(plainMember(type, "t.set")),
    map: (key: unknown, value: unknown) =>
      mapType(plainMember(key, "t.map"), plainMember(value, "t.map")),
    fields: fieldsType,
    limit: (type: unknown, limits: unknown) => limitType(toNode(type, "t.limit"), limits),
    loose: (type: unknown) => looseType(toNode(type, "t.loose")),
    nullable: (type: unknown) => unionType([toNode(type, "t.nullable"), literalType(null)]),
    union: (...members: unknown[]) => unionType(nodesOf(members, "t.union")),
    group: (...members: unknown[]) => groupType(nodesOf(members, "t.group")),
    guard(name: string, predicate: Unary<boolean>, parent: unknown = ANY) {
      demand(typeof name === "string", "t.guard", "a name", name);
      demand(typeof predicate === "function", "t.guard", "a function", predicate);
      return guardType(name, predicate, toNode(parent, "t.guard"));
    },
    convert(from: unknown, to: unknown, convert: Unary<unknown>) {
      demand(typeof convert === "function", "t.convert", "a function", convert);
      return convertType(toNode(from, "t.convert"), toNode(to, "t.convert"), convert);
    },
  };
  return Object.freeze(types) as Types;
}

/**
 * The types that a parameter can have.
 *
 * @example
 * fn("sort").param("order", t.literal("asc", "desc")).rest("keys", t.string);
 */
export const t: Types = /* @__PURE__ */ createTypes();
