import type { AnyNamed } from "../../binding/marker-types.ts";
import type { Declared, OrElse, Positional } from "./declared.ts";
import type { AnyMember } from "./judging.ts";
import type { NamedIfAny, OptionsIfAny } from "./names.ts";
import type { Offers } from "./offers.ts";
import type { Ordinary } from "./ordinary.ts";
import type { PlainCalls } from "./plain.ts";
import type { Advance, Progress } from "./progress.ts";
import type { AnyFunction } from "./skip.ts";

// `Calls` holds every call, and is dear to build and unreadable. Most calls are one of three
// small tuples, and the count of the arguments and the last of them tell which.

/** Names that are known to fit are not spelt out again. */
type WithNames<State, All extends Declared, Last> =
  State extends Progress<unknown[], unknown>
    ? [...State["before"], names: NamesToCheck<Last, NamedIfAny<State["open"], All>>]
    : never;

type NamesToCheck<Last, Names> = [Last] extends [Names] ? AnyNamed : Names;

type WithOptions<Ps extends readonly Declared[], Count> = Count extends 0
  ? never
  : Advance<Positional<Ps>, Count> extends infer State extends Progress<unknown[], unknown>
    ? Ended<State["before"], OptionsIfAny<State["open"], Ps[number]>>
    : never;

type Ended<Before extends unknown[], Options> = [Options] extends [never]
  ? never
  : [...Before, options: Options];

/** Only `never`, and what is not checked, has every key. That is the cheapest test for it. */
export type AnyKey = symbol;

/** `At<[string, number?], 2>` => `number | undefined`: it counts from 1. */
type At<Call extends unknown[], Count extends number> = [never, ...Call][Count];

/** The members of the union `Call` that take `Count` arguments. */
export type OfLength<Call extends unknown[], Count> = Call extends unknown
  ? Count extends Call["length"]
    ? true extends IsTooFew<Call, Count>
      ? never
      : Call
    : never
  : never;

/** `Lengths<[string, number?]>` => `1 | 2`. A call with a rest has none to go by. */
type Lengths<Call extends unknown[]> = number extends Call["length"] ? never : Call["length"];

/** The ordinary `Call`, or a shorter one. Surplus arguments have to fail by type, not by count: see `Fn`. */
type Padded<Call extends unknown[], Count, Ps extends readonly Declared[], Last = never> =
  Count extends Lengths<Call>
    ? Call
    : IsTooFew<Call, Count> extends true
      ? OrElse<
          AnyMember<EndingIn<OfLength<PlainCalls<Ps>, Count>, Count & number, Last, Call>>,
          Call
        >
      : Count extends Call["length"]
        ? Call
        : [...Call, ...surplus: never[]];

/** A shorter call, unless its last argument shows that more are yet to be typed: it suits only the `Full` one, or is no callback. */
type EndingIn<Call, Count extends number, Last, Full extends unknown[]> = Call extends unknown[]
  ? [Last] extends [At<Call, Count>]
    ? Call
    : [Last] extends [At<Full, Count>]
      ? never
      : At<Call, Count> extends AnyFunction
        ? [Last] extends [AnyFunction]
          ? Call
          : never
        : Call
  : never;

/** `IsTooFew<[string, number, boolean?], 1>` => `true` */
export type IsTooFew<Call, Count, Seen extends 0[] = []> = Call extends [unknown, ...infer Later]
  ? Seen["length"] extends Count
    ? true
    : IsTooFew<Later, Count, [...Seen, 0]>
  : false;

/**
 * The likeliest call of `Count` arguments that end in `Last`. All that fit it are among `Calls`.
 * `Last` is `never` while it holds a callback that the compiler has yet to type.
 *
 * `UsualCall<connect, 2, number>` => `[string, number?, options?: { timeout?: number }]`
 * `UsualCall<connect, 2, { timeout: 1 }>` => `[string, options: { timeout?: number }]`
 * `UsualCall<connect, 2, Named<{ port: 1 }>>` => `[string, names: Named]`
 */
export type UsualCall<
  Ps extends readonly Declared[],
  Count extends number,
  Last,
> = AnyKey extends keyof Last
  ? Padded<Ordinary<Ps>, Count, Ps> | WithOptions<Ps, Count>
  : Last & object extends never
    ? Padded<Ordinary<Ps>, Count, Ps, Last>
    : Last & object extends AnyNamed
      ? WithNames<Advance<Positional<Ps>, Count>, Ps[number], Last>
      : [Last] extends [At<Ordinary<Ps>, Count>]
        ? Padded<Ordinary<Ps>, Count, Ps, Last>
        : OrElse<WithOptions<Ps, Count>, Padded<Ordinary<Ps>, Count, Ps>>;

/** `UsualCall` for arguments whose types are all known. */
export type UsualFor<Ps extends readonly Declared[], Args extends unknown[]> = Args extends [
  ...unknown[],
  infer Last,
]
  ? number extends Args["length"]
    ? never
    : UsualCall<Ps, Args["length"], Last>
  : Args extends []
    ? Ordinary<Ps>
    : never;

/**
 * `UsualCall`, in a form that the compiler infers `Count` and `Last` for. While it reads the
 * arguments, `Count` is `never` or `number` to it, and then `named` gets its context.
 * The last branch is never taken, and only there to infer through. The `infer` keeps inference
 * out of `UsualCall`, which would cost as much as the call itself.
 */
export type Usual<
  Ps extends readonly Declared[],
  Count extends number,
  Last,
> = AnyKey extends keyof Count
  ? Offers<Ps>
  : Count extends unknown
    ? number extends Count
      ? Offers<Ps>
      : UsualCall<Ps, Count, Last> extends infer Call
        ? Call
        : never
    : [...unknown[], Last] & { length: Count };
