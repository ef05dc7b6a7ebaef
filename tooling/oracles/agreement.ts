import { isDeepStrictEqual } from "node:util";
import { configure } from "@variadic/core";
import { expect } from "vitest";
import type { Comparison, Style } from "./compare.ts";

const STYLES: Style[] = ["implement", "wrap"];

/** By either step, with code generation and without. */
export function expectAgreement(compare: (style: Style) => Comparison[]): void {
  for (const [style, compile] of STYLES.flatMap(
    (each) =>
      [
        [each, true],
        [each, false],
      ] as const,
  )) {
    configure({ compile });
    const comparisons = compare(style);
    expect(comparisons.length).toBeGreaterThanOrEqual(3000);
    expect(
      comparisons.filter(({ ours, theirs }) => !isDeepStrictEqual(ours, theirs)).slice(0, 3),
    ).toEqual([]);
  }
}
