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
}

export const MAX_MEGABYTES = 250;

/** A file that cannot be read. The message names the cause. */
export class UnreadableFile extends Error {}
