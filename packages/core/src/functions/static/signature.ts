import type { Group, Input, TypeLike } from "../../types/static.ts";
import type { Calls } from "./calls.ts";
import type {
  BodyRecord,
  Declared,
  DeclareExtras,
  DeclareOne,
  DeclareRest,
  DeclareRule,
} from "./declared.ts";
import type { Problem } from "./problems.ts";

interface Documented {
  /** Shown by `signatureOf` and `toJSONSchema`. */
  readonly doc?: string;
}

interface OptionSettings<Value, Earlier> extends Documented {
  /** Arrays, plain objects, Maps, Sets and Dates are copied deeply for each call. */
  readonly default?: Value;
  /** Makes the value on each call that lacks it, from the earlier parameters. */
  readonly derive?: (earlier: Earlier) => Value;
  /** The body gets `undefined` when it is not given. */
  readonly optional?: boolean;
  /** `null` means "not given", as `undefined` does. */
  readonly nullIsAbsent?: boolean;
  /** Other names for it. */
  readonly aliases?: readonly string[];
}

interface ParamSettings<Value, Earlier> extends OptionSettings<Value, Earlier> {
  /** `named` cannot give it. */
  readonly positionalOnly?: boolean;
}

interface RestSettings extends Documented {
  /** The fewest values, or groups. */
  readonly min?: number;
  /** The most values, or groups. */
  readonly max?: number;
}

interface ExtrasSettings extends Documented {
  /** Undeclared names that do not match stay errors. */
  readonly keys?: RegExp;
}

/** What was given, with no key that `Known` lacks. */
export type Only<Settings, Known> = Settings &
  NoInfer<Known> & { [Key in Exclude<keyof Settings, keyof Known>]: never };
type NameIn<Ps extends readonly Declared[]> = Ps[number]["name"];

/** A signature, or a function that has one. */
export interface Described<Ps extends readonly Declared[] = readonly Declared[]> {
  /** For the compiler only. */
  readonly "~parameters": Ps;
}

/** A function that has a signature. */
export interface Callable<Ps extends readonly Declared[] = readonly Declared[], Result = unknown>
  extends Described<Ps> {
  /** For the compiler only. */
  readonly "~result": Result;
}

/** What `implement` returns. */
export interface Fn<Ps extends readonly Declared[], Result, This = unknown>
  extends Callable<Ps, Result> {
  (this: This, ...args: Calls<Ps>): Result;
  /** Takes no further calls: it names the fault in a bad one. */
  <Args extends unknown[]>(
    this: This,
    ...args: unknown[] extends Args ? Calls<Ps> : Args & Problem<Ps, Args>
  ): Result;
}

/** An immutable list of parameters. Each step returns a new one. */
export interface Signature<Ps extends readonly Declared[]> extends Described<Ps> {
  /** A parameter that is passed by position or by name. */
  param<
    Name extends string,
    T extends TypeLike,
    const Settings extends ParamSettings<Input<T>, BodyRecord<Ps>> = Documented,
  >(
    name: Name,
    type: T,
    settings?: Only<Settings, ParamSettings<Input<T>, BodyRecord<Ps>>>,
  ): Signature<[...Ps, DeclareOne<"param", Name, T, Settings>]>;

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

  /** A parameter that is passed by name only: in an options object, or with `named`. */
  option<
    Name extends string,
    T extends TypeLike,
    const Settings extends OptionSettings<Input<T>, BodyRecord<Ps>> = Documented,
  >(
    name: Name,
    type: T,
    settings?: Only<Settings, OptionSettings<Input<T>, BodyRecord<Ps>>>,
  ): Signature<[...Ps, DeclareOne<"option", Name, T, Settings>]>;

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

  /** Makes the function. The body gets one record, and the caller's `this`. */
  implement<Result, This = unknown>(
    body: (this: This, args: BodyRecord<Ps>) => Result,
  ): Fn<Ps, Result, This>;
}
