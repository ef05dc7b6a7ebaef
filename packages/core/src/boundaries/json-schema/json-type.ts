import type { Declaration } from "../../signature/declaration.ts";
import type { TypeNode } from "../../types/type.ts";
import type { StandardSchema } from "../../types/type-level.ts";
import type { Definitions } from "./definitions.ts";
import { distinct, type JSONSchema } from "./subschemas.ts";

/** What all the parts of one schema share. */
export interface Context {
  readonly definitions: Definitions;
  readonly describeShape: (declaration: Declaration, isSecret: boolean) => JSONSchema;
}

const NOTHING = { not: {} };

export function isJSONPrimitive(value: unknown): boolean {
  return (
    value === null ||
    typeof value === "string" ||
    typeof value === "boolean" ||
    Number.isFinite(value)
  );
}

/** The JSON values that a type accepts. A guard's predicate has no such form, so its parent stands in. */
export function jsonType(type: TypeNode, context: Context, isSecret: boolean): JSONSchema {
  const { definitions, describeShape } = context;
  const members = type.members.map((member) => jsonType(member, context, isSecret));
  const isHidden = isSecret && type.quotesValues;
  switch (type.kind) {
    case "string":
    case "number":
    case "boolean":
      return { type: type.kind };
    case "int":
      return {
        type: "integer",
        minimum: Number.MIN_SAFE_INTEGER,
        maximum: Number.MAX_SAFE_INTEGER,
      };
    case "any":
      return {};
    case "literal":
      if (!isJSONPrimitive(type.subject)) return { ...NOTHING };
      return isHidden ? { type: typeof type.subject } : { const: type.subject };
    case "array":
      return { type: "array", items: members[0] };
    case "group":
      return definitions.draft === "draft-07"
        ? { type: "array", items: members, minItems: members.length, additionalItems: false }
        : { type: "array", prefixItems: members, minItems: members.length, items: false };
    case "union":
    case "convert":
      // Not even the number of a secret's literals shows.
      return members.every((member) => Object.hasOwn(member, "const"))
        ? { enum: [...new Set(members.map((member) => member.const))] }
        : { anyOf: isHidden ? distinct(members) : members };
    case "guard":
      return members[0]!;
    case "shape":
      return describeShape(type.subject as Declaration, isSecret);
    case "schema":
      return definitions.embed(type.subject as StandardSchema, isSecret);
    default:
      if (type.test!({})) return { anyOf: [{ type: "object" }, { type: "array" }] };
      return type.test!([]) ? { type: "array" } : { ...NOTHING };
  }
}
