import { isDate, isYear } from "../cells/cell.ts";
import type { Row } from "../cells/rows.ts";
import type { Column } from "../columns/column.ts";
import { isColumnOf, type Layout } from "./header.ts";

/** One table of a file, and what the rules have to know of the row that it is reading. */
export class Table {
  /** The first column holds dates or years. */
  readonly isDated: boolean;
  /** The rows that are data as the file is written, and the columns in which one of them lacks a cell. */
  rowCount = 0;
  readonly hasGaps: boolean[] = [];
  /** Of the row that was read last. */
  numbers = 0;
  texts = 0;
  /** The number of its last row that was a total, or 0. */
  lastTotal = 0;

  constructor(
    public layout: Layout,
    readonly columns: readonly Column[],
    readonly usualWidth: number,
  ) {
    const isTime = (cell: string) => (isDate(cell) && /[\dZ]\s*$/.test(cell)) || isYear(cell);
    this.isDated = usualWidth > 1 && isColumnOf(layout.sample, 0, isTime);
  }

  read({ cells }: Row): void {
    this.numbers = this.texts = 0;
    for (let index = 0; index < this.columns.length; index++) {
      const { kind } = this.columns[index]!.read(cells[index]).cell;
      if (kind === "number") this.numbers++;
      else if (kind === "text") this.texts++;
    }
  }

  /** Counts the row that was read last as data. */
  count(isSuspect: boolean): void {
    this.rowCount++;
    if (isSuspect || this.numbers + this.texts === this.columns.length) return;
    for (const [at, { cell }] of this.columns.entries())
      this.hasGaps[at] ||= cell.kind === "missing";
  }

  /** Adds its cells to the columns. */
  add({ cells, number }: Row): void {
    for (let index = 0; index < this.columns.length; index++)
      this.columns[index]!.add(cells[index] ?? "", number);
  }
}
