import type { Cells, Row } from "./cells/rows.ts";
import type { Table } from "./roles/table.ts";

const [TOP_ROWS, FIRST_ROWS, MAX_CELLS, MAX_CELL_LENGTH] = [3, 4, 30, 40];

/** A row of the file. `leftOut` says why it is no data. */
export interface SeenRow {
  readonly number: number;
  readonly cells: Cells;
  readonly leftOut: string | undefined;
}

type Entry = readonly [Row, Table, leftOut: string | undefined];

/** Keeps the top of a file, its header, and the first and last four rows below that. */
export class Preview {
  private readonly entries: Entry[] = [];
  /** The rows from the first that is data. */
  private count = 0;

  add(row: Row, table: Table, leftOut: string | undefined): void {
    const isShown =
      this.count > 0 || !leftOut
        ? this.count++ < FIRST_ROWS || !row.next?.next?.next?.next
        : leftOut === "header" || this.entries.length < TOP_ROWS;
    if (isShown) this.entries.push([row, table, leftOut]);
  }

  /** With each cell of a numeric column as it was read. */
  rows(): SeenRow[] {
    return this.entries.map(([{ number, cells }, { columns }, leftOut]) => {
      const asRead = (raw: string, index: number) => {
        const column = columns[index];
        if (leftOut || !column || column.whyNotNumeric()) return raw;
        if (column.read(raw).correct(raw).cell.kind === "missing") return "(missing)";
        return Number.isNaN(column.value) ? `(left out: ${raw})` : String(column.value);
      };
      const shown = cells.slice(0, MAX_CELLS).map(asRead);
      return { number, leftOut, cells: shown.map((text) => text.slice(0, MAX_CELL_LENGTH)) };
    });
  }
}
