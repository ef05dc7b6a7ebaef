import { isBlank, isDate, isNumber } from "./cells.ts";
import { type Row, splitRows } from "./rows.ts";
import { DELIMITERS, type Delimiter } from "./settings.ts";

const SAMPLE_ROWS = 500;
const NAMES = Object.keys(DELIMITERS) as Delimiter[];

/** The first rows of a file's first chunk. */
export function sampleRows(text: string, delimiter: Delimiter, isWhole: boolean): Row[] {
  return splitRows(text, delimiter, isWhole).data.slice(0, SAMPLE_ROWS);
}

/** The commonest number of cells in the rows that hold a number, or else in any. */
export function usualWidth(rows: readonly Row[]): number {
  const withNumbers = rows.filter((row) => row.some(isNumber));
  const counts = new Map<number, number>();
  for (const { length } of withNumbers.length > 0 ? withNumbers : rows)
    counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].sort(([a, m], [b, n]) => n - m || b - a)[0]?.[0] ?? 0;
}

/** Excel's `sep=;` on the first line. */
export function declaredDelimiter(text: string): Delimiter | undefined {
  const declared = /^"?sep=(.)"?\1* *(\n|$)/i.exec(text)?.[1];
  return NAMES.find((name) => DELIMITERS[name] === declared);
}

/** How much of the text becomes numbers and dates in rows of one width. */
function score(rows: readonly Row[]): number {
  const width = usualWidth(rows);
  const cells = rows.filter((row) => row.length === width).flat();
  const isValue = (cell: string) =>
    isNumber(cell) || (width > 1 && isDate(cell) && !/[,;\t|]/.test(cell));
  return cells.filter(isValue).reduce((total, cell) => total + cell.trim().length + 1, 0);
}

export interface DelimiterGuess {
  readonly delimiter: Delimiter;
  readonly doubt?: string;
}

export function detectDelimiter(text: string, isWhole: boolean): DelimiterGuess {
  const rowsBy = (delimiter: Delimiter) =>
    sampleRows(text, delimiter, isWhole).filter((row) => !row.every(isBlank));
  const splitting = NAMES.map((name) => ({ name, rows: rowsBy(name) })).filter(
    ({ rows }) => usualWidth(rows) > 1,
  );
  const [best] = splitting
    .map((item) => ({ ...item, points: score(item.rows) }))
    .sort((a, b) => b.points - a.points);
  if (!best) return { delimiter: "none" };
  const lines = rowsBy("none");
  if (best.points > score(lines) || best.name !== "comma") return { delimiter: best.name };

  // Each line is one number, or several around commas. Only a header can tell.
  const width = usualWidth(best.rows);
  const hasHeader = best.rows.some((row) => row.length === width && !row.some(isNumber));
  if (hasHeader) return { delimiter: "comma" };
  const example = lines.find(([line = ""]) => line.includes(",") && isNumber(line))?.[0]?.trim();
  return {
    delimiter: "none",
    doubt: `A line such as ${example} could be one number or several columns. It was read as one number; choose the comma delimiter if that is wrong.`,
  };
}
