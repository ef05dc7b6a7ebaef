import Papa from "papaparse";
import type { TextChunk } from "./decode.ts";
import { DELIMITERS, type Delimiter, UnreadableFile } from "./settings.ts";

const MAX_ROW_LENGTH = 4_000_000;

export type Row = readonly string[];

/** Without `isWhole`, the last row may be cut off, and is left for the next call. */
export function splitRows(
  text: string,
  delimiter: Delimiter,
  isWhole: boolean,
): Papa.ParseResult<string[]> {
  return new Papa.Parser({ delimiter: DELIMITERS[delimiter], newline: "\n" }).parse(
    text,
    0,
    !isWhole,
  );
}

/** Visits each row with its number, counted from 1 as in a spreadsheet. */
export async function forEachRow(
  chunks: AsyncIterable<TextChunk>,
  delimiter: Delimiter,
  visit: (row: Row, number: number) => void,
  onProgress: (share: number) => void,
): Promise<void> {
  let unfinished = "";
  let count = 0;
  for await (const { text, progress } of chunks) {
    const pending = unfinished + text;
    const { data, errors, meta } = splitRows(pending, delimiter, progress === 1);
    unfinished = pending.slice(meta.cursor);
    // A stray quote swallows the rows after it, so no figure could be trusted.
    const stray = errors.find(({ row = 0 }) => row < data.length);
    if (stray) {
      const row = count + (stray.row ?? 0) + 1;
      throw new UnreadableFile(
        `Row ${row} has a quote that is not closed properly. Fix it, or choose another delimiter.`,
      );
    }
    for (const row of data) visit(row, ++count);
    if (unfinished.length > MAX_ROW_LENGTH) {
      throw new UnreadableFile(
        `Row ${count + 1} does not end. It may have a quote that is never closed.`,
      );
    }
    onProgress(progress);
  }
}
