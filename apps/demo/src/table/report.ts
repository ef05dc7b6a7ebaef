import {
  ArgumentError,
  backend,
  type Histogram,
  histogram,
  quantile,
  summary,
} from "@variadic/wasm";
import type { Column } from "./column.ts";
import { loopSum } from "./loop-sum.ts";
import { readTable } from "./read.ts";
import type { Figures, Report } from "./report-data.ts";
import type { Settings } from "./settings.ts";

const BINS = 20;

/** `undefined` for values so close together that doubles cannot divide their range. */
function histogramOf(values: Float64Array): Histogram | undefined {
  try {
    return histogram(values, { bins: BINS });
  } catch (error) {
    if (error instanceof ArgumentError && error.code === "range") return undefined;
    throw error;
  }
}

function figuresOf(column: Column): Figures {
  const values = column.values();
  const [q1 = NaN, median = NaN, q3 = NaN] = quantile(values, { p: [0.25, 0.5, 0.75] });
  const { name, missing, decimal, units } = column;
  return {
    name,
    missing,
    decimal,
    unit: [...units].join(" "),
    ...summary(values),
    q1,
    median,
    q3,
    loopSum: loopSum(values),
    histogram: histogramOf(values),
  };
}

export async function createReport(
  file: Blob,
  settings?: Settings,
  onProgress?: (share: number) => void,
): Promise<Report> {
  const { columns, ...reading } = await readTable(file, settings, onProgress);
  return {
    ...reading,
    backend: backend(),
    numeric: columns.filter((column) => !column.whyNotNumeric()).map(figuresOf),
    others: columns.flatMap((column) =>
      column.whyNotNumeric() ? `${column.name} (${column.whyNotNumeric()})` : [],
    ),
  };
}
