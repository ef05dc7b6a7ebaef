import { Cell, isDate, significantDigits, tidy } from "../cells/cell.ts";
import type { Decimal } from "../settings.ts";
import { Findings } from "../warnings.ts";

const COMPACT_DATE = /^(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])$/;

/** Collects one column's numbers, read with one decimal mark, and all that casts doubt on them. */
export class Column {
  /** The cell that was read last, and its value or NaN. */
  readonly cell = new Cell();
  value = NaN;
  count = 0;
  missing = 0;
  /** The greatest size of a value, and its row. */
  peak = -1;
  peakRow = 0;
  /** The cells that only a decimal comma can read, less those that only a point can. */
  commaLead = 0;
  /** The first cell that the two marks read differently. */
  ambiguous: { text: string; row: number; point: number; comma: number } | undefined;
  /** Whether a cell has more than the 15 digits up to which a double stands for one decimal. */
  hasLongCells = false;
  /** The indexes of the user's missing values that a cell has had. */
  readonly usedMarks = new Set<number>();
  readonly units = new Set<string>();
  readonly notNumbers = new Findings();
  readonly flagged = new Findings();
  /** Cells with more digits than a double holds. */
  readonly rounded = new Findings();
  /** What the file, and what the user, declares to be no value. */
  private readonly declared: (string | number)[];
  private readonly chosen: (string | number)[];
  private store = new Float64Array(16);

  constructor(
    readonly name: string,
    readonly decimal: Decimal,
    declaredMissing: readonly string[],
    chosenMissing: readonly string[],
  ) {
    // A mark that is a number matches however it is written: -999 is -999.0 too.
    const markOf = (text: string) => {
      const { kind, point, comma } = this.cell.read(text);
      return kind !== "number" ? text : Number.isNaN(point) ? comma : point;
    };
    [this.declared, this.chosen] = [declaredMissing.map(markOf), chosenMissing.map(markOf)];
  }

  /** As the file has it. */
  read(raw = ""): this {
    const { kind, point, comma } = this.cell.read(raw);
    this.value = kind !== "number" ? NaN : this.decimal === "point" ? point : comma;
    return this.blank(raw, this.declared);
  }

  /** Applies the user's missing values to the cell that was read last. */
  correct(raw = ""): this {
    return this.blank(raw, this.chosen);
  }

  private blank(raw: string, marks: readonly (string | number)[]): this {
    const at =
      marks.length > 0 ? marks.indexOf(this.cell.kind === "text" ? tidy(raw) : this.value) : -1;
    if (at >= 0) {
      if (marks === this.chosen) this.usedMarks.add(at);
      this.cell.kind = "missing";
      this.value = NaN;
    }
    return this;
  }

  /** Adds the cell that was read last. */
  add(raw: string, row: number): void {
    const { value, cell } = this.correct(raw);
    if (cell.kind === "number") {
      const { point, comma } = cell;
      if (Number.isNaN(comma)) this.commaLead--;
      else if (Number.isNaN(point)) this.commaLead++;
      else if (point !== comma) this.ambiguous ??= { text: raw.trim(), row, point, comma };
    }
    if (cell.kind === "missing") this.missing++;
    else if (Number.isNaN(value)) this.notNumbers.add(row, raw);
    else this.addNumber(raw, row);
  }

  values(): Float64Array {
    return this.store.subarray(0, this.count);
  }

  /** Why it has no figures, or `undefined` if it is numeric. */
  whyNotNumeric(): string | undefined {
    const { count, notNumbers } = this;
    if (count + notNumbers.count === 0) return "empty";
    const mayBeDates = count >= 10 || (count > 0 && /dat|day/i.test(this.name));
    if (
      mayBeDates &&
      this.values()
        .subarray(0, 1000)
        .every((value) => COMPACT_DATE.test(String(value)))
    )
      return "dates such as 20240131";
    if (count >= notNumbers.count) return undefined;
    if (count > 0) return `mostly text; numbers: ${count} of ${count + notNumbers.count}`;
    return notNumbers.examples.every(({ text }) => isDate(text)) ? "dates or times" : "text";
  }

  private addNumber(raw: string, row: number): void {
    const { value, cell } = this;
    const size = Math.abs(value);
    if (cell.flag !== "") this.flagged.add(row, raw.trim());
    if (cell.unit !== "") this.units.add(cell.unit);
    if (raw.length > (this.hasLongCells && size < 2 ** 53 ? 20 : 15)) this.checkDigits(raw, row);
    if (size > this.peak) {
      this.peak = size;
      this.peakRow = row;
    }
    if (this.count === this.store.length) {
      // Room that is never written to takes no memory, and fewer steps leave less garbage.
      const grown = new Float64Array(4 * this.count);
      grown.set(this.store);
      this.store = grown;
    }
    this.store[this.count++] = value;
  }

  private checkDigits(raw: string, row: number): void {
    const digits = significantDigits(raw);
    if (digits.length <= 15) return;
    this.hasLongCells = true;
    // A program prints a double with up to 17 digits, and loses nothing by that.
    const isWhole = Math.abs(this.value) >= 2 ** 53 && !/\d[eE]/.test(raw);
    if (isWhole ? significantDigits(String(BigInt(this.value))) !== digits : digits.length > 19)
      this.rounded.add(row, raw.trim());
  }
}
