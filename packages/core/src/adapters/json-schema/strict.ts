// The subset that strict tool calling takes: closed objects, every property required, null for "not given".

import { type Declaration, openParameters } from "../../signature/declaration.ts";
import { refuseDeclaration } from "../../signature/steps.ts";
import { isArray, isObject } from "../../values/objects.ts";
import { quote } from "../../values/preview.ts";
import { schemaOfNames } from "./of-signature.ts";
import {
  branchesOf,
  type Draft,
  isOptional,
  type JSONSchema,
  mapSubschemas,
  mapValues,
} from "./subschemas.ts";

const NULL = { type: "null" };

const isNothing = (schema: JSONSchema) => JSON.stringify(schema.not) === "{}";

function orNull(schema: JSONSchema): JSONSchema {
  const { description, ...own } = schema;
  const members = isNothing(own)
    ? []
    : own.anyOf && Object.keys(own).length === 1
      ? (own.anyOf as JSONSchema[])
      : [own];
  const others = members.filter(({ type }) => type !== "null");
  return {
    ...(others.length > 0 ? { anyOf: [...others, { ...NULL }] } : NULL),
    ...(description !== undefined && { description }),
  };
}

function findObstacle(schema: JSONSchema): string | undefined {
  const { type, properties, additionalProperties: others, allOf, items, prefixItems } = schema;
  const types = [type].flat();
  if (schema.not || schema.if || (isArray(allOf) && allOf.length > 1))
    return "has a rule that is no plain choice";
  const isOpen =
    !properties ||
    (isObject(others) && Object.keys(others).length > 0 && Object.keys(properties).length === 0);
  if (types.includes("object") && (isOpen || schema.patternProperties))
    return "takes keys that are not listed";
  if (types.includes("array") && !items && !prefixItems) return "takes items of any kind";
  const isTyped =
    type || schema.$ref || schema.enum || Object.hasOwn(schema, "const") || branchesOf(schema);
  return isTyped ? undefined : "takes values of any kind, or has no JSON Schema";
}

function tighten(
  schema: JSONSchema,
  refuse: (obstacle: string, name?: string) => never,
): JSONSchema {
  const obstacle = isNothing(schema) ? "has no JSON form" : findObstacle(schema);
  if (obstacle) refuse(obstacle);
  const {
    default: _,
    oneOf,
    allOf,
    anyOf,
    properties,
    additionalProperties,
    propertyNames,
    ...own
  } = schema;
  const branches = branchesOf(schema)?.filter((branch) => !isNothing(branch));
  if (branches?.length === 0) refuse("has no JSON form");
  const values = Object.hasOwn(own, "const") ? [own.const] : (own.enum as unknown[] | undefined);
  const types = [...new Set(values?.map((value) => (value === null ? "null" : typeof value)))];
  const strict = mapSubschemas(
    {
      ...(values && { type: types.length > 1 ? types : types[0] }),
      ...own,
      ...(branches && { anyOf: branches }),
    },
    (part) => tighten(part, refuse),
  );
  if (!properties) return strict;
  const tightenProperty = (part: JSONSchema, name: string) => {
    const refuseHere = (obstacle: string, inner?: string) =>
      refuse(obstacle, inner ? `${name}.${inner}` : name);
    if (!isOptional(schema, name)) return tighten(part, refuseHere);
    return orNull(isNothing(part) ? part : tighten(part, refuseHere));
  };
  return {
    ...strict,
    properties: mapValues(properties, tightenProperty),
    required: Object.keys(properties),
    additionalProperties: false,
  };
}

function refuserFor(declaration: Declaration): (obstacle: string, name?: string) => never {
  return (obstacle, name) =>
    refuseDeclaration(
      declaration,
      `there is no strict schema, as ${name === undefined ? "a definition" : quote(name)} ${obstacle}`,
    );
}

/** A signature or a shape without its aliases. It refuses what the subset cannot say. */
function plainView(declaration: Declaration): Declaration {
  const refuse = refuserFor(declaration);
  for (const { name, kind, positionalOnly, isRequired } of openParameters(declaration)) {
    if (kind === "extras") refuse("takes keys that are not listed", name);
    if (positionalOnly && isRequired) refuse("is positional-only", name);
  }
  for (const { kind, names } of declaration.rules) refuse(`has the rule ${kind}`, names[0]);
  const parameters = declaration.parameters.map((parameter) => ({
    ...parameter,
    aliases: [],
    nullIsAbsent: false,
  }));
  return { ...declaration, parameters };
}

/** What the strict schema and `dropNulls` start from. */
export function plainSchemaOf(declaration: Declaration, draft: Draft): JSONSchema {
  return schemaOfNames(declaration, draft, plainView);
}

export function strictSchemaOf(declaration: Declaration, draft: Draft): JSONSchema {
  return tighten(plainSchemaOf(declaration, draft), refuserFor(declaration));
}
