// The rows that are counted, but may be derived from others.
//
// A row is suspected on little evidence: a sum that agrees, a total's word, no label, or a place after the last total.
// Plain data has such rows by chance. So they become doubts only in a table whose evidence together is convincing.

import { isLabel } from "../cells/cell.ts";
import { LOOKAHEAD, type Row, rowsFrom } from "../cells/rows.ts";
import { isSetOff } from "./boundaries.ts";
import { Ledger, type Match } from "./ledger.ts";
import type { Table } from "./table.ts";
import { endsBlock, isBare, mayHaveWord, placeOfWord } from "./totals.ts";

/** Evidence is in digits. Chance gives so much to fewer than one in a hundred tables. */
const CONVINCING = 2.2;
/** What a match of one digit falls short of a whole one: small numbers agree far more often than once in ten. */
const CHANCE = 0.7;
/** What a label adds that is missing, or is a total's. */
const LABEL = 1.5;

/** Every row of a table's start is looked at closely. Later ones only if they pass a quick test. */
const CLOSE_ROWS = 1000;
const MAX_SUSPECTS = 200;
/** More rows after the last total are a group that has none. */
const MAX_TRAILING = 12;
const MAX_PARTS_BELOW = 60;

/** What speaks for a row being a total. */
export interface Signs extends Match {
  /** Where its label has a total's word. */
  readonly word: string | undefined;
  /** How many rows its match spans. */
  readonly rows: number;
}

const NO_SIGNS: Signs = { word: undefined, digits: 0, parts: 0, rows: 0 };

const wordsOf = (row: Row | undefined): string[] =>
  row?.cells
    .filter(isLabel)
    .join(" ")
    .toLowerCase()
    .match(/\p{L}+/gu) ?? [];

export class Suspects {
  readonly #table: Table;
  readonly #ledger: Ledger;
  #isConvinced = false;
  /** Each with the count of the rows before it, and the row above if it repeats that. */
  #rows: { row: Row; before: number; twin: Row | undefined }[] = [];
  /** The rows since the last total, while they are few. */
  #trailing: Row[] | undefined;
  /** The words that set the labels of suspected totals apart. */
  readonly #words = new Set<string>();
  /** The last row that is a total or a suspect. */
  #last: Row | undefined;
  /** Whether a total has stood above its parts, and the row after those. */
  #isHeaded = false;
  #nextHeading: Row | undefined;

  readonly #isSettled: (row: number) => boolean;

  /** A row that the user has settled is not doubted again. */
  constructor(table: Table, isSettled: (row: number) => boolean) {
    this.#isSettled = isSettled;
    this.#table = table;
    this.#ledger = new Ledger(table.columns, table.layout.sample);
  }

  /** The rows to doubt, once the table has been read. */
  doubted(): Row[] {
    const suspected = !this.#isConvinced
      ? []
      : [
          ...this.#rows.map(({ row, twin }) => (this.#isHeaded && twin) || row),
          ...(this.#trailing ?? []),
        ];
    // 1, 2, 3 is no total.
    const whole =
      this.#table.columns.length > 1 || this.#ledger.rowCount > 3
        ? this.#ledger.rowOfAllOthers()
        : undefined;
    return [...new Set(whole ? [...suspected, whole] : suspected)].filter(
      ({ number }) => !this.#isSettled(number),
    );
  }

  /** Of the row that the table has read. */
  signsOf(row: Row): Signs {
    const [table, ledger] = [this.#table, this.#ledger];
    if (table.numbers === 0 || row.gap > (row.previous?.gap ?? 1)) ledger.mark(0);
    ledger.row = row;
    const isClose = ledger.rowCount < CLOSE_ROWS || row.previous === this.#last;
    if (table.numbers === 0 || !(isClose || ledger.mayMatch() || mayHaveWord(row, table)))
      return NO_SIGNS;

    const word = placeOfWord(row, table.lastTotal);
    const isLabelled = !!word && word !== "inside";
    const label = isLabelled ? "total" : isBare(row, table) ? "none" : "other";
    const above = ledger.above(label);
    const signs = {
      ...NO_SIGNS,
      ...above,
      word,
      rows: above?.from ? ledger.rowCount - above.from.rowCount : 0,
    };
    const isExpected = row === this.#nextHeading || ledger.rowCount === 0;
    const rows =
      isLabelled || isExpected || row.previous === this.#last
        ? this.#partsBelow(row, isLabelled)
        : [];
    const [below, length = 0] = ledger.below(rows, label) ?? [];
    const digits =
      (below?.digits ?? 0) - (isLabelled || isExpected ? 0 : Math.log10(ledger.rowCount));
    // One row below is no group, unless totals are known to stand above their parts.
    if (
      digits <= Math.max(0, signs.digits) ||
      (below!.parts < 2 && !(this.#isHeaded && isExpected))
    )
      return signs;
    this.#nextHeading = rows[length - 1]!.next;
    return { digits, parts: below!.parts, word, rows: length };
  }

  /** The rows up to the next total or break. */
  #partsBelow(row: Row, isLabelled: boolean): Row[] {
    const limit = isLabelled || this.#ledger.rowCount === 0 ? LOOKAHEAD : MAX_PARTS_BELOW;
    const parts: Row[] = [];
    for (
      let part = row.next;
      part && parts.length < limit && !placeOfWord(part) && !isSetOff(part);
      part = part.next
    )
      parts.push(part);
    return parts;
  }

  /** Takes note of a row that is left out. */
  leaveOut(row: Row, signs: Signs, isTotal: boolean): void {
    if (isTotal) this.#accept(row, signs, CONVINCING);
    this.#ledger.mark(0);
  }

  /** Takes note of a row that is data, and tells whether it is a suspect. */
  count(row: Row, signs: Signs): boolean {
    const ledger = this.#ledger;
    const wasConvinced = this.#isConvinced;
    const evidence =
      signs === NO_SIGNS && (!wasConvinced || this.#table.numbers === 0)
        ? undefined
        : this.#weigh(row, signs);
    const hasRoom = this.#rows.length < MAX_SUSPECTS;
    const isSuspect = evidence !== undefined && (hasRoom || wasConvinced || evidence >= CONVINCING);
    if (isSuspect) this.#accept(row, signs, evidence);
    if (isSuspect && (hasRoom || !wasConvinced) && !this.#isSettled(row.number))
      this.#rows.push({
        row,
        before: ledger.rowCount,
        twin: signs.from && signs.rows === 1 ? row.previous : undefined,
      });
    if (this.#trailing && this.#trailing.push(row) > MAX_TRAILING) this.#trailing = undefined;
    ledger.add(isSuspect);
    if (isSuspect) ledger.mark(this.#isConvinced ? 0 : evidence);
    else if (ledger.rowCount < CLOSE_ROWS) ledger.mark();
    return isSuspect && evidence > 0;
  }

  #accept(row: Row, signs: Signs, evidence: number): void {
    this.#isConvinced ||= evidence >= CONVINCING;
    this.#last = row;
    const { from, hasSuspects, word, parts } = signs;
    this.#isHeaded ||= !from && parts > 1 && evidence >= CONVINCING;
    if (from && parts > 1 && evidence >= CONVINCING) {
      this.#ledger.close(signs);
      // What a total counts as its parts is no total.
      if (hasSuspects) this.#rows = this.#rows.filter(({ before }) => before < from.rowCount);
    }
    if (evidence > 0 && parts > 0) this.#trailing = from ? [] : undefined;
    else if (evidence > 0) this.#trailing ??= [];
    if (word || evidence <= 0) return;
    const usual = [...wordsOf(row.previous), ...wordsOf(row.next)];
    for (const each of wordsOf(row))
      if (!usual.includes(each) && this.#words.size < MAX_SUSPECTS) this.#words.add(each);
  }

  #repeatsWord(row: Row): boolean {
    const isNew = (word: string) =>
      row.previous === this.#last || !wordsOf(row.previous).includes(word);
    return (
      this.#words.size > 0 && wordsOf(row).some((word) => this.#words.has(word) && isNew(word))
    );
  }

  /** The evidence that a row is derived, or `undefined` for none at all. */
  #weigh(row: Row, { word, digits, parts, from }: Signs): number | undefined {
    const [table, ledger] = [this.#table, this.#ledger];
    const [isGreatest, isLast, lacksLabel] = [
      ledger.isGreatest(),
      endsBlock(row, table),
      isBare(row, table),
    ];
    if (word && (word !== "inside" || digits > 0 || lacksLabel || (isGreatest && isLast)))
      return CONVINCING;
    const isMarked = !!word || lacksLabel || this.#repeatsWord(row);
    const followsTotal = row.previous === this.#last;

    const isNearEnd = rowsFrom(row, 6).length < 6;
    const label = isMarked ? LABEL : 0;
    if (parts === 0) {
      const ofMean = isLast || followsTotal ? ledger.digitsOfMean() : 0;
      if (ofMean > 1) return ofMean - CHANCE + label - (isLast ? 0 : 1);
      return isMarked || (isGreatest && ((followsTotal && isNearEnd) || !row.next))
        ? -Infinity
        : undefined;
    }

    const earlier = Math.max(0, from?.credit ?? 0);
    const isOfAll = from?.rowCount === 0 && table.texts + +lacksLabel > 0;
    if (parts === 1) {
      // Plain data repeats its values too.
      if (isOfAll && digits > 2 && isNearEnd) return CONVINCING;
      return earlier + (ledger.isConstant() ? 0 : Math.min(digits / 4, 1)) - 0.3 + label / 2;
    }
    // Where values cancel, their sum comes near many of them.
    const tries = from && !isGreatest ? Math.log10(ledger.rowCount - from.rowCount) : 0;
    const isGrand = isOfAll && isLast && isGreatest && (digits >= 1 || parts > 2);
    return earlier + digits - CHANCE - tries + label + (isGrand ? CONVINCING : 0);
  }
}
