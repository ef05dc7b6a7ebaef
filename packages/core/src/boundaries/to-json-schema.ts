import { singleDefinitionOf } from "../functions/definition.ts";
import type { Described } from "../functions/type-level/fn.ts";
import type { Declaration } from "../signature/declaration.ts";
import { schemaOfNames } from "./json-schema/of-signature.ts";
import { plainSchemaOf, strictSchemaOf } from "./json-schema/strict.ts";
import type { Draft, ObjectSchema } from "./json-schema/subschemas.ts";
import { oneOf, readSettings } from "./settings.ts";

export interface SchemaSettings {
  /** The subset that OpenAI and Anthropic take for strict tools: every property is required, and `null` is "not given". */
  readonly strict?: boolean | undefined;
}

export const SCHEMA_SETTINGS = { strict: /* @__PURE__ */ oneOf(true, false) };

export function jsonSchemaOf(
  declaration: Declaration,
  draft: Draft,
  strict?: boolean,
): ObjectSchema {
  if (!strict) return schemaOfNames(declaration, draft);
  return strictSchemaOf(declaration, plainSchemaOf(declaration, draft));
}

/**
 * A draft 2020-12 schema of the named arguments. Call with `f(named(json))`.
 *
 * @example
 * const tool = { name: "connect", inputSchema: toJSONSchema(connect) };
 */
export function toJSONSchema(f: Described, settings: SchemaSettings): ObjectSchema;
export function toJSONSchema(f: Described): ObjectSchema;
export function toJSONSchema(f: Described, settings?: unknown): ObjectSchema {
  const { declaration } = singleDefinitionOf(f, "toJSONSchema");
  // As a callback for `map`, it gets an index here.
  const given = typeof settings === "number" ? undefined : settings;
  const { strict } = readSettings<SchemaSettings>(toJSONSchema, given, SCHEMA_SETTINGS);
  return jsonSchemaOf(declaration, "draft-2020-12", strict);
}
