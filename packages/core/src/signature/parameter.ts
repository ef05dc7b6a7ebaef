import { amend } from "../faults/fault.ts";
import { wordsAbout } from "../faults/words.ts";
import { arrayType, cycleOf } from "../types/array.ts";
import {
  ACCEPTED,
  after,
  type Check,
  type CheckResult,
  checkAlone,
  isRefusal,
  PLAIN,
  parsed,
  WAITING,
} from "../types/check-result.ts";
import { faultOf } from "../types/mismatch.ts";
import { type TypeNode, toNode } from "../types/type.ts";
import { rethrowGuardError } from "../types/user-check.ts";
import { copierOf, deepCopy } from "../values/copy.ts";
import { SignatureError } from "../values/errors.ts";
import { suggestName } from "../values/nearest-name.ts";
import { isPlainObject } from "../values/objects.ts";
import { preview, quote } from "../values/preview.ts";
import type { Parameter } from "./declaration.ts";
import { secrecyOf } from "./secret.ts";
import { type ParameterKind, ruleFor, SETTING_RULES, type Settings } from "./settings.ts";

/** It takes no notice of the value that it is given. A default counts against no overload, and warns no caller. */
function typeOfDefault(type: TypeNode, copyDefault: () => unknown): TypeNode {
  const check: Check = (_, mode) => {
    const copy = copyDefault();
    const adopt = (result: CheckResult) => {
      if (result.status === "accepted") return parsed(copy);
      return result.converts || result.notices.length > 0 ? { ...result, ...PLAIN } : result;
    };
    return after(checkAlone(type, copy, mode), adopt, PLAIN);
  };
  // As a choice of one, it has the type's values but not its rule.
  return { ...type, kind: "union", members: [type], check, convertAtOnce: undefined };
}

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
  const type = toNode(givenType, where, kind === "rest");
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
    deprecated = false,
    formerly = [],
  } = settings;
  const hasDefault = "default" in settings;
  const fallback = deepCopy(settings.default);
  if (hasDefault && derive) refuse("it cannot have both default and derive");
  // A later step may make the signature `.async()`.
  const result = hasDefault ? checkAlone(type, fallback, WAITING) : ACCEPTED;
  rethrowGuardError(result);
  if (isRefusal(result)) {
    const fault = faultOf(type, fallback, result);
    const isSecret = secret || fault.isSecret;
    refuse(
      wordsAbout("the default", amend(fault, { isSecret }), secrecyOf({ kind, type, secret })),
    );
  }
  const isSettled = fallback === undefined || (type.plain && result.status !== "waiting");
  const copyDefault = copierOf(fallback);
  if (positionalOnly && aliases.length + formerly.length > 0)
    refuse("positionalOnly leaves no use for aliases or former names");
  if (min > max || min === Infinity) refuse(`no call can have min ${min} and max ${max}`);

  return {
    name,
    kind,
    type,
    wholeType: kind === "rest" ? arrayType(cycleOf(type)) : type,
    isRequired: (kind === "param" || kind === "option") && !(optional || hasDefault || derive),
    default: fallback,
    copyDefault,
    defaultType: isSettled ? undefined : typeOfDefault(type, copyDefault),
    derive,
    optional,
    bound: undefined,
    positionalOnly,
    nullIsAbsent,
    secret,
    deprecated,
    aliases: [...aliases],
    formerly: [...formerly],
    doc,
    min,
    max,
    unpack,
    keys,
  };
}
