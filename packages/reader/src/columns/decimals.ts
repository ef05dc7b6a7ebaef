import type { Decimal, Delimiter } from "../settings.ts";
import type { Column } from "./column.ts";

/** The decimal mark that more of their cells need. */
export function favoured(columns: readonly Column[]): Decimal | undefined {
  const lead = columns.reduce((total, { commaLead }) => total + commaLead, 0);
  return lead === 0 ? undefined : lead > 0 ? "comma" : "point";
}

/** A column's own cells decide, then the other columns', then the custom of files like this one. */
export function chooseDecimals(columns: readonly Column[], delimiter: Delimiter): Decimal[] {
  const commaIsDecimal =
    delimiter === "semicolon" && columns.some(({ ambiguous }) => ambiguous?.text.includes(","));
  const ofFile = favoured(columns) ?? (commaIsDecimal ? "comma" : "point");
  return columns.map((column) => favoured([column]) ?? ofFile);
}
