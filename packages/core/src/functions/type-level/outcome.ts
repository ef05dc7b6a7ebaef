// An `Outcome` is `unknown`, or what the steps `returns` and `async` declared, intersected.

/** The body gives an `In`, and the caller gets an `Out`. */
export type Returning<In, Out> = { readonly in: In; readonly out: Out };

export type Async = { readonly async: true };

export type BodyResult<Outcome> =
  Outcome extends Returning<infer In, unknown>
    ? Outcome extends Async
      ? In | PromiseLike<In>
      : In
    : unknown;

type Checked<Outcome, Result> = Outcome extends Returning<unknown, infer Out> ? Out : Result;

/** What a call gives, if its body gives a `Result`: `CallResult<Async, 1>` => `Promise<1>` */
export type CallResult<Outcome, Result> = unknown extends Outcome
  ? Result
  : Outcome extends Async
    ? Promise<Awaited<Checked<Outcome, Result>>>
    : Checked<Outcome, Result>;

/** Whether a call gives just what its body does. */
export type KeepsResult<Outcome, Result> = Outcome extends Async
  ? [Result, Awaited<BodyResult<Outcome>>] extends [Promise<unknown>, Checked<Outcome, unknown>]
    ? true
    : false
  : [BodyResult<Outcome>] extends [Checked<Outcome, unknown>]
    ? true
    : false;
