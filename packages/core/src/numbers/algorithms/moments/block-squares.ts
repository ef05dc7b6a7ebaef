import { powerOfTwo } from "../../arithmetic/bits.ts";
import { type Dyadic, fromDouble } from "../../arithmetic/dyadic.ts";
import type { Kernels } from "../../kernels/kernels.ts";

const RESCALE = 600;

/** A sum of squared deviations, each first multiplied by `2 ** shift`. */
export interface ScaledSquares {
  readonly scaled: number;
  readonly shift: number;
}

/** Finite if all the values are. Most blocks need no scaling; the others are summed again. */
export function sumSquares(
  block: Float64Array,
  center: number,
  kernels: Pick<Kernels, "squares">,
  plain = kernels.squares(block, center, 1),
): ScaledSquares {
  // Around a larger center, every deviation is 0 or too large for its square to underflow.
  const mayHaveUnderflowed = plain < 1e-240 && Math.abs(center) < 1e-90;
  if (Number.isFinite(plain) && !mayHaveUnderflowed) return { scaled: plain, shift: 0 };
  const shift = mayHaveUnderflowed ? RESCALE : -RESCALE;
  return { scaled: kernels.squares(block, center, powerOfTwo(shift)), shift };
}

export function unscale({ scaled, shift }: ScaledSquares): Dyadic {
  return fromDouble(scaled, -2 * shift);
}
