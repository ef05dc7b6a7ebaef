// The running sums of a table as it is written, which tell whether a row is the sum of its neighbours.

import { significantDigits } from "../cells/cell.ts";
import type { Cells, Row } from "../cells/rows.ts";
import type { Column } from "../columns/column.ts";

/** A total shows in so many columns, if in any. */
const MAX_COLUMNS = 16;
const MAX_MARKS = 80;
/** A number of fewer units has to agree exactly. */
const MIN_ROUNDED = 30;

/** For each column, the sum of some rows and then how many of their values are not 0. */
type Sums = number[];

/** The state before a row. The sums of a group are the difference of two. */
interface Mark {
  readonly rowCount: number;
  /** The evidence that a group starts here: 0 where the file shows it, less for just any row, and more after suspects that follow each other. */
  readonly credit: number;
  readonly isBreak: boolean;
  /** With the suspected totals, and without. */
  readonly all: Sums;
  readonly plain: Sums;
}

/** How a row agrees with the sum of some others. */
export interface Match {
  /** How many of its digits agree, less what rounding and a free choice of rows can explain. */
  readonly digits: number;
  /** How many values that are not 0 the sum has. With one, the row only repeats it. */
  readonly parts: number;
  /** Where those start, if they are above it, and whether suspected totals are among them. */
  readonly from?: Mark;
  readonly hasSuspects?: boolean;
}

/** A row with a total's label may be the sum of values that were rounded later, and one with none is no step of a series. */
export type Label = "total" | "none" | "other";

interface Account {
  readonly column: Column;
  readonly place: number;
  /** Its last decimal place, and the values that come so often that one proves nothing. */
  readonly unit: number;
  readonly common: ReadonlySet<number>;
  peak: number;
  peakRow?: Row;
}

function accountFor(column: Column, place: number, sample: readonly Cells[]): Account | undefined {
  const values = sample.map((cells) => column.read(cells[place]).value).filter(Number.isFinite);
  const sorted = values.length < 8 ? [] : Float64Array.from(values).sort();
  const common = new Set(sorted.filter((value, at) => value === sorted[at + 2]));
  const places = Math.max(...values.map((value) => String(value).split(".")[1]?.length ?? 0));
  return values.length > 0 ? { column, place, unit: 10 ** -places, common, peak: 0 } : undefined;
}

function addTo(sums: Sums, at: number, value: number): void {
  sums[2 * at]! += value;
  sums[2 * at + 1]!++;
}

/** Its methods look at `row`, which the columns have read last. */
export class Ledger {
  row!: Row;
  rowCount = 0;
  readonly #accounts: Account[] = [];
  readonly #all: Sums;
  readonly #plain: Sums;
  readonly #marks: Mark[] = [];
  #lastBreak!: Mark;

  constructor(columns: readonly Column[], sample: readonly Cells[]) {
    for (const [place, column] of columns.entries()) {
      const account = this.#accounts.length < MAX_COLUMNS && accountFor(column, place, sample);
      if (account) this.#accounts.push(account);
    }
    this.#all = new Array(2 * this.#accounts.length).fill(0);
    this.#plain = [...this.#all];
    this.mark(0);
  }

  add(isSuspect: boolean): void {
    this.rowCount++;
    for (let at = 0; at < this.#accounts.length; at++) {
      const account = this.#accounts[at]!;
      const { value } = account.column;
      if (!value) continue;
      if (Math.abs(value) > account.peak)
        [account.peak, account.peakRow] = [Math.abs(value), this.row];
      addTo(this.#all, at, value);
      if (!isSuspect) addTo(this.#plain, at, value);
    }
  }

  /** Lets a sum start at the next row. With no `evidence`, that is just any row. */
  mark(evidence?: number): void {
    const [marks, { rowCount }] = [this.#marks, this];
    const credit = Math.max(evidence ?? -Infinity, -Math.log10(rowCount + 1));
    if (marks.at(-1)?.rowCount === rowCount && marks.at(-1)!.credit >= credit) return;
    const isBreak = evidence !== undefined;
    marks.push({ rowCount, credit, isBreak, all: [...this.#all], plain: [...this.#plain] });
    if (isBreak) this.#lastBreak = marks.at(-1)!;
    if (marks.length > MAX_MARKS)
      marks.splice(
        Math.max(
          1,
          marks.findIndex((each) => !each.isBreak),
        ),
        1,
      );
  }

  /** After a total. No later sum starts among its parts, and they are no totals themselves. */
  close({ from, hasSuspects }: Match): void {
    this.#marks.splice(this.#marks.indexOf(from!) + 1);
    if (hasSuspects)
      for (const [at, sum] of this.#all.entries())
        this.#plain[at] = from!.plain[at]! + sum - from!.all[at]!;
  }

  isGreatest(): boolean {
    return this.#accounts.some(({ column, peak }) => Math.abs(column.value) > peak);
  }

  /** Whether the next row has the same numbers. */
  isConstant(): boolean {
    return this.#accounts.every((account) =>
      Object.is(this.#valueIn(this.row.next, account), account.column.value),
    );
  }

  /** The row that is the sum of all the others in some column, wherever it stands. */
  rowOfAllOthers(): Row | undefined {
    const isSum = ({ peak, unit, common }: Account, at: number) =>
      Math.abs(Math.abs(this.#all[2 * at]!) - 2 * peak) < unit / 2 &&
      this.#all[2 * at + 1]! > 2 &&
      common.size === 0;
    // An index of 1, 2, 3 is no total.
    return this.rowCount > 3 || this.#accounts.length === 1
      ? this.#accounts.find(isSum)?.peakRow
      : undefined;
  }

  /** The quick test that nearly every row of data fails: is it near the sum of all rows, or of its group? */
  mayMatch(): boolean {
    const rounding = 2 * Math.sqrt(this.rowCount);
    for (let at = 0; at < this.#accounts.length; at++) {
      const { column, unit } = this.#accounts[at]!;
      const slack = rounding * unit + 1e-9 * Math.abs(column.value);
      const miss = this.#all[2 * at]! - column.value;
      const isNear =
        Math.abs(miss) < slack || Math.abs(miss - this.#lastBreak.all[2 * at]!) < slack;
      if (isNear && column.value !== 0) return true;
    }
    return false;
  }

  #valueIn(row: Row | undefined, { column, place }: Account): number {
    const { value } = column.read(row?.cells[place]);
    column.read(this.row.cells[place]);
    return value;
  }

  /** In even steps, many a value is the sum of some others. */
  #isStep(account: Account): boolean {
    const [before, after] = [this.row.previous, this.row.next].map((row) =>
      this.#valueIn(row, account),
    );
    const { value } = account.column;
    return before !== value && Math.abs(before! + after! - 2 * value) < 1e-9 * Math.abs(value);
  }

  /** With the sums from `start` to `end`. */
  #compare(end: Sums, start: Sums, label: Label): Match | undefined {
    let [digits, parts, isWhole] = [0, 0, true];
    for (let at = 0; at < this.#accounts.length; at++) {
      const account = this.#accounts[at]!;
      const {
        column: { value },
        unit,
        common,
      } = account;
      if (!value) continue;
      const [size, count] = [Math.abs(value), end[2 * at + 1]! - start[2 * at + 1]!];
      const miss = Math.abs(value - end[2 * at]! + start[2 * at]!);
      const units =
        count < 2 || size < MIN_ROUNDED * unit
          ? 0
          : Math.min((count + 1) / 2, 2 * Math.sqrt(count));
      if (count === 0 || miss > units * unit + (label === "total" ? 1e-3 : 1e-9) * size)
        isWhole = false;
      else if (label !== "other" || !this.#isStep(account)) {
        const own = common.has(value) ? 0.5 : significantDigits(String(value)).length;
        digits += miss < 1e-9 * size ? own : Math.min(own, Math.log10(size / (2 * miss + unit)));
        parts = Math.max(parts, count);
      }
    }
    // If another column disagrees, a few digits are chance, and so is a value that comes again.
    return parts > 0 && (isWhole || (digits > 2 && (parts > 1 || label === "total")))
      ? { digits, parts }
      : undefined;
  }

  /** The best match with the rows above. */
  above(label: Label): Match | undefined {
    let best: Match | undefined;
    for (const from of this.#marks)
      for (const hasSuspects of [false, true]) {
        const match = hasSuspects
          ? this.#compare(this.#all, from.all, label)
          : this.#compare(this.#plain, from.plain, label);
        const digits = match && match.digits + Math.min(0, from.credit);
        const isFit = match && (from.isBreak || (digits! > 1 && match.parts > 1));
        if (isFit && digits! > (best?.digits ?? -Infinity))
          best = { ...match, digits: digits!, from, hasSuspects };
      }
    return best;
  }

  /** The best match with the first of some rows below, and how many those are. Some reports put a total above its parts. */
  below(rows: readonly Row[], label: Label): [Match, length: number] | undefined {
    const none = this.#all.map(() => 0);
    const sums = [...none];
    let best: [Match, number] | undefined;
    for (const [index, row] of rows.entries()) {
      for (const [at, account] of this.#accounts.entries()) {
        const value = this.#valueIn(row, account);
        if (value) addTo(sums, at, value);
      }
      const match = this.#compare(sums, none, label);
      const digits = (match?.digits ?? 0) - (index + 1 < rows.length ? 1 : 0);
      if (match && digits > (best?.[0].digits ?? 0)) best = [{ ...match, digits }, index + 1];
    }
    return best;
  }

  /** To how many digits it is the mean of some group, where the values differ by more than that. */
  digitsOfMean(): number {
    const digitsFrom = ({ plain }: Mark) =>
      this.#accounts.map(({ column: { value }, unit, peak, common }, at) => {
        const [sum, count] = [2 * at, 2 * at + 1].map(
          (index) => this.#plain[index]! - plain[index]!,
        );
        const isMean =
          count! > 1 && Math.abs(value - sum! / count!) < 0.51 * unit && !common.has(value);
        return isMean
          ? Math.log10(Math.max(1, Math.min(peak - Math.abs(value), Math.abs(value)) / unit))
          : 0;
      });
    return Math.max(0, ...this.#marks.filter(({ credit }) => credit >= 0).flatMap(digitsFrom));
  }
}
