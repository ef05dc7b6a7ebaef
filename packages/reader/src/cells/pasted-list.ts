import { isNumber } from "./cell.ts";

const SEPARATORS = [/\s*[;\t|]\s*/, /,\s+/, /\s+/, /\s*,\s*/];

/** The numbers of a text that is one line of them, or a list in brackets. */
export function pastedList(text: string): string[] | undefined {
  const bracketed = /^[[({](.*)[\])}]$/s.exec(text.trim())?.[1];
  const line = (bracketed ?? text).trim().replace(/[,;]$/, "");
  if (bracketed === undefined && line.includes("\n")) return undefined;
  const separators = bracketed === undefined ? SEPARATORS : SEPARATORS.toReversed();
  const items = separators
    .map((separator) => line.split(separator))
    .find((list) => list.length > 1 && list.every(isNumber));
  // "1,5" and "1 234" are single numbers.
  return items?.length === 2 && isNumber(text) ? undefined : items;
}
