import { Fault } from "../binding/fault.ts";
import { isSpread } from "../binding/markers.ts";
import { type Plan, planOf } from "../binding/plan.ts";
import { singleDefinitionOf } from "../functions/definition.ts";
import type { Described } from "../functions/type-level/fn.ts";
import type { IsAsync, NamedArgsOf } from "../functions/type-level/overloaded.ts";
import { type Declaration, openParameters } from "../signature/declaration.ts";
import { refuseDeclaration } from "../signature/steps.ts";
import { MAX_ISSUES } from "../types/mismatch.ts";
import { type Fields, isIterable, isObject, setOwn } from "../values/objects.ts";
import { preview, quote } from "../values/preview.ts";
import { readChoices } from "./choices.ts";
import { type Issue, Issues } from "./issues/collect.ts";
import { dropNulls } from "./json-schema/drop-nulls.ts";
import { plainSchemaOf, strictSchemaOf } from "./json-schema/strict.ts";
import { DRAFTS, type Draft, type JSONSchema, mapValues } from "./json-schema/subschemas.ts";
import { planForParsing } from "./strings/check-cache.ts";
import { parseNames } from "./strings/parse-names.ts";
import { groupByKey, hidesItsData } from "./strings/source.ts";
import { jsonSchemaOf, type SchemaSettings } from "./to-json-schema.ts";

interface StandardSettings extends SchemaSettings {
  /** Parses the values first, as `fromStrings` does, for queries and forms. */
  readonly from?: "strings" | undefined;
}

type Verdict<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

type Converter = (options: { readonly target: string }) => JSONSchema;

/** What `toStandardSchema` returns: a Standard Schema, and a Standard JSON Schema. */
export interface SignatureSchema<Input, Output, Waits = boolean> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "variadic";
    readonly validate: (
      value: unknown,
    ) => Waits extends true ? Promise<Verdict<Output>> : Verdict<Output>;
    readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
    /** For the compiler only. */
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** A query or a form, as frameworks hand it over. */
type Texts = Record<string, string | string[] | undefined>;

/** The names that a value gives, as a new object, and the faults met in getting them. */
type Opened = [names: Fields | undefined, faults: Fault[]];

const NO_OBJECT: Opened = [undefined, []];

function openObject(value: unknown): Opened {
  if (!isObject(value) || isIterable(value) || hidesItsData(value)) return NO_OBJECT;
  return [mapValues(value, (field: unknown) => (isSpread(field) ? [...field.content] : field)), []];
}

function openStrings(plan: Plan, source: unknown): Opened {
  const groups = groupByKey(source, "");
  if (groups instanceof Fault) return NO_OBJECT;
  const [names, faults]: Opened = [{}, []];
  for (const parsed of parseNames(plan, groups, {})) {
    if (!(parsed instanceof Fault)) setOwn(names, parsed.parameter.name, parsed.value);
    else if (faults.push(parsed) === MAX_ISSUES) break;
  }
  return [names, faults];
}

function findIssues(plan: Plan, [names, faults]: Opened): Issues {
  const issues = new Issues(plan.isAsync);
  for (const fault of faults) issues.addFault(fault);
  if (names) issues.checkNames(plan, names);
  else issues.add([], "must be an object");
  return issues;
}

function createValidate(
  declaration: Declaration,
  { strict, from }: StandardSettings,
): (value: unknown) => unknown {
  const plain = strict && plainSchemaOf(declaration, "draft-2020-12");
  const validate = (value: unknown) => {
    const plan = from ? planForParsing(declaration) : planOf(declaration);
    const [opened, faults] = from ? openStrings(plan, value) : openObject(value);
    const names = plain ? (dropNulls(opened, plain) as Fields | undefined) : opened;
    const judge = (issues: Issue[]): Verdict<Fields> =>
      issues.length > 0 ? { issues } : { value: names! };
    const issues = findIssues(plan, [names, faults]);
    return plan.isAsync ? issues.answered().then(judge) : judge(issues.found);
  };
  return declaration.isAsync ? async (value) => validate(value) : validate;
}

/**
 * A Standard Schema of the named arguments, for any framework that takes one. It reports every
 * fault, and its output is ready for `f(named(output))`.
 *
 * @example
 * app.post("/", sValidator("json", toStandardSchema(f)), (c) => c.json(f(named(c.req.valid("json")))));
 */
export function toStandardSchema<F extends Described>(
  f: F,
  settings: StandardSettings & { readonly from: "strings" },
): SignatureSchema<Texts, NamedArgsOf<F>, IsAsync<F>>;
export function toStandardSchema<F extends Described>(
  f: F,
  settings?: StandardSettings,
): SignatureSchema<NamedArgsOf<F>, NamedArgsOf<F>, IsAsync<F>>;
export function toStandardSchema(f: unknown, given?: unknown): unknown {
  const { declaration } = singleDefinitionOf(f, "toStandardSchema");
  const settings = readChoices(toStandardSchema, given, {
    strict: [true, false],
    from: ["strings"],
  });
  const unnamed = openParameters(declaration).find(
    ({ positionalOnly, isRequired }) => positionalOnly && isRequired,
  );
  if (unnamed)
    refuseDeclaration(
      declaration,
      `no object of names can give ${quote(unnamed.name)}, which is positional-only`,
    );
  const describe =
    (strict?: boolean): Converter =>
    ({ target }) => {
      if (Object.hasOwn(DRAFTS, target)) return jsonSchemaOf(declaration, target as Draft, strict);
      return refuseDeclaration(
        declaration,
        `the target must be "draft-2020-12" or "draft-07", got ${preview(target)}`,
      );
    };
  // What cannot be strict is refused now, and not when a framework first asks.
  if (settings.strict) strictSchemaOf(declaration, "draft-2020-12");
  const jsonSchema = { input: describe(settings.strict), output: describe() };
  const validate = createValidate(declaration, settings);
  return { "~standard": { version: 1, vendor: "variadic", validate, jsonSchema } };
}
