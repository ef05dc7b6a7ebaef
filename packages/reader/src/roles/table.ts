import { isDate, isYear } from "../cells/cell.ts";
import type { Row } from "../cells/rows.ts";
import type { Column } from "../columns/column.ts";
import { isColumnOf, type Layout } from "./header.ts";

const MAX_GROUPS = 50;

/** One table of a file, and what the rules have to know of the row that it is reading. */
export class Table {
  /** The first column holds dates or years. */
  readonly isDated: boolean;
  rowCount = 0;
  /** The state at the first row and at the start of each recent group. A total sums from one of them. */
  readonly groups: { readonly rowCount: number; readonly sums: readonly number[] }[] = [];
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
    this.startGroup();
  }

  read({ cells }: Row): void {
    this.numbers = this.texts = 0;
    for (let index = 0; index < this.columns.length; index++) {
      const { kind } = this.columns[index]!.read(cells[index]).cell;
      if (kind === "number") this.numbers++;
      else if (kind === "text") this.texts++;
    }
  }

  /** Adds the row that was read last. */
  add({ cells, number }: Row): void {
    this.rowCount++;
    for (let index = 0; index < this.columns.length; index++)
      this.columns[index]!.add(cells[index] ?? "", number);
  }

  startGroup(): void {
    const { rowCount, groups, columns } = this;
    if (groups.at(-1)?.rowCount === rowCount) return;
    const sums = columns.map(({ runningSum }) => runningSum);
    if (groups.push({ rowCount, sums }) > MAX_GROUPS) groups.splice(1, 1);
  }
}
