import { isNumber, kindOf } from "./cell.ts";

const SEPARATORS = [/[^\S\t]*[;\t|][^\S\t]*/, /,\s+/, /\s+/, /\s*,\s*/];

/** The numbers and gaps of a text that is one line of them, or a list in brackets. */
export function pastedList(text: string): string[] | undefined {
  const bracketed = /^[[({](.*)[\])}]$/s.exec(text.trim())?.[1];
  const line = (bracketed ?? text).trim().replace(/[,;]$/, "");
  if (bracketed === undefined && line.includes("\n")) return undefined;
  const separators = bracketed === undefined ? SEPARATORS : SEPARATORS.toReversed();
  const items = separators
    .map((separator) => line.split(separator))
    .find(
      (list) => list.filter(isNumber).length > 1 && list.every((item) => kindOf(item) !== "text"),
    );
  // "1,5" and "1 234" are single numbers.
  return items?.length === 2 && isNumber(text) ? undefined : items?.map((item) => item || "NA");
}
