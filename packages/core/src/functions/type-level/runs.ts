import type { Spread } from "../../binding/marker-types.ts";
import type { Declared, PlainRest, Trait } from "./declared.ts";
import type { ItemOf, LoneList } from "./names.ts";

type Unit<P extends Declared> = [Trait<P, "group">, P["in"]] extends [
  true,
  infer Members extends unknown[],
]
  ? Members
  : [P["in"]];

/** Larger counts are left to the run time. */
type LongestCount = 12;

/**
 * The runs of `Min` to `Max` units, where -1 is no limit. After `Exact` units, any items may follow.
 *
 * `Repeat<ints, 1, 2, 0>` => `[number] | [number, number]`
 */
type Repeat<
  P extends Declared,
  Min,
  Max,
  Exact,
  Run extends unknown[] = [],
  Count extends 0[] = [],
  Found = never,
> = Count["length"] extends Max
  ? Found | Run
  : Count["length"] extends LongestCount
    ? Found | [...Run, ...ItemOf<P>[]]
    : Count["length"] extends Min
      ? [Max, Exact] extends [-1, Count["length"] | 0]
        ? Found | [...Run, ...ItemOf<P>[]]
        : Repeat<
            P,
            [...Count, 0]["length"],
            Max,
            Exact,
            [...Run, ...Unit<P>],
            [...Count, 0],
            Found | Run
          >
      : Repeat<P, Min, Max, Exact, [...Run, ...Unit<P>], [...Count, 0], Found>;

type Mixed<Item> = Item | Spread<Item>;

/** A `spread` has no known length, so it lifts the limits on the count. */
type WithSpread<Item> =
  | [Spread<Item>, ...Mixed<Item>[]]
  | [Item, Spread<Item>, ...Mixed<Item>[]]
  | [Item, Item, Spread<Item>, ...Mixed<Item>[]];

/** A rest that has limits, or is of groups. */
type Counted<P extends Declared> = Repeat<
  P,
  Trait<P, "min">,
  Trait<P, "max">,
  Trait<P, "group"> extends true ? LongestCount : 0
>;

/** The ways to write a rest without `spread`, where the parameters `Later` follow it. */
export type PlainRuns<P extends Declared, Later extends Declared> =
  LoneList<P> | ([P, "rest"] extends [PlainRest, Later["kind"]] ? Repeat<P, 0, -1, 3> : Counted<P>);

/** The ways to write a rest. A tuple has one open run only, so groups and earlier rests are counted out. */
export type Runs<P extends Declared, IsLast> =
  | LoneList<P>
  | ([Trait<P, "group">, Trait<P, "min">, Trait<P, "max">] extends [false, 0, -1]
      ? IsLast extends true
        ? Mixed<ItemOf<P>>[]
        : Repeat<P, 0, -1, 3> | WithSpread<ItemOf<P>>
      :
          | Counted<P>
          | WithSpread<ItemOf<P>>
          | (IsLast extends true ? [...Mixed<ItemOf<P>>[], Spread<ItemOf<P>>] : never));

/**
 * The plainest way to write a rest: open if it may be, or else its fewest units, and at least one.
 *
 * `rest(t.int, { min: 1 })` => `[number, ...number[]]`; `rest(t.group(t.string, t.int))` => `[string, number]`
 */
export type ShortestRun<P extends Declared, MayBeOpen> = [
  MayBeOpen,
  Trait<P, "group">,
  Trait<P, "max">,
] extends [true, false, -1]
  ? [...Units<P, Trait<P, "min">>, ...P["in"][]]
  : Units<P, Trait<P, "min"> extends 0 ? (Trait<P, "max"> extends 0 ? 0 : 1) : Trait<P, "min">>;

type Units<
  P extends Declared,
  Wanted,
  Run extends unknown[] = [],
  Count extends 0[] = [],
> = Count["length"] extends Wanted | LongestCount
  ? Run
  : Units<P, Wanted, [...Run, ...Unit<P>], [...Count, 0]>;
