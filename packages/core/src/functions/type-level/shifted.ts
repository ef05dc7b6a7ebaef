// `Usual` for a signature with `skipByType`. There every argument has a say in where the next one goes.

import type { AnyNamed } from "../../binding/marker-types.ts";
import type { Callbacks, FitsSoFar, ForCallbacks, HasPending, SoFar } from "./callbacks.ts";
import type { Calls } from "./calls.ts";
import type { Declared, OfKind, OptionalOf, OrElse } from "./declared.ts";
import type { AnyMember, Withdrawn } from "./judging.ts";
import type { NeedsMerging } from "./merged.ts";
import type { OptionsIfAny, ValueOf } from "./names.ts";
import type { Offers } from "./offers.ts";
import type { Ordinary } from "./ordinary.ts";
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

interface Anywhere<Ps extends readonly Declared[]> extends ReadonlyArray<AnyArgument<Ps>> {
  readonly "~error": "no call fits";
}

/**
 * The context of the arguments while the compiler has yet to count them. An optional parameter may
 * have been skipped, so its name is offered everywhere, as an option's is.
 */
type Unplaced<Ps extends readonly Declared[]> =
  | Offers<[...Ps, OrElse<AsOption<OptionalOf<OfKind<Ps[number], "param">>>, Ps[number]>]>
  | Anywhere<Ps>;

/** The place of a callback matters only if there are several that it could be. */
type WithContext<Ps extends readonly Declared[], Seen> = Seen extends [...unknown[], AnyNamed]
  ? ForCallbacks<Calls<Ps>, Seen>
  : true extends NeedsMerging<AnyArgument<Ps>>
    ? ForCallbacks<PlainCalls<Ps>, Seen>
    : AnyArgument<Ps>[];

type Taking<Call, Seen> = Call extends unknown ? (Seen extends Call ? Call : never) : never;

/** Of a call that fits none, the last signature says why. Until then, those of its length give completions. */
type OneOf<
  Fits,
  Ps extends readonly Declared[],
  Seen extends unknown[],
  Leaves,
> = AnyKey extends keyof Fits
  ? AnyKey extends keyof Leaves
    ? UsualFor<Ps, Seen> | OfLength<PlainCalls<Ps>, Seen["length"]>
    : Seen extends []
      ? Leaves
      : Withdrawn<Seen>
  : AnyMember<Fits>;

/** `ShiftedCall<listen, [80, () => void]>` => `[port: number, done?: () => void]` */
type ShiftedCall<Ps extends readonly Declared[], Seen, Leaves> = Seen extends unknown[]
  ? true extends (Leaves extends unknown ? FitsSoFar<Leaves, Seen> : never)
    ? Withdrawn<Seen>
    : HasPending<Seen> extends true
      ? WithContext<Ps, Seen>
      : Seen extends [...unknown[], AnyNamed]
        ? UsualFor<Ps, Seen>
        : Seen extends Ordinary<Ps>
          ? Ordinary<Ps>
          : OneOf<Taking<PlainCalls<Ps>, Seen>, Ps, Seen, Leaves>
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
      : ShiftedCall<Ps, OrElse<Seen, Callbacks<Count>>, Leaves> extends infer Call
        ? Call
        : never
    : SoFar<Seen> & { length: Count };
