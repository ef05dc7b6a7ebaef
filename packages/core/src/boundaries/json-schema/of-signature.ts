import { canGive } from "../../binding/faults.ts";
import {
  type Constraint,
  type Declaration,
  namesOf,
  openParameters,
  type Parameter,
  reservesName,
} from "../../signature/declaration.ts";
import { publicDefault } from "../../signature/secret.ts";
import type { PerSetting } from "../../signature/settings.ts";
import { guardsInWords } from "../../types/guard.ts";
import type { TypeNode } from "../../types/type.ts";
import type { StandardSchema } from "../../types/type-level.ts";
import { deepCopy } from "../../values/copy.ts";
import { described, isJSONPrimitive, type JSONSchema, nothing } from "../../values/json-schema.ts";
import { isArray, isPlainObject } from "../../values/objects.ts";
import { patternOf } from "../../values/pattern.ts";
import { descriptionOf } from "../descriptions.ts";
import { Definitions } from "./definitions.ts";
import { DRAFTS, type Draft, type ObjectSchema } from "./subschemas.ts";

/** What all the parts of one schema share. */
interface Context {
  readonly definitions: Definitions;
  readonly describeShape: (declaration: Declaration, isSecret: boolean) => JSONSchema;
}

function jsonType(type: TypeNode, context: Context, isSecret: boolean): JSONSchema {
  const { definitions, describeShape } = context;
  return descriptionOf(type).json(type, {
    isHidden: isSecret && type.quotesValues,
    isDraft07: definitions.draft === "draft-07",
    jsonOf: (member) => jsonType(member, context, isSecret),
    embed: ({ kind, subject }) =>
      kind === "shape"
        ? describeShape(subject as Declaration, isSecret)
        : definitions.embed(subject as StandardSchema, isSecret),
  });
}

function isJSON(value: unknown, parents: unknown[] = []): boolean {
  if (!isArray(value) && !isPlainObject(value)) return isJSONPrimitive(value);
  return (
    !parents.includes(value) &&
    Object.values(value).every((item) => isJSON(item, [...parents, value]))
  );
}

/** Where `null` is "not given", it is all right unless nothing else can give the parameter. */
function withAbsentNull(schema: JSONSchema, parameter: Parameter): JSONSchema {
  const { type, isRequired } = parameter;
  if (!isRequired || namesOf(parameter).length > 1) return { anyOf: [schema, { type: "null" }] };
  return type.test?.(null) === false ? schema : { allOf: [schema], not: { type: "null" } };
}

function propertySchema(parameter: Parameter, context: Context): JSONSchema {
  const { kind, type, secret, min, max, doc, nullIsAbsent } = parameter;
  const item = jsonType(type, context, secret);
  const schema = kind === "rest" ? { type: "array", items: item } : item;
  const withNull = nullIsAbsent && withAbsentNull(schema, parameter);
  // The doc then takes the place of the item's own description.
  const isItem = (withNull || schema) === item;
  const keywords: PerSetting<JSONSchema | false> = {
    nullIsAbsent: withNull,
    min: min > 0 && { minItems: min },
    max: max < Infinity && { maxItems: max },
    doc:
      doc !== undefined &&
      described({ description: doc }, isItem ? guardsInWords(type, secret) : []),
    default: isJSON(publicDefault(parameter)) && { default: deepCopy(parameter.default) },
    deprecated: parameter.deprecated !== false && { deprecated: true },
    // The type and the default have taken care of it.
    secret: false,
    // Under a name, an array is always the whole rest.
    unpack: false,
    // These are rules of the whole object.
    optional: false,
    derive: false,
    aliases: false,
    formerly: false,
    positionalOnly: false,
    keys: false,
  };
  return Object.assign({}, !nullIsAbsent && schema, ...Object.values(keywords));
}

/** Holds when the call gives a parameter under this name. */
function givenAs({ kind, nullIsAbsent }: Parameter, name: string): JSONSchema {
  const value =
    kind === "rest" ? { type: "array", minItems: 1 } : nullIsAbsent && { not: { type: "null" } };
  return { required: [name], properties: { [name]: value || true } };
}

function given(parameter: Parameter): JSONSchema {
  if (parameter.bound !== undefined) return {};
  if (parameter.positionalOnly) return parameter.isRequired ? {} : nothing();
  return { anyOf: namesOf(parameter).map((name) => givenAs(parameter, name)) };
}

function atMostOne(conditions: JSONSchema[]): JSONSchema {
  return { anyOf: [{ oneOf: conditions }, { not: { anyOf: conditions } }] };
}

function constraintSchema(
  { kind, indexes }: Constraint,
  isGiven: (index: number) => JSONSchema,
): JSONSchema {
  const conditions = indexes.map(isGiven);
  return kind === "exclusive"
    ? atMostOne(conditions)
    : { anyOf: [{ not: conditions[0] }, { allOf: conditions }] };
}

function keysSchema(keys: RegExp | undefined, declared: string[]): JSONSchema {
  const pattern = { pattern: keys && patternOf(keys) };
  // A pattern that JSON Schema cannot say is left to the call.
  if (pattern.pattern === undefined) return {};
  return {
    propertyNames: declared.length > 0 ? { anyOf: [{ enum: declared }, pattern] } : pattern,
  };
}

function objectSchema(declaration: Declaration, context: Context): JSONSchema {
  const open = openParameters(declaration);
  const extras = open.find(({ kind }) => kind === "extras");
  const isNameable = (parameter: Parameter) =>
    parameter.kind !== "extras" && canGive("named", parameter);
  const nameable = open.filter(isNameable);
  const declared = nameable.flatMap(namesOf);

  const isGiven = (index: number): JSONSchema =>
    declaration.parameters[index] === extras
      ? { not: { propertyNames: declared.length > 0 && { enum: declared } } }
      : given(declaration.parameters[index]!);
  const rules = declaration.constraints.map((constraint) => constraintSchema(constraint, isGiven));
  const required: string[] = [];
  for (const parameter of nameable) {
    const hasAliases = namesOf(parameter).length > 1;
    if (hasAliases)
      rules.push(atMostOne(namesOf(parameter).map((name) => givenAs(parameter, name))));
    if (!parameter.isRequired && parameter.min === 0) continue;
    if (hasAliases) rules.push(given(parameter));
    else required.push(parameter.name);
  }

  const properties = declaration.parameters.flatMap((parameter): [string, unknown][] => {
    if (isNameable(parameter))
      return namesOf(parameter).map((name) => [
        name,
        {
          ...propertySchema(parameter, context),
          ...(parameter.formerly.includes(name) && { deprecated: true }),
        },
      ]);
    // A name that `partial` has fixed does not fall to the extras.
    return extras && reservesName(parameter)
      ? namesOf(parameter).map((name) => [name, nothing()])
      : [];
  });
  return {
    ...(declaration.doc !== undefined && { description: declaration.doc }),
    type: "object",
    properties: Object.fromEntries(properties),
    required,
    additionalProperties: extras ? propertySchema(extras, context) : false,
    ...keysSchema(extras?.keys, declared),
    // The providers refuse a tool whose schema has `allOf` at its root.
    ...(rules.length > 0 && { if: { allOf: rules }, else: nothing() }),
  };
}

/** In a shape that is a secret, every parameter is one. */
function asSecret(declaration: Declaration): Declaration {
  const parameters = declaration.parameters.map((parameter) => ({ ...parameter, secret: true }));
  return { ...declaration, parameters };
}

/** The schema of the object that `named` takes. `view` can change the signature, and that of each shape. */
export function schemaOfNames(
  declaration: Declaration,
  draft: Draft,
  view = (each: Declaration) => each,
): ObjectSchema {
  const definitions = new Definitions(draft);
  const describeShape = (each: Declaration, isSecret = false): JSONSchema =>
    objectSchema(view(isSecret ? asSecret(each) : each), { definitions, describeShape });
  return {
    $schema: DRAFTS[draft].uri,
    title: declaration.name,
    ...(describeShape(declaration) as ObjectSchema),
    ...(definitions.byName.size > 0 && {
      [DRAFTS[draft].definitions]: Object.fromEntries(definitions.byName),
    }),
  };
}
