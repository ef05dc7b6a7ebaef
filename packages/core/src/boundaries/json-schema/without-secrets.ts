import { type JSONSchema, keywordsOf } from "../../values/json-schema.ts";

/** They quote values. So may `not` and a condition, which would turn stricter without them. */
const TELLING = new Set(["default", "examples", "const", "enum", "not", "if", "then", "else"]);

/** One level of a secret's schema, loosened so that it gives no value away. */
export function withoutSecrets(given: JSONSchema): JSONSchema {
  const { oneOf, ...schema } = keywordsOf(given);
  const kept = Object.entries(schema).filter(([keyword]) => !TELLING.has(keyword));
  // Members that differed by a constant may now all match.
  return { ...(oneOf !== undefined && { anyOf: oneOf }), ...Object.fromEntries(kept) };
}
