import { expect, test } from "vitest";
import { meanUnits, revenue, typicalUnits } from "./arrow.ts";
import { bySpecies } from "./grouped-rows.ts";
import { summarizeLatency } from "./stream.ts";

test("grouped rows give what pandas does", () => {
  expect(bySpecies).toEqual(
    [
      ["Adelie", 3700.662251655629, 0.4682016942179393],
      ["Chinstrap", 3733.0882352941176, 0.6415594129316965],
      ["Gentoo", 5076.016260162602, 0.7026665243575183],
    ].map(([species, mass, correlation]) => ({
      species,
      mass: expect.closeTo(mass, 9),
      correlation: expect.closeTo(correlation, 12),
    })),
  );
});

test("an Arrow table's nulls are left out, and its BigInts are read", () => {
  expect([meanUnits, revenue, [...typicalUnits]]).toEqual([4, 1.1, [4, 4.5]]);
});

test("a stream is summarised", async () => {
  const batches = [[2, 4], [], [6]].map((batch) => batch.map((milliseconds) => ({ milliseconds })));
  expect(await summarizeLatency(ReadableStream.from(batches))).toMatchObject({
    count: 3,
    mean: 4,
    stddev: 2,
  });
});
