// What speaks for a row being a total: its label and its shape. `ledger.ts` looks at its numbers.

import { isLabel, kindOf } from "../cells/cell.ts";
import type { Row } from "../cells/rows.ts";
import { hashesOf, wordHash } from "../cells/words.ts";
import { hasNumber, isSetOff } from "./boundaries.ts";
import type { Table } from "./table.ts";

/** Only a help: a total in any language shows by its numbers. */
const WORD =
  "(grand[ -]|sub[ -]|sous-)?(total|totals|totale|totaal|subtotal|subtotals|sum|summe|zwischensumme|gesamtsumme|suma|somme|gesamt|insgesamt|ensemble|итого|合计|合計)";
/** "Above average" is a rating, so these count only as a whole label. */
const LABEL = `(${WORD}|average|mean)`;
const [STARTS, ENDS] = [hashesOf(LABEL, false), hashesOf(WORD, true)];
const MAX_RUN = 12;
const STATISTIC = /^\s*(min|max|avg|median|count|st\.?d|var|n\b|all\b|change|annual)/i;

/** Where a label has the word, from the surest: "Total: Search", "Total", "Account Total", "Total Wine". */
const PLACES = Object.entries({
  colon: String.raw`^\s*${LABEL}\s*:`,
  alone: String.raw`^\s*${LABEL}\s*(\(.*\)|[-–] .*)?\s*$`,
  end: String.raw`(?<!\p{L})${WORD}[\s:]*$|^\s*((sub[ -]?|grand )totals?|totals? (for|of))\b`,
  inside: String.raw`(?<!\p{L})${WORD}(?!\p{L})`,
}).map(([place, source]) => [place, new RegExp(source, "iu")] as const);

export function placeOfWord(row: Row, lastTotal = 0): string | undefined {
  // A label that its neighbours have too is a category, as in a table whose "Sex" is "Total" throughout.
  const { previous, next } = row;
  const isShared = (at: number) =>
    previous?.number !== lastTotal &&
    [previous, next ?? previous].every((near) => near?.cells[at] === row.cells[at]);
  const cells = row.cells.flatMap((cell, at) =>
    kindOf(cell) === "missing" ? [] : isShared(at) ? "" : cell,
  );
  // Only the first cell is the row's own label.
  const has = (pattern: RegExp, rank: number) =>
    cells.slice(0, rank < 2 ? 1 : undefined).some((cell) => pattern.test(cell));
  return row.cells.length > 1 ? PLACES.find(([, each], rank) => has(each, rank))?.[0] : undefined;
}

/** Whether it has the word, or a colon, after the same start as the row above: "Total: Ads", "Total: Search". */
export function continuesRun(row: Row): boolean {
  const [own = "", above = ""] = [row, row.previous].map((each) => each?.cells.find(isLabel));
  const [start] = /^\s*\p{L}+[\s:]/u.exec(own) ?? [];
  return !!start && above.startsWith(start) && (start.endsWith(":") || !!placeOfWord(row));
}

/** Whether only totals, or a run that it starts, come between it and the next break. */
export function endsBlock(row: Row, { lastTotal }: Table): boolean {
  let { next } = row;
  if (!continuesRun(row) || row.previous!.number === lastTotal)
    for (let count = 0; next && count < MAX_RUN && continuesRun(next); count++) next = next.next;
  if (!next || isSetOff(next) || (!hasNumber(next) && !next.next)) return true;
  return next.cells[0] !== row.cells[0] && ["colon", "alone"].includes(placeOfWord(next) ?? "");
}

/** Whether it lacks a label that all the rows above it have. */
export function isBare({ previous, next }: Row, table: Table): boolean {
  const like = table.rowCount > 0 ? [previous?.cells, table.layout.sample[0]] : [next?.cells];
  const isLabelled = (at: number) =>
    at === 0 || like.some((cells) => kindOf(cells?.[at]) === "text");
  return table.columns.some(
    ({ cell }, at) => cell.kind === "missing" && !table.hasGaps[at] && isLabelled(at),
  );
}

/** Whether the row's label is unlike those of the rows above it, in kind or in length. */
export function isOddlyLabelled({ cells }: Row, { layout, rowCount }: Table): boolean {
  const above = layout.sample.slice(0, Math.min(rowCount, 8));
  return cells.some((cell, at) => {
    const others = above.map((other) => other[at] ?? "");
    const isLonger = others.every(
      ({ length }) => length === others[0]!.length && length + 1 < cell.length,
    );
    return isLabel(cell) && (isLonger || !others.some(isLabel));
  });
}

export const namesAStatistic = ({ cells }: Row): boolean => STATISTIC.test(cells[0]!);

/** The quick test for a total's word, at the start or the end of a cell. */
export function mayHaveWord({ cells }: Row, { columns }: Table): boolean {
  for (let at = 0; at < columns.length; at++) {
    const { kind, word } = columns[at]!.cell;
    if (kind === "text" && (STARTS[word] || ENDS[wordHash(cells[at]!, true)])) return true;
  }
  return false;
}
