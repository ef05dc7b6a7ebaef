import type { Declaration } from "../../signature/declaration.ts";
import type { TypeNode } from "../../types/type.ts";
import type { StandardSchema } from "../../types/type-level.ts";
import type { Definitions } from "./definitions.ts";
import { described, distinct, isJSONPrimitive, type JSONSchema, nothing } from "./subschemas.ts";

/** What all the parts of one schema share. */
export interface Context {
  readonly definitions: Definitions;
  readonly describeShape: (declaration: Declaration, isSecret: boolean) => JSONSchema;
}

/** A guard's predicate has no JSON form, but its name tells a reader the rule. */
export function guardsInWords(type: TypeNode, isSecret: boolean): string[] {
  if (type.kind !== "guard") return [];
  const isShown = type.text !== "" && !(isSecret && type.quotesValues);
  return [
    ...guardsInWords(type.members[0]!, isSecret),
    ...(isShown ? [`Must be ${type.text}`] : []),
  ];
}

function unguarded(type: TypeNode): TypeNode {
  return type.kind === "guard" ? unguarded(type.members[0]!) : type;
}

/** The JSON values that a type accepts. */
export function jsonType(type: TypeNode, context: Context, isSecret: boolean): JSONSchema {
  const { definitions, describeShape } = context;
  const parts = type.kind === "guard" ? [] : type.members;
  const members = parts.map((member) => jsonType(member, context, isSecret));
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
      if (!isJSONPrimitive(type.subject)) return nothing();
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
      return members.every((member) => Object.keys(member).join() === "const")
        ? { enum: [...new Set(members.map((member) => member.const))] }
        : { anyOf: isHidden ? distinct(members) : members };
    case "guard":
      return described(jsonType(unguarded(type), context, isSecret), guardsInWords(type, isSecret));
    case "shape":
      return describeShape(type.subject as Declaration, isSecret);
    case "schema":
      return definitions.embed(type.subject as StandardSchema, isSecret);
    default:
      if (type.test!({})) return { anyOf: [{ type: "object" }, { type: "array" }] };
      return type.test!([]) ? { type: "array" } : nothing();
  }
}
