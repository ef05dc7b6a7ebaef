// The entries of `rolling`, from BigInt totals of all the values before each place.

import { expect } from "vitest";
import { rolling } from "../src/index.ts";
import { isClose, nearest, units } from "./exact.ts";
import { BLOCK } from "./numbers.ts";

/** The total of `term` over the finite values from `start` to `end`. */
function totalsOf(values, term) {
  const totals = [0n];
  for (const value of values)
    totals.push(totals.at(-1) + (Number.isFinite(value) ? term(units(value)) : 0n));
  return (start, end) => totals[end] - totals[start];
}

function exactEntry(of, part, sum) {
  if (of === "min" || of === "max") return part.reduce((a, b) => Math[of](a, b));
  const others = part.filter((value) => !Number.isFinite(value));
  if (others.length > 0) return others.reduce((a, b) => a + b);
  if (part.every((value) => Object.is(value, -0))) return -0;
  return nearest(sum, BigInt(of === "mean" ? part.length : 1));
}

/** Checks the windows that start or end near `places`, near the edge of a block, and some others. */
export function expectWindows(values, options, places = []) {
  const { window, of = "mean", ddof = 1, minCount, skipMissing } = options;
  const entries = rolling(Float64Array.from(values), options);
  const unfilled = minCount ? 0 : window - 1;
  expect(entries).toHaveLength(Math.max(0, values.length - unfilled));

  const isSpread = of === "variance" || of === "stddev";
  const sumOf = totalsOf(values, (x) => x);
  const squaresOf = isSpread && totalsOf(values, (x) => x * x);
  const spaced = [0.1, 0.3, 0.6, 0.999].map(
    (share) => unfilled + Math.floor(share * entries.length),
  );
  const edges = [0, BLOCK - (BLOCK % window), BLOCK, ...places].flatMap((at) => [at, at + window]);
  for (const last of new Set([...spaced, ...edges.flatMap((at) => [at - 1, at, at + 1])])) {
    if (last < unfilled || last >= values.length) continue;
    const [start, end, entry] = [
      Math.max(0, last + 1 - window),
      last + 1,
      entries[last - unfilled],
    ];
    const part = values.slice(start, end).filter((value) => !(skipMissing && Number.isNaN(value)));
    const n = BigInt(part.length);
    if (n < (minCount ?? 1) || (isSpread && (n <= ddof || !part.every(Number.isFinite))))
      expect(entry, `at ${last}`).toBe(NaN);
    else if (isSpread) {
      const exact = [n * squaresOf(start, end) - sumOf(start, end) ** 2n, n * (n - BigInt(ddof))];
      expect(isClose(entry, exact, of === "stddev"), `at ${last}`).toBe(true);
    } else expect(entry, `at ${last}`).toBe(exactEntry(of, part, sumOf(start, end)));
  }
}
