export const ENCODINGS = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16 LE",
  "utf-16be": "UTF-16 BE",
  "windows-1252": "Windows-1252",
} as const;
export const DELIMITERS = {
  tab: "\t",
  semicolon: ";",
  comma: ",",
  bar: "|",
  spaces: " ",
  none: "\u001f",
} as const;
export const DECIMALS = { point: "Point (1,234.5)", comma: "Comma (1.234,5)" } as const;

export type Encoding = keyof typeof ENCODINGS;
export type Delimiter = keyof typeof DELIMITERS;
export type Decimal = keyof typeof DECIMALS;

/** How to read a file. What is left out is detected. */
export interface Settings {
  readonly encoding?: Encoding | undefined;
  readonly delimiter?: Delimiter | undefined;
  readonly decimal?: Decimal | undefined;
  /** Counted from 1, as in a spreadsheet. 0 for no header. */
  readonly headerRow?: number | undefined;
  /** Further cells that stand for no value, such as "-999". */
  readonly missing?: readonly string[] | undefined;
  /** Rows to leave out, and rows to count whatever they look like, as a `ROW_LIST`. */
  readonly skip?: string | undefined;
  readonly keep?: string | undefined;
}

/** Such as "2, 5-7". A range may run either way. */
export const ROW_LIST = /^\s*\d+(\s*-\s*\d+)?(\s*,\s*\d+(\s*-\s*\d+)?)*\s*$/;

export function rowsIn(list: string | undefined): (row: number) => boolean {
  if (!list) return () => false;
  const ranges = list.split(",").map((range) =>
    range
      .split("-")
      .map(Number)
      .sort((a, b) => a - b),
  );
  return (row) => ranges.some(([first = 0, last = first]) => row >= first && row <= last);
}

/** As the command's flags have them. */
export type SettingName = Exclude<keyof Settings, "headerRow"> | "header";

export const MAX_MEGABYTES = 250;

/** A file that cannot be read. The message names the cause. */
export class UnreadableFile extends Error {}
