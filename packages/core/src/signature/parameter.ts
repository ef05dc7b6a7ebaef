import { amend } from "../faults/fault.ts";
import { wordsAbout } from "../faults/words.ts";
import { ACCEPTED, isRefusal } from "../types/check-result.ts";
import { arrayType, cycleOf } from "../types/composites.ts";
import { faultOf } from "../types/mismatch.ts";
import { toNode } from "../types/type.ts";
import { problemOf, rethrowGuardError } from "../types/user-check.ts";
import { copierOf, deepCopy } from "../values/copy.ts";
import { SignatureError } from "../values/errors.ts";
import { suggestName } from "../values/nearest-name.ts";
import { isPlainObject } from "../values/objects.ts";
import { preview, quote } from "../values/preview.ts";
import type { Parameter } from "./declaration.ts";
import { secrecyOf } from "./secret.ts";
import { type ParameterKind, ruleFor, SETTING_RULES, type Settings } from "./settings.ts";

/** Checks one parameter's name, type and settings. `owner` is the function's name. */
export function createParameter(
  owner: string,
  kind: ParameterKind,
  name: unknown,
  givenType: unknown,
  givenSettings: unknown = {},
): Parameter {
  const where = `${owner}: ${kind} ${preview(name)}`;
  const refuse = (reason: string): never => {
    throw new SignatureError(`${where}: ${reason}`);
  };
  if (typeof name !== "string" || name === "") return refuse("the name must be a non-empty string");
  let type = toNode(givenType, where, kind === "rest");
  if (!isPlainObject(givenSettings)) {
    return refuse(`the settings must be an object, got ${preview(givenSettings)}`);
  }

  for (const [key, value] of Object.entries(givenSettings)) {
    const rule = ruleFor(kind, key);
    if (!rule) {
      const known = Object.keys(SETTING_RULES).filter((other) => ruleFor(kind, other));
      return refuse(`unknown setting ${quote(key)}${suggestName(key, known)}`);
    }
    const [, expected, holds] = rule;
    if (value !== undefined && !holds(value)) {
      refuse(`${key} must be ${expected}, got ${preview(value)}`);
    }
  }

  const settings: Partial<Settings> = Object.assign(Object.create(null), givenSettings);
  const { derive, doc, keys, aliases = [], min = 0, max = Infinity, unpack = true } = settings;
  const {
    optional = false,
    positionalOnly = false,
    nullIsAbsent = false,
    secret = false,
  } = settings;
  const hasDefault = "default" in settings;
  const fallback = deepCopy(settings.default);
  if (hasDefault && derive) refuse("it cannot have both default and derive");
  const result = hasDefault ? type.check(fallback) : ACCEPTED;
  rethrowGuardError(result);
  // Only a call can wait for the answer, and a call checks the default of a type that is not plain.
  if (problemOf(result)?.kind === "must-wait") type = { ...type, plain: false };
  else if (isRefusal(result)) {
    const fault = faultOf(type, fallback, result);
    const isSecret = secret || fault.isSecret;
    refuse(
      wordsAbout("the default", amend(fault, { isSecret }), secrecyOf({ kind, type, secret })),
    );
  }
  if (positionalOnly && aliases.length > 0) refuse("positionalOnly leaves no use for aliases");
  if (min > max || min === Infinity) refuse(`no call can have min ${min} and max ${max}`);

  return {
    name,
    kind,
    type,
    wholeType: kind === "rest" ? arrayType(cycleOf(type)) : type,
    isRequired: (kind === "param" || kind === "option") && !(optional || hasDefault || derive),
    default: fallback,
    copyDefault: copierOf(fallback),
    derive,
    optional,
    bound: undefined,
    positionalOnly,
    nullIsAbsent,
    secret,
    aliases: [...aliases],
    doc,
    min,
    max,
    unpack,
    keys,
  };
}
