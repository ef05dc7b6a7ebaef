import type { Group, Input, TypeLike } from "../../types/static.ts";
import type {
  BodyRecord,
  Declared,
  DeclareExtras,
  DeclareOne,
  DeclareRest,
  DeclareRule,
} from "./declared.ts";
import type { Described, Fn } from "./fn.ts";

interface Documented {
  /** Shown by `signatureOf` and `toJSONSchema`. */
  readonly doc?: string;
}

interface CommonSettings extends Documented {
  /** No message, explanation, signature text or schema shows its value or its default. */
  readonly secret?: boolean;
}

interface OptionSettings<T, Earlier extends readonly Declared[]> extends CommonSettings {
  /** Arrays, plain objects, Maps, Sets and Dates are copied deeply for each call. */
  readonly default?: Input<T>;
  /** Makes the value on each call that lacks it, from the earlier parameters. */
  readonly derive?: (earlier: BodyRecord<Earlier>) => Input<T>;
  /** The body gets `undefined` when it is not given. */
  readonly optional?: boolean;
  /** `null` means "not given", as `undefined` does. */
  readonly nullIsAbsent?: boolean;
  /** Other names for it. */
  readonly aliases?: readonly string[];
}

interface ParamSettings<T, Earlier extends readonly Declared[]> extends OptionSettings<T, Earlier> {
  /** `named` cannot give it. */
  readonly positionalOnly?: boolean;
}

interface RestSettings extends CommonSettings {
  /** The fewest values, or groups. */
  readonly min?: number;
  /** The most values, or groups. */
  readonly max?: number;
}

interface ExtrasSettings extends CommonSettings {
  /** Undeclared names that do not match stay errors. */
  readonly keys?: RegExp;
}

/** What was given, with no key that `Known` lacks. */
export type Only<Given, Known> = (keyof Given extends keyof Known ? Given : OnlyKnownNames) &
  NoInfer<Known>;

interface OnlyKnownNames {
  readonly "~error": "an unknown name";
}
type NameIn<Ps extends readonly Declared[]> = Ps[number]["name"];

/** The commonest steps take `Ps` from `this`, so the compiler prepares them once for all signatures. */
interface Steps {
  /** A parameter that is passed by position or by name. */
  param<
    Name extends string,
    T extends TypeLike,
    const Settings extends ParamSettings<T, Ps> = Documented,
    Ps extends readonly Declared[] = [],
  >(
    this: Described<Ps>,
    name: Name,
    type: T,
    settings?: Only<Settings, ParamSettings<T, Ps>>,
  ): Signature<[...Ps, DeclareOne<"param", Name, T, Settings>]>;

  /** A parameter that is passed by name only: in an options object, or with `named`. */
  option<
    Name extends string,
    T extends TypeLike,
    const Settings extends OptionSettings<T, Ps> = Documented,
    Ps extends readonly Declared[] = [],
  >(
    this: Described<Ps>,
    name: Name,
    type: T,
    settings?: Only<Settings, OptionSettings<T, Ps>>,
  ): Signature<[...Ps, DeclareOne<"option", Name, T, Settings>]>;
}

/** Type arguments that are written out leave `Ps` uninferred. Without them, this takes no call. */
type WithTypeArguments<Kind extends string, Ps extends readonly Declared[]> = <
  Name extends string = never,
  T extends TypeLike = never,
  Settings = Documented,
>(
  ...args: [Name] extends [never]
    ? [never, never, never, never]
    : [
        name: NoInfer<Name>,
        type: NoInfer<T>,
        settings?: NoInfer<Only<Settings, ParamSettings<T, Ps>>>,
      ]
) => Signature<[...Ps, DeclareOne<Kind, Name, T, Settings>]>;

/** An immutable list of parameters. Each step returns a new one. */
export interface Signature<Ps extends readonly Declared[]> extends Described<Ps> {
  /** A parameter that is passed by position or by name. */
  readonly param: Steps["param"] & WithTypeArguments<"param", Ps>;

  /** A parameter that is passed by name only: in an options object, or with `named`. */
  readonly option: Steps["option"] & WithTypeArguments<"option", Ps>;

  /** For the compiler only: a signature is no `Callable`. */
  readonly "~result"?: false;

  /** Zero or more values. The body gets an array that is its own to keep. */
  rest<
    Name extends string,
    T extends TypeLike | Group,
    const Settings extends RestSettings = Documented,
  >(
    name: Name,
    type: T,
    settings?: Only<Settings, RestSettings>,
  ): Signature<[...Ps, DeclareRest<Name, T, Settings>]>;

  /** Collects undeclared names into a record. */
  extras<Name extends string, T extends TypeLike>(
    name: Name,
    type: T,
    settings?: ExtrasSettings,
  ): Signature<[...Ps, DeclareExtras<Name, T>]>;

  /** The caller may give at most one of these. */
  exclusive(...names: NameIn<Ps>[]): Signature<[...Ps, DeclareRule<"constraint">]>;

  /** Giving `name` needs the others given too. */
  requires(
    name: NameIn<Ps>,
    ...others: NameIn<Ps>[]
  ): Signature<[...Ps, DeclareRule<"constraint">]>;

  /** Drops surplus positional arguments, for callbacks such as `array.map(f)`. */
  ignoreSurplus(): Signature<[...Ps, DeclareRule<"surplus">]>;

  /** Describes the function, for `signatureOf` and `toJSONSchema`. */
  doc(text: string): Signature<Ps>;

  /** Makes the function. The body gets one record, and the caller's `this`. */
  implement<Result, This = unknown>(
    body: (this: This, args: BodyRecord<Ps>) => Result,
  ): Fn<Ps, Result, This>;
}
