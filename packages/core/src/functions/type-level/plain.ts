import type {
  Declared,
  Filter,
  HasOptions,
  IsNever,
  Mandatory,
  Positional,
  RequiredOf,
} from "./declared.ts";
import type { OptionsIfAny } from "./names.ts";
import type { Argument, OptionalArgument, OptionsArgument } from "./ordinary.ts";
import type { PlainRuns } from "./runs.ts";
import type { GetsPast, MayBeSkipped, RunsPast, SurelyTaken } from "./skip.ts";

// Throughout: `Todo` are the positional parameters still to come, and `All` is every parameter.

/** Nothing optional can follow an open run: `Spelt<[1, 2?]>` => `[1] | [1, 2]` */
type Spelt<After extends unknown[]> =
  After extends Required<After>
    ? After
    : After extends [infer First, ...infer Later]
      ? [First, ...Spelt<Later>]
      : [] | Required<After>;

type Joined<Run extends unknown[], After extends unknown[]> = Run extends unknown
  ? [...Run, ...(number extends Run["length"] ? Spelt<After> : After)]
  : never;

/** An element is optional only if all after it are. */
type AfterOptional<P extends Declared, After extends unknown[]> = After extends unknown
  ? [] extends After
    ? [...OptionalArgument<P, P["in"] | undefined>, ...After]
    : [...Argument<P, P["in"] | undefined>, ...After]
  : never;

/** With too few arguments for the optional parameters, the required ones or the options come next. */
type SkippedByCount<Todo extends Declared[], All extends Declared> = [
  RequiredOf<Todo[number]>,
] extends [never]
  ? HasOptions<All> extends true
    ? [options: OptionsIfAny<never, All>]
    : never
  : "rest" extends RequiredOf<Todo[number]>["kind"]
    ? never
    : From<Filter<Todo, Mandatory>, All>;

/** The last argument of all may be `undefined` wherever it would land. */
type Landed<P extends Declared, Value, After extends unknown[]> =
  IsNever<Value> extends true
    ? never
    : [After, RequiredOf<P>] extends [[], never]
      ? OptionalArgument<P, Value | undefined>
      : [...Argument<P, Value>, ...After];

/** The calls whose next argument is not among those `Taken` by the parameters that it skips. */
type SkippedByType<Todo, All extends Declared, Taken> = Todo extends [
  infer P extends Declared,
  ...infer Later extends Declared[],
]
  ?
      | (P["kind"] extends "rest"
          ? Joined<RunsPast<PlainRuns<P, Later[number]>, Taken>, From<Later, All>>
          : Landed<P, GetsPast<P["in"], Taken>, From<Later, All>>)
      | (MayBeSkipped<P, Later[number]> extends true
          ? SkippedByType<Later, All, Taken | SurelyTaken<P>>
          : never)
  : never;

type Skipped<P extends Declared, Later extends Declared[], All extends Declared> = Either<
  "skip" extends All["kind"] ? SkippedByType<Later, All, SurelyTaken<P>> : never,
  SkippedByCount<Later, All>
>;

type Either<Wider, Other> = Wider | Exclude<Other, Wider>;

type From<Todo, All extends Declared> = Todo extends [
  infer P extends Declared,
  ...infer Later extends Declared[],
]
  ? P["kind"] extends "rest"
    ? Joined<PlainRuns<P, Later[number]>, From<Later, All>>
    : P extends Mandatory
      ? [...Argument<P, P["in"]>, ...From<Later, All>]
      : AfterOptional<P, From<Later, All>> | Skipped<P, Later, All>
  : OptionsArgument<All>;

/**
 * The calls without `named` or `spread`, as one would write their overloads by hand.
 *
 * `host`, `port = 1`, option `timeout = 30` => `[string, number?, Options?] | [string, Options]`
 * `start = 0`, `end`, `step = 1` => `[number | undefined, number, number?] | [number]`
 */
export type PlainCalls<Ps extends readonly Declared[]> =
  From<Positional<Ps>, Ps[number]> extends infer Found extends unknown[] ? Found : never;
