// Says one level of a schema with fewer constructs: no tuple, `oneOf` or `allOf`, and nothing beside a choice.

import { isArray, isObject } from "../../values/objects.ts";
import { described, inWords } from "./strict-keywords.ts";
import {
  distinct,
  isNothing,
  type JSONSchema,
  jsonTypeOf,
  resolve,
  valuesOf,
} from "./subschemas.ts";

function isTyped(schema: JSONSchema): boolean {
  return !!(
    schema.type ||
    schema.$ref ||
    schema.anyOf ||
    schema.oneOf ||
    valuesOf(schema) ||
    schema.properties ||
    schema.items
  );
}

/** Members that only add a rule, as a second pattern does, become words. Two that have types stay. */
function withoutAllOf(schema: JSONSchema): JSONSchema {
  const { allOf, ...own } = schema;
  if (!isArray(allOf)) return schema;
  const members = allOf as JSONSchema[];
  const [typed, rival] = members.filter(({ type, ...member }) =>
    isTyped(type === own.type ? member : { type, ...member }),
  );
  if (rival || (typed && isTyped(own))) return schema;
  const rules = members.filter((member) => member !== typed).flatMap((member) => inWords(member));
  return withoutAllOf(described({ ...typed, ...own }, rules));
}

function withoutNull(schema: JSONSchema, root: JSONSchema): JSONSchema {
  const { $ref, ...own } = schema;
  if (typeof $ref === "string") return withoutNull({ ...resolve(root, $ref), ...own }, root);
  if (own.type === "null" || own.const === null) return { not: {} };
  const changes = Object.entries(own).map(([keyword, value]) => {
    if (!isArray(value)) return [keyword, value];
    if (keyword === "anyOf" || keyword === "oneOf")
      return [keyword, value.map((branch) => withoutNull(branch as JSONSchema, root))];
    const unwanted = { type: "null", enum: null }[keyword];
    return [keyword, value.filter((item) => item !== unwanted)];
  });
  return Object.fromEntries(changes);
}

/** What stands beside a choice goes into each branch. */
function asChoice({ anyOf, oneOf, title, description, ...shared }: JSONSchema): JSONSchema {
  const branches = ((anyOf ?? oneOf) as JSONSchema[]).filter((branch) => !isNothing(branch));
  return {
    anyOf: branches.map((branch) => ({ ...shared, ...branch })),
    ...(title !== undefined && { title }),
    ...(description !== undefined && { description }),
  };
}

/** `{ enum: ["a", "b"] }` => "string" */
function nameOf(schema: JSONSchema, root: JSONSchema): string {
  const { $ref, anyOf, type } = simplify(schema, root);
  if (typeof $ref === "string") return nameOf({ type: resolve(root, $ref).type ?? "value" }, root);
  const names = isArray(anyOf) ? anyOf.map((branch) => nameOf(branch as JSONSchema, root)) : type;
  return [...new Set([names].flat())].join(" or ");
}

/** Any of a tuple's members may stand anywhere, and the description has their order. */
function asList(schema: JSONSchema, root: JSONSchema): JSONSchema {
  const { prefixItems, items, additionalItems, ...own } = schema;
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

/** The result accepts all that `given` does, and says in its description what more it accepts. */
export function simplify(given: JSONSchema, root: JSONSchema): JSONSchema {
  const schema = withoutAllOf(given);
  const { not, ...own } = schema;
  if (JSON.stringify(not) === '{"type":"null"}') return simplify(withoutNull(own, root), root);
  if (schema.anyOf || schema.oneOf) return asChoice(schema);
  if (schema.prefixItems || isArray(schema.items)) return asList(schema, root);
  const types = [...new Set(valuesOf(schema)?.map(jsonTypeOf))];
  return types.length > 0 ? { type: types.length > 1 ? types : types[0], ...schema } : schema;
}
