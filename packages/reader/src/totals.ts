import { sum } from "@variadic/wasm";
import { isBlank, isLabel } from "./cells.ts";
import type { Column } from "./column.ts";
import type { Row } from "./rows.ts";

/** Only a help: a total in any language shows by its numbers. */
const WORD =
  "(grand |sub)?totals?|totale|totaal|sum|summe|suma|somme|(ins)?gesamt|ensemble|average|mean";
const ONLY_A_WORD = new RegExp(`^\\s*(${WORD})\\s*:?\\s*$`, "i");
const HAS_A_WORD = new RegExp(`\\b(${WORD})\\b`, "i");

export function isLabelledAsTotal(row: Row): boolean {
  return row.length > 1 && ONLY_A_WORD.test(row.find((cell) => !isBlank(cell)) ?? "");
}

export function isSumOf(total: number, parts: Float64Array): boolean {
  return parts.length > 1 && total !== 0 && Math.abs(sum(parts) - total) <= 1e-9 * Math.abs(total);
}

/** Whether a row equals the sum of what the `columns` hold, and `isLikely` not by chance. `above` is a sample of their rows. */
export function judgeTotal(
  row: Row,
  columns: readonly Column[],
  above: readonly Row[],
): { isLikely: boolean } | undefined {
  const matching = columns.filter((column, index) =>
    isSumOf(column.numberIn(row[index] ?? ""), column.values()),
  );
  const [column] = matching;
  if (!column) return undefined;
  const isUnlikeAbove = (cell: string, index: number) => {
    const others = above.map((other) => other[index] ?? "");
    if (isBlank(cell)) return !others.some(isBlank);
    const lengths = new Set(others.map(({ length }) => length));
    return (
      isLabel(cell) &&
      (HAS_A_WORD.test(cell) ||
        !others.some(isLabel) ||
        (lengths.size === 1 && cell.length > others[0]!.length + 1))
    );
  };
  const isRare = column.values().filter(Boolean).length * matching.length > 3;
  if (row.some(isUnlikeAbove) || (isRare && row.some(isLabel))) return { isLikely: true };
  return row.some(isLabel) || column.count > 2 ? { isLikely: false } : undefined;
}
