import { ArgumentError, backend, histogram, mean, quantile, sum, summary } from "@variadic/wasm";
import type { Column } from "./column.ts";
import { loopSum } from "./loop-sum.ts";
import { readTable } from "./read.ts";
import type { Figures, Report } from "./report-data.ts";
import type { Settings } from "./settings.ts";

const BINS = 20;

const MAX_DECIMALS = 15;

/** The sum and the mean of the decimals that were written, with the fewest places that hold them all. */
function decimalFigures(
  values: Float64Array,
): Pick<Figures, "sum" | "mean" | "decimals"> | undefined {
  for (let decimals = 0; decimals <= MAX_DECIMALS; decimals++) {
    try {
      return { sum: sum(values, { decimals }), mean: mean(values, { decimals }), decimals };
    } catch (error) {
      if (!(error instanceof ArgumentError && error.code === "range")) throw error;
    }
  }
  return undefined;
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
    decimals: undefined,
    ...(column.hasLongCells ? undefined : decimalFigures(values)),
    q1,
    median,
    q3,
    loopSum: loopSum(values),
    histogram: histogram(values, { bins: BINS }),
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
