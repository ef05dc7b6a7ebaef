import type { SettingOf } from "../../signature/settings.ts";
import type { Input } from "../../types/type-level.ts";
import type { BodyRecord, Declared } from "./declared.ts";
export interface Documented {
  /** Shown by `signatureOf` and `toJSONSchema`. */
  readonly doc?: string;
}

interface CommonSettings extends Documented {
  /** No message, explanation, signature text or schema shows its value or its default. */
  readonly secret?: boolean;
  /** It still works, and a call that gives it warns once, with this text. */
  readonly deprecated?: boolean | string;
}

interface ValueSettings extends CommonSettings {
  /** The body gets `undefined` when it is not given. */
  readonly optional?: boolean;
  /** `null` means "not given", as `undefined` does. */
  readonly nullIsAbsent?: boolean;
  /** Other names for it. */
  readonly aliases?: readonly string[];
  /** Names that it used to have. They still work, and warn once. */
  readonly formerly?: readonly string[];
}

export interface OptionSettings<T, Earlier extends readonly Declared[]> extends ValueSettings {
  /** Arrays, plain objects, Maps, Sets and Dates are copied deeply for each call. */
  readonly default?: Input<T>;
  /** Makes the value on each call that lacks it, from the earlier parameters. */
  readonly derive?: (earlier: BodyRecord<Earlier>) => Input<T> | PromiseLike<Input<T>>;
}

/** It does not extend `OptionSettings`, as a generic base costs the compiler on every step. */
export interface ParamSettings<T, Earlier extends readonly Declared[]> extends ValueSettings {
  /** Arrays, plain objects, Maps, Sets and Dates are copied deeply for each call. */
  readonly default?: Input<T>;
  /** Makes the value on each call that lacks it, from the earlier parameters. */
  readonly derive?: (earlier: BodyRecord<Earlier>) => Input<T> | PromiseLike<Input<T>>;
  /** `named` cannot give it. */
  readonly positionalOnly?: boolean;
}

export interface RestSettings extends CommonSettings {
  /** The fewest values, or groups. */
  readonly min?: number;
  /** The most values, or groups. */
  readonly max?: number;
  /** With `false`, a lone array is one value like any other, and not the whole rest. */
  readonly unpack?: boolean;
}

export interface ExtrasSettings extends CommonSettings {
  /** Undeclared names that do not match stay errors. */
  readonly keys?: RegExp;
}

type Same<A, B> = [A, B] extends [B, A] ? true : false;

/** It compiles only while each kind of parameter has the same settings here as at run time. */
true satisfies Same<keyof ParamSettings<unknown, []>, SettingOf<"param">> &
  Same<keyof OptionSettings<unknown, []>, SettingOf<"option">> &
  Same<keyof RestSettings, SettingOf<"rest">> &
  Same<keyof ExtrasSettings, SettingOf<"extras">>;
