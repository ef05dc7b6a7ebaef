import { isBlank, isDate, isNumber } from "./cells.ts";
import { type Dialect, type Row, splitRows } from "./rows.ts";
import { DELIMITERS, type Delimiter, setting } from "./settings.ts";

const SAMPLE_ROWS = 500;
/** Mostly enough for those rows, and quicker to split than a whole chunk. */
const SAMPLE_LENGTH = 100_000;
const NAMES = Object.keys(DELIMITERS) as Delimiter[];

/** The first rows of a file's first chunk. */
export function sampleRows(text: string, dialect: Dialect, isWhole: boolean): Row[] {
  const head =
    text.length > SAMPLE_LENGTH ? splitRows(text.slice(0, SAMPLE_LENGTH), dialect, false).rows : [];
  return (head.length < SAMPLE_ROWS ? splitRows(text, dialect, isWhole).rows : head).slice(
    0,
    SAMPLE_ROWS,
  );
}

/** "#" alone in a first cell names a column, and "#1" is a value. */
export function isComment([first = "", ...others]: Row, delimiter: Delimiter): boolean {
  const isColumnName = first.trim() === "#" && others.length > 0 && delimiter !== "spaces";
  return !isColumnName && /^\s*(#(\s|#|$)|\/\/\s|%\s)/.test(first);
}

export function withoutBlankEnd(row: Row): Row {
  return row.slice(0, row.findLastIndex((cell) => !isBlank(cell)) + 1);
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

/** Whether text falls into columns at its spaces. `rival` is the best score of another delimiter. */
function guessSpaces(
  rows: readonly Row[],
  lines: readonly Row[],
  rival: number | undefined,
): DelimiterGuess | undefined {
  const width = usualWidth(rows);
  const length = rows.flat().reduce((total, cell) => total + cell.length + 1, 0);
  // Beside a real delimiter, a number in a sentence proves nothing.
  if (width < 2 || score(rows) <= (rival === undefined ? 0 : Math.max(rival, length / 2)))
    return undefined;
  // Such as "31 Jan 2024".
  if (rows.some((row) => row.length === 3 && isDate(row.join(" ")) && !isDate(row[0]!)))
    return undefined;
  if (score(rows) > score(lines)) return { delimiter: "spaces" };

  // Each line is one number, or several around spaces.
  const [header] = rows.filter((row) => !row.some(isNumber));
  const data = rows.filter((row) => row.some(isNumber));
  if (data.some((row) => row.length !== width) || (header && header.length !== width))
    return undefined;
  const isSpread = !!header || data.every((row) => row[0]!.length > 2);
  const doubt = `A line such as ${data[0]!.join(" ")} could be one number or several columns. It was read as ${isSpread ? "several" : "one"}; set ${setting("delimiter", isSpread ? "none" : "spaces")} if that is wrong.`;
  return { delimiter: isSpread ? "spaces" : "none", doubt };
}

export function detectDelimiter(text: string, isWhole: boolean): DelimiterGuess {
  const rowsBy = (delimiter: Delimiter) =>
    sampleRows(text, { delimiter, isQuoted: true }, isWhole).filter(
      (row) => !row.every(isBlank) && !isComment(row, delimiter),
    );
  const [best] = NAMES.filter((name) => name !== "spaces")
    .map((name) => ({ name, rows: rowsBy(name) }))
    .filter(({ rows }) => usualWidth(rows) > 1)
    .map((item) => ({ ...item, points: score(item.rows) }))
    .sort((a, b) => b.points - a.points);
  const lines = rowsBy("none");
  const spaced =
    best && best.name !== "comma" ? undefined : guessSpaces(rowsBy("spaces"), lines, best?.points);
  if (spaced || !best) return spaced ?? { delimiter: "none" };
  if (best.points > score(lines) || best.name !== "comma") return { delimiter: best.name };

  // Each line is one number, or several around commas. Only a header can tell.
  const width = usualWidth(best.rows);
  const isHeader = (row: Row) =>
    [row, withoutBlankEnd(row)].some(({ length }) => length === width) && !row.some(isNumber);
  const example = lines.find(([line = ""]) => line.includes(",") && isNumber(line))?.[0]?.trim();
  if (best.rows.some(isHeader) || !example) return { delimiter: "comma" };
  return {
    delimiter: "none",
    doubt: `A line such as ${example} could be one number or several columns. It was read as one number; set ${setting("delimiter", "comma")} if that is wrong.`,
  };
}

/** Whether quotes enclose cells. Not where some are ditto marks, and the rows are whole without them. */
export function detectQuoting(text: string, delimiter: Delimiter, isWhole: boolean): boolean {
  const rows = sampleRows(text, { delimiter, isQuoted: false }, isWhole).filter(
    (row) => !row.every(isBlank),
  );
  const [width, quoted] = [
    usualWidth(rows),
    sampleRows(text, { delimiter, isQuoted: true }, isWhole),
  ];
  const swallows = quoted.some((row) => row.some((cell) => holdsRows(cell, delimiter, width)));
  const hasDitto = rows.some((row) => row.some((cell) => cell.trim() === '"'));
  return !(hasDitto && swallows && rows.every((row) => row.length === width));
}

/** Whether a cell holds a line break and numbers between delimiters, as it does after a stray quote. */
export function holdsRows(cell: string, delimiter: Delimiter, width: number): boolean {
  return (
    width > 1 &&
    cell.includes("\n") &&
    cell
      .split("\n")
      .some(
        (line) =>
          line.includes(DELIMITERS[delimiter]) && line.split(DELIMITERS[delimiter]).some(isNumber),
      )
  );
}
