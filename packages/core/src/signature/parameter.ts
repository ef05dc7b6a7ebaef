import { describeMismatch } from "../types/mismatch.ts";
import { toNode } from "../types/type.ts";
import { deepCopy } from "../values/copy.ts";
import { SignatureError } from "../values/errors.ts";
import { suggestName } from "../values/nearest-name.ts";
import { isArray, isPlainObject, tagOf } from "../values/objects.ts";
import { conceal, preview, quote } from "../values/preview.ts";
import type { Parameter, ParameterKind } from "./declaration.ts";

type Settings = Partial<Parameter> & { optional?: boolean };
type SettingRule = readonly [expected: string, holds: (value: unknown) => boolean];

const FLAG: SettingRule = ["a boolean", (value) => typeof value === "boolean"];
const TEXT: SettingRule = ["a string", (value) => typeof value === "string"];
const COUNT: SettingRule = [
  "a whole number",
  (value) => value === Infinity || (Number.isInteger(value) && (value as number) >= 0),
];

function settingRules(kind: ParameterKind): Record<string, SettingRule> {
  if (kind === "rest") return { doc: TEXT, secret: FLAG, min: COUNT, max: COUNT };
  if (kind === "extras")
    return { doc: TEXT, secret: FLAG, keys: ["a RegExp", (value) => tagOf(value) === "RegExp"] };
  return {
    doc: TEXT,
    secret: FLAG,
    default: ["", () => true],
    derive: ["a function", (value) => typeof value === "function"],
    optional: FLAG,
    nullIsAbsent: FLAG,
    aliases: ["an array of names", (value) => isArray(value) && value.every(TEXT[1])],
    ...(kind === "param" && { positionalOnly: FLAG }),
  };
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

  const rules = settingRules(kind);
  for (const [key, value] of Object.entries(givenSettings)) {
    if (!Object.hasOwn(rules, key)) {
      refuse(`unknown setting ${quote(key)}${suggestName(key, Object.keys(rules))}`);
    }
    const [expected, holds] = rules[key]!;
    if (value !== undefined && !holds(value)) {
      refuse(`${key} must be ${expected}, got ${preview(value)}`);
    }
  }

  const settings: Settings = Object.assign(Object.create(null), givenSettings);
  const { derive, doc, keys, aliases = [], min = 0, max = Infinity } = settings;
  const { optional, positionalOnly = false, nullIsAbsent = false, secret = false } = settings;
  const hasDefault = "default" in settings;
  const fallback = deepCopy(settings.default);
  if (hasDefault && derive) refuse("it cannot have both default and derive");
  if (hasDefault && !type.accepts(fallback))
    refuse(`the default ${describeMismatch(type, fallback, secret ? conceal : preview)}`);
  if (positionalOnly && aliases.length > 0) refuse("positionalOnly leaves no use for aliases");
  if (min > max || min === Infinity) refuse(`no call can have min ${min} and max ${max}`);

  return {
    name,
    kind,
    type,
    required: (kind === "param" || kind === "option") && !(optional || hasDefault || derive),
    default: fallback,
    derive,
    preset: undefined,
    positionalOnly,
    nullIsAbsent,
    secret,
    aliases: [...aliases],
    doc,
    min,
    max,
    keys,
  };
}
