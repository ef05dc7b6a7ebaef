import type { AnyNamed, Spread } from "../../binding/marker-types.ts";
import type { Calls } from "./calls.ts";
import type {
  Declared,
  Flat,
  HasOptions,
  IsNever,
  Mandatory,
  OfKind,
  OrElse,
  Positional,
} from "./declared.ts";
import type { AnyCall, Callable, CallFor, Fn } from "./fn.ts";
import type { Context, Judging, NoCall, Unread, Withdrawn } from "./judging.ts";
import type { WithLabels } from "./labels.ts";
import type { KeysOf, OptionsIfAny, ValueOf } from "./names.ts";
import type { Offers } from "./offers.ts";
import type { Ordinary } from "./ordinary.ts";
import type { BodyResult, CallResult, KeepsResult } from "./outcome.ts";
import type { Problem } from "./problems.ts";
import type { Shifted } from "./shifted.ts";
import type { Usual, UsualFor } from "./usual.ts";

// The types of `wrap`: what the function gets, and what can be kept of its own signature.

/** A parameter that `partial` has fixed still takes its place among the function's arguments. */
export type Unfixed<Ps extends readonly Declared[]> = "fixed" extends Ps[number]["kind"]
  ? {
      [Index in keyof Ps]: Ps[Index] extends { traits: { was: infer Kind extends string } }
        ? Declared<Kind, Ps[Index]["name"], Ps[Index]["out"]>
        : Ps[Index];
    }
  : Ps;

/** An option that may be absent has no key then. */
export type OptionsGot<Option extends Declared, Extras extends Declared> = Flat<
  { [P in Option as undefined extends P["out"] ? never : P["name"]]: P["out"] } & {
    [P in Option as undefined extends P["out"] ? P["name"] : never]?: P["out"] &
      (NonNullable<unknown> | null);
  }
> &
  OrElse<Extras["out"], unknown>;

type Outputs<Todo extends Declared[]> = "rest" extends Todo[number]["kind"]
  ? Todo extends [infer P extends Declared, ...infer Later extends Declared[]]
    ? [...(P["kind"] extends "rest" ? Extract<P["out"], unknown[]> : [P["out"]]), ...Outputs<Later>]
    : []
  : { [Index in keyof Todo]: Todo[Index]["out"] };

/** `host`, `port = 1`, option `timeout = 30` => `[string, number, options: { timeout: number }]` */
type ArgumentsGot<Ps extends readonly Declared[]> = WithOptions<
  Outputs<Positional<Ps>>,
  Ps[number]
>;

type WithOptions<Before, All extends Declared> = Before extends unknown[]
  ? HasOptions<All> extends true
    ? [...Before, options: OptionsGot<OfKind<All, "option">, OfKind<All, "extras">>]
    : Before
  : never;

/** With a property, so that the compiler leaves a generic function generic. */
interface Takes<Args extends unknown[], Result, This> {
  (this: This, ...args: Args): Result;
  readonly "~wrapped"?: never;
}

/** A class, or an old-style constructor. */
type Constructs<Args extends unknown[]> = abstract new (...args: Args) => object;

type AnyConstructor = abstract new (...args: never) => object;

/** Just `T`. Of two bare type parameters in an intersection, the compiler would infer neither. */
type Also<T> = T extends unknown ? T : never;

/**
 * A function that can be wrapped. The compiler has to settle `Seen` to type the parameters of an
 * inline function, which is before it has seen it. So `Seen` is `unknown` just for those.
 */
export type Wrappable<Ps extends readonly Declared[], Outcome, Seen, This> = Also<Seen> &
  Takes<Seen extends unknown ? ArgumentsGot<Unfixed<Ps>> : never, BodyResult<Outcome>, This>;

/** Of up to four overloads, the first that takes the arguments. */
type Applicable<F, Args extends unknown[]> = F extends {
  (...args: infer A): infer AResult;
  (...args: infer B): infer BResult;
  (...args: infer C): infer CResult;
  (...args: infer D): infer DResult;
}
  ? FirstTaking<
      [(...args: A) => AResult, (...args: B) => BResult, (...args: C) => CResult],
      Args,
      (...args: D) => DResult
    >
  : F;

type FirstTaking<Signatures, Args extends unknown[], Last> = Signatures extends [
  infer First,
  ...infer Later,
]
  ? First extends (...args: Args) => unknown
    ? First
    : FirstTaking<Later, Args, Last>
  : Last;

type IsOverloaded<F> = F extends { (...args: infer A): unknown; (...args: infer B): unknown }
  ? [A, B] extends [B, A]
    ? false
    : true
  : false;

/** Names in the function's last parameter that are no options, and so would throw. */
type Undeclared<Own extends unknown[], All extends Declared> = "option" extends All["kind"]
  ? "extras" extends All["kind"]
    ? never
    : Required<Own> extends [...unknown[], infer Last]
      ? Exclude<keyof NonNullable<Last>, KeysOf<All>>
      : never
  : never;

/**
 * Whether the function's own signature describes the ordinary call: it takes no other, and all of
 * them. Type parameters are worth keeping even where it takes only some.
 */
type Describes<F, Own extends unknown[], Result, Ps extends readonly Declared[], Outcome> =
  {
    takesNoOther: [Own, Undeclared<Own, Ps[number]>] extends [Ordinary<Ps>, never] ? true : false;
    takesAll: ((...args: Own) => Result) extends F
      ? Ordinary<Ps>["length"] extends Own["length"]
        ? true
        : false
      : true;
    keepsResult: KeepsResult<Outcome, Result>;
    hasNoProperties: IsNever<keyof F>;
  } extends Record<string, true>
    ? true
    : false;

/** Options with a name that the signature lacks. `Calls` alone would let them pass, if inferred. */
export type HasStrayName<Ps extends readonly Declared[], Args> = Args extends [
  ...unknown[],
  infer Last,
]
  ? [Last] extends [AnyNamed | ValueOf<Positional<Ps>[number]> | Spread | undefined]
    ? false
    : [Args] extends [[...unknown[], Record<string, unknown>]]
      ? IsNever<Undeclared<[Last], Ps[number]>> extends true
        ? false
        : true
      : false
  : false;

/** The call, if it fits; otherwise a signature that the error leaves out. */
type IfFitting<Ps extends readonly Declared[], Args extends unknown[]> =
  HasStrayName<Ps, Args> extends true
    ? Withdrawn<Args>
    : [Args] extends [UsualFor<Ps, Args>]
      ? UsualFor<Ps, Args>
      : OrElse<CallFor<Ps, Args>, Withdrawn<Args>>;

/** What can stand earlier than in the ordinary call: the options, and a late last parameter. */
type Movable<Ps extends readonly Declared[]> =
  | OptionsIfAny<never, Ps[number]>
  | (Positional<Ps> extends [...infer Earlier, infer Last extends Mandatory]
      ? Earlier extends Mandatory[]
        ? never
        : Last["in"]
      : never);

type Offering<Ps extends readonly Declared[], Args extends unknown[], Verdict> =
  IsNever<Args> extends true
    ? Offers<Ps>
    : Judging<Args, Offers<Ps> | Context<Ordinary<Ps> | Movable<Ps>[]>, Verdict>;

/** The calls that the function's own signature does not take. An error quotes at most it and the last. */
interface OtherCalls<Ps extends readonly Declared[], Result, This> extends Callable<Ps, Result> {
  <Args extends unknown[] = Unread>(
    this: This,
    ...args: Offering<Ps, Args, IfFitting<Ps, Args>>
  ): Result;
  // Where the arguments do not fit `Calls`, `Fit` falls back to its constraint, which has `NoCall`.
  <Args extends unknown[] = Unread, Fit extends Calls<Ps> | NoCall = never>(
    this: This,
    ...args:
      | Judging<
          Args,
          Calls<Ps>,
          NoCall extends Fit
            ? Problem<Ps, Args>
            : HasStrayName<Ps, Args> extends true
              ? Problem<Ps, Args>
              : AnyCall<Ps>
        >
      | (Args extends unknown ? never : Fit)
  ): Result;
}

/** A type parameter would take `named(...)` for a value, so those calls have to go before it. */
type NamedFirst<F, Ps extends readonly Declared[], Result, This> = F extends (
  ...args: infer Own
) => infer OwnResult
  ? [AnyNamed, (...args: Own) => OwnResult] extends [Own[number], F]
    ? unknown
    : AnyNamed extends Own[number]
      ? <Count extends number, Last extends AnyNamed = AnyNamed>(
          this: This,
          ...args: Usual<Ps, Count, Last> & [...unknown[], AnyNamed]
        ) => Result
      : unknown
  : never;

/** The function's own signature would take a callback for the options that it skips. */
export type ShiftedFirst<
  Ps extends readonly Declared[],
  Result,
  This,
> = "skip" extends Ps[number]["kind"]
  ? <Count extends number, Seen = never>(
      this: This,
      ...args: Shifted<Ps, Count, Seen, Ordinary<Ps>>
    ) => Result
  : unknown;

/** What `wrap` returns for a function whose own signature describes the ordinary call. */
export type Wrapped<F, Ps extends readonly Declared[], Result, This = unknown> = ShiftedFirst<
  Ps,
  Result,
  This
> &
  NamedFirst<F, Ps, Result, This> &
  F &
  OtherCalls<Ps, Result, This>;

type WithOwnNames<F, Ps extends readonly Declared[], Outcome, This> = F extends (
  this: never,
  ...args: infer Own
) => infer Result
  ? Fn<WithLabels<Ps, Own>, CallResult<Outcome, Result>, This>
  : never;

type WithOwnSignature<F, Ps extends readonly Declared[], Outcome, This> =
  IsOverloaded<F> extends true
    ? WithOwnNames<Applicable<F, ArgumentsGot<Unfixed<Ps>>>, Ps, Outcome, This>
    : [F] extends [(this: never, ...args: infer Own) => infer Result]
      ? Describes<F, Own, Result, Ps, Outcome> extends true
        ? Wrapped<F, WithLabels<Ps, Own>, CallResult<Outcome, Result>, This>
        : WithOwnNames<F, Ps, Outcome, This>
      : never;

type PropertyKeys<F> = Exclude<keyof F, keyof Callable>;

type WithProperties<Checked, F> =
  IsNever<PropertyKeys<F>> extends true ? Checked : Checked & Pick<F, PropertyKeys<F>>;

/** The calls with `new` that the class's own constructor does not take. An error quotes the last. */
interface Constructors<Ps extends readonly Declared[], Instance> extends Callable<Ps, Instance> {
  new (...args: Ordinary<Ps>): Instance;
  new (...args: AnyCall<Ps>): Instance;
}

type OtherConstructors<C, Ps extends readonly Declared[]> = C extends abstract new (
  ...args: infer Own
) => infer Instance
  ? Constructors<WithLabels<Ps, Own>, Instance>
  : never;

/** With the function's properties, and with `new` if it is an old-style constructor. */
type Extended<Checked, F, Ps extends readonly Declared[]> = F extends AnyConstructor
  ? WithProperties<Checked, F> & OtherConstructors<F, Ps>
  : WithProperties<Checked, F>;

/** A class that can be wrapped. For a function it asks for too many arguments, so that an error leaves it out. */
export type ClassArguments<C, Ps extends readonly Declared[]> = C extends AnyConstructor
  ? [theClass: C & Constructs<ArgumentsGot<Unfixed<Ps>>>, decoratorContext?: object]
  : [never, never, never];

/** What `wrap` returns for a class. */
export type WrappedClass<C, Ps extends readonly Declared[]> = C & OtherConstructors<C, Ps>;

/** What `wrap` returns. An inline function has no docs or type parameters to keep. */
export type WrapResult<
  Ps extends readonly Declared[],
  Outcome,
  F,
  Seen,
  This,
> = unknown extends Seen
  ? WithOwnNames<F, Ps, Outcome, This>
  : Extended<WithOwnSignature<F, Ps, Outcome, This>, F, Ps>;
