import type { Calls, ExactCalls } from "./calls.ts";
import type { Declared, OrElse, RequiredOf } from "./declared.ts";
import type { CallAmong } from "./fitting.ts";
import type { Context, Judging, NoCall, Unread, Withdrawn } from "./judging.ts";
import type { Problem } from "./problems.ts";
import type { Shifted } from "./shifted.ts";
import type { IsTooFew, Usual, UsualFor } from "./usual.ts";

/** A signature, or a function that has one. */
export interface Described<Ps extends readonly Declared[] = readonly Declared[]> {
  /**
   * For the compiler only. It is optional so that a plain function can stand in, in a test. As a method's
   * parameter it is compared both ways, so `max` and `mean` can stand in for each other with their own options.
   */
  "~parameters"?(parameters: Ps): void;
}

/** A function that has a signature. */
export interface Callable<Ps extends readonly Declared[] = readonly Declared[], Result = unknown>
  extends Described<Ps> {
  /** For the compiler only. */
  readonly "~result"?: [Result];
}

/** A signature that says nothing where `Usual` has failed by its count, so that `AnyCall` alone does. */
type UnlessTooFew<Ps extends readonly Declared[], Args extends unknown[], Otherwise> =
  true extends IsTooFew<UsualFor<Ps, Args>, Args["length"]> ? Withdrawn<Args> : Otherwise;

/** The call that the arguments are, or else `never`. */
export type CallFor<Ps extends readonly Declared[], Args> = CallAmong<ExactCalls<Ps>, Args>;

/** The compiler's last words on a call with too few arguments. No call fits it. */
interface MissingOneOf<Names, Ps extends readonly Declared[]> extends Context<Calls<Ps>> {
  readonly "~missing": Names;
}

/** `Calls`, behind a `NoInfer` that keeps an error from going through its members. */
export type AnyCall<Ps extends readonly Declared[]> =
  NoInfer<Calls<Ps> | NoCall> | MissingOneOf<RequiredOf<Ps[number]>["name"], Ps>;

// `Calls` decides what compiles. The signatures are, in turn:
// 1. the usual calls, which are cheap and read well;
// 2. the one of `Calls` that fits, for a short hover on the others;
// 3. all of `Calls`, for arguments of generic types and for a union of functions;
// 4. the cause of a bad call.
// An error quotes each signature that failed, but of more than three only the last.

/** What `implement` returns. */
export interface Fn<Ps extends readonly Declared[], Result, This = unknown>
  extends Callable<Ps, Result> {
  <Count extends number, Last = never>(
    this: This,
    ...args: "skip" extends Ps[number]["kind"] ? Shifted<Ps, Count, Last> : Usual<Ps, Count, Last>
  ): Result;
  <Args extends unknown[] = Unread>(
    this: This,
    ...args: Judging<Args, Calls<Ps>, OrElse<CallFor<Ps, Args>, UnlessTooFew<Ps, Args, never>>>
  ): Result;
  (this: This, ...args: AnyCall<Ps>): Result;
  <Args extends unknown[] = Unread>(
    this: This,
    ...args: Judging<Args, Calls<Ps>, UnlessTooFew<Ps, Args, Problem<Ps, Args>>>
  ): Result;
}
