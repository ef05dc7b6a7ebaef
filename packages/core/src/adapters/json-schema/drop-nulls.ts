import { type Fields, isArray, isObject, isPlainObject } from "../../values/objects.ts";
import { branchesOf, isOptional, type JSONSchema, resolve } from "./subschemas.ts";

/** Deeper than this, a body would overflow the stack. It is left for its schema to refuse. */
const MAX_DEPTH = 500;

/** Whether an object has just the keys of a branch, and its constants. */
function isBranchOf(value: Fields, { properties }: JSONSchema): boolean {
  const listed = Object.entries((properties ?? {}) as Record<string, JSONSchema>);
  return (
    listed.length === Object.keys(value).length &&
    listed.every(([name, part]) => {
      const allowed = Object.hasOwn(part, "const")
        ? [part.const]
        : (part.enum as unknown[] | undefined);
      return (
        Object.hasOwn(value, name) &&
        (!allowed || value[name] === null || allowed.includes(value[name]))
      );
    })
  );
}

/** The schemas that one stands for, through its references and choices. */
function alternatives(schema: JSONSchema, root: JSONSchema): JSONSchema[] {
  if (typeof schema.$ref === "string") return alternatives(resolve(root, schema.$ref), root);
  return branchesOf(schema)?.flatMap((branch) => alternatives(branch, root)) ?? [schema];
}

/** A copy of a value without the nulls that stand for "not given", at any depth. */
export function dropNulls(value: unknown, root: JSONSchema, schemas = [root], depth = 0): unknown {
  if ((!isArray(value) && !isPlainObject(value)) || depth > MAX_DEPTH) return value;
  const choices = schemas.flatMap((schema) => (isObject(schema) ? alternatives(schema, root) : []));
  if (isArray(value)) {
    const itemAt =
      (index: number) =>
      ({ items, prefixItems }: JSONSchema) =>
        ((prefixItems as JSONSchema[] | undefined)?.[index] ?? items ?? []) as
          | JSONSchema
          | JSONSchema[];
    return value.map((item, index) =>
      isObject(item)
        ? dropNulls(item, root, choices.flatMap<JSONSchema>(itemAt(index)), depth + 1)
        : item,
    );
  }
  const objects = choices.filter(({ properties }) => properties);
  const fitting = objects.filter((object) => isBranchOf(value, object));
  const branches = fitting.length > 0 ? fitting : objects;
  if (branches.length === 0) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([name, field]) => {
      const listing = branches.filter(({ properties }) =>
        Object.hasOwn(properties as object, name),
      );
      if (field === null && listing.some((branch) => isOptional(branch, name))) return [];
      const parts = listing.map(
        ({ properties }) => (properties as Record<string, JSONSchema>)[name]!,
      );
      return [[name, dropNulls(field, root, parts, depth + 1)]];
    }),
  );
}
