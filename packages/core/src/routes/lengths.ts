import type { Plan } from "../binding/plan.ts";
import { SEPARATE_COUNT } from "../binding/runner.ts";

/** Where adjacent rests part depends on every value, so only short calls of them have routes. */
const SHORT_WITH_ADJACENT_RESTS = 32;

/**
 * Which lengths of a call bind alike. Every parameter but a rest takes one argument, so the rules
 * look at single arguments only near the two ends. Once those are far enough apart, more values
 * between them change nothing but their remainder in groups.
 */
export interface Lengths {
  /** How far from an end a rule looks. */
  readonly reach: number;
  /** The most arguments of a short call, whose route is for its count alone. */
  readonly short: number;
  /** The test for the counts that bind like this long one. */
  readonly longLike: (count: number) => (other: number) => boolean;
}

export function lengthsOf(plans: readonly Plan[]): Lengths {
  let reach = 0;
  let period = 1;
  let least = SEPARATE_COUNT;
  for (const { positionals, rests } of plans) {
    // One more, for the options or the names.
    reach = Math.max(reach, positionals.length - rests.length + 1);
    const size = rests.at(0)?.wholeType.members.length ?? 1;
    if (period % size > 0) period *= size;
    if (rests.length > 1) least = SHORT_WITH_ADJACENT_RESTS;
  }
  const short = Math.max(least, 2 * reach + period);
  const longLike = (count: number) => {
    const isLong = (other: number) => other > short && (other - count) % period === 0;
    return isLong;
  };
  return { reach, short, longLike };
}
