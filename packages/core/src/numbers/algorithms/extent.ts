import type { Reader } from "../input/reader.ts";
import { Extent, type Sides } from "../kernels/kernels.ts";
import { extend } from "../kernels/order.ts";

/** `undefined` for no values. */
export function findExtent(reader: Reader, sides: Sides): Extent | undefined {
  const extent = new Extent();
  while (reader.nextPart())
    extend(reader.space, reader.values, reader.length, extent, sides, reader.hasGaps());
  return reader.start > 0 ? extent : undefined;
}
