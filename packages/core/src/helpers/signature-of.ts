import { typeText } from "../faults/secrecy.ts";
import { definitionOf } from "../functions/definition.ts";
import type { Described } from "../functions/type-level/fn.ts";
import type { OverloadSet } from "../functions/type-level/overloaded.ts";
import { setName } from "../overloads/choose.ts";
import { type Declaration, openParameters, type Parameter } from "../signature/declaration.ts";
import { publicDefault } from "../signature/secret.ts";
import type { PerSetting } from "../signature/settings.ts";
import { signatureText } from "../signature/text.ts";
import { deepCopy } from "../values/copy.ts";

/** A setting that was not made has no key. */
export type ParameterDescription = {
  name: string;
  kind: "param" | "rest" | "option" | "extras";
  type: string;
  required: boolean;
  default?: unknown;
  derived?: true;
  positionalOnly?: true;
  nullIsAbsent?: true;
  secret?: true;
  /** `true`, or the text of its warning. */
  deprecated?: true | string;
  aliases?: string[];
  formerly?: string[];
  doc?: string;
  min?: number;
  max?: number;
  unpack?: false;
  /** The extras' pattern, as a regular expression literal. */
  keys?: string;
};

export interface SignatureDescription {
  name: string;
  /** The signature on one line. */
  text: string;
  parameters: ParameterDescription[];
  /** For `requires`, the first name needs the others. */
  constraints: { kind: "exclusive" | "requires"; names: string[] }[];
  ignoresSurplus: boolean;
  skipsByType?: true;
  asWritten?: true;
  async?: true;
  /** The type that `returns` gave. */
  returns?: string;
  doc?: string;
}

export interface OverloadSetDescription {
  name: string;
  /** The signatures, joined by " | ". */
  text: string;
  overloads: SignatureDescription[];
}

function describeParameter(parameter: Parameter): ParameterDescription {
  const { name, kind, type, isRequired, aliases, formerly, deprecated, doc, min, max, keys } =
    parameter;
  const settings: PerSetting<Partial<ParameterDescription> | false | undefined> = {
    // `required` says it.
    optional: false,
    default: publicDefault(parameter) !== undefined && { default: deepCopy(parameter.default) },
    derive: parameter.derive && { derived: true },
    positionalOnly: parameter.positionalOnly && { positionalOnly: true },
    nullIsAbsent: parameter.nullIsAbsent && { nullIsAbsent: true },
    secret: parameter.secret && { secret: true },
    aliases: aliases.length > 0 && { aliases: [...aliases] },
    formerly: formerly.length > 0 && { formerly: [...formerly] },
    deprecated: deprecated !== false && { deprecated },
    doc: doc !== undefined && { doc },
    min: min > 0 && { min },
    max: max < Infinity && { max },
    unpack: !parameter.unpack && { unpack: false },
    keys: keys && { keys: String(keys) },
  };
  return Object.assign(
    { name, kind, type: typeText(type, parameter.secret), required: isRequired },
    ...Object.values(settings),
  );
}

function describe(declaration: Declaration): SignatureDescription {
  return {
    name: declaration.name,
    text: signatureText(declaration),
    parameters: openParameters(declaration).map(describeParameter),
    constraints: declaration.constraints.map(({ kind, names }) => ({ kind, names: [...names] })),
    ignoresSurplus: declaration.ignoresSurplus,
    ...(declaration.skipsByType && { skipsByType: true }),
    ...(declaration.asWritten && { asWritten: true }),
    ...(declaration.isAsync && { async: true }),
    ...(declaration.returns && { returns: declaration.returns.text }),
    ...(declaration.doc !== undefined && { doc: declaration.doc }),
  };
}

/**
 * A signature as plain data.
 *
 * @example
 * signatureOf(connect).parameters.map(({ name }) => name);
 */
export function signatureOf(f: Described): SignatureDescription;
export function signatureOf(f: OverloadSet): OverloadSetDescription;
export function signatureOf(target: unknown): SignatureDescription | OverloadSetDescription {
  const definition = definitionOf(target, "signatureOf");
  if (!Array.isArray(definition)) return describe(definition.declaration);
  const overloads = definition.map(({ declaration }) => describe(declaration));
  return {
    name: setName(overloads),
    text: overloads.map(({ text }) => text).join(" | "),
    overloads,
  };
}
