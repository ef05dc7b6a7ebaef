import type { Column } from "./column.ts";
import { type Decimal, type Delimiter, setting } from "./settings.ts";

function favoured(columns: readonly Column[]): Decimal | undefined {
  const lead = columns.reduce((total, { evidence }) => total + evidence.comma - evidence.point, 0);
  if (lead === 0) return undefined;
  return lead > 0 ? "comma" : "point";
}

/** A column's own cells decide, then the other columns', then the custom of files like this one. */
export function chooseDecimals(columns: readonly Column[], delimiter: Delimiter): Decimal[] {
  const commaIsDecimal =
    delimiter === "semicolon" && columns.some(({ ambiguous }) => ambiguous?.text.includes(","));
  const ofFile = favoured(columns) ?? (commaIsDecimal ? "comma" : "point");
  return columns.map((column) => favoured([column]) ?? ofFile);
}

/** A warning, where nothing in the column says what its marks mean. */
export function decimalDoubt(column: Column, all: readonly Column[]): string | undefined {
  const { ambiguous, decimal } = column;
  if (!ambiguous || favoured([column])) return undefined;
  const { text, row, written } = ambiguous;
  // 1.234 beside columns with clear decimal points is not worth a warning.
  if (text.includes(".") && favoured(all) === "point") return undefined;
  const other = written[decimal === "point" ? "comma" : "point"];
  return `${text} in row ${row} could mean ${written[decimal]} or ${other}. It was read as ${written[decimal]}; set ${setting("decimal")} if that is wrong.`;
}
