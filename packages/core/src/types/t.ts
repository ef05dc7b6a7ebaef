import { SignatureError } from "../values/errors.ts";
import { isObject } from "../values/objects.ts";
import { preview } from "../values/preview.ts";
import { arrayType, convertType, groupType, guardType, unionType } from "./composites.ts";
import { type TestedType, type TypeNode, testedType, toNode } from "./type.ts";
import type { Types } from "./type-level.ts";

type Unary<Result> = (value: unknown) => Result;

export const ANY = /* @__PURE__ */ testedType("any", "any", () => true);
export const OBJECT = /* @__PURE__ */ testedType("object", "object", isObject);
export const STRING = /* @__PURE__ */ testedType(
  "string",
  "string",
  (value) => typeof value === "string",
);
export const NUMBER = /* @__PURE__ */ testedType(
  "number",
  "number",
  (value) => typeof value === "number",
);
export const INT = /* @__PURE__ */ testedType("int", "int", Number.isSafeInteger);
export const BOOLEAN = /* @__PURE__ */ testedType(
  "boolean",
  "boolean",
  (value) => typeof value === "boolean",
);
export const FUNCTION = /* @__PURE__ */ testedType(
  "function",
  "function",
  (value) => typeof value === "function",
);

function demand(holds: boolean, where: string, expected: string, value: unknown): void {
  if (!holds) throw new SignatureError(`${where}: expected ${expected}, got ${preview(value)}`);
}

function nodesOf(types: unknown[], where: string): TypeNode[] {
  demand(types.length > 0, where, "at least one member", types);
  return types.map((type) => toNode(type, where));
}

export function literalType(literal: unknown): TestedType {
  demand(Object(literal) !== literal, "t.literal", "a primitive", literal);
  const test = (value: unknown) => value === literal || Object.is(value, literal);
  return testedType("literal", preview(literal), test, [], literal);
}

function instanceType(of: new () => unknown): TypeNode {
  demand(typeof of === "function" && !!of.prototype, "t.instance", "a class", of);
  const test = (value: unknown) => {
    try {
      return value instanceof of;
    } catch {
      return false;
    }
  };
  return testedType("instance", of.name || "instance", test, [], of);
}

function createTypes(): Types {
  const types: Record<keyof Types, unknown> = {
    string: STRING,
    number: NUMBER,
    int: INT,
    bigint: testedType("bigint", "bigint", (value) => typeof value === "bigint"),
    boolean: BOOLEAN,
    func: FUNCTION,
    object: OBJECT,
    any: ANY,
    funcOf: () => FUNCTION,
    literal: (...values: unknown[]) => unionType(nodesOf(values.map(literalType), "t.literal")),
    instance: instanceType,
    array: (element: unknown) => arrayType([toNode(element, "t.array")]),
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
