import type { Cells, Row } from "./cells/rows.ts";
import type { Table } from "./roles/table.ts";

const [TOP_ROWS, EDGE_ROWS, MAX_CELLS, MAX_CELL_LENGTH] = [3, 4, 30, 40];

/** A row of the file. `leftOut` says why it is no data. */
export interface SeenRow {
  readonly number: number;
  readonly cells: Cells;
  readonly leftOut: string | undefined;
}

type Entry = readonly [Row, Table, leftOut: string | undefined];

/** Keeps the top of a file, its header, and the first and last rows below that. */
export class Preview {
  private readonly first: Entry[] = [];
  private readonly last: Entry[] = [];
  private count = 0;

  add(row: Row, table: Table, leftOut: string | undefined): void {
    const entry: Entry = [row, table, leftOut];
    if (this.count > 0 || !leftOut) {
      if (this.count++ < EDGE_ROWS) this.first.push(entry);
      else this.last[this.count % EDGE_ROWS] = entry;
    } else if (leftOut === "header" || this.first.length < TOP_ROWS) this.first.push(entry);
  }

  /** With each cell of a numeric column as it was read. */
  rows(): SeenRow[] {
    const entries = [...this.first, ...Object.values(this.last)];
    const rows = entries.map(([{ number, cells }, { columns }, leftOut]) => {
      const asRead = (raw: string, index: number) => {
        const column = columns[index];
        if (leftOut || !column || column.whyNotNumeric()) return raw;
        if (column.read(raw).cell.kind === "missing") return "(missing)";
        return Number.isNaN(column.value) ? `(left out: ${raw})` : String(column.value);
      };
      const shown = cells.slice(0, MAX_CELLS).map(asRead);
      return { number, leftOut, cells: shown.map((text) => text.slice(0, MAX_CELL_LENGTH)) };
    });
    return rows.sort((a, b) => a.number - b.number);
  }
}
