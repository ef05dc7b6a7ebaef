import type { Named, Spread } from "../../binding/markers.ts";
import type { Declared, Filter, IsNever, OfKind, Positional, RequiredOf } from "./declared.ts";
import type { ItemOf, KeysOf, ValueOf } from "./names.ts";

// `Calls` decides what compiles, but the compiler explains a union of tuples badly.
// These types only put a name on the likeliest cause. No value has one of them.

/** A compile error: a required parameter was not given. */
export interface MissingArgument<Name> {
  readonly "~missing": Name;
}
interface SurplusArgument<Value> {
  readonly "~surplus": Value;
}
interface UnknownArgument<Name> {
  readonly "~unknown": Name;
}
interface ArgumentGivenTwice<Name> {
  readonly "~duplicate": Name;
}
interface ArgumentMustBe<Name, Expected> {
  readonly "~type": [Name, Expected];
}
interface ArgumentsDoNotBind {
  readonly "~error": true;
}

type First<Problems> = Problems extends [infer Problem, ...infer Others]
  ? IsNever<Problem> extends true
    ? First<Others>
    : Problem
  : ArgumentsDoNotBind;

type Mistyped<P, Names> = P extends Declared
  ? Names[KeysOf<P> & keyof Names] extends ValueOf<P> | undefined
    ? never
    : ArgumentMustBe<P["name"], ValueOf<P>>
  : never;

type Missing<P, Names> = P extends Declared
  ? IsNever<KeysOf<P> & keyof Names> extends true
    ? MissingArgument<P["name"]>
    : never
  : never;
type Unknown<Key> = Key extends unknown ? UnknownArgument<Key> : never;
type Twice<Key> = Key extends unknown ? ArgumentGivenTwice<Key> : never;

type InNames<Names, Open, Given, All> = First<
  [
    Twice<keyof Names & KeysOf<Given>>,
    IsNever<OfKind<All, "extras">> extends true
      ? Unknown<Exclude<keyof Names, KeysOf<Open>>>
      : never,
    Mistyped<Open, Names>,
    Missing<RequiredOf<Open>, Names>,
  ]
>;

type InArguments<Todo extends Declared[], Args, Given, All> = Args extends [
  infer Arg,
  ...infer Others,
]
  ? [Arg] extends [Named<infer Names, unknown>]
    ? InNames<Names, Todo[number] | OfKind<All, "option">, Given, All>
    : Todo extends [infer P extends Declared, ...infer Later extends Declared[]]
      ? [Arg] extends [
          ItemOf<P> | ValueOf<P> | Spread | (P extends RequiredOf<P> ? never : undefined),
        ]
        ? InArguments<P["kind"] extends "rest" ? Todo : Later, Others, Given | P, All>
        : Filter<
              Later,
              { kind: "rest" } | { traits: { required: true } }
            > extends infer Late extends [Declared, ...Declared[]]
          ? P extends RequiredOf<P>
            ? ArgumentMustBe<P["name"], P["in"]>
            : InArguments<Late, Args, Given, All>
          : AsOptions<Args, P, All, ArgumentMustBe<P["name"], P["in"]>>
      : AsOptions<Args, never, All, SurplusArgument<Arg>>
  : InNames<unknown, Exclude<Todo[number], Given> | OfKind<All, "option">, Given, All>;

type AsOptions<Args, Landing, All, Otherwise> = [
  Args,
  IsNever<RequiredOf<Landing>>,
  IsNever<OfKind<All, "option" | "extras">>,
] extends [[infer Options extends Record<string, unknown>], true, false]
  ? InNames<Options, OfKind<All, "option">, never, All>
  : Otherwise;

/** Why a call that is not among a signature's `Calls` does not bind. */
export type Problem<Ps extends readonly Declared[], Args> = InArguments<
  Positional<Ps>,
  Args,
  never,
  Ps[number]
>;
