import type { Column } from "./column.ts";
import type { Row } from "./rows.ts";

const [TOP_ROWS, EDGE_ROWS, MAX_CELLS, MAX_CELL_LENGTH] = [3, 4, 30, 40];

/** A row of the file. `leftOut` says why it is no data. */
export interface SeenRow {
  readonly number: number;
  readonly cells: Row;
  leftOut: string | undefined;
}

/** Keeps the top of a file, its header, and the first and last rows of its table. */
export class Preview {
  private readonly first: SeenRow[] = [];
  private readonly last: SeenRow[] = [];
  private tableRows = 0;

  add(row: SeenRow, isInTable: boolean, isHeader: boolean): void {
    const isFirst = isInTable
      ? this.tableRows++ < EDGE_ROWS
      : isHeader || this.first.length < TOP_ROWS;
    if (isFirst) this.first.push(row);
    else if (isInTable && this.last.push(row) > EDGE_ROWS) this.last.shift();
  }

  /** The first rows that count as data. */
  sample(before: number): Row[] {
    return [...this.first, ...this.last]
      .filter(({ leftOut, number }) => !leftOut && number < before)
      .map(({ cells }) => cells);
  }

  /** With each cell of a numeric column as it was read. */
  rows(columns: readonly Column[]): SeenRow[] {
    const asRead = (raw: string, column: Column | undefined) => {
      if (!column || column.whyNotNumeric()) return raw;
      if (column.read(raw) === "missing") return "(missing)";
      return Number.isNaN(column.numberIn(raw))
        ? `(left out: ${raw})`
        : String(column.numberIn(raw));
    };
    return [...this.first, ...this.last].map((row) => ({
      ...row,
      cells: row.cells
        .slice(0, MAX_CELLS)
        .map((raw, index) =>
          (row.leftOut ? raw : asRead(raw, columns[index])).slice(0, MAX_CELL_LENGTH),
        ),
    }));
  }
}
