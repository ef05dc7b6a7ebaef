import { singleDefinitionOf } from "../functions/definition.ts";
import type { Described } from "../functions/type-level/fn.ts";
import type { Declaration } from "../signature/declaration.ts";
import { readChoices } from "./choices.ts";
import { schemaOfNames } from "./json-schema/of-signature.ts";
import { strictSchemaOf } from "./json-schema/strict.ts";
import type { Draft, JSONSchema } from "./json-schema/subschemas.ts";

export interface SchemaSettings {
  /** The subset that strict tool calling takes: every property is required, and `null` is "not given". */
  readonly strict?: boolean | undefined;
}

export function jsonSchemaOf(declaration: Declaration, draft: Draft, strict?: boolean): JSONSchema {
  return (strict ? strictSchemaOf : schemaOfNames)(declaration, draft);
}

/**
 * A draft 2020-12 schema of the named arguments. Call with `f(named(json))`.
 *
 * @example
 * const tool = { name: "connect", inputSchema: toJSONSchema(connect) };
 */
export function toJSONSchema(f: Described, settings: SchemaSettings): JSONSchema;
export function toJSONSchema(f: Described): JSONSchema;
export function toJSONSchema(f: Described, settings?: unknown): JSONSchema {
  const { declaration } = singleDefinitionOf(f, "toJSONSchema");
  // As a callback for `map`, it gets an index here.
  const given = typeof settings === "number" ? undefined : settings;
  const { strict } = readChoices(toJSONSchema, given, { strict: [true, false] });
  return jsonSchemaOf(declaration, "draft-2020-12", strict);
}
