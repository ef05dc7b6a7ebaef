import { says } from "../../../faults/fault.ts";
import { readNumbers } from "../../input/buffer.ts";
import { rangeFault } from "../../input/faults.ts";

export const MAX_BINS = 10_000_000;

/** The index of the first edge that is not above the one before it, or -1. */
function findDisorder(edges: number[]): number {
  return edges.findIndex((edge, index) =>
    index > 0 ? !(edge > edges[index - 1]!) : Number.isNaN(edge),
  );
}

/** NumPy's `linspace`, on halves where the width overflows. */
function linspace(first: number, last: number, bins: number): number[] {
  const scale = Number.isFinite(last - first) ? 1 : 2;
  const step = (last / scale - first / scale) / bins;
  const edges: number[] = [];
  for (let index = 0; index < bins; index++) edges.push((index * step + first / scale) * scale);
  edges.push(last);
  return edges;
}

/** Bins of equal width. A range too narrow for them is widened, unless the caller chose its width. */
export function evenEdges(low: number, high: number, bins: number, isChosen: boolean): number[] {
  const leastPadding = bins * Math.max(Number.MIN_VALUE, Math.abs(low) * Number.EPSILON);
  for (let padding = low === high ? 0.5 : 0; ; padding = Math.max(2 * padding, leastPadding)) {
    const last = padding ? Math.min(Number.MAX_VALUE, high + padding) : high;
    const edges = linspace(Math.max(-Number.MAX_VALUE, low - padding), last, bins);
    if (findDisorder(edges) < 0) return edges;
    if (isChosen && low !== high)
      throw rangeFault(
        "bins",
        says`is too many: there are not ${bins} distinct bins from ${low} to ${high}`,
      );
  }
}

export function givenEdges(bins: Iterable<unknown>): number[] {
  const edges = readNumbers("bins", bins);
  if (edges.length < 2 || edges.length > MAX_BINS + 1)
    throw rangeFault("bins", `must have from 2 to ${MAX_BINS + 1} edges, got ${edges.length}`);
  const index = findDisorder(edges);
  if (index < 0) return edges;
  const words =
    index > 0
      ? says`must be an increasing edge, got ${edges[index]} after ${edges[index - 1]}`
      : says`must be an increasing edge, got ${edges[index]}`;
  throw rangeFault("bins", words, index);
}
