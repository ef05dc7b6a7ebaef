import type { Group, Input, Output, TypeLike } from "../../types/type-level.ts";
import type { AsWritten } from "./as-written.ts";
import type {
  BodyRecord,
  Declared,
  DeclareExtras,
  DeclareOne,
  DeclareRest,
  DeclareRule,
} from "./declared.ts";
import type { Fn } from "./fn.ts";
import type { Opaque } from "./judging.ts";
import type { Async, BodyResult, CallResult, Returning } from "./outcome.ts";
import type {
  Documented,
  ExtrasSettings,
  OptionSettings,
  ParamSettings,
  RestSettings,
} from "./settings.ts";
import type { ClassArguments, Wrappable, WrappedClass, WrapResult } from "./wrapped.ts";

/** What was given, with no key that `Known` lacks. */
export type Only<Given, Known> = (keyof Given extends keyof Known ? Given : OnlyKnownNames) &
  NoInfer<Known>;

interface OnlyKnownNames {
  readonly "~error": "an unknown name";
}
type NameIn<Ps extends readonly Declared[]> = Ps[number]["name"];

/** What a step goes on from. */
export interface Continued<Ps extends readonly Declared[], Outcome> {
  /** For the compiler only. */
  "~parameters"(parameters: Ps): void;
  /** For the compiler only. Unlike that of a `Callable`, it is no tuple. */
  readonly "~result": { readonly outcome: Outcome };
}

/** The commonest steps take `Ps` from `this`, so the compiler prepares them once for all signatures. */
interface Steps {
  /** A parameter that is passed by position or by name. */
  param<
    Name extends string,
    T extends TypeLike,
    const Settings extends ParamSettings<T, Ps> = Documented,
    Ps extends readonly Declared[] = [],
    Outcome = unknown,
  >(
    this: Continued<Ps, Outcome>,
    name: Name,
    type: T,
    settings?: Only<Settings, ParamSettings<T, Ps>>,
  ): Signature<[...Ps, DeclareOne<"param", Name, T, Settings>], Outcome>;

  /** A parameter that is passed by name only: in an options object, or with `named`. */
  option<
    Name extends string,
    T extends TypeLike,
    const Settings extends OptionSettings<T, Ps> = Documented,
    Ps extends readonly Declared[] = [],
    Outcome = unknown,
  >(
    this: Continued<Ps, Outcome>,
    name: Name,
    type: T,
    settings?: Only<Settings, OptionSettings<T, Ps>>,
  ): Signature<[...Ps, DeclareOne<"option", Name, T, Settings>], Outcome>;
}

/** Type arguments that are written out leave `Ps` uninferred. Without them, this takes no call. */
type WithTypeArguments<Kind extends string, Ps extends readonly Declared[], Outcome> = <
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
) => Signature<[...Ps, DeclareOne<Kind, Name, T, Settings>], Outcome>;

/** An immutable list of parameters. Each step returns a new one. */
export interface Signature<Ps extends readonly Declared[], Outcome = unknown>
  extends Continued<Ps, Outcome> {
  /** A parameter that is passed by position or by name. */
  readonly param: Steps["param"] & WithTypeArguments<"param", Ps, Outcome>;

  /** A parameter that is passed by name only: in an options object, or with `named`. */
  readonly option: Steps["option"] & WithTypeArguments<"option", Ps, Outcome>;

  /** Zero or more values. The body gets an array that is its own to keep. */
  rest<
    Name extends string,
    T extends TypeLike | Group,
    const Settings extends RestSettings = Documented,
  >(
    name: Name,
    type: T,
    settings?: Only<Settings, RestSettings>,
  ): Signature<[...Ps, DeclareRest<Name, T, Settings>], Outcome>;

  /** Collects undeclared names into a record. */
  extras<Name extends string, T extends TypeLike>(
    name: Name,
    type: T,
    settings?: ExtrasSettings,
  ): Signature<[...Ps, DeclareExtras<Name, T>], Outcome>;

  /** The caller may give at most one of these. */
  exclusive(...names: NameIn<Ps>[]): Signature<[...Ps, DeclareRule<"constraint">], Outcome>;

  /** Giving `name` needs the others given too. */
  requires(
    name: NameIn<Ps>,
    ...others: NameIn<Ps>[]
  ): Signature<[...Ps, DeclareRule<"constraint">], Outcome>;

  /** Drops surplus positional arguments, for callbacks such as `array.map(f)`. */
  ignoreSurplus(): Signature<[...Ps, DeclareRule<"surplus">], Outcome>;

  /** An optional parameter whose type refuses the argument in its place passes it on to the next. */
  skipByType(): Signature<[...Ps, DeclareRule<"skip">], Outcome>;

  /**
   * A wrapped function gets an ordinary call as it was written, and keeps its own types. It is the last step before `wrap`.
   * With `needsOptions` it gets `{}` from a call that has no options, and with `keepsSurplus` also what `ignoreSurplus` lets pass.
   */
  asWritten(settings?: {
    readonly needsOptions?: boolean;
    readonly keepsSurplus?: boolean;
  }): AsWritten<Ps>;

  /** Checks and converts the result. A wrong one throws `ResultError`. */
  returns<T extends TypeLike>(type: T): Signature<Ps, Outcome & Returning<Input<T>, Output<T>>>;

  /** The function gives a promise, and waits for its checks, conversions and `derive`. */
  async(): Signature<[...Ps, DeclareRule<"async">], Outcome & Async>;

  /** Describes the function, for `signatureOf` and `toJSONSchema`. */
  doc(text: string): Signature<Ps, Outcome>;

  /** Makes the function. The body gets one record, and the caller's `this`. */
  implement<Result extends BodyResult<Outcome>, This = unknown>(
    body: (this: This, args: BodyRecord<Ps>) => Result,
  ): Fn<Ps, CallResult<Outcome, Result>, This>;

  /**
   * Makes the function from one that takes ordinary arguments: the positional parameters in their
   * order, and last one object of the options. It passes on `this`.
   */
  wrap<F, Seen, This = unknown>(
    f: F & Wrappable<Ps, Outcome, Seen, This>,
  ): Opaque<WrapResult<Ps, Outcome, F, Seen, This>>;
  /** Makes a class whose constructor is checked. */
  wrap<C>(...args: ClassArguments<C, Ps>): WrappedClass<C, Ps>;
}
