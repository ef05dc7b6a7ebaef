import { isBlank, isNumber, tidy } from "../cells/cell.ts";
import { type Cells, withoutBlankEnd } from "../cells/rows.ts";
import type { Warning } from "../warnings.ts";

/** The header with a cell for each column of the `rows`, and a warning if that took a guess. */
export function alignHeader(
  given: Cells,
  rows: readonly Cells[],
  isSpaced: boolean,
): [header: Cells, doubt?: Warning] {
  const width = rows[0]?.length ?? 0;
  const header = withoutBlankEnd(given).map((cell) =>
    isSpaced ? cell.replace(/^\s*#\s+/, "") : cell,
  );
  // R writes no name above its row names.
  const hasRowNames =
    given.length === width - 1 &&
    header.length > 0 &&
    rows.every((row) => !isBlank(row.at(-1))) &&
    new Set(rows.map(([name]) => name)).size === rows.length &&
    (rows.some((row) => isNumber(row.at(-1))) ||
      rows.every(([name], index) => !isNumber(name) || tidy(name!) === String(index + 1)));
  if (hasRowNames) {
    const text = `The header is one cell short, so the first column was taken for row names. If it is the last name that is missing, add it to the file.`;
    return [["", ...header], { text }];
  }
  if (!isSpaced || header.length === 0 || header.length === width) return [header];
  const text = `The header has ${header.length} words for ${width} columns, so the columns are numbered.`;
  return [[], { text, remedy: ["If the spaces separate nothing", "delimiter", "none"] }];
}

/** A name that is not empty, and not `taken`, which counts the uses of each. */
export function uniqueName(cell: string, index: number, taken: Map<string, number>): string {
  const base = tidy(cell).replace(/\s+/g, " ") || `Column ${index + 1}`;
  let name = base;
  while (taken.has(name)) name = `${base} (${taken.set(base, taken.get(base)! + 1).get(base)})`;
  taken.set(name, 1);
  return name;
}
