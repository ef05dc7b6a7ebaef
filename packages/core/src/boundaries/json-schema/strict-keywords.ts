// The keywords that both OpenAI and Anthropic document for strict tool calling, and words for the others.

import {
  described,
  isJSONPrimitive,
  type JSONSchema,
  keywordsOf,
} from "../../values/json-schema.ts";
import { isArray } from "../../values/objects.ts";

interface Keyword {
  /** Whether both providers take it with this value. */
  readonly isKept?: (value: never) => boolean;
  /** What the description says in its place. */
  readonly inWords?: (value: never, schema: JSONSchema) => string | false;
}

const KEPT: Keyword = { isKept: () => true };

const FORMATS = /^(date-time|time|date|duration|email|hostname|ipv4|ipv6|uuid)$/;

/** Anthropic takes no lookaround, back reference, word boundary, Unicode class or large count. */
function isSimplePattern(pattern: string): boolean {
  return !/\(\?[^:]|\\[bBkpP1-9]|\{\d*,?\d{3,}/.test(pattern.replaceAll("\\\\", ""));
}

/** The bounds of a safe integer come with every `int`, and tell a model nothing. */
function bound(words: string): Keyword {
  return {
    inWords: (limit: number) => Math.abs(limit) !== Number.MAX_SAFE_INTEGER && `${words} ${limit}`,
  };
}

function count(words: string, one: string, many = `${one}s`): Keyword {
  return { inWords: (limit: number) => `${words} ${limit} ${limit === 1 ? one : many}` };
}

const quoting = (words: string): Keyword => ({
  inWords: (value: unknown) => `${words} ${JSON.stringify(value)}`,
});

/** A keyword that is not here is left out. As a function, the table stays out of other bundles. */
export const strictKeywords = (): Record<string, Keyword> => ({
  title: KEPT,
  description: KEPT,
  type: KEPT,
  anyOf: KEPT,
  items: KEPT,
  properties: KEPT,
  required: KEPT,
  additionalProperties: KEPT,
  $ref: KEPT,
  $defs: KEPT,
  definitions: KEPT,
  const: { ...quoting("Exactly"), isKept: isJSONPrimitive },
  enum: {
    ...quoting("One of"),
    isKept: (values) => isArray(values) && [...values].every(isJSONPrimitive),
  },
  format: {
    isKept: (name) => FORMATS.test(String(name)),
    inWords: (name) => `In the format ${name}`,
  },
  pattern: { isKept: isSimplePattern, inWords: (pattern) => `Matches /${pattern}/` },
  minItems: { ...count("At least", "item"), isKept: (limit: number) => limit <= 1 },
  maxItems: count("At most", "item"),
  minLength: count("At least", "character"),
  maxLength: count("At most", "character"),
  minProperties: count("At least", "property", "properties"),
  maxProperties: count("At most", "property", "properties"),
  minimum: bound("At least"),
  maximum: bound("At most"),
  exclusiveMinimum: bound("Greater than"),
  exclusiveMaximum: bound("Less than"),
  multipleOf: bound("A multiple of"),
  deprecated: { inWords: (isDeprecated: boolean) => isDeprecated && "Deprecated" },
  uniqueItems: { inWords: (isUnique: boolean) => isUnique && "No item twice" },
  contentEncoding: {
    inWords: (name, schema) => name !== keywordsOf(schema).format && `Encoded as ${name}`,
  },
  contentMediaType: { inWords: (name) => `Of the media type ${name}` },
  contains: quoting("With an item that fits"),
  not: quoting("Nothing that fits"),
});

let table: Record<string, Keyword> | undefined;

function keywordOf(name: string): Keyword {
  table ??= strictKeywords();
  return Object.hasOwn(table, name) ? table[name]! : {};
}

/** What some keywords of a schema ask for, in words. */
export function inWords(schema: JSONSchema, names = Object.keys(schema)): string[] {
  return names.flatMap((name) => keywordOf(name).inWords?.(schema[name] as never, schema) || []);
}

/** One level of a schema with only the keywords that are kept, and the others in its description. */
export function loosen(schema: JSONSchema): JSONSchema {
  const isKept = (name: string) => keywordOf(name).isKept?.(schema[name] as never);
  const kept = Object.entries(schema).filter(([name]) => isKept(name));
  const others = Object.keys(schema).filter((name) => !isKept(name));
  return described(Object.fromEntries(kept), inWords(schema, others));
}
