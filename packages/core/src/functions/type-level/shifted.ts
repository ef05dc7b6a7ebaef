// `Usual` for a signature with `skipByType`. There every argument has a say in where the next one goes.

import type { AnyNamed } from "../../binding/marker-types.ts";
import type { Callbacks, FitsSoFar, ForCallbacks, HasPending, SoFar } from "./callbacks.ts";
import type { Calls } from "./calls.ts";
import type { Declared, OfKind, OptionalOf, OrElse } from "./declared.ts";
import type { AnyMember, Withdrawn } from "./judging.ts";
import type { NeedsMerging } from "./merged.ts";
import type { OptionsIfAny, ValueOf } from "./names.ts";
import type { Offer } from "./offers.ts";
import type { PlainCalls } from "./plain.ts";
import type { AnyKey, OfLength, UsualFor } from "./usual.ts";

/** What an argument may be, wherever it stands. */
type AnyArgument<Ps extends readonly Declared[]> = Ps extends unknown
  ?
      | OfKind<Ps[number], "param" | "rest">["in"]
      | ValueOf<OfKind<Ps[number], "rest">>
      | OptionsIfAny<never, Ps[number]>
      | undefined
  : never;

type AsOption<P> = P extends Declared
  ? Declared<"option", P["name"], P["out"], P["in"], P["traits"]>
  : never;

/** An optional parameter may have been skipped, so its name is offered everywhere, as an option's is. */
interface NamesAnywhere<Ps extends readonly Declared[]> {
  readonly [Symbol.search]: Offer<
    [...Ps, OrElse<AsOption<OptionalOf<OfKind<Ps[number], "param">>>, Ps[number]>],
    never
  >[typeof Symbol.search];
}

/** The context of the arguments while the compiler has yet to count them. */
interface Unplaced<Ps extends readonly Declared[]>
  extends ReadonlyArray<AnyArgument<Ps> | NamesAnywhere<Ps>> {
  readonly "~error": "no call fits";
}

/** The place of a callback matters only if there are several that it could be. */
type WithContext<Ps extends readonly Declared[], Seen> = Seen extends [...unknown[], AnyNamed]
  ? ForCallbacks<Calls<Ps>, Seen>
  : true extends NeedsMerging<AnyArgument<Ps>>
    ? ForCallbacks<PlainCalls<Ps>, Seen>
    : AnyArgument<Ps>[];

type Taking<Call, Seen> = Call extends unknown ? (Seen extends Call ? Call : never) : never;

/** For a call that fits none, those of its length make the best error and the best completions. */
type OneOrNearest<
  Fits,
  Ps extends readonly Declared[],
  Seen extends unknown[],
> = AnyKey extends keyof Fits
  ? UsualFor<Ps, Seen> | OfLength<PlainCalls<Ps>, Seen["length"]>
  : AnyMember<Fits>;

/** `ShiftedCall<listen, [80, () => void]>` => `[port: number, done?: () => void]` */
type ShiftedCall<Ps extends readonly Declared[], Seen extends unknown[]> =
  HasPending<Seen> extends true
    ? WithContext<Ps, Seen>
    : Seen extends [...unknown[], AnyNamed]
      ? UsualFor<Ps, Seen>
      : OneOrNearest<Taking<PlainCalls<Ps>, Seen>, Ps, Seen>;

type Verdict<Ps extends readonly Declared[], Seen, Leaves> = Seen extends unknown[]
  ? true extends (Leaves extends unknown ? FitsSoFar<Leaves, Seen> : never)
    ? Withdrawn<Seen>
    : ShiftedCall<Ps, Seen>
  : never;

/**
 * `ShiftedCall`, in a form that the compiler infers `Count` and `Seen` for: see `Usual`.
 * It refuses the call that it `Leaves` to a later signature.
 */
export type Shifted<
  Ps extends readonly Declared[],
  Count extends number,
  Seen,
  Leaves = never,
> = AnyKey extends keyof Count
  ? Unplaced<Ps>
  : Count extends unknown
    ? number extends Count
      ? Unplaced<Ps>
      : Verdict<Ps, OrElse<Seen, Callbacks<Count>>, Leaves> extends infer Call
        ? Call
        : never
    : SoFar<Seen> & { length: Count };
