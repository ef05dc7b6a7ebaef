import type { TypeNode } from "../types/type.ts";
import { peek } from "../values/objects.ts";

/** A JSON Schema, draft 2020-12. */
export type JSONSchema = { [keyword: string]: unknown };

const NOTHING = { not: {} };

/** A schema that implements Standard JSON Schema describes itself. Of others nothing is known. */
function ownSchema(schema: unknown, nextId: () => string): JSONSchema {
  const converter = peek(peek(schema, "~standard"), "jsonSchema") as {
    input(options: object): JSONSchema;
  };
  try {
    const { $schema: _, ...own } = converter.input({ target: "draft-2020-12" });
    // Its references are relative to its root, so it has to stay one.
    return JSON.stringify(own).includes('"$ref"') ? { $id: nextId(), ...own } : own;
  } catch {
    return {};
  }
}

export function isJSONPrimitive(value: unknown): boolean {
  return (
    value === null ||
    typeof value === "string" ||
    typeof value === "boolean" ||
    Number.isFinite(value)
  );
}

/** The JSON values that a type accepts. A guard's predicate has no such form, so its parent stands in. */
export function jsonType(type: TypeNode, nextId: () => string): JSONSchema {
  const members = type.members.map((member) => jsonType(member, nextId));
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
      return isJSONPrimitive(type.subject) ? { const: type.subject } : { ...NOTHING };
    case "array":
      return { type: "array", items: members[0] };
    case "group":
      return { type: "array", prefixItems: members, minItems: members.length, items: false };
    case "union":
    case "convert":
      return members.every((member) => Object.hasOwn(member, "const"))
        ? { enum: [...new Set(members.map((member) => member.const))] }
        : { anyOf: members };
    case "guard":
      return members[0]!;
    case "schema":
      return ownSchema(type.subject, nextId);
    default:
      if (type.accepts({})) return { anyOf: [{ type: "object" }, { type: "array" }] };
      return type.accepts([]) ? { type: "array" } : { ...NOTHING };
  }
}
