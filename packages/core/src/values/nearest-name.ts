import { quote } from "./preview.ts";

/** Edits between two names, counting a swap of neighbours as one. */
function distance(a: string, b: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swapped = i > 0 && j > 0 && a[i] === b[j - 1] && a[i - 1] === b[j];
      const diagonal = swapped ? beforeLast[j - 1]! + 1 : last[j]! + Number(a[i] !== b[j]);
      row.push(Math.min(diagonal, row[j]! + 1, last[j + 1]! + 1));
    }
    [beforeLast, last] = [last, row];
  }
  return last[b.length]!;
}

/** The known name that a typo most likely meant. `fold` removes the differences that do not count. */
export function nearestName(
  typo: string,
  known: readonly string[],
  fold = (name: string) => name.toLowerCase(),
): string | undefined {
  const folded = fold(typo);
  let limit = Math.max(1, Math.min(3, folded.length / 3));
  let nearest: string | undefined;
  for (const name of known) {
    if (Math.abs(fold(name).length - folded.length) > limit) continue;
    const edits = distance(folded, fold(name));
    if (edits <= limit) [nearest, limit] = [name, edits - 1];
  }
  return nearest;
}

/** The end of a message about an unknown name: the likely typo, or else the names there are. */
export function suggestName(name: string, known: readonly string[]): string {
  const nearest = nearestName(name, known);
  if (nearest !== undefined) return `, did you mean ${quote(nearest)}?`;
  return known.length > 0 ? `, expected one of ${known.map(quote).join(", ")}` : "";
}
