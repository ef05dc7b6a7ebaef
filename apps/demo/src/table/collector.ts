import { isBlank } from "./cells.ts";
import { Column, Findings } from "./column.ts";
import { isRemark } from "./header.ts";
import type { Row } from "./rows.ts";
import type { Decimal } from "./settings.ts";

const TOTAL = /^\s*((grand |sub)?totals?|sum|summe|gesamt|average|mean)\s*:?\s*$/i;

/** Sends each row's cells to their columns, and notes the rows that do not fit the table. */
export class Collector {
  readonly columns: readonly Column[];
  rowCount = 0;
  private readonly above = new Findings();
  private readonly remarks = new Findings();
  private readonly tooLong = new Findings();
  private readonly tooShort = new Findings();
  private readonly totals = new Findings();
  /** A row labelled as a total. It is data only if more data follows. */
  private held: [row: Row, number: number] | undefined;

  constructor(
    names: readonly string[],
    decimals: readonly Decimal[],
    private readonly shape: {
      firstDataRow: number;
      ownRows: readonly number[];
      usualWidth: number;
    },
  ) {
    this.columns = names.map((name, index) => new Column(name, decimals[index] ?? "point"));
  }

  add(row: Row, number: number): void {
    if (row.every(isBlank) || this.shape.ownRows.includes(number)) return;
    const leftOut = this.reasonToLeaveOut(row, number);
    if (leftOut) {
      leftOut.add(number, row.join(" ").trim());
      return;
    }
    if (this.held) {
      this.totals.add(this.held[1], this.held[0][0]!);
      this.take(...this.held);
    }
    this.held = row.length > 1 && TOTAL.test(row[0]!) ? [row, number] : undefined;
    if (!this.held) this.take(row, number);
  }

  warnings(): string[] {
    const footer = new Findings();
    if (this.held) footer.add(this.held[1], this.held[0][0]!);
    const sentences: [Findings, string][] = [
      [this.above, "Left out above the table"],
      [footer, "Left out as a total"],
      [this.remarks, "Left out as remarks"],
      [this.tooLong, `Left out for having more than ${this.columns.length} cells`],
      [this.tooShort, "Rows with too few cells, whose last ones count as missing"],
      [this.totals, "Counted as data, though they look like totals"],
    ];
    return sentences
      .filter(([findings]) => findings.count > 0)
      .map(([findings, lead]) => `${lead}: ${findings}.`);
  }

  private take(row: Row, number: number): void {
    const { columns } = this;
    if (row.length < this.shape.usualWidth) this.tooShort.add(number, row.join(" "));
    this.rowCount++;
    for (let index = 0; index < columns.length; index++)
      columns[index]!.add(row[index] ?? "", number);
  }

  private reasonToLeaveOut(row: Row, number: number): Findings | undefined {
    const width = this.columns.length;
    if (number < this.shape.firstDataRow) return this.above;
    if (row.length > width && !row.slice(width).every(isBlank)) return this.tooLong;
    return isRemark(row, this.shape.usualWidth) ? this.remarks : undefined;
  }
}
