import Papa from "papaparse";
import { DELIMITERS, type Delimiter, UnreadableFile } from "../settings.ts";
import { isBlank } from "./cell.ts";

const MAX_ROW_LENGTH = 4_000_000;
/** A cell between spaces. A comment's mark stays with the word after it. */
const WORD = /^\s*(#|%|\/\/)\s+[^ \t]*|"[^"]*"(?![^ \t])|[^ \t]+/g;
/** How far down the judgement of a row may look. */
export const LOOKAHEAD = 1000;

export type Cells = readonly string[];

/** A row that is not blank. It knows its neighbours until it has been judged. */
export interface Row {
  /** Counted from 1, as in a spreadsheet. */
  readonly number: number;
  readonly cells: Cells;
  /** Its distance from the row before. */
  readonly gap: number;
  /** Whether a blank row stands above it, with at most padded titles between. */
  readonly followsBlank: boolean;
  previous: Row | undefined;
  next: Row | undefined;
}

export interface Dialect {
  readonly delimiter: Delimiter;
  /** Without it, a quote is a character like any other. */
  readonly isQuoted: boolean;
}

/** Quotes properly each cell that starts with a quote and has pairs of them within its line, as `"Best" sales` does. */
function escapeQuotes(text: string, sign: string): string {
  const [edge, plain] = [`[${sign}\\n]`, `[^"${sign}\\n]*`];
  const cells = new RegExp(
    `(?<=^|${edge})(?:"[^"]*(?:""[^"]*)*" *|((?:"[^"\\n]*"${plain})+))(?=${edge}|$)`,
    "g",
  );
  return text.replace(cells, (cell, stray?: string) =>
    stray ? `"${stray.replace(/^"(.*)"$/, "$1").replaceAll('"', '""')}"` : cell,
  );
}

/** Unless the text `isWhole`, its last row may be cut off, and stays in `rest`. */
export function split(
  text: string,
  { delimiter, isQuoted }: Dialect,
  isWhole: boolean,
): { rows: Cells[]; rest: string; strayQuoteAt?: number | undefined } {
  if (delimiter === "spaces") {
    const lines = text.split("\n");
    const rest = isWhole ? "" : lines.pop()!;
    return { rows: lines.map((line) => line.match(WORD) ?? [""]), rest };
  }
  const sign = DELIMITERS[delimiter];
  const parse = (input: string): Papa.ParseResult<Cells> =>
    new Papa.Parser({
      delimiter: sign,
      newline: "\n",
      quoteChar: isQuoted ? '"' : "\0",
      fastMode: false,
    }).parse(input, 0, !isWhole);
  let [source, result] = [text, parse(text)];
  if (result.errors.length > 0) {
    const end = isWhole ? text.length : text.lastIndexOf("\n") + 1;
    source = escapeQuotes(text.slice(0, end), sign) + text.slice(end);
    result = parse(source);
  }
  const { data, errors, meta } = result;
  const strayQuoteAt = errors.find(({ row = 0 }) => row < data.length)?.row;
  return { rows: data, rest: source.slice(meta.cursor), strayQuoteAt };
}

/** Visits the rows of a text that comes in chunks, each once those below it are known. */
export class RowStream {
  private unfinished = "";
  private count = 0;
  /** The rows so far that are not blank. */
  private linked = 0;
  private first: Row | undefined;
  private last: Row | undefined;

  constructor(
    private readonly dialect: Dialect,
    private readonly visit: (row: Row) => void,
  ) {}

  write(text: string, isLast: boolean): void {
    // Unlike `+`, `join` gives a flat string, which is quicker to read.
    const whole = [this.unfinished, text].join("");
    const { rows, rest, strayQuoteAt } = split(whole, this.dialect, isLast);
    // A stray quote swallows the rows after it, so no figure could be trusted.
    if (strayQuoteAt !== undefined)
      throw new UnreadableFile(
        `Row ${this.count + strayQuoteAt + 1} has a quote that is not closed properly. Fix it, or choose another delimiter.`,
      );
    for (const cells of rows) this.add(cells);
    if (!isLast && rest.length > MAX_ROW_LENGTH)
      throw new UnreadableFile(
        rest.includes("\n")
          ? `Row ${this.count + 1} has a quote that is never closed.`
          : `Row ${this.count + 1} is longer than ${MAX_ROW_LENGTH / 1e6} million characters. Put each value on a line of its own.`,
      );
    this.unfinished = rest;
  }

  end(): void {
    while (this.first) this.visitFirst();
  }

  private add(cells: Cells): void {
    const number = ++this.count;
    if (isBlank(cells[0]) && cells.every(isBlank)) return;
    const previous = this.last;
    const gap = number - (previous?.number ?? 0);
    const followsBlank =
      gap > 1 ||
      !previous ||
      (previous.followsBlank && cells.length > 1 && filled(previous.cells) === 1);
    this.last = { number, cells, gap, followsBlank, previous, next: undefined };
    if (previous) previous.next = this.last;
    else this.first = this.last;
    if (++this.linked > LOOKAHEAD) this.visitFirst();
  }

  private visitFirst(): void {
    const row = this.first!;
    this.visit(row);
    this.first = row.next;
    // A row that is kept as an example must not keep the whole file.
    row.previous = row.next = undefined;
  }
}

/** From `first` on. */
export function rowsFrom(first: Row | undefined, limit = LOOKAHEAD): Row[] {
  const rows: Row[] = [];
  for (let row = first; row && rows.length < limit; row = row.next) rows.push(row);
  return rows;
}

export const filled = (cells: Cells): number => cells.filter((cell) => !isBlank(cell)).length;

export function withoutBlankEnd(cells: Cells): Cells {
  return cells.slice(0, cells.findLastIndex((cell) => !isBlank(cell)) + 1);
}
