/** What `returns` declared: the body gives an `In`, and the caller gets an `Out`. */
export type Returning<In, Out> = { readonly in: In; readonly out: Out };

export type BodyResult<Outcome> = Outcome extends Returning<infer In, unknown> ? In : unknown;

/** What a call gives, if its body gives a `Result`. */
export type CallResult<Outcome, Result> =
  Outcome extends Returning<unknown, infer Out> ? Out : Result;
