import { expect, test } from "vitest";
import cases from "../../../test/fixtures/pandas.json";
import { valuesOf } from "../../../test/numpy-cases.ts";
import { correlation, covariance, cumsum, histogram, mean, rolling } from "../../index.ts";

/** Their own error is the larger. */
const near = (theirs) => expect.closeTo(theirs, 11 - Math.log10(1 + Math.abs(theirs)));
const sampled = (series) =>
  [0, 1, 2, 3, 4, 5].map((step) => series[Math.floor(((series.length - 1) * step) / 5)]);

test.each(cases)("NumPy and pandas agree on $a", (theirs) => {
  const [a, b] = [valuesOf(...theirs.a), valuesOf(...theirs.b)];
  expect(histogram(a, { bins: theirs.edges }).counts).toEqual(theirs.counts);
  expect([
    mean(a, { weights: b }),
    covariance(a, b),
    correlation(a, b),
    ...sampled(cumsum(a)),
  ]).toEqual([theirs.weighted, theirs.covariance, theirs.correlation, ...theirs.cumsum].map(near));
  for (const [of, entries] of Object.entries(theirs.rolling))
    expect(sampled(rolling(a, { window: theirs.window, of }))).toEqual(entries.map(near));
});
