import {
  type Cell,
  isCompactDate,
  isDate,
  readCell,
  significantDigits,
  tidy,
  type Written,
} from "./cells.ts";
import { Findings } from "./findings.ts";
import type { Decimal } from "./settings.ts";

/** Collects one column's numbers, read with one decimal mark, and all that casts doubt on them. */
export class Column {
  count = 0;
  missing = 0;
  readonly notNumbers = new Findings();
  /** How many cells only this mark can read. */
  readonly evidence: Record<Decimal, number> = { point: 0, comma: 0 };
  /** The first cell that the two marks read differently. */
  ambiguous: { text: string; row: number; written: Written } | undefined;
  readonly units = new Set<string>();
  readonly flagged = new Findings();
  /** Cells with more digits than a double holds. */
  readonly rounded = new Findings();
  /** Whether a cell has more than the 15 digits up to which a double stands for one decimal. */
  hasLongCells = false;
  /** The value of the greatest size, and its row. */
  readonly peak = { size: -1, row: 0 };
  private compactDates = 0;
  private store = new Float64Array(16);

  constructor(
    readonly name: string,
    readonly decimal: Decimal,
    private readonly missingMarks: readonly string[],
  ) {}

  /** A mark that is a number matches however it is written: -999 is -999.0 too. */
  read(raw: string): Cell {
    const cell = readCell(raw);
    if (this.missingMarks.length === 0) return cell;
    const isMark = (mark: string) => {
      const marked = readCell(mark);
      if (typeof cell !== "object" || typeof marked !== "object") return tidy(raw) === mark;
      return cell[this.decimal] === (Number.isNaN(marked.point) ? marked.comma : marked.point);
    };
    return this.missingMarks.some(isMark) ? "missing" : cell;
  }

  /** NaN for a cell that is no number. */
  numberIn(raw: string): number {
    const cell = this.read(raw);
    return typeof cell === "object" ? cell[this.decimal] : NaN;
  }

  add(raw: string, row: number): void {
    const cell = this.read(raw);
    if (cell === "missing") this.missing++;
    else if (cell === "text") this.notNumbers.add(row, raw);
    else this.addWritten(cell, raw, row);
  }

  values(): Float64Array {
    return this.store.subarray(0, this.count);
  }

  /** Why it has no figures, or `undefined` if it is numeric. */
  whyNotNumeric(): string | undefined {
    const { count, notNumbers } = this;
    if (count + notNumbers.count === 0) return "empty";
    if (count === this.compactDates && (count >= 10 || (count > 0 && /dat|day/i.test(this.name))))
      return "dates such as 20240131";
    if (count >= notNumbers.count) return undefined;
    if (count > 0) return `mostly text; numbers: ${count} of ${count + notNumbers.count}`;
    return notNumbers.examples.every(({ text }) => isDate(text)) ? "dates or times" : "text";
  }

  private checkDigits(raw: string, value: number, row: number): void {
    const digits = significantDigits(raw);
    if (digits.length <= 15) return;
    this.hasLongCells = true;
    // A program prints a double with up to 17 digits, and loses nothing by that.
    const isWhole = Math.abs(value) > Number.MAX_SAFE_INTEGER && !/\d[eE]/.test(raw);
    if (isWhole ? significantDigits(String(BigInt(value))) !== digits : digits.length > 19)
      this.rounded.add(row, raw.trim());
  }

  private addWritten(written: Written, raw: string, row: number): void {
    if (Number.isNaN(written.comma)) this.evidence.point++;
    else if (Number.isNaN(written.point)) this.evidence.comma++;
    else if (written.point !== written.comma) this.ambiguous ??= { text: raw.trim(), row, written };

    const value = written[this.decimal];
    if (Number.isNaN(value)) {
      this.notNumbers.add(row, raw);
      return;
    }
    if (written.flag) this.flagged.add(row, raw.trim());
    if (raw.length > 15) this.checkDigits(raw, value, row);
    if (Math.abs(value) > this.peak.size) Object.assign(this.peak, { size: Math.abs(value), row });
    if (written.unit) this.units.add(written.unit);
    if (this.compactDates === this.count && isCompactDate(raw)) this.compactDates++;
    if (this.count === this.store.length) {
      const grown = new Float64Array(2 * this.count);
      grown.set(this.store);
      this.store = grown;
    }
    this.store[this.count++] = value;
  }
}
