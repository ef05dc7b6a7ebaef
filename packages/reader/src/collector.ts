import { isBlank, isLabel } from "./cells.ts";
import { Column } from "./column.ts";
import { holdsRows, isComment } from "./delimiter.ts";
import { Findings } from "./findings.ts";
import { isRemark } from "./header.ts";
import { Preview, type SeenRow } from "./preview.ts";
import type { Row } from "./rows.ts";
import { type Decimal, type Delimiter, rowsIn, type Settings, setting } from "./settings.ts";
import { isLabelledAsTotal, judgeTotal } from "./totals.ts";

/** The last rows wait until the end, as they may be a footer. */
const FOOTER_ROWS = 3;

export interface Shape {
  readonly delimiter: Delimiter;
  readonly headerRow: number;
  readonly firstDataRow: number;
  /** The line that declares the delimiter, or 0. */
  readonly declaringRow: number;
  readonly usualWidth: number;
  /** The first column holds dates or years, so a row with other text there is unlike the rest. */
  readonly isDated: boolean;
}

/** Sends each row's cells to their columns, and notes the rows that do not fit the table. */
export class Collector {
  readonly columns: readonly Column[];
  readonly preview = new Preview();
  rowCount = 0;
  /** By the start of their warning. */
  private readonly leftOut = new Map<string, Findings>();
  private readonly doubted = new Map<string, Findings>();
  private readonly held: SeenRow[] = [];
  private readonly isSkipped: (row: number) => boolean;
  private readonly isKept: (row: number) => boolean;

  constructor(
    names: readonly string[],
    decimals: readonly Decimal[],
    private readonly shape: Shape,
    { missing = [], skip, keep }: Settings,
  ) {
    this.columns = names.map(
      (name, index) => new Column(name, decimals[index] ?? "point", missing),
    );
    [this.isSkipped, this.isKept] = [rowsIn(skip), rowsIn(keep)];
  }

  add(cells: Row, number: number): void {
    const { headerRow, firstDataRow, declaringRow } = this.shape;
    if (cells.every(isBlank) || number === declaringRow) return;
    const row: SeenRow = { number, cells, leftOut: undefined };
    this.preview.add(row, number >= firstDataRow, number === headerRow);
    if (number === headerRow) row.leftOut = "header";
    else if (this.isSkipped(number)) row.leftOut = "skipped";
    else if (!this.leavesOut(row, this.reasonToLeaveOut(row)) && this.held.push(row) > FOOTER_ROWS)
      this.take(this.held.shift()!);
  }

  /** Settles the last rows. */
  finish(): void {
    const footer = this.held.splice(0);
    footer.forEach((row, index) => {
      const isLast = footer
        .slice(index + 1)
        .every(({ cells }) => isLabelledAsTotal(cells) || this.isUndated(cells));
      const total = isLast
        ? judgeTotal(row.cells, this.columns, this.preview.sample(row.number))
        : undefined;
      const isTotal = total?.isLikely || (isLast && isLabelledAsTotal(row.cells));
      const reason = isTotal
        ? "as a total"
        : isLast && this.isUndated(row.cells)
          ? UNDATED
          : undefined;
      if (!this.leavesOut(row, reason)) this.take(row, !!total);
    });
  }

  warnings(): string[] {
    const sentences = (found: Map<string, Findings>, lead: string, remedy: string) =>
      Array.from(found, ([reason, rows]) => `${lead}${reason}: ${rows}. ${remedy}`);
    return [
      ...sentences(this.leftOut, "Left out ", `To count a row, set ${setting("keep")}.`),
      ...sentences(this.doubted, "", `To leave a row out, set ${setting("skip")}.`),
    ];
  }

  private take(row: SeenRow, isSum = false): void {
    const { columns } = this;
    const { cells, number } = row;
    const { delimiter, usualWidth } = this.shape;
    if (cells.length < usualWidth)
      note(this.doubted, "Rows with too few cells, whose last ones count as missing", row);
    if ((isSum || isLabelledAsTotal(cells)) && !this.isKept(number))
      note(this.doubted, "Counted as data, though they look like totals", row);
    if (cells.some((cell) => holdsRows(cell, delimiter, usualWidth)))
      note(this.doubted, "A stray quote may have swallowed the rows after these", row);
    this.rowCount++;
    for (let index = 0; index < columns.length; index++)
      columns[index]!.add(cells[index] ?? "", number);
  }

  private leavesOut(row: SeenRow, reason: string | undefined): boolean {
    if (reason === undefined || this.isKept(row.number)) return false;
    row.leftOut = `left out ${reason}`;
    note(this.leftOut, reason, row);
    return true;
  }

  private isUndated(cells: Row): boolean {
    return this.shape.isDated && isLabel(cells[0]!);
  }

  private reasonToLeaveOut({ cells, number }: SeenRow): string | undefined {
    const width = this.columns.length;
    const { firstDataRow, delimiter, usualWidth } = this.shape;
    if (number < firstDataRow) return "above the table";
    if (isComment(cells, delimiter) || isRemark(cells, usualWidth)) return "as remarks";
    if (cells.length > width && !cells.slice(width).every(isBlank))
      return `for having more than ${width} cells`;
    if (delimiter === "spaces" && cells.length < usualWidth)
      return "as spaces do not tell which cell is missing";
    return this.rowCount + this.held.length === 0 && this.isUndated(cells) ? UNDATED : undefined;
  }
}

const UNDATED = "for having no date where the other rows have one";

function note(found: Map<string, Findings>, reason: string, { number, cells }: SeenRow): void {
  if (!found.has(reason)) found.set(reason, new Findings());
  found.get(reason)!.add(number, cells.join(" ").trim());
}
