import type { Spread } from "../../binding/marker-types.ts";
import type {
  AnyParam,
  Declared,
  Filter,
  IsNever,
  Mandatory,
  OfKind,
  Positional,
  RequiredOf,
  Trait,
  Traits,
} from "./declared.ts";
import type { Ending, Given, ItemOf, KeysOf, NamedFor, ValueOf } from "./names.ts";
import type { PlainCalls } from "./plain.ts";
import type { Runs } from "./runs.ts";
import type { GetsPast, MayBeSkipped, RunsPast, SurelyTaken } from "./skip.ts";

// A signature's calls are a union of tuples. Unlike a generic check, that works for arguments of
// generic types, for `Parameters` and `call`, and for completions.
// Throughout: `Todo` are the positional parameters still to come, `Before` the arguments so far,
// `Open` the parameters passed over, and `All` the union of every parameter.

type IsComplete<Open, All extends Declared> = IsNever<RequiredOf<Open | OfKind<All, "option">>>;

type Append<Before extends unknown[], Last> =
  IsNever<Last> extends true ? never : [...Before, Last];

/** A tuple has one open run only, so another may follow only those that have none. */
export type Closed<Before> = Before extends unknown[]
  ? number extends Before["length"]
    ? never
    : Before
  : never;

/** The calls that end here: `Stop<[string], port, All>` => `[string] | [string, Named<{ port? }>]` */
type Stop<Before extends unknown[], Open, All extends Declared> =
  (IsComplete<Open, All> extends true ? Before : never) | Append<Before, Ending<Open, All>>;

type Needing<P, IsRequired> = P extends Declared
  ? Declared<"param", P["name"], P["out"], P["in"], Traits<IsRequired, KeysOf<P>, false>>
  : never;
type Optional<P> = Needing<P, false>;

/** The calls that pass `undefined` for `P` and then name it. The arguments between are checked loosely. */
type NamedLater<Before extends unknown[], P, Later, All extends Declared> =
  IsNever<KeysOf<P>> extends true
    ? never
    : [
        ...Closed<Before>,
        undefined,
        ...(ValueOf<Later> | ItemOf<Later> | undefined)[],
        NamedFor<
          | Needing<P, true>
          | Optional<OfKind<Later, "param">>
          | OfKind<Later, "rest">
          | OfKind<All, "option">,
          All
        >,
      ];

/** The calls with a `spread` here. It may fill any of the later parameters. */
type Unpacked<Before extends unknown[], Later, Open, All extends Declared> = Stop<
  | [...Closed<Before>, Spread<ItemOf<Later>>, ...(ItemOf<Later> | Spread<ItemOf<Later>>)[]]
  | [...Exclude<Before, Closed<Before>>, Spread<ItemOf<Later>>],
  Open | Optional<OfKind<Later, "param">>,
  All
>;

/** The calls that pass over the optional parameters from here, to the required ones after them. */
type SkipToLate<
  Todo extends Declared[],
  Before extends unknown[],
  Open,
  All extends Declared,
> = Todo[0] extends Mandatory
  ? never
  : Filter<Todo, Mandatory> extends []
    ? never
    : Walk<Filter<Todo, Mandatory>, Before, Open | Exclude<Todo[number], Mandatory>, All, false>;

/** The calls whose next argument is not among those `Taken` by the parameters that it skips. */
type SkipByType<
  Todo,
  Before extends unknown[],
  Open,
  All extends Declared,
  Forks,
  Taken,
> = Todo extends [infer P extends Declared, ...infer Later extends Declared[]]
  ?
      | (Landing<P, Later[number], Taken> extends infer Args extends unknown[]
          ? IsNever<Args> extends true
            ? never
            : Walk<Later, [...Before, ...Args], Open, All, P["kind"] extends "rest" ? false : Forks>
          : never)
      | (MayBeSkipped<P, Later[number]> extends true
          ? SkipByType<Later, Before, Open | P, All, Forks, Taken | SurelyTaken<P>>
          : never)
  : "surplus" extends All["kind"]
    ? Stop<[...Before, GetsPast<unknown, Taken>, ...unknown[]], Open, All>
    : never;

type Landing<P extends Declared, Later extends Declared, Taken> = RunsPast<
  P["kind"] extends "rest" ? Runs<P, IsNever<OfKind<Later, "rest">>> : [P["in"]],
  Taken
>;

/** The calls that skip `P` by its type. They double with each optional parameter, so past six any order goes. */
type Skipping<
  P extends Declared,
  Later extends Declared[],
  Before extends unknown[],
  Open,
  All extends Declared,
  Forks,
> = P extends Mandatory
  ? never
  : Filter<Later, AnyParam, Mandatory> extends { 5: unknown }
    ? Stop<
        [...Closed<Before>, ...(ValueOf<Later[number] | P> | ItemOf<Later[number]> | undefined)[]],
        Open | Optional<P | OfKind<Later[number], "param">>,
        All
      >
    : SkipByType<Later, Before, Open | P, All, Forks, SurelyTaken<P>>;

/** What may follow the last parameter. `undefined` is no argument, so it can stand for the options. */
type Surplus<Before extends unknown[], Open, All extends Declared> =
  IsNever<OfKind<All, "rest">> extends false
    ? never
    : IsNever<OfKind<All, "surplus">> extends false
      ? Stop<[...Before, ...unknown[]], Open, All>
      : [IsComplete<Open, All>, IsNever<OfKind<All, "option" | "extras">>] extends [true, false]
        ? [...Before, undefined]
        : never;

/**
 * Takes the parameters in turn. At each, it adds to `Found` the calls that (1) stop before it,
 * (2) skip to the late parameters, (3) go on with a `spread`, (4) pass `undefined` and name it,
 * or (5) skip it by its type. Where `Forks`, the fourth are followed exactly.
 */
type Walk<
  Todo extends Declared[],
  Before extends unknown[],
  Open,
  All extends Declared,
  Forks,
  Found = never,
> = Todo extends [infer P extends Declared, ...infer Later extends Declared[]]
  ? Walk<
      Later,
      P["kind"] extends "rest"
        ? [...Before, ...Runs<P, IsNever<OfKind<Later[number], "rest">>>]
        : [...Before, Given<P>],
      Open,
      All,
      P["kind"] extends "rest" ? false : Forks,
      | Found
      | Stop<Before, Open | Todo[number], All>
      | SkipToLate<Todo, Before, Open, All>
      | (Todo extends [{ kind: "rest" }] ? never : Unpacked<Before, Todo[number], Open, All>)
      | (P["kind"] extends "rest"
          ? never
          : Forks extends true
            ? Walk<Later, [...Before, undefined], Open | P, All, Forks>
            : NamedLater<Before, P, Later[number], All>)
      | ([P["kind"], "skip"] extends ["param", All["kind"]]
          ? Skipping<P, Later, Before, Open, All, Forks>
          : never)
    >
  : Found | Stop<Before, Open, All> | Surplus<Before, Open, All>;

/** Naming a parameter after passing `undefined` for it doubles the union, so only short lists follow it exactly. */
type MayFork<Todo extends unknown[]> = Todo["length"] extends 0 | 1 | 2 | 3 | 4 ? true : false;

/** Adds no calls, but lets the function stand for an ordinary one with optional parameters. */
type WithOptionals<Todo, All extends Declared, Before extends unknown[] = []> = Todo extends [
  infer P extends Declared,
  ...infer Later,
]
  ? P["kind"] extends "rest"
    ? [Later, Trait<P, "min">, Trait<P, "max">, Trait<P, "group">] extends [[], 0, -1, false]
      ? [...Before, ...P["in"][]]
      : never
    : P extends Mandatory
      ? Before extends Required<Before>
        ? WithOptionals<Later, All, [...Before, P["in"]]>
        : never
      : WithOptionals<Later, All, [...Before, (P["in"] | undefined)?]>
  : [...Before, Ending<never, All>?];

/** `Calls` without the tuples that have optional elements. */
export type ExactCalls<Ps extends readonly Declared[]> = Walk<
  Positional<Ps>,
  [],
  never,
  Ps[number],
  MayFork<Positional<Ps>>
>;

/**
 * Every list of arguments that can bind.
 *
 * `Calls<[host, port = 1]>` => `[string] | [string, number] | [string, Named<{ port? }>] | [Named<{ host, port? }>] | ...`
 */
export type Calls<Ps extends readonly Declared[]> =
  | ExactCalls<Ps>
  | PlainCalls<Ps>
  | (IsComplete<never, Ps[number]> extends true
      ? WithOptionals<Positional<Ps>, Ps[number]>
      : never) extends infer Found extends unknown[]
  ? Found
  : never;
