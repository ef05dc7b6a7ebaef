// Says one level of a schema with fewer constructs: no tuple, `oneOf` or `allOf`, and nothing beside a choice.

import {
  described,
  distinct,
  type JSONSchema,
  keywordsOf,
  nothing,
} from "../../values/json-schema.ts";
import { isArray, isObject } from "../../values/objects.ts";
import { inWords } from "./strict-keywords.ts";
import { isNothing, jsonTypeOf, resolve, valuesOf } from "./subschemas.ts";

function isTyped(schema: JSONSchema): boolean {
  const { type, $ref, anyOf, oneOf, properties, items } = keywordsOf(schema);
  return !!(type || $ref || anyOf || oneOf || properties || items || valuesOf(schema));
}

/** Members that only add a rule, as a second pattern does, become words. Two that have types stay. */
function withoutAllOf(schema: JSONSchema): JSONSchema {
  const { allOf, ...own } = keywordsOf(schema);
  if (!isArray(allOf)) return schema;
  const members = allOf as JSONSchema[];
  const [typed, rival] = members.filter((member) => {
    const { type, ...others } = keywordsOf(member);
    return isTyped(type === keywordsOf(own).type ? others : member);
  });
  if (rival || (typed && isTyped(own))) return schema;
  const rules = members.filter((member) => member !== typed).flatMap((member) => inWords(member));
  return withoutAllOf(described({ ...typed, ...own }, rules));
}

function withoutNull(schema: JSONSchema, root: JSONSchema): JSONSchema {
  const { $ref, ...own } = keywordsOf(schema);
  if (typeof $ref === "string") return withoutNull({ ...resolve(root, $ref), ...own }, root);
  const { type, const: only } = keywordsOf(own);
  if (type === "null" || only === null) return nothing();
  const changes = Object.entries(own).map(([keyword, value]) => {
    if (!isArray(value)) return [keyword, value];
    if (keyword === "anyOf" || keyword === "oneOf")
      return [keyword, value.map((branch) => withoutNull(branch as JSONSchema, root))];
    const unwanted = keywordsOf({ type: "null", enum: null })[keyword];
    return [keyword, value.filter((item) => item !== unwanted)];
  });
  return Object.fromEntries(changes);
}

/** What stands beside a choice goes into each branch. */
function asChoice(schema: JSONSchema): JSONSchema {
  const { anyOf, oneOf, title, description, deprecated, ...shared } = keywordsOf(schema);
  const branches = ((anyOf ?? oneOf) as JSONSchema[]).filter((branch) => !isNothing(branch));
  return {
    anyOf: branches.map((branch) => ({ ...shared, ...branch })),
    ...(title !== undefined && { title }),
    ...(description !== undefined && { description }),
    ...(deprecated !== undefined && { deprecated }),
  };
}

/** `{ enum: ["a", "b"] }` => "string" */
function nameOf(schema: JSONSchema, root: JSONSchema): string {
  const { $ref, anyOf, type } = keywordsOf(simplify(schema, root));
  if (typeof $ref === "string")
    return nameOf({ type: keywordsOf(resolve(root, $ref)).type ?? "value" }, root);
  const names = isArray(anyOf) ? anyOf.map((branch) => nameOf(branch as JSONSchema, root)) : type;
  return [...new Set([names].flat())].join(" or ");
}

/** Any of a tuple's members may stand anywhere, and the description has their order. */
function asList(schema: JSONSchema, root: JSONSchema): JSONSchema {
  const { prefixItems, items, additionalItems, ...own } = keywordsOf(schema);
  const members = (prefixItems ?? items) as JSONSchema[];
  const later = prefixItems ? items : additionalItems;
  const all = distinct(isObject(later) ? [...members, later as JSONSchema] : members);
  const order = members.map((member) => nameOf(member, root)).join(", ");
  const ending = isObject(later)
    ? `, and then any number of ${nameOf(later as JSONSchema, root)}`
    : "";
  return described(
    {
      ...own,
      ...(!isObject(later) && { maxItems: members.length }),
      items: all.length > 1 ? { anyOf: all } : (all[0] ?? { type: "null" }),
    },
    order ? [`In this order: ${order}${ending}`] : [],
  );
}

/** Anthropic refuses a list of types beside `enum`, so each type gets a branch. */
function withTypedValues(schema: JSONSchema): JSONSchema {
  const values = valuesOf(schema) ?? [];
  const { type, enum: _, ...shared } = keywordsOf(schema);
  if (values.length === 0 || typeof type === "string") return schema;
  const types = [...new Set(values.map(jsonTypeOf))];
  if (types.length === 1) return { ...schema, type: types[0] };
  const branchFor = (each: string) => ({
    type: each,
    ...(each !== "null" && { enum: values.filter((value) => jsonTypeOf(value) === each) }),
  });
  return asChoice({ ...shared, anyOf: types.map(branchFor) });
}

/** The result accepts all that `given` does, and says in its description what more it accepts. */
export function simplify(given: JSONSchema, root: JSONSchema): JSONSchema {
  const schema = withoutAllOf(given);
  const { not, ...own } = keywordsOf(schema);
  if (JSON.stringify(not) === '{"type":"null"}') return simplify(withoutNull(own, root), root);
  const { anyOf, oneOf, prefixItems, items } = keywordsOf(schema);
  if (anyOf || oneOf) return asChoice(schema);
  return prefixItems || isArray(items) ? asList(schema, root) : withTypedValues(schema);
}
