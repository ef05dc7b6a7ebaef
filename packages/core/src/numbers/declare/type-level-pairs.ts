import type { Calls } from "../../functions/type-level/calls.ts";
import type { Declared, Traits } from "../../functions/type-level/declared.ts";
import type { AnyCall, Callable, CallFor } from "../../functions/type-level/fn.ts";
import type { Judging, Unread } from "../../functions/type-level/judging.ts";
import type {
  CommonOptions,
  CommonParameters,
  Last,
  MaybeMissing,
  Refusal,
  Skipping,
} from "./type-level.ts";

type Vector<Name extends string, Item> = Declared<
  "param",
  Name,
  Iterable<Item>,
  Iterable<Item>,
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
      | [a: Iterable<number>, b: Iterable<number>, options?: Last<Options & CommonOptions<Default>>]
      | [
          a: Iterable<MaybeMissing>,
          b: Iterable<MaybeMissing>,
          options: Last<Options & CommonOptions<Default> & Skipping>,
        ]
  ): number | NoInfer<Default>;
  <Args extends unknown[] = Unread>(
    ...args: Judging<Args, Calls<Parameters<number, Own>>, CallFor<Parameters<number, Own>, Args>>
  ): number;
  (...args: AnyCall<Parameters<number, Own>>): number;
  <Args extends unknown[] = Unread>(
    ...args: Refusal<
      Args,
      Calls<Parameters<number, Own>>,
      [Vector<"a", MaybeMissing>, Vector<"b", MaybeMissing>, ...Own]
    >
  ): number;
};
