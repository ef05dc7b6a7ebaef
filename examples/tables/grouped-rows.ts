// Rows from a file, grouped with `Map.groupBy`. The data is vega-datasets' Palmer penguins.

import { readFileSync } from "node:fs";
import { correlation, mean } from "@variadic/core";
// Node 20 lacks `Map.groupBy`.
import "core-js/actual/map/group-by.js";

interface Penguin {
  Species: string;
  "Flipper Length (mm)": number | null;
  "Body Mass (g)": number | null;
}

const file = new URL("../node_modules/vega-datasets/data/penguins.json", import.meta.url);
export const penguins: Penguin[] = JSON.parse(readFileSync(file, "utf8"));

export const bySpecies = Array.from(
  Map.groupBy(penguins, (row) => row.Species),
  ([species, rows]) => ({
    species,
    mass: mean(rows, { by: "Body Mass (g)", skipMissing: true }),
    correlation: correlation(
      rows.map((row) => row["Body Mass (g)"]),
      rows.map((row) => row["Flipper Length (mm)"]),
      { skipMissing: true },
    ),
  }),
);
