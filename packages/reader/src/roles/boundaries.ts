// Where a table ends, and the next begins.

import { isBlank, isLabel, isNumber, isValue, isYear } from "../cells/cell.ts";
import { isComment } from "../cells/dialect.ts";
import { filled, type Row, rowsFrom } from "../cells/rows.ts";

const SETTING = /:\s*$|\b(lat|lon|elev|altitude|station|account|balance|year|version|serial|id\b)/i;

export const hasNumber = ({ cells }: Row): boolean => cells.some(isNumber);

const isText = (row?: Row) => !!row && row.cells.length > 1 && row.cells.every(isLabel);

export function isTitle({ cells }: Row): boolean {
  return filled(cells) === 1 && isLabel(cells[0]);
}

/** Whether a title, a comment, or more blank lines than the rows below it have, stand above it. */
export function isSetOff({ cells, gap, previous, next }: Row): boolean {
  if (!previous || gap > Math.min((next ?? previous).gap, next?.next?.gap ?? gap)) return true;
  // Among the data, "Oslo,," is a row whose values are missing.
  const mayBeTitle = previous.followsBlank || previous.cells.length < cells.length;
  return isComment(previous.cells) || (mayBeTitle && isTitle(previous));
}

/** Whether it has years over columns that do not. */
export function hasYearsForNames({ cells }: Row, below: readonly Row[]): boolean {
  const isName = (cell: string, index: number) =>
    !isNumber(cell) || (isYear(cell) && !below.some((row) => isYear(row.cells[index])));
  return cells.length > 1 && below.length > 0 && cells.some(isYear) && cells.every(isName);
}

/** If it could name the numbers below it, the first row of those. */
export function dataNamedBy(row: Row): Row | undefined {
  const { cells } = row;
  if (filled(cells) < 2 || isComment(cells)) return undefined;
  const below = rowsFrom(row.next, 4).filter(hasNumber);
  if (hasNumber(row)) return isSetOff(row) && hasYearsForNames(row, below) ? below[0] : undefined;
  const isNamed = (cell: string, index: number) =>
    !isNumber(cell) || isLabel(cells[index]) || (index === 0 && isBlank(cells[0]));
  return !cells.some(isValue) && below[0]?.cells.every(isNamed) ? below[0] : undefined;
}

export function sharesAName({ cells }: Row, heading: readonly Row[]): boolean {
  return heading.some((row) => cells.some((cell, at) => isLabel(cell) && cell === row.cells[at]));
}

/** Whether it is the header of another table, and not just a row with text for numbers. */
export function opensTable(row: Row, heading: readonly Row[]): boolean {
  const data = dataNamedBy(row);
  // A table of text, such as a legend.
  if (!data && isSetOff(row) && isText(row) && isText(row.next) && !isSetOff(row.next!))
    return true;
  if (!data || isSetOff(row) || sharesAName(row, heading)) return !!data;
  const [above, below] = [row.previous!.cells, data.cells];
  const changesWidth = above.length !== below.length && below.length === row.cells.length;
  return changesWidth || (isLabel(above[0]) ? isValue(below[0]) : isLabel(below[0]));
}

/** Whether the rows above the table that `next` opens only describe it, as "Latitude, 59.9" does. */
export function isPreamble(rows: readonly Row[], header: Row | undefined, next: Row): boolean {
  const pairs = rows.filter((row) => !isTitle(row)).map(({ cells }) => cells);
  const arePairs = pairs.every((cells) => filled(cells) <= 2 && isLabel(cells[0]));
  const count = rows.filter(hasNumber).length;
  if (!header)
    return (arePairs && opensTable(next, [])) || count <= rowsFrom(next).filter(hasNumber).length;
  if (!arePairs || pairs.length > 40 || sharesAName(next, [header])) return false;

  return (
    count < pairs.length / 2 ||
    !isSetOff(next) ||
    pairs.slice(1).some(([key]) => SETTING.test(key!))
  );
}
