// Which row at the top of a table holds its names.

import { isBlank, isDate, isLabel, isNumber, isValue, kindOf, tidy } from "../cells/cell.ts";
import { isComment, SAMPLE_ROWS, usualWidth } from "../cells/dialect.ts";
import { type Cells, filled, type Row, rowsFrom } from "../cells/rows.ts";
import type { Warning } from "../warnings.ts";
import {
  dataNamedBy,
  hasNumber,
  hasYearsForNames,
  isPreamble,
  isSetOff,
  isTitle,
  opensTable,
} from "./boundaries.ts";

/** In brackets, without a long word, or a usual word for a unit or a type. */
const UNIT =
  /^\s*[[({#]|^\P{L}*(\p{L}{1,3}(\P{L}+|$))*$|^(units?|deg\w*|volts|\w*(met[er]+|gram|pascal)s?|seconds|celsius|kelvin|percent|text|string|double|float|integer|number|y{4}.*)$/iu;

/** Words that name a group of columns, and seldom a column. */
const GROUP =
  /^\s*(details|values|data|info\w*|measure\w*s|metrics|results|dimensions|fields|)\s*$/i;

export interface Layout {
  readonly header: Row | undefined;
  /** The rows from the top of the table to its first row of values. */
  readonly heading: readonly Row[];
  readonly firstDataRow: number;
  /** Its first rows below the header. */
  readonly sample: readonly Cells[];
  readonly doubt?: Warning | undefined;
}

/** Whether most of a column passes a test. In a short file, a title and a header could outnumber the values. */
export function isColumnOf(rows: readonly Cells[], at: number, test: (cell: string) => boolean) {
  const cells = rows.map((row) => row[at] ?? "").filter((cell) => kindOf(cell) !== "missing");
  const isLastEnough = cells.length < 6 && test(cells.at(-1) ?? "");
  return isLastEnough || cells.filter(test).length * 2 >= Math.max(1, cells.length);
}

export function isUnits({ cells }: Row): boolean {
  const words = cells.slice(1).filter((cell) => kindOf(cell) === "text");
  return words.filter((cell) => UNIT.test(cell.slice(0, 40))).length * 3 > words.length * 2;
}

function stepsOf({ cells }: Row): number[] {
  const numbers = cells.filter(isNumber).map((cell) => Number.parseFloat(tidy(cell)));
  return numbers.slice(1).map((number, index) => number - numbers[index]!);
}

/** Names that are numbers: years, or an ordered row with a blank corner, a name or percentages over plain numbers. */
function isNumericHeader(row: Row, below: readonly Row[]): boolean {
  const steps = stepsOf(row);
  const hasCorner = isBlank(row.cells[0]) && below.every(({ cells }) => !isBlank(cells[0]));
  const isInOrder = steps.every((step) => step > 0) || steps.every((step) => step < 0);
  const areWhole = row.cells.every((cell) => !isNumber(cell) || /^\d+$/.test(tidy(cell)));
  const isPercentage = (cell = "") => cell.includes("%");
  const isName = (cell: string, at: number) =>
    (isLabel(cell) || isPercentage(cell)) &&
    below.every(({ cells }) => isNumber(cells[at]) && !isPercentage(cells[at]));
  const isUnlikeData =
    (hasCorner && areWhole) ||
    (row.cells.some(isName) && (areWhole || row.cells.some(isPercentage)));
  return hasYearsForNames(row, below) || (isUnlikeData && isInOrder && below.length > 0);
}

/** The header among the rows of one table, and its first row of values. */
function findHeader(rows: readonly Row[]): [header?: Row | undefined, first?: Row | undefined] {
  const all = rows.map(({ cells }) => cells);
  const width = usualWidth(all);
  const columns = [...Array(width).keys()].filter((at) => isColumnOf(all, at, isValue));
  const numeric = new Set(columns.filter((at) => isColumnOf(all, at, isNumber)));
  const labels = ({ cells }: Row) =>
    columns.filter((at) => isLabel(cells[at]) || (numeric.has(at) && isDate(cells[at]))).length;
  const isData = (row: Row) =>
    row.cells.length >= width &&
    columns.filter((at) => isValue(row.cells[at])).length > labels(row);
  const first = rows.find(isData);

  const fullness = ({ cells }: Row) => width - Math.abs(width - filled(cells));
  const isCapital = (row?: Row) => /^\p{Lu}/u.test(row?.cells[0] ?? "");
  // Of two full rows the upper names groups, unless the lower holds units or is data with text for a number.
  const outranks = (row: Row, upper: Row) => {
    if (
      width === 1 ||
      (upper.cells.every((cell) => GROUP.test(cell)) && filled(row.cells) >= width)
    )
      return true;
    if (!isSetOff(row) && isUnits(row) && !isUnits(upper) && labels(upper) >= labels(row))
      return false;
    const lead = fullness(row) - fullness(upper) || labels(row) - labels(upper);
    const isVaried = new Set(row.cells).size >= new Set(upper.cells).size;
    const isUnlikeData = labels(row) > 1 || isCapital(row) !== isCapital(first);
    return lead === 0 ? isSetOff(row) || (isVaried && isUnlikeData) : lead > 0;
  };
  const above = rows.slice(0, first && rows.indexOf(first));
  let header: Row | undefined;
  for (const row of above.filter((each) => labels(each) > 0 && (width === 1 || !isTitle(each))))
    if (!header || outranks(row, header)) header = row;

  const below = rows.slice(above.length + 1).filter(hasNumber);
  const mayBeNames = first && (!header || fullness(first) > fullness(header));
  return mayBeNames && isNumericHeader(first, below) ? [first, below[0]] : [header, first];
}

/** A doubt, where the row right above the header is as full. */
function rivalOf(header: Row, rows: readonly Row[]): Warning | undefined {
  const upper = rows.find(({ number }) => number === header.number - 1);
  if (!upper || hasNumber(upper) || isTitle(upper) || filled(upper.cells) < filled(header.cells))
    return undefined;
  const text = `Rows ${upper.number} and ${header.number} could both be the header. The lower was taken.`;
  return { text, remedy: ["For the upper", "header", upper.number] };
}

/** Of the table that starts at `top`, or below a preamble there. `given` is the header's row, or 0 for none. */
export function layoutOf(top: Row, isFirstTable: boolean, given?: number): Layout {
  const rows: Row[] = [];
  let [heading, next]: [Row[]?, Row?] = [];
  for (next = top; next && rows.length < SAMPLE_ROWS; next = next.next) {
    // Below numbers that have no names, any row of names may end a preamble.
    const isUnnamed = isFirstTable && given === undefined && heading?.every(isTitle);
    if (heading && (opensTable(next, heading) || (isUnnamed && dataNamedBy(next)))) break;
    if (isComment(next.cells) || next.number <= (given ?? 0)) continue;
    if (hasNumber(next)) heading ??= [...rows];
    rows.push(next);
  }
  const around = rowsFrom(top, (rows.at(-1)?.number ?? given ?? 0) - top.number + 1);
  const layout = (header: Row | undefined, first: Row | undefined, doubt?: Warning): Layout => {
    const firstDataRow = first?.number ?? (header ?? top).number + 1;
    const heading = around.filter(({ number }) => number < firstDataRow);
    const below = rows.filter(({ number }) => number > (header?.number ?? 0));
    return { header, heading, firstDataRow, sample: below.map(({ cells }) => cells), doubt };
  };
  if (given !== undefined)
    return layout(
      around.find(({ number }) => number === given),
      rows[0],
    );

  const [header, first] = findHeader(rows);
  if (isFirstTable && next && rows.length < SAMPLE_ROWS && isPreamble(rows, header, next))
    return layoutOf(next, true);
  if (header || !first) {
    const chosen = header ?? rows.find((row) => !isTitle(row));
    return layout(chosen, first, chosen && rivalOf(chosen, rows));
  }
  // Scientific files give their names in the last comment.
  const comment = first.gap === 1 && first !== top ? first.previous!.cells : [];
  if (isComment(comment) && comment.length > 1 && comment.length === first.cells.length)
    return layout(first.previous, first);

  const steps = stepsOf(first);
  const isEven = steps.length > 1 && steps.every((step) => step === steps[0]);
  const doubt: Warning = {
    text: `No header was found, so row ${first.number} counts as data.`,
    remedy: ["If it holds the names", "header", first.number],
  };
  const mayBeHeader = first.cells.length > 1 && (isEven || isLabel(first.cells[0]));
  const start = isFirstTable ? rows.find((row) => !isTitle(row)) : top;
  return layout(undefined, start, mayBeHeader ? doubt : undefined);
}
