import { isBlank, isDate, isNumber, readCell, tidy } from "./cells.ts";
import { usualWidth } from "./delimiter.ts";
import type { Row } from "./rows.ts";

const filled = (row: Row) => row.filter((cell) => !isBlank(cell)).length;
const isValue = (cell: string) => isNumber(cell) || isDate(cell);

/** The columns that hold mostly numbers or dates. Text there marks a row that is not data. */
function valueColumns(rows: readonly Row[], width: number): number[] {
  return Array.from({ length: width }, (_, column) => column).filter((column) => {
    const cells = rows
      .map((row) => row[column] ?? "")
      .filter((cell) => readCell(cell) !== "missing");
    // In a short file, a title and a header could outnumber the values.
    return (
      cells.length > 0 &&
      (cells.filter(isValue).length * 2 >= cells.length ||
        (cells.length < 6 && isValue(cells.at(-1)!)))
    );
  });
}

/** Such as `country,2021,2022`. */
function isRowOfYears(row: Row): boolean {
  const years = row.filter(isNumber).map(Number);
  const isRun = years.every(
    (year, index) => year > 1800 && year < 2200 && year === years[0]! + index,
  );
  return years.length > 1 && isRun && !isValue(row[0]!);
}

export interface Layout {
  /** 0 for none. */
  readonly headerRow: number;
  readonly firstDataRow: number;
}

export function detectLayout(rows: readonly Row[]): Layout {
  const width = usualWidth(rows);
  const columns = valueColumns(rows, width);
  const count = (row: Row, test: (cell: string) => boolean) =>
    columns.filter((column) => test(row[column] ?? "")).length;
  const labels = (row: Row) => count(row, (cell) => readCell(cell) === "text" && !isDate(cell));
  const isData = (row: Row) =>
    row.length >= width && count(row, isValue) > labels(row) && !isRowOfYears(row);
  const above = rows.slice(0, rows.some(isData) ? rows.findIndex(isData) : rows.length);

  // A title fills fewer cells than a header. Of two full rows the second holds units, unless
  // there is one column: then the first is a title.
  const candidates = above.filter(
    (row) => (labels(row) > 0 || isRowOfYears(row)) && !isTitle(row, width),
  );
  const [header] = (width > 1 ? candidates : candidates.reverse()).sort(
    (a, b) => filled(b) - filled(a),
  );
  const headerRow = header ? rows.indexOf(header) + 1 : 0;
  return {
    headerRow,
    firstDataRow: header
      ? headerRow + 1
      : rows.findIndex((row) => filled(row) > 0 && !isTitle(row, width)) + 1,
  };
}

/** A remark above, among or below the rows of a table. */
export function isRemark(row: Row, width: number): boolean {
  return (
    row.length < width && filled(row) === 1 && readCell(row[0]!) === "text" && !isDate(row[0]!)
  );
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
