import type { Calls } from "../../functions/type-level/calls.ts";
import type { Declared, Traits } from "../../functions/type-level/declared.ts";
import type { AnyCall, Callable, CallFor } from "../../functions/type-level/fn.ts";
import type { Judging, Unread } from "../../functions/type-level/judging.ts";
import type {
  Collection,
  CommonOptions,
  CommonParameters,
  Defaulted,
  Last,
  MaybeMissing,
  Numeric,
  Refusal,
  Skipping,
} from "./type-level.ts";

type Vector<Name extends string, Item> = Declared<
  "param",
  Name,
  Iterable<Exclude<Item, bigint>>,
  Collection<Item>,
  Traits<true, Name, false>
>;
type Parameters<Item, Own extends Declared[]> = [
  Vector<"a", Item>,
  Vector<"b", Item>,
  ...Own,
  ...CommonParameters<number>,
];

/** A function of two equally long collections. */
export type Pairwise<Options = unknown, Own extends Declared[] = []> = Callable<
  Parameters<MaybeMissing, Own>,
  number
> & {
  <Default = never>(
    ...args:
      | [a: Collection, b: Collection, options?: Last<Options & CommonOptions<Default>>]
      | [
          a: Collection<MaybeMissing>,
          b: Collection<MaybeMissing>,
          options: Last<Options & CommonOptions<Default> & Skipping>,
        ]
  ): number | Defaulted<Default>;
  <Args extends unknown[] = Unread>(
    ...args: Judging<Args, Calls<Parameters<Numeric, Own>>, CallFor<Parameters<Numeric, Own>, Args>>
  ): number;
  (...args: AnyCall<Parameters<Numeric, Own>>): number;
  <Args extends unknown[] = Unread>(
    ...args: Refusal<
      Args,
      Calls<Parameters<Numeric, Own>>,
      [Vector<"a", MaybeMissing>, Vector<"b", MaybeMissing>, ...Own]
    >
  ): number;
};
