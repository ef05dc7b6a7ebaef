import { quote } from "./preview.ts";

const MAX_EDITS = 3;

/** Whether so many edits turn one name into the other, counting a swap of neighbours as one. */
function isWithin(edits: number, a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const after = (ofA: number, ofB: number) =>
    isWithin(edits - 1, a.slice(same + ofA), b.slice(same + ofB));
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return (
    a === b || (edits > 0 && (after(1, 0) || after(0, 1) || after(1, 1) || (isSwap && after(2, 2))))
  );
}

/** It removes the differences between names that do not count. */
export type Fold = (name: string) => string;

/** The known name that a typo most likely meant. */
export function nearestName(
  typo: string,
  known: readonly string[],
  fold: Fold = (name) => name.toLowerCase(),
): string | undefined {
  const folded = fold(typo);
  const limit = Math.max(1, Math.min(MAX_EDITS, folded.length / 3));
  let nearest: string | undefined;
  for (let edits = 0; edits <= limit; edits++)
    nearest ??= known.find((name) => isWithin(edits, folded, fold(name)));
  return nearest;
}

/** The end of a message about an unknown name: the likely typo, or else the names there are. */
export function suggestName(name: string, known: readonly string[], fold?: Fold): string {
  const nearest = nearestName(name, known, fold);
  if (nearest !== undefined) return `, did you mean ${quote(nearest)}?`;
  return known.length > 0 ? `, expected one of ${known.map(quote).join(", ")}` : "";
}
