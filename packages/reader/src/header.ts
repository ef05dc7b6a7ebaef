import { isBlank, isDate, isLabel, isNumber, isYear, readCell, tidy } from "./cells.ts";
import { usualWidth, withoutBlankEnd } from "./delimiter.ts";
import type { Row } from "./rows.ts";
import { type Delimiter, setting } from "./settings.ts";

const filled = (row: Row) => row.filter((cell) => !isBlank(cell)).length;
const isValue = (cell: string) => isNumber(cell) || isDate(cell);

/** Whether most of a column passes a test. In a short file, a title and a header could outnumber the values. */
export function isColumnOf(
  rows: readonly Row[],
  column: number,
  test: (cell: string) => boolean,
): boolean {
  const cells = rows.map((row) => row[column] ?? "").filter((cell) => readCell(cell) !== "missing");
  return (
    cells.length > 0 &&
    (cells.filter(test).length * 2 >= cells.length || (cells.length < 6 && test(cells.at(-1)!)))
  );
}

function stepsOf(row: Row): number[] {
  const numbers = row.filter(isNumber).map((cell) => Number(tidy(cell)));
  return numbers.slice(1).map((number, index) => number - numbers[index]!);
}

/** Names that are numbers: years in order over other values, or any row with a blank corner over row names. */
function isNumericHeader(row: Row, below: readonly Row[]): boolean {
  const steps = stepsOf(row);
  const isInOrder = steps.every((step) => step > 0) || steps.every((step) => step < 0);
  const columns = row.flatMap((cell, column) => (isNumber(cell) ? column : []));
  if (!isInOrder || below.length === 0 || columns.length === 0) return false;
  const areYears = columns.every(
    (column) => isYear(row[column]!) && !below.some((other) => isYear(other[column] ?? "")),
  );
  const hasCorner = isBlank(row[0]!) && below.every((other) => !isBlank(other[0]!));
  return (
    (areYears && row.length > 1) ||
    (hasCorner && columns.every((column) => /^\d+$/.test(tidy(row[column]!))))
  );
}

export interface Layout {
  /** 0 for none. */
  readonly headerRow: number;
  readonly firstDataRow: number;
  readonly doubt?: string | undefined;
}

/** `rows` has a blank in the place of each comment. */
export function detectLayout(rows: readonly Row[]): Layout {
  const width = usualWidth(rows);
  const columns = Array.from({ length: width }, (_, column) => column).filter((column) =>
    isColumnOf(rows, column, isValue),
  );
  const numeric = columns.filter((column) => isColumnOf(rows, column, isNumber));
  const count = (row: Row, test: (cell: string, column: number) => boolean) =>
    columns.filter((column) => test(row[column] ?? "", column)).length;
  const labels = (row: Row) =>
    count(row, (cell, column) => isLabel(cell) || (isDate(cell) && numeric.includes(column)));
  const isData = (row: Row) => row.length >= width && count(row, isValue) > labels(row);
  const numberOf = (row: Row | undefined) => (row ? rows.indexOf(row) + 1 : 0);
  const dataAfter = (number: number) => rows.slice(number).filter(isData);

  // A title fills fewer cells than a header. Of two full rows the second holds units, unless
  // there is one column: then the first is a title.
  const first = rows.find(isData);
  const candidates = rows
    .slice(0, first ? numberOf(first) - 1 : rows.length)
    .filter((row) => labels(row) > 0 && !isTitle(row, width));
  const isInTable = (row: Row) =>
    rows.slice(numberOf(row), numberOf(first)).every((other) => filled(other) > 0);
  const [usual] = (width > 1 ? candidates : candidates.reverse()).sort(
    (a, b) =>
      filled(b) - filled(a) || labels(b) - labels(a) || Number(isInTable(b)) - Number(isInTable(a)),
  );

  // What came before a later header, if it is the smaller part, is a preamble.
  const later = rows.find((row, index) => {
    const isFull =
      width > 1 && filled(row) >= width && row.every((cell) => !isValue(cell)) && labels(row) > 0;
    if (!isFull || index < numberOf(first) || String(row) === String(usual)) return false;
    const before = rows.slice(0, index).filter((other) => other.some(isNumber)).length;
    const isSetOff = filled(rows[index - 1]!) === 0;
    return usual
      ? isSetOff && before <= dataAfter(index).length
      : isSetOff || before <= dataAfter(index).length;
  });
  const top = rows.find((row) => filled(row) > 0 && !isTitle(row, width));
  const isTopHeader =
    !later &&
    !!top &&
    (!usual || usual === top) &&
    isNumericHeader(
      top,
      rows.slice(numberOf(top)).filter((row) => row.some(isNumber)),
    );
  const headerRow = numberOf(later ?? (isTopHeader ? top : usual));
  if (headerRow > 0) return { headerRow, firstDataRow: headerRow + 1 };

  const steps = stepsOf(top ?? []);
  const mayBeHeader =
    width > 1 &&
    !!top &&
    (isLabel(top[0]!) || (steps.length > 1 && steps.every((step) => step === steps[0])));
  const doubt = `No header was found, so row ${numberOf(top)} counts as data. If it holds the names, set ${setting("header", numberOf(top))}.`;
  return { headerRow, firstDataRow: numberOf(top), doubt: mayBeHeader ? doubt : undefined };
}

/** The header with a cell for each column of the `data`, and a warning if that took a guess. */
export function alignHeader(
  given: Row,
  data: readonly Row[],
  delimiter: Delimiter,
): [header: Row, doubt?: string] {
  const width = usualWidth(data);
  const header = withoutBlankEnd(
    delimiter === "spaces" && given[0] === "#" ? given.slice(1) : given,
  );
  const rows = data.filter((row) => row.length === width);
  // R writes no name above its row names.
  const hasRowNames =
    given.length === width - 1 &&
    header.length > 0 &&
    rows.every((row) => !isBlank(row.at(-1)!)) &&
    new Set(rows.map(([name]) => name)).size === rows.length &&
    (isColumnOf(rows, width - 1, isNumber) ||
      !isColumnOf(rows, 0, isNumber) ||
      rows.every(([name], index) => tidy(name!) === String(index + 1)));
  if (hasRowNames)
    return [
      ["", ...header],
      `The header is one cell short, so the first column was taken for row names. If it is the last name that is missing, add it to the file.`,
    ];
  const isUneven = delimiter === "spaces" && header.length > 0 && header.length !== width;
  return isUneven
    ? [
        [],
        `The header has ${header.length} words for ${width} columns, so the columns are numbered. If the spaces separate nothing, set ${setting("delimiter", "none")}.`,
      ]
    : [header];
}

/** A remark above, among or below the rows of a table. */
export function isRemark(row: Row, width: number): boolean {
  return row.length < width && filled(row) === 1 && isLabel(row[0]!);
}

function isTitle(row: Row, width: number): boolean {
  return width > 1 && filled(row) === 1 && isRemark([row[0]!], width);
}

/** A name for each column, never empty and never repeated. */
export function columnNames(header: Row, width: number): string[] {
  const taken = new Set<string>();
  const repeats = new Map<string, number>();
  return Array.from({ length: width }, (_, column) => {
    const base = tidy(header[column] ?? "").replace(/\s+/g, " ") || `Column ${column + 1}`;
    let name = base;
    while (taken.has(name)) {
      repeats.set(base, (repeats.get(base) ?? 1) + 1);
      name = `${base} (${repeats.get(base)})`;
    }
    taken.add(name);
    return name;
  });
}
