import { isBlank, isLabel, isValue } from "../cells/cell.ts";
import { holdsRows, isComment } from "../cells/dialect.ts";
import type { Row } from "../cells/rows.ts";
import { rowsFrom } from "../cells/rows.ts";
import type { Delimiter } from "../settings.ts";
import {
  dataNamedBy,
  hasYearsForNames,
  isSetOff,
  isTitle,
  opensTable,
  sharesAName,
} from "./boundaries.ts";
import { isUnits } from "./header.ts";
import type { Signs } from "./suspects.ts";
import type { Table } from "./table.ts";
import { continuesRun, endsBlock, isBare, isOddlyLabelled, namesAStatistic } from "./totals.ts";

/** A row that its table has read. */
export interface Subject {
  readonly row: Row;
  readonly table: Table;
  readonly signs: Signs;
  readonly delimiter: Delimiter;
}

export type Rule = readonly [
  role: "data" | "total" | "remark" | "table",
  /** Said in the warning that lists such rows. */
  reason: string,
  holds: (subject: Subject) => unknown,
];

/**
 * The first rule that holds gives a row its role. A row that none holds for is data, and so is one
 * that only casts doubt. The header is not judged. The settings have no say in it.
 */
const RULES: readonly Rule[] = [
  ["remark", "above the table", isAboveTable],
  ["remark", "as units or notes under the header", isUnderHeader],
  ["remark", "as remarks", ({ row }) => isComment(row.cells)],
  ["remark", "as a repeated header", repeatsHeader],
  ["table", "as the start of another table, with columns of its own", startsTable],
  ["remark", "as remarks", isRemark],
  ["remark", "for having more cells than the table has columns", isTooLong],
  ["remark", "as spaces do not tell which cell is missing", isShortBetweenSpaces],
  ["total", "as a total", isTotal],
  ["total", "for having no date where the other rows have one", isUndatedSummary],
  ["data", "they may be the header of another table", mayStartTable],
  ["data", "they have no date", (it) => isUndated(it) && it.table.texts === 1],
  ["data", "they have too few cells, whose last ones count as missing", isShort],
  ["data", "a stray quote in them may have swallowed other rows", hasStrayQuote],
];

export function ruleFor(subject: Subject): Rule | undefined {
  return RULES.find((rule) => rule[2](subject));
}

/** Nearly every row is like the one above it, and no rule has to be asked. A property test holds this to the rules. */
export function isOrdinary(it: Subject): boolean {
  const { row, table, signs } = it;
  const { cells } = row;
  if (row.followsBlank || row.number <= table.layout.firstDataRow || table.numbers === 0)
    return false;
  if (
    signs.word ||
    signs.digits > 0 ||
    followsTotal(it) ||
    cells[0] === table.layout.header?.cells[0]
  )
    return false;
  const isUsual = cells.length === table.usualWidth && row.previous!.cells.length === cells.length;
  return isUsual && !isComment(cells) && !isUndated(it) && !hasStrayQuote(it);
}

function isAboveTable({ row, table: { layout } }: Subject): boolean {
  return row.number < (layout.header?.number ?? layout.firstDataRow);
}

function isUnderHeader({ row, table }: Subject): boolean {
  const { header } = table.layout;
  if (header && row.previous === header && hasYearsForNames(row, rowsFrom(row.next, 4)))
    return sharesAName(row, [header]) || isBare(row, table);
  if (row.number >= table.layout.firstDataRow || table.texts === 0 || row.cells.some(isValue))
    return false;
  return isUnits(row) || (!!dataNamedBy(row) && !isLabel(row.next?.cells[0]));
}

function repeatsHeader({ row, table: { layout, numbers } }: Subject): boolean {
  if (numbers > 0 && row.cells[0] !== layout.header?.cells[0]) return false;
  const rows = numbers > 0 ? [layout.header!] : layout.heading;
  return rows.some(
    (top) => top !== row && row.cells.every((cell, at) => cell === (top.cells[at] ?? "")),
  );
}

function startsTable({ row, table: { numbers, layout } }: Subject): boolean {
  // Names that are numbers need a break above them.
  const mayBeNames =
    numbers === 0 || row.followsBlank || (row.previous?.cells.length ?? 0) < row.cells.length;
  return mayBeNames && row.number > layout.firstDataRow && opensTable(row, layout.heading);
}

function mayStartTable({ row, table }: Subject): boolean {
  if (table.numbers > 0 || new Set(row.cells).size < row.cells.length) return false;
  if (row.cells.length === 1) return row.gap > 1 && table.texts > 0;
  return (dataNamedBy(row)?.cells.filter(isValue).length ?? 0) > 1;
}

function isRemark(it: Subject): boolean {
  const { row, table } = it;
  if (table.numbers > 0 || table.usualWidth < 2 || !isLabel(row.cells[0])) return false;
  const isApart = isSetOff(row) || followsTotal(it);
  return table.isDated || (isShort(it) ? isTitle(row) || isApart : isTitle(row) && isApart);
}

function followsTotal({ row, table }: Subject): boolean {
  return table.lastTotal === row.previous?.number;
}

function isShort({ row, table }: Subject): boolean {
  return row.cells.length < table.usualWidth;
}

function isShortBetweenSpaces(it: Subject): boolean {
  return it.delimiter === "spaces" && isShort(it);
}

function isTooLong({ row: { cells }, table: { columns } }: Subject): boolean {
  return cells.length > columns.length && !cells.slice(columns.length).every(isBlank);
}

function hasStrayQuote({ row: { cells }, table: { columns }, delimiter }: Subject): boolean {
  return columns.some(({ cell }, at) => cell.kind === "text" && holdsRows(cells[at]!, delimiter));
}

/** Only on strong evidence. The surer its label, the less its numbers have to show. `suspects.ts` has the other rows. */
function isTotal(it: Subject): boolean {
  const { row, table } = it;
  const { word, digits, parts, rows, from } = it.signs;
  const isLast = () => endsBlock(row, table);
  if (word === "colon" || (followsTotal(it) && continuesRun(row) && isLast())) return true;
  if (word === "alone" && table.rowCount > 0 && isLast()) return true;
  if (digits <= 0) return false;
  if (word && word !== "inside") return true;
  // "Total Wine" may be a firm whose number happens to be a round sum.
  const isRound =
    digits < 2 || (parts === 1 && !row.cells.some((cell) => /\d[.,]?\d[.,]?\d/.test(cell)));
  if (word && (!isRound || (parts > 1 && (table.lastTotal > 0 || isLast() || isBare(row, table)))))
    return true;
  if (isBare(row, table))
    return digits >= 3 || (digits >= 1 && rows > 1 && (table.texts === 0 || isLast()));
  if (parts < 2) return false;
  const isSure = digits > 3 || (digits >= 1 && (parts > 3 || isOddlyLabelled(row, table)));
  return !!from && from.credit >= 0 && isSure && isLast() && row.cells.some(isLabel);
}

function isUndated({ row, table }: Subject): boolean {
  const { cell } = table.columns[0]!;
  // Most dates start with a digit, and need no closer look.
  return (
    table.isDated &&
    cell.kind === "text" &&
    row.cells[0]!.charCodeAt(0) > 57 &&
    isLabel(row.cells[0])
  );
}

/** A row such as "Pending" that has the shape of the others is data. */
function isUndatedSummary(it: Subject): boolean {
  const { row, table, signs } = it;
  if (!isUndated(it) || table.texts > 1) return false;
  // Such as an identifier under the header.
  const isGiant = (at: number) =>
    table.columns[at]!.value >
    1e4 * Math.abs(Number.parseFloat(row.next?.cells[at] ?? "") || Infinity);
  if (table.rowCount === 0 && [...table.columns.keys()].some(isGiant)) return true;
  return !!signs.word || namesAStatistic(row) || followsTotal(it) || isBare(row, table);
}
