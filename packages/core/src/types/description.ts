import { bareRecord } from "../values/bare-record.ts";
import type { TypeNode } from "./type.ts";

/** A JSON Schema. */
export type JSONSchema = { [keyword: string]: unknown };

/** What a type can ask for while it describes itself. */
export interface Describing {
  /** No literal or pattern may show. */
  readonly isHidden: boolean;
  readonly isDraft07: boolean;
  jsonOf(member: TypeNode): JSONSchema;
  /** The schema that only the boundaries can make: of a shape, or of a Standard Schema. */
  embed(type: TypeNode): JSONSchema;
}

/** How a kind of type reads at the boundaries. It stands beside its rule, and only they bring it into a bundle. */
export interface Description {
  /** It follows "must be" in an issue. Without it, the type's text does. */
  readonly phrase: string | undefined;
  /** The JSON values that the type accepts. */
  json(type: TypeNode, context: Describing): JSONSchema;
}

/** The schema that no value fits. */
export function nothing(): JSONSchema {
  return { not: {} };
}

/** A copy that inherits nothing, so that a polluted Object.prototype cannot supply a keyword. */
export function keywordsOf(schema: object): JSONSchema {
  return Object.assign(bareRecord(), schema);
}

export function isJSONPrimitive(value: unknown): boolean {
  return (
    value === null ||
    typeof value === "string" ||
    typeof value === "boolean" ||
    Number.isFinite(value)
  );
}

/** The schema with these sentences after its description. */
export function described(schema: JSONSchema, sentences: readonly string[]): JSONSchema {
  if (sentences.length === 0) return schema;
  const words = sentences.map((sentence) => `${sentence}.`).join(" ");
  const { description } = keywordsOf(schema);
  return { ...schema, description: description ? `${description}\n${words}` : words };
}

export function distinct(schemas: JSONSchema[]): JSONSchema[] {
  return [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
}
