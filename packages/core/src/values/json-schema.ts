import { bareRecord } from "./bare-record.ts";

/** A JSON Schema. */
export type JSONSchema = { [keyword: string]: unknown };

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
