import { singleDefinitionOf } from "../functions/definition.ts";
import type { Described } from "../functions/type-level/fn.ts";
import type { IsAsync, NamedArgsOf } from "../functions/type-level/overloaded.ts";
import { openParameters } from "../signature/declaration.ts";
import { refuseDeclaration } from "../signature/steps.ts";
import { peek } from "../values/objects.ts";
import { preview, quote } from "../values/preview.ts";
import { createValidate, type Verdict } from "./issues/validate.ts";
import { plainSchemaOf, strictSchemaOf } from "./json-schema/strict.ts";
import { DRAFTS, type Draft, type ObjectSchema } from "./json-schema/subschemas.ts";
import { oneOf, readSettings } from "./settings.ts";
import { type FromStringsSettings, STRINGS_SETTINGS } from "./strings/settings.ts";
import { jsonSchemaOf, SCHEMA_SETTINGS, type SchemaSettings } from "./to-json-schema.ts";

interface StandardSettings extends SchemaSettings, FromStringsSettings {
  /** Parses the values first, for queries and forms. It takes the settings of `fromStrings`. */
  readonly from?: "strings" | undefined;
}

/** What the standard lets a framework pass on. None has a meaning here. */
interface StandardOptions {
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

type Converter = (options: StandardOptions & { readonly target: string }) => ObjectSchema;

/** What `toStandardSchema` returns: a Standard Schema, and a Standard JSON Schema. */
export interface SignatureSchema<Input, Output, Waits = boolean> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "variadic";
    readonly validate: (
      value: unknown,
      options?: StandardOptions,
    ) => Waits extends true ? Promise<Verdict<Output>> : Verdict<Output>;
    readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
    /** For the compiler only. */
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** A query or a form, as frameworks hand it over. */
type Texts = Record<string, string | string[] | undefined>;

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
  const isFromStrings = peek(given, "from") === "strings";
  const settings = readSettings<StandardSettings>(toStandardSchema, given, {
    ...SCHEMA_SETTINGS,
    from: oneOf("strings"),
    ...(isFromStrings && STRINGS_SETTINGS),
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
  const plain = settings.strict ? plainSchemaOf(declaration, "draft-2020-12") : undefined;
  // What cannot be strict is refused now, and not when a framework first asks.
  if (plain) strictSchemaOf(declaration, plain);
  const jsonSchema = { input: describe(settings.strict), output: describe() };
  const validate = createValidate(declaration, plain, settings.from && settings);
  return { "~standard": { version: 1, vendor: "variadic", validate, jsonSchema } };
}
