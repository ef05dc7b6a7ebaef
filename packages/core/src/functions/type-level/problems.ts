import type { Named, Spread } from "../../binding/marker-types.ts";
import type {
  Declared,
  Filter,
  IsNever,
  Mandatory,
  OfKind,
  PlainRest,
  Positional,
  RequiredOf,
} from "./declared.ts";
import type { ItemOf, KeysOf, LoneList, ValueOf } from "./names.ts";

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

type Mistyped<P, Names> = P extends Declared
  ? Names[KeysOf<P> & keyof Names] extends ValueOf<P> | undefined
    ? never
    : WrongType<P, ValueOf<P>>
  : never;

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

type InNames<Names, Open, Given, All> = First<
  [
    `${keyof Names & KeysOf<Given>} is given twice`,
    IsNever<OfKind<All, "extras">> extends true
      ? `unknown name ${Exclude<keyof Names, KeysOf<Open> | symbol> & (string | number)}`
      : never,
    Mistyped<Open, Names>,
    Missing<RequiredOf<Open>, Names>,
    Miscounted<OfKind<All, "rest">>,
  ],
  "these arguments do not bind"
>;

/** Where an argument that does not suit `P` could go instead: to a later rest, or a late parameter. */
type Successors<P extends Declared, Later> = P["kind"] extends "rest"
  ? Later
  : P extends Mandatory
    ? []
    : Filter<Later, Mandatory>;

/** Walks the arguments and the parameters `Todo` together. `Given` are those that have a value. */
type InArguments<Todo extends Declared[], Args, Given, All> = Args extends [
  infer Arg,
  ...infer Others,
]
  ? [Arg] extends [Named<infer Names, unknown>]
    ? Others extends []
      ? InNames<Names, Todo[number] | OfKind<All, "option">, Given, All>
      : "named(...) must be the last argument"
    : Todo extends [infer P extends Declared, ...infer Later extends Declared[]]
      ? [Arg] extends [
          | ItemOf<P>
          | LoneList<OfKind<P, "rest">>[0]
          | Spread<ItemOf<Todo[number]>>
          | (P extends RequiredOf<P> ? never : undefined),
        ]
        ? InArguments<P["kind"] extends "rest" ? Todo : Later, Others, Given | P, All>
        : Successors<P, Later> extends infer Next extends [Declared, ...Declared[]]
          ? InArguments<Next, Args, Given, All>
          : AsOptions<Args, P, All, WrongType<P, P["in"]>>
      : AsOptions<Args, never, All, "too many arguments">
  : InNames<unknown, Exclude<Todo[number], Given> | OfKind<All, "option">, Given, All>;

type AsOptions<Args, Landing, All, Otherwise> = [
  Args,
  IsNever<RequiredOf<Landing>>,
  IsNever<OfKind<All, "option" | "extras">>,
] extends [[infer Options extends Record<string, unknown>], true, false]
  ? InNames<Options, OfKind<All, "option">, never, All>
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
