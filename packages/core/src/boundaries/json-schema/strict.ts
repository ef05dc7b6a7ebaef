// The subset that strict tool calling takes: closed objects, every property required, null for "not given".

import { type Constraint, type Declaration, openParameters } from "../../signature/declaration.ts";
import { refuseDeclaration } from "../../signature/steps.ts";
import { described, type JSONSchema, keywordsOf } from "../../values/json-schema.ts";
import { isArray, isObject } from "../../values/objects.ts";
import { quote } from "../../values/preview.ts";
import { schemaOfNames } from "./of-signature.ts";
import { simplify } from "./simplify.ts";
import { loosen } from "./strict-keywords.ts";
import {
  type Draft,
  isNothing,
  isOptional,
  mapSubschemas,
  mapValues,
  type ObjectSchema,
} from "./subschemas.ts";

type Refuse = (obstacle: string, name?: string) => never;

function orNull(schema: JSONSchema): JSONSchema {
  const { description, ...own } = keywordsOf(schema);
  const members = Object.keys(own).join() === "anyOf" ? (own.anyOf as JSONSchema[]) : [own];
  const others = members.filter((each) => keywordsOf(each).type !== "null" && !isNothing(each));
  return {
    ...(others.length > 0 ? { anyOf: [...others, { type: "null" }] } : { type: "null" }),
    ...(description !== undefined && { description }),
  };
}

/** What no looser schema in the subset could stand for. */
function findObstacle(given: JSONSchema): string | undefined {
  const schema = keywordsOf(given);
  const { type, properties, additionalProperties: others, allOf, anyOf, items, $ref } = schema;
  const types = [type].flat();
  if (isNothing(schema) || (isArray(anyOf) && anyOf.length === 0)) return "has no JSON form";
  if (allOf || schema.if) return "has a rule that is no plain choice";
  // An object with properties is closed to other keys. One with none could then only be empty.
  const isOpen = !properties || (others && Object.keys(properties).length === 0);
  if (types.includes("object") && (isOpen || schema.patternProperties))
    return "takes keys that are not listed";
  if (types.includes("array") && !isObject(items)) return "takes items of any kind";
  return type || $ref || anyOf ? undefined : "takes values of any kind, or has no JSON Schema";
}

function tighten(given: JSONSchema, root: JSONSchema, refuse: Refuse): JSONSchema {
  const schema = simplify(given, root);
  const obstacle = findObstacle(schema);
  if (obstacle) refuse(obstacle);
  const { properties, required, additionalProperties, $ref, ...own } = keywordsOf(loosen(schema));
  // OpenAI takes nothing beside a reference, not even a description.
  if ($ref) return Object.keys(own).length > 0 ? { ...own, anyOf: [{ $ref }] } : { $ref };
  const strict = mapSubschemas(own, (part) => tighten(part, root, refuse));
  if (!properties) return strict;
  const tightenProperty = (part: JSONSchema, name: string) => {
    const refuseHere: Refuse = (obstacle, inner) =>
      refuse(obstacle, inner ? `${name}.${inner}` : name);
    if (!isOptional(schema, name)) return tighten(part, root, refuseHere);
    return orNull(isNothing(part) ? part : tighten(part, root, refuseHere));
  };
  return {
    ...strict,
    properties: mapValues(properties, tightenProperty),
    required: Object.keys(properties),
    additionalProperties: false,
  };
}

function refuserFor(declaration: Declaration): Refuse {
  return (obstacle, name) =>
    refuseDeclaration(
      declaration,
      `there is no strict schema, as ${name === undefined ? "a definition" : quote(name)} ${obstacle}`,
    );
}

function ruleInWords({ kind, names }: Constraint): string {
  const [first, ...others] = names.map(quote);
  return kind === "exclusive"
    ? `Give at most one of ${[first, ...others].join(", ")}, and null for the others`
    : `If you give ${first}, give ${others.join(" and ")} too`;
}

/** A signature or a shape without its aliases, and with its rules in words. */
function plainView(declaration: Declaration): Declaration {
  const refuse = refuserFor(declaration);
  for (const { name, kind, positionalOnly, isRequired } of openParameters(declaration)) {
    if (kind === "extras") refuse("takes keys that are not listed", name);
    if (positionalOnly && isRequired) refuse("is positional-only", name);
  }
  const parameters = declaration.parameters.map((parameter) => ({
    ...parameter,
    aliases: [],
    formerly: [],
    // Every optional parameter gets its null later.
    nullIsAbsent: parameter.nullIsAbsent && parameter.isRequired,
  }));
  const { description } = described(
    { description: declaration.doc },
    declaration.constraints.map(ruleInWords),
  );
  return { ...declaration, parameters, constraints: [], doc: description as string | undefined };
}

/** What the strict schema and `dropNulls` start from. */
export function plainSchemaOf(declaration: Declaration, draft: Draft): ObjectSchema {
  return schemaOfNames(declaration, draft, plainView);
}

export function strictSchemaOf(declaration: Declaration, plain: ObjectSchema): ObjectSchema {
  return tighten(plain, plain, refuserFor(declaration)) as ObjectSchema;
}
