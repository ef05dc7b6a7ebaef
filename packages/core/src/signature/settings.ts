import { type Fields, isArray, tagOf } from "../values/objects.ts";

export type ParameterKind = "param" | "rest" | "option" | "extras";

/** Every setting, as a parameter holds it. With one more, each place that has to know it fails to compile. */
export interface Settings {
  readonly doc: string | undefined;
  readonly secret: boolean;
  readonly deprecated: boolean | string;
  /** A private copy of the default, or `undefined` for none. */
  readonly default: unknown;
  readonly derive: ((earlier: Fields) => unknown) | undefined;
  readonly optional: boolean;
  readonly nullIsAbsent: boolean;
  readonly aliases: readonly string[];
  readonly formerly: readonly string[];
  readonly positionalOnly: boolean;
  readonly min: number;
  readonly max: number;
  readonly unpack: boolean;
  readonly keys: RegExp | undefined;
}

/** What a place makes of each setting. */
export type PerSetting<Treatment> = Readonly<Record<keyof Settings, Treatment>>;

type Rule = readonly [
  kinds: readonly ParameterKind[],
  expected: string,
  holds: (value: unknown) => boolean,
];

const ALL = ["param", "rest", "option", "extras"] as const;
const SINGLE = ["param", "option"] as const;

const isFlag = (value: unknown) => typeof value === "boolean";
const isText = (value: unknown) => typeof value === "string";
const areNames = (value: unknown) => isArray(value) && value.every(isText);
const isCount = (value: unknown) =>
  value === Infinity || (Number.isInteger(value) && (value as number) >= 0);

export const SETTING_RULES = {
  doc: [ALL, "a string", isText],
  secret: [ALL, "a boolean", isFlag],
  deprecated: [ALL, "a boolean or a string", (value) => isFlag(value) || isText(value)],
  default: [SINGLE, "", () => true],
  derive: [SINGLE, "a function", (value) => typeof value === "function"],
  optional: [SINGLE, "a boolean", isFlag],
  nullIsAbsent: [SINGLE, "a boolean", isFlag],
  aliases: [SINGLE, "an array of names", areNames],
  formerly: [SINGLE, "an array of names", areNames],
  positionalOnly: [["param"], "a boolean", isFlag],
  min: [["rest"], "a whole number", isCount],
  max: [["rest"], "a whole number", isCount],
  unpack: [["rest"], "a boolean", isFlag],
  keys: [["extras"], "a RegExp", (value) => tagOf(value) === "RegExp"],
} as const satisfies PerSetting<Rule>;

/** `SettingOf<"extras">` => `"doc" | "secret" | "deprecated" | "keys"` */
export type SettingOf<Kind extends ParameterKind> = {
  [Name in keyof Settings]: Kind extends (typeof SETTING_RULES)[Name][0][number] ? Name : never;
}[keyof Settings];

/** The rule for a setting, if this kind of parameter has it. */
export function ruleFor(kind: ParameterKind, name: string): Rule | undefined {
  if (!Object.hasOwn(SETTING_RULES, name)) return undefined;
  const rule: Rule = SETTING_RULES[name as keyof Settings];
  return rule[0].includes(kind) ? rule : undefined;
}
