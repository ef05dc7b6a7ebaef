import type { statisticsOf } from "./columns/statistics.ts";
import type { Alternative } from "./doubted-rows.ts";
import type { SeenRow } from "./preview.ts";
import type { Decimal, Delimiter, Encoding } from "./settings.ts";
import type { Warning } from "./warnings.ts";

export interface Figures extends ReturnType<typeof statisticsOf> {
  readonly name: string;
  readonly unit: string;
  readonly decimal: Decimal;
  readonly missing: number;
  /** Its sum without the rows that are doubted. */
  readonly alternatives: readonly Alternative[];
}

/** Plain data, so that a worker can send it. */
export interface Report {
  readonly encoding: Encoding;
  readonly delimiter: Delimiter;
  /** Of the first table, or 0. */
  readonly headerRow: number;
  readonly rowCount: number;
  readonly backend: string;
  readonly numeric: readonly Figures[];
  /** The other columns, each with the reason. */
  readonly others: readonly string[];
  /** The first and the last rows, as they were read. */
  readonly preview: readonly SeenRow[];
  readonly warnings: readonly Warning[];
}
