import Papa from "papaparse";
import type { TextChunk } from "./decode.ts";
import { DELIMITERS, type Delimiter, UnreadableFile } from "./settings.ts";

const MAX_ROW_LENGTH = 4_000_000;
/** No text holds it, so with it as the quote nothing is quoted. */
const NO_QUOTE = "\0";

export type Row = readonly string[];

export interface Dialect {
  readonly delimiter: Delimiter;
  /** Without it, a quote is a character like any other. */
  readonly isQuoted: boolean;
}

interface Split {
  readonly rows: Row[];
  /** The text of a last row that may go on. */
  readonly rest: string;
  /** The index of the first row with a quote that is not closed properly. */
  readonly strayRow: number | undefined;
}

function splitQuoted(text: string, delimiter: string, isWhole: boolean): Split {
  const rows: Row[] = [];
  let end = 0;
  let strayRow: number | undefined;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    step({ data, errors, meta: { cursor } }) {
      const goesOn = cursor === end || errors.some(({ code }) => code === "MissingQuotes");
      if (goesOn && !isWhole) return;
      if (errors.length > 0) strayRow ??= rows.length;
      rows.push(data);
      end = cursor;
    },
  });
  return { rows, rest: text.slice(end), strayRow };
}

/** Without `isWhole`, the last row may be cut off, and is left for the next call. */
export function splitRows(
  given: string,
  { delimiter, isQuoted }: Dialect,
  isWhole: boolean,
): Split {
  // The parser would drop the mark without counting it.
  const text = given.replace(/^\ufeff/, "");
  const end = isWhole ? text.length : text.lastIndexOf("\n") + 1;
  const [lines, rest] = [text.slice(0, end), text.slice(end)];
  if (isQuoted && delimiter !== "spaces" && lines.includes('"')) {
    const split = splitQuoted(lines, DELIMITERS[delimiter], isWhole);
    return { ...split, rest: split.rest + rest };
  }
  const rows: Row[] =
    delimiter === "spaces"
      ? lines.split("\n").map((line) => line.match(/"[^"]*"(?![^ \t])|[^ \t]+/g) ?? [""])
      : Papa.parse<string[]>(lines, {
          delimiter: DELIMITERS[delimiter],
          newline: "\n",
          quoteChar: NO_QUOTE,
        }).data;
  return { rows: isWhole ? rows : rows.slice(0, -1), rest, strayRow: undefined };
}

/** Visits each row with its number, counted from 1 as in a spreadsheet. */
export async function forEachRow(
  chunks: AsyncIterable<TextChunk>,
  dialect: Dialect,
  visit: (row: Row, number: number) => void,
  onProgress: (share: number) => void,
): Promise<void> {
  let unfinished = "";
  let count = 0;
  for await (const { text, progress } of chunks) {
    const { rows, rest, strayRow } = splitRows(unfinished + text, dialect, progress === 1);
    unfinished = rest;
    // A stray quote swallows the rows after it, so no figure could be trusted.
    if (strayRow !== undefined) {
      throw new UnreadableFile(
        `Row ${count + strayRow + 1} has a quote that is not closed properly. Fix it, or choose another delimiter.`,
      );
    }
    for (const row of rows) visit(row, ++count);
    if (unfinished.length > MAX_ROW_LENGTH) {
      throw new UnreadableFile(
        unfinished.includes("\n")
          ? `Row ${count + 1} has a quote that is never closed.`
          : `Row ${count + 1} is longer than ${MAX_ROW_LENGTH / 1e6} million characters. Put each value on a line of its own.`,
      );
    }
    onProgress(progress);
  }
}
