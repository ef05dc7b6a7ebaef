import type { AnyNamed, Named, Spread } from "../../binding/marker-types.ts";
import type {
  Declared,
  Filter,
  HasOptions,
  IsNever,
  Mandatory,
  OfKind,
  OrElse,
  PlainRest,
  Positional,
  RequiredOf,
} from "./declared.ts";
import type { ItemOf, KeysOf, LoneList, ValueOf } from "./names.ts";
import type { AnyFunction } from "./skip.ts";

// `Calls` decides what compiles, but the compiler explains a union of tuples badly.
// These types only put words to the likeliest cause. No list of arguments fits one.

/** A compile error: a required parameter was not given. */
export interface MissingArgument<Name> {
  readonly "~missing": Name;
}

interface Expected<Value> {
  readonly "~expected": Value;
}

/** A condition, because an error would quote a plain alias instead of its words. */
export type WrongType<P, Value> = P extends { name: infer Name extends string }
  ? `wrong type for ${Name}` | Expected<Value>
  : never;

type First<Problems, Otherwise> = Problems extends [infer Problem, ...infer Others]
  ? IsNever<Problem> extends true
    ? First<Others, Otherwise>
    : Problem
  : Otherwise;

/** `UnknownPath<{ retry: { limt: 1 } }, { retry?: { limit?: number } }>` => `"retry.limt"` */
type UnknownPath<Value, Wanted> =
  Value extends Record<string, unknown>
    ? Wanted extends Record<string, unknown>
      ? {
          [Key in keyof Value & string]: Key extends keyof Wanted
            ? `${Key}.${UnknownPath<Value[Key], Wanted[Key]>}`
            : Key;
        }[keyof Value & string]
      : never
    : never;

type Misspelt<P, Value> = P extends Declared
  ? `unknown name ${P["name"]}.${UnknownPath<Value, P["in"]>}`
  : never;

/** A misspelt name inside a value says more than its type does. */
type Refusal<P, Value, Wanted> = OrElse<Misspelt<P, Value>, WrongType<P, Wanted>>;

type Under<P, Names> = Names[KeysOf<P> & keyof Names];

type Mistyped<P, Names> = P extends Declared
  ? Under<P, Names> extends ValueOf<P> | undefined
    ? never
    : Refusal<P, Under<P, Names>, ValueOf<P>>
  : never;

type MisspeltUnder<P, Names> = P extends unknown ? Misspelt<P, Under<P, Names>> : never;

type Missing<P, Names> = P extends Declared
  ? IsNever<KeysOf<P> & keyof Names> extends true
    ? `missing argument ${P["name"]}`
    : never
  : never;

type Miscounted<P> = P extends Declared
  ? P extends PlainRest
    ? never
    : `wrong count or order of values for ${P["name"]}`
  : never;

/** `Typos` are those in earlier arguments. They fit by type, so they are the cause only if nothing else is. */
type InNames<Names, Open, Given, All, Typos> = First<
  [
    `${keyof Names & KeysOf<Given>} is given twice`,
    IsNever<OfKind<All, "extras">> extends true
      ? `unknown name ${Exclude<keyof Names, KeysOf<Open> | symbol> & (string | number)}`
      : never,
    Mistyped<Open, Names>,
    Missing<RequiredOf<Open>, Names>,
    Typos | MisspeltUnder<Open, Names>,
    Miscounted<OfKind<All, "rest">>,
  ],
  "these arguments do not bind"
>;

/** The arguments that take a position: a last one may be names. */
type Placed<Args, All extends Declared> = Args extends [...infer Earlier, infer Last]
  ? [Last] extends [AnyNamed | (HasOptions<All> extends true ? Record<string, unknown> : never)]
    ? Earlier
    : Args
  : Args;

/** The required parameters, if they leave none of the arguments for an optional one. */
type IfTooFew<Late, Args> = Late extends unknown[]
  ? Exclude<keyof Args, keyof Late> extends never
    ? Late
    : []
  : never;

/** Where the first of `Args`, which does not suit `P`, could go instead: to a later rest, or a late parameter. */
type Successors<P extends Declared, Later, Args, All extends Declared> = P["kind"] extends "rest"
  ? Later
  : P extends Mandatory
    ? []
    : "skip" extends All["kind"]
      ? Later
      : IfTooFew<Filter<Later, Mandatory>, Placed<Args, All>>;

type KindOf<Value> = Value extends AnyFunction
  ? "function"
  : Value extends readonly unknown[]
    ? "array"
    : Value extends object
      ? "object"
      : never;

type OfItsKind<P, Arg> = P extends Declared
  ? IsNever<KindOf<P["in"]> & KindOf<Arg>> extends true
    ? never
    : P
  : never;

type Refusals<P, Arg> = P extends Declared ? Refusal<P, Arg, P["in"]> : never;

/** With `skipByType`, all that were `Tried` refused the argument. One of its own kind is the likeliest meant. */
type Untaken<P, Tried, Arg, All extends Declared> = Refusals<
  "skip" extends All["kind"] ? OrElse<OfItsKind<P | Tried, Arg>, P | Tried> : P,
  Arg
>;

/** Walks the arguments and the parameters `Todo` together. `Given` are those that have a value. */
type InArguments<
  Todo extends Declared[],
  Args,
  Given,
  All extends Declared,
  Typos = never,
  Tried = never,
> = Args extends [infer Arg, ...infer Others]
  ? [Arg] extends [Named<infer Names, unknown>]
    ? Others extends []
      ? InNames<
          Names,
          Todo[number] | Exclude<OfKind<All, "param">, Given> | OfKind<All, "option">,
          Given,
          All,
          Typos
        >
      : "named(...) must be the last argument"
    : Todo extends [infer P extends Declared, ...infer Later extends Declared[]]
      ? [Arg] extends [
          | ItemOf<P>
          | LoneList<OfKind<P, "rest">>[0]
          | Spread<ItemOf<Todo[number]>>
          | (P extends RequiredOf<P> ? never : undefined),
        ]
        ? InArguments<
            P["kind"] extends "rest" ? Todo : Later,
            Others,
            Given | P,
            All,
            Typos | Misspelt<P, Arg>
          >
        : Successors<P, Later, Args, All> extends infer Next extends [Declared, ...Declared[]]
          ? InArguments<Next, Args, Given, All, Typos, Tried | P>
          : AsOptions<Args, P, All, Typos, Untaken<P, Tried, Arg, All>>
      : AsOptions<Args, never, All, Typos, "too many arguments">
  : InNames<unknown, Exclude<Todo[number], Given> | OfKind<All, "option">, Given, All, Typos>;

type AsOptions<Args, Landing, All, Typos, Otherwise> = [
  Args,
  IsNever<RequiredOf<Landing>>,
  IsNever<OfKind<All, "option" | "extras">>,
] extends [[infer Options extends Record<string, unknown>], true, false]
  ? InNames<Options, OfKind<All, "option">, never, All, Typos>
  : Otherwise;

/**
 * Why a call that is not among a signature's `Calls` does not bind.
 *
 * `Problem<connect, [string, { timout: 1 }]>` => `"unknown name timout"`
 */
export type Problem<Ps extends readonly Declared[], Args> = InArguments<
  Positional<Ps>,
  Args,
  never,
  Ps[number]
>;
