// How a generic signature gets to see its arguments before it decides what it takes.

import type { AnyNamed } from "../../binding/marker-types.ts";
import type { Merged } from "./merged.ts";

type Anything = NonNullable<unknown> | null | undefined;

/** The types that the calls have at an index, such as `"0"`. */
export type At<Call, Index> = Call extends readonly unknown[]
  ? Index extends keyof Call
    ? Call[Index]
    : Call[number]
  : never;

/** The same without `unknown`, which would swallow the others. */
export type ContextAt<Call, Index> = Call extends unknown
  ? unknown extends At<Call, Index>
    ? never
    : At<Call, Index>
  : never;

type ByPosition<Call> = {
  readonly [Index in 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 as `${Index}`]?:
    | Merged<ContextAt<Call, `${Index}`>>
    | Anything;
};

/** Takes any arguments, and types the callbacks among them as the union `Call` would. */
export interface Context<Call>
  extends Array<Merged<ContextAt<Call, number>> | Anything>,
    ByPosition<Call> {}

/** Just `T`, but the compiler infers nothing through it. Unlike `NoInfer`, it leaves no trace. */
export type Opaque<T> = T extends infer Same ? Same : never;

/** The default of `Args`, which it has until the compiler has typed the callbacks among them. */
export interface Unread extends Array<never> {
  length: -1;
}

/**
 * `Verdict`, in a form that the compiler infers `Args` for: through the last branch, and no other.
 * Where there is no call to go by, as for `Parameters`, it is `Every` call instead.
 */
export type Judging<Args extends unknown[], Every, Verdict> = Args extends unknown
  ? unknown[] extends Args
    ? Every
    : Args["length"] extends -1
      ? Context<Every>
      : Opaque<Verdict>
  : Args;

/** The members of the union `Call` that the arguments fit. Their names are not spelt out again. */
export type Fitting<Call, Args> = Call extends unknown
  ? [Args] extends [Call]
    ? [Call, Args] extends [[...infer Before, unknown], [...unknown[], AnyNamed]]
      ? [...Before, names: AnyNamed]
      : Call
    : never
  : never;

/** Any one member, which keeps a hover short. Of overloads, inference heeds only the last. */
export type AnyMember<Union> = (
  Union extends unknown
    ? (get: () => Union) => void
    : never
) extends (get: infer Getters) => void
  ? Getters extends () => infer Member
    ? Member
    : never
  : never;

/** The compiler leaves a signature that has too many parameters out of its error. Signature help counts one more after a comma. */
export type Withdrawn<Args extends unknown[]> = [...Args, never, never];

/** No call fits it. Signature help lists each member of a union, unless one is no tuple. */
export interface NoCall extends ReadonlyArray<never> {
  readonly "~missing": never;
}
