// The rows that were counted and may be totals, with what each does to a column's sum.

import { sum } from "@variadic/wasm";
import type { Column } from "./columns/column.ts";
import type { Settings } from "./settings.ts";
import { Findings, type Warning } from "./warnings.ts";

const MAX_NAMED = 50;

export interface DoubtedRow {
  readonly number: number;
  readonly text: string;
  /** NaN where it has no number. */
  readonly values: ReadonlyMap<Column, number>;
}

/** A column's sum without some rows. */
export interface Alternative {
  readonly rows: readonly number[];
  readonly text: string;
  readonly sum: number;
}

/** One for each row that has a number in the column, and then one for all of them if there are several. */
export function alternativesFor(
  column: Column,
  doubted: readonly DoubtedRow[],
  decimals: number | undefined,
): Alternative[] {
  const own = doubted.filter(({ values }) => Number.isFinite(values.get(column)));
  const without = (rows: readonly DoubtedRow[], text: string): Alternative => {
    const rest = sum(
      column.values(),
      rows.map(({ values }) => -values.get(column)!),
      { decimals },
    );
    return { rows: rows.map(({ number }) => number), text, sum: rest };
  };
  const single = own.slice(0, MAX_NAMED).map((row) => without([row], row.text));
  return own.length > 1 ? [...single, without(own, "")] : single;
}

export function doubtWarning(doubted: readonly DoubtedRow[], { skip }: Settings): Warning[] {
  if (doubted.length === 0) return [];
  const found = new Findings(MAX_NAMED);
  for (const { number, text } of doubted) found.add(number, text);
  const rows = [...(skip ? [skip.replace(/\s/g, "")] : []), ...doubted.map(({ number }) => number)];
  const when = doubted.length > 1 ? "To leave them all out" : "To leave it out";
  return [
    {
      text: `Counted as data, though they look like totals: ${found}.`,
      remedy: [when, "skip", rows.join()],
      isOfRows: true,
    },
  ];
}
