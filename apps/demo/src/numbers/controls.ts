import { DECIMALS, type Delimiter, ENCODINGS, type SettingName } from "@variadic/reader";

/** Each setting's label on the page. */
export const LABELS: Record<SettingName, string> = {
  encoding: "Encoding",
  delimiter: "Delimiter",
  decimal: "Decimal mark",
  header: "Header row",
  missing: "Missing values",
  skip: "Skip rows",
  keep: "Keep rows",
};

const DELIMITERS: Record<Delimiter, string> = {
  comma: "Comma",
  semicolon: "Semicolon",
  tab: "Tab",
  bar: "Vertical bar",
  spaces: "Spaces",
  none: "None (one column)",
};

/** The settings that are picked from a list, with the label of each value. */
export const CHOICES = { encoding: ENCODINGS, delimiter: DELIMITERS, decimal: DECIMALS };

/** How a warning names the control that mends it. */
export function controlFor(setting: SettingName, value?: string | number): string {
  const choices: Partial<Record<SettingName, Record<string, string>>> = CHOICES;
  if (value === undefined) return `enter its number in “${LABELS[setting]}”`;
  return `set “${LABELS[setting]}” to ${choices[setting]?.[value] ?? value}`;
}
