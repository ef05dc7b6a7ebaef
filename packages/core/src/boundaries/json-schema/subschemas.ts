import { type JSONSchema, keywordsOf } from "../../values/json-schema.ts";
import { isArray, isPlainObject } from "../../values/objects.ts";

type JSONValue = string | number | boolean | null | JSONValue[] | { [key: string]: JSONValue };

/** The JSON Schema of an object, as the SDKs for tools want it. */
export type ObjectSchema = {
  [keyword: string]: unknown;
  type: "object";
  properties?: Record<string, { [keyword: string]: JSONValue }>;
  required?: string[];
};

export type Draft = "draft-2020-12" | "draft-07";

export const DRAFTS = {
  "draft-2020-12": { uri: "https://json-schema.org/draft/2020-12/schema", definitions: "$defs" },
  "draft-07": { uri: "http://json-schema.org/draft-07/schema#", definitions: "definitions" },
} as const;

/** Keywords whose value is a schema or a list of them, and those that map names to schemas. */
const NESTING =
  /^(items|(prefix|additional|unevaluated)Items|(additional|unevaluated)Properties|propertyNames|contains|not|if|then|else|(all|any|one)Of)$/;
const NAMING = /^(properties|patternProperties|dependentSchemas|\$defs|definitions)$/;

export function mapValues(
  object: unknown,
  map: (value: never, key: string) => unknown,
): JSONSchema {
  const entries = Object.entries(object as object);
  return Object.fromEntries(entries.map(([key, value]) => [key, map(value as never, key)]));
}

/** A copy with `map` applied to each schema directly in it. Data, such as a `const`, is left alone. */
export function mapSubschemas(
  schema: JSONSchema,
  map: (subschema: JSONSchema, keyword: string) => JSONSchema,
): JSONSchema {
  return mapValues(schema, (value: unknown, keyword) => {
    const visit = (part: unknown): unknown =>
      isArray(part) ? part.map(visit) : isPlainObject(part) ? map(part, keyword) : part;
    if (NAMING.test(keyword)) return mapValues(value, visit);
    return NESTING.test(keyword) ? visit(value) : value;
  });
}

/** Some libraries escape the names in a reference, and some do not. */
function spellingsOf(step: string): string[] {
  try {
    return [decodeURIComponent(step).replace(/~1/g, "/").replace(/~0/g, "~"), step];
  } catch {
    return [step];
  }
}

function follow(schema: JSONSchema, steps: string[]): JSONSchema {
  if (steps.length === 0) return schema;
  const has = (name: string) => Object.hasOwn(schema, name);
  if (has(steps.join("/"))) return schema[steps.join("/")] as JSONSchema;
  const name = spellingsOf(steps[0]!).find(has);
  return name === undefined ? {} : follow(schema[name] as JSONSchema, steps.slice(1));
}

/** The schema that a `$ref` within `root` points to. */
export function resolve(root: JSONSchema, ref: string): JSONSchema {
  return follow(root, ref.split("/").slice(1));
}

export function isOptional(schema: JSONSchema, name: string): boolean {
  const required = Object.hasOwn(schema, "required") && schema.required;
  return !(isArray(required) && required.includes(name));
}

export function isNothing(schema: JSONSchema): boolean {
  return JSON.stringify(keywordsOf(schema).not) === "{}";
}

/** The values that a schema lists, if it does. */
export function valuesOf(schema: JSONSchema): unknown[] | undefined {
  if (Object.hasOwn(schema, "const")) return [schema.const];
  return Object.hasOwn(schema, "enum") ? (schema.enum as unknown[]) : undefined;
}

export function jsonTypeOf(value: unknown): string {
  return value === null ? "null" : isArray(value) ? "array" : typeof value;
}
