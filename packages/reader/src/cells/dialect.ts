import { DELIMITERS, type Delimiter } from "../settings.ts";
import type { Warning } from "../warnings.ts";
import { isBlank, isDate, isNumber } from "./cell.ts";
import { type Cells, type Dialect, split, withoutBlankEnd } from "./rows.ts";

export const SAMPLE_ROWS = 500;
/** Mostly enough for those rows, and quicker to split than a whole chunk. */
const SAMPLE_LENGTH = 100_000;
const NAMES = Object.keys(DELIMITERS) as Delimiter[];

/** The first rows of a file's first chunk. */
export function sampleRows(text: string, dialect: Dialect, isWhole: boolean): Cells[] {
  const head = text.slice(0, SAMPLE_LENGTH);
  const { rows } = split(head, dialect, isWhole && head === text);
  const isEnough = rows.length >= SAMPLE_ROWS || head === text;
  return (isEnough ? rows : split(text, dialect, isWhole).rows).slice(0, SAMPLE_ROWS);
}

/** "#1" is a value, and "#" before other cells names a column. */
export function isComment(cells: Cells): boolean {
  const first = cells[0] || " ";
  return (
    first.charCodeAt(0) < 48 &&
    /^\s*(#(\s|#)|\/\/\s|%\s)/.test(cells.length > 1 ? first : `${first} `)
  );
}

/** The commonest number of cells in the rows that hold a number, or else in any. */
export function usualWidth(rows: readonly Cells[]): number {
  const withNumbers = rows.filter((row) => row.some(isNumber));
  const counts = new Map<number, number>();
  for (const { length } of withNumbers.length > 0 ? withNumbers : rows)
    counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].sort(([a, m], [b, n]) => n - m || b - a)[0]?.[0] ?? 0;
}

/** How much of the text becomes numbers and dates in rows of one width. */
function score(rows: readonly Cells[]): number {
  const width = usualWidth(rows);
  const cells = rows.filter((row) => row.length === width).flat();
  const isValue = (cell: string) =>
    isNumber(cell) || (width > 1 && isDate(cell) && !/[,;\t|]/.test(cell));
  return cells.filter(isValue).reduce((total, cell) => total + cell.trim().length + 1, 0);
}

/** Whether each column has a name right above its numbers. The commas of a title have spaces after them. */
function hasNames(rows: readonly Cells[]): boolean {
  const names = rows[rows.findIndex((row) => row.some(isNumber)) - 1];
  return names?.length === usualWidth(rows) && names.every((name) => !/^ |[,;\t|]/.test(name));
}

type Guess = readonly [Delimiter, doubt?: Warning];

function oneOrSeveral(line: string, delimiter: Delimiter, other: Delimiter): Guess {
  const text = `A line such as ${line} could be one number or several columns. It was read as ${delimiter === "none" ? "one" : "several"}.`;
  return [delimiter, { text, remedy: ["If that is wrong", "delimiter", other] }];
}

/** Whether text falls into columns at its spaces. `rival` is the best score of another delimiter. */
function guessSpaces(
  rows: readonly Cells[],
  lines: readonly Cells[],
  rival: number | undefined,
): Guess | undefined {
  const width = usualWidth(rows);
  const length = rows.flat().reduce((total, cell) => total + cell.length + 1, 0);
  // Beside a real delimiter, a number in a sentence proves nothing.
  if (width < 2 || score(rows) <= (rival === undefined ? 0 : Math.max(rival, length / 2)))
    return undefined;
  // Such as "31 Jan 2024".
  if (rows.some((row) => row.length === 3 && isDate(row.join(" ")) && !isDate(row[0]!)))
    return undefined;
  if (score(rows) > score(lines)) return ["spaces"];

  // Each line is one number, or several around spaces.
  const [header] = rows.filter((row) => !row.some(isNumber));
  const data = rows.filter((row) => row.some(isNumber));
  if (data.some((row) => row.length !== width) || (header && header.length !== width))
    return undefined;
  const isSpread = !!header || data.every((row) => row[0]!.length > 2);
  const line = data[0]!.join(" ");
  return isSpread ? oneOrSeveral(line, "spaces", "none") : oneOrSeveral(line, "none", "spaces");
}

function detectDelimiter(text: string, isWhole: boolean): Guess {
  const rowsBy = (delimiter: Delimiter) =>
    sampleRows(text, { delimiter, isQuoted: true }, isWhole).filter(
      (row) => !row.every(isBlank) && !isComment(row),
    );
  const [best] = NAMES.filter((name) => name !== "spaces")
    .map((name) => ({ name, rows: rowsBy(name) }))
    .filter(({ rows }) => usualWidth(rows) > 1)
    .map((item) => ({ ...item, points: score(item.rows), isNamed: hasNames(item.rows) }))
    .sort(
      (a, b) => +(b.isNamed && b.points > 0) - +(a.isNamed && a.points > 0) || b.points - a.points,
    );
  const lines = rowsBy("none");
  const spaced =
    best && best.name !== "comma" ? undefined : guessSpaces(rowsBy("spaces"), lines, best?.points);
  if (spaced || !best) return spaced ?? ["none"];
  if (best.points > score(lines) || best.name !== "comma") return [best.name];

  // Each line is one number, or several around commas. Only a header can tell.
  const width = usualWidth(best.rows);
  const isHeader = (row: Cells) =>
    [row, withoutBlankEnd(row)].some(({ length }) => length === width) && !row.some(isNumber);
  const example = lines.find(([line = ""]) => line.includes(",") && isNumber(line))?.[0]?.trim();
  if (best.rows.some(isHeader) || !example) return ["comma"];
  return oneOrSeveral(example, "none", "comma");
}

/** Whether quotes enclose cells. Not where some are ditto marks, and the rows are whole without them. */
function detectQuoting(text: string, delimiter: Delimiter, isWhole: boolean): boolean {
  const rowsIf = (isQuoted: boolean) =>
    sampleRows(text, { delimiter, isQuoted }, isWhole).filter((row) => !row.every(isBlank));
  const rows = rowsIf(false);
  const hasDitto = rows.flat().some((cell) => cell.trim() === '"');
  const areWhole = rows.every(({ length }) => length > 1 && length === rows[0]!.length);
  return !(
    hasDitto &&
    areWhole &&
    rowsIf(true)
      .flat()
      .some((cell) => holdsRows(cell, delimiter))
  );
}

/** `skipped` is the length of Excel's `sep=;` on the first line, or of a second byte-order mark. */
export function detectDialect(whole: string, isWhole: boolean, chosen: Delimiter | undefined) {
  const [{ length: skipped }, , sign] = /^\ufeff?("?sep=(.)"?\2* *(?=\n|$))?/i.exec(whole)!;
  const text = whole.slice(skipped);
  const given = chosen ?? NAMES.find((name) => DELIMITERS[name] === sign);
  const [delimiter, doubt] = given ? [given] : detectDelimiter(text, isWhole);
  const isQuoted = detectQuoting(text, delimiter, isWhole);
  const doubts: Warning[] = doubt ? [doubt] : [];
  if (!isQuoted)
    doubts.push({ text: "Some quotes stand alone, so all were read as ordinary characters." });
  return { dialect: { delimiter, isQuoted }, doubts, skipped };
}

/** Whether a cell holds a line break and numbers between delimiters, as it does after a stray quote. */
export function holdsRows(cell: string, delimiter: Delimiter): boolean {
  if (!cell.includes("\n")) return false;
  const rows = cell.split("\n").map((line) => line.split(DELIMITERS[delimiter]));
  return rows.some((row) => row.length > 1 && row.some(isNumber));
}
