// Finds the call that some arguments are. Two rules of binding would multiply `Calls`, and so are applied here:
// an argument of a union type may bind in several ways, and a refused call is tried without its last `undefined`s.

import type { IsNever } from "./declared.ts";
import type { AnyMember, At, Fitting } from "./judging.ts";

/** `Trimmed<[1, undefined]>` => `[1]`. With no `undefined` to drop, it is `never`. */
export type Trimmed<Args> = Args extends [...infer Earlier, infer Last]
  ? [Last, 1 & Last] extends [undefined, never]
    ? Earlier
    : never
  : never;

/** `WithUndefineds<[number], [1, undefined]>` => `[number, undefined]` */
type WithUndefineds<Call, Args> = Args extends unknown
  ? IsNever<Fitting<Call, Args>> extends true
    ? WithUndefineds<Call, Trimmed<Args>> extends infer Shorter extends unknown[]
      ? [...Shorter, undefined]
      : never
    : AnyMember<Fitting<Call, Args>>
  : never;

type TakesPart<Call, Index, Arg> = Call extends unknown
  ? [Arg] extends [At<Call, Index>]
    ? never
    : Extract<Arg, At<Call, Index> | undefined>
  : never;

/** The cases multiply, so only so many arguments are split. */
type MostSplits = 4;

/** `Cases<[string] | [number], [string | number]>` => `[string] | [number]` */
type Cases<Call, Args, Found extends unknown[] = [], Splits extends 0[] = []> = [
  Args,
  Exclude<Splits["length"], MostSplits>,
] extends [[infer Arg, ...infer Later], infer Room]
  ? IsNever<Room> | IsNever<TakesPart<Call, `${Found["length"]}`, Arg>> extends false
    ? Cases<Call, Later, Arg extends unknown ? [...Found, Arg] : never, [...Splits, 0]>
    : Cases<Call, Later, [...Found, Arg], Splits>
  : Args extends unknown[]
    ? [...Found, ...Args]
    : never;

type Unfit<Call, Case> = Case extends unknown
  ? IsNever<WithUndefineds<Call, Case>> extends true
    ? Case
    : never
  : never;

type ByPosition<Args, Call> = { [Index in keyof Args]: At<Call, Index> };

type ForEveryCase<Call, Args, Case> =
  IsNever<Unfit<Call, Case>> extends true ? ByPosition<Args, WithUndefineds<Call, Case>> : never;

/**
 * The member of the union `Call` that the arguments fit, or one made from several, or else `never`.
 *
 * `CallAmong<[number] | [number, number], [1, number | undefined]>` => `[number, number | undefined]`
 */
export type CallAmong<Call, Args> =
  IsNever<Fitting<Call, Args>> extends true
    ? ForEveryCase<Call, Args, Cases<Call, Args>>
    : AnyMember<Fitting<Call, Args>>;
