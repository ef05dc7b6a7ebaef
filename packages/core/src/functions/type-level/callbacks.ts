// The context of an inline callback. The compiler reads a call twice: first without the callbacks, which
// are `unknown` among the arguments `Seen`, and then with the context that the first reading gave them.

import type { Closed } from "./calls.ts";
import type { IsNever, OrElse } from "./declared.ts";
import type { Trimmed } from "./fitting.ts";
import type { At, ContextAt } from "./judging.ts";
import type { OneFunction, Others } from "./merged.ts";
import type { AnyFunction } from "./skip.ts";

/** Just `Seen`, in the one form that the compiler infers for while there are callbacks left to type. */
export type SoFar<Seen> = { [Index in keyof Seen]: Seen[Index] };

/** With nothing but callbacks the compiler infers only their count: `Callbacks<2>` => `[unknown, unknown]` */
export type Callbacks<Count, Found extends unknown[] = []> = Found["length"] extends Count
  ? Found
  : Callbacks<Count, [...Found, unknown]>;

/** Whether an argument is a callback yet to be typed, or an object with one. `any` is neither. */
type IsPending<Arg> = unknown extends Arg ? (0 extends 1 & Arg ? false : true) : false;

export type HasPending<Seen extends unknown[]> = unknown extends Seen[number]
  ? true extends { [Index in keyof Seen]: IsPending<Seen[Index]> }[number]
    ? true
    : false
  : false;

type Assuming<Seen, Value> = {
  [Index in keyof Seen]: IsPending<Seen[Index]> extends true ? Value : Seen[Index];
};

type Taking<Call, Args> = Call extends unknown ? ([Args] extends [Call] ? Call : never) : never;

/** The types that a call declares for the arguments that are known. */
type Declares<Call, Seen> = Call extends unknown
  ? {
      [Index in keyof Seen]: IsPending<Seen[Index]> extends true
        ? unknown
        : Exclude<At<Call, Index>, undefined>;
    }
  : never;

type IsNarrower<Rival, Types> = Rival extends Types ? (Types extends Rival ? never : true) : never;

/** Of `["click", F]` and `[string, G]`, the first wins every call that fits both. One with a rest may not. */
type Narrowest<Call extends unknown[], Seen, All = Call> = Call extends unknown
  ? IsNever<IsNarrower<Declares<Closed<All>, Seen>, Declares<Call, Seen>>> extends true
    ? Call
    : never
  : never;

/** It fits every type of function. */
type EveryFunction = (...args: unknown[]) => never;

type WithContexts<Seen, Possible, Likely> = {
  [Index in keyof Seen]: IsPending<Seen[Index]> extends true
    ? OrElse<
        | Others<ContextAt<Possible, Index>>
        | OrElse<OneFunction<ContextAt<Likely, Index>>, OneFunction<ContextAt<Possible, Index>>>,
        At<Possible, Index>
      >
    : At<Possible, Index>;
};

/**
 * One tuple that types each callback as the calls that the other arguments fit would. Else `never`.
 *
 * `ForCallbacks<[string, F] | [number, G], ["a", unknown]>` => `[string, F]`
 */
export type ForCallbacks<
  Call extends unknown[],
  Seen,
  Possible extends unknown[] = Taking<Call, Assuming<Seen, never>>,
> =
  IsNever<Possible> extends true
    ? BeforeUndefined<Call, Trimmed<Seen>>
    : WithContexts<
        Seen,
        Possible,
        Narrowest<Taking<Possible, Assuming<Seen, EveryFunction>>, Seen>
      >;

type BeforeUndefined<Call extends unknown[], Earlier> = Earlier extends unknown[]
  ? ForCallbacks<Call, Earlier> extends infer Shorter extends unknown[]
    ? [...Shorter, undefined]
    : never
  : never;

type LacksFunction<Call, Seen> = {
  [Index in keyof Seen]: IsPending<Seen[Index]> extends true
    ? IsNever<Extract<At<Call, Index>, AnyFunction>>
    : false;
}[keyof Seen & number];

/** Whether the arguments fit `Call`, with each callback in the place of a function. */
export type FitsSoFar<Call, Seen> = [Assuming<Seen, never>, LacksFunction<Call, Seen>] extends [
  Call,
  false,
]
  ? true
  : false;
