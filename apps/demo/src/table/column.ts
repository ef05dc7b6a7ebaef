import { isCompactDate, isDate, readCell, type Written } from "./cells.ts";
import type { Decimal } from "./settings.ts";

const MAX_EXAMPLES = 10;
const MAX_EXAMPLE_LENGTH = 40;

/** Counts places in a file, and keeps the first few. */
export class Findings {
  count = 0;
  readonly examples: { row: number; text: string }[] = [];

  add(row: number, text: string): void {
    if (this.count++ >= MAX_EXAMPLES) return;
    this.examples.push({
      row,
      text: text.length > MAX_EXAMPLE_LENGTH ? `${text.slice(0, MAX_EXAMPLE_LENGTH)}…` : text,
    });
  }

  toString(): string {
    const listed = this.examples
      .map(({ row, text }) => `row ${row} (${JSON.stringify(text)})`)
      .join(", ");
    return this.count > MAX_EXAMPLES ? `${listed}, and ${this.count - MAX_EXAMPLES} more` : listed;
  }
}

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
  private compactDates = 0;
  private store = new Float64Array(16);

  constructor(
    readonly name: string,
    readonly decimal: Decimal,
  ) {}

  add(raw: string, row: number): void {
    const cell = readCell(raw);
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

  private addWritten(written: Written, raw: string, row: number): void {
    if (Number.isNaN(written.comma)) this.evidence.point++;
    else if (Number.isNaN(written.point)) this.evidence.comma++;
    else if (written.point !== written.comma) this.ambiguous ??= { text: raw.trim(), row, written };

    const value = written[this.decimal];
    if (Number.isNaN(value)) {
      this.notNumbers.add(row, raw);
      return;
    }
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
