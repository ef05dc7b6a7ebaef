import type { SettingName } from "./settings.ts";

const MAX_EXAMPLES = 10;
const MAX_EXAMPLE_LENGTH = 40;

/** Something that was left out or guessed, and the setting that decides it. */
export interface Warning {
  readonly text: string;
  readonly remedy?: readonly [when: string, setting: SettingName, value?: string | number];
  /** It lists the rows that a column's `alternatives` are for. */
  readonly isOfRows?: true;
}

/** The page and the command each have their own way to name a setting. */
export function warningText(
  { text, remedy }: Warning,
  nameSetting: (setting: SettingName, value?: string | number) => string,
): string {
  return remedy ? `${text} ${remedy[0]}, ${nameSetting(remedy[1], remedy[2])}.` : text;
}

/** Counts places in a file, and keeps the first few. */
export class Findings {
  count = 0;
  readonly examples: { row: number; text: string }[] = [];

  constructor(private readonly limit = MAX_EXAMPLES) {}

  add(row: number, text: string): void {
    if (this.count++ >= this.limit) return;
    const cut = text.slice(0, MAX_EXAMPLE_LENGTH);
    this.examples.push({ row, text: cut === text ? text : `${cut}…` });
  }

  toString(): string {
    const listed = this.examples.map(({ row, text }) => `row ${row} (${JSON.stringify(text)})`);
    if (this.count > this.limit) listed.push(`and ${this.count - this.limit} more`);
    return listed.join(", ");
  }
}
