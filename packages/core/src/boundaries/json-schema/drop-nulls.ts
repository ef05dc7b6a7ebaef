// In strict mode a model sends null for what it leaves out. The schema says which nulls those are.

import { type JSONSchema, keywordsOf } from "../../values/json-schema.ts";
import { type Fields, isArray, isObject, isPlainObject, setOwn } from "../../values/objects.ts";
import { isOptional, jsonTypeOf, resolve, valuesOf } from "./subschemas.ts";

/** Deeper than this, a body would overflow the stack. It is left for its schema to refuse. */
const MAX_DEPTH = 500;
/** How far into a value to look for the member of a union that it is. The bound keeps the time linear. */
const LOOK_AHEAD = 3;

type Properties = Record<string, JSONSchema>;

function itemSchema({ items, prefixItems }: JSONSchema, index: number): unknown {
  return (prefixItems as JSONSchema[] | undefined)?.[index] ?? items;
}

function propertySchema({ properties = {} }: JSONSchema, name: string): JSONSchema | undefined {
  return Object.hasOwn(properties as Properties, name)
    ? (properties as Properties)[name]
    : undefined;
}

export class NullDropper {
  readonly #known = new Map<JSONSchema, JSONSchema[]>();
  readonly #root: JSONSchema;

  constructor(root: JSONSchema) {
    this.#root = root;
  }

  /** The schemas that one stands for, through its references and choices. */
  #alternatives(schema: unknown): JSONSchema[] {
    if (!isObject(schema)) return [];
    let found = this.#known.get(schema as JSONSchema);
    if (!found) {
      const own = keywordsOf(schema);
      const { $ref, anyOf, oneOf, allOf } = own;
      const parts =
        typeof $ref === "string" ? [resolve(this.#root, $ref)] : (anyOf ?? oneOf ?? allOf);
      found = isArray(parts) ? parts.flatMap((part) => this.#alternatives(part)) : [own];
      this.#known.set(schema as JSONSchema, found);
    }
    return found;
  }

  /** Whether a value has the types, keys and constants of a schema's strict form. */
  #fits(value: unknown, schema: JSONSchema, depth: number): boolean {
    const types = [schema.type ?? jsonTypeOf(value)].flat();
    const isTyped =
      types.includes(jsonTypeOf(value)) || (types.includes("integer") && Number.isInteger(value));
    if (!isTyped || valuesOf(schema)?.includes(value) === false) return false;
    if (depth === 0 || !isObject(value)) return true;
    const fitsPart = (part: unknown, inner: unknown) =>
      this.#alternatives(inner).some((branch) => this.#fits(part, branch, depth - 1));
    if (isArray(value))
      return (
        !schema.items || value.every((item, index) => fitsPart(item, itemSchema(schema, index)))
      );
    return (
      Object.keys(value).length === Object.keys(schema.properties ?? value).length &&
      Object.entries(value).every(
        ([name, field]) =>
          (field === null && isOptional(schema, name) && propertySchema(schema, name)) ||
          fitsPart(field, propertySchema(schema, name)),
      )
    );
  }

  /**
   * A copy of a value without those nulls, at any depth. Where it fits several members of a union,
   * it goes by the one that `pick` gives.
   */
  drop(
    value: unknown,
    pick: (fitting: JSONSchema[]) => JSONSchema,
    schemas: unknown[] = [this.#root],
    depth = 0,
  ): unknown {
    if ((!isArray(value) && !isPlainObject(value)) || depth > MAX_DEPTH) return value;
    // There is mostly one, and `flatMap` would take longer than all the rest.
    const choices =
      schemas.length === 1
        ? this.#alternatives(schemas[0])
        : schemas.flatMap((schema) => this.#alternatives(schema));
    const fitting =
      choices.length > 1 ? choices.filter((choice) => this.#fits(value, choice, LOOK_AHEAD)) : [];
    // A value that fits none, as it lacks a key, goes by them all.
    const branches = fitting.length > 1 ? [pick(fitting)] : fitting.length > 0 ? fitting : choices;
    if (branches.length === 0) return value;
    const dropIn = (part: unknown, partOf: (branch: JSONSchema) => unknown) =>
      isObject(part) ? this.drop(part, pick, branches.map(partOf), depth + 1) : part;
    if (isArray(value))
      return value.map((item, index) => dropIn(item, (branch) => itemSchema(branch, index)));
    const copy: Fields = {};
    for (const name of Object.keys(value)) {
      const isAbsent =
        value[name] === null &&
        branches.some((branch) => propertySchema(branch, name) && isOptional(branch, name));
      if (!isAbsent)
        setOwn(
          copy,
          name,
          dropIn(value[name], (branch) => propertySchema(branch, name)),
        );
    }
    return copy;
  }
}
