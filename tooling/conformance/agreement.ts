import { isDeepStrictEqual } from "node:util";
import { configure } from "@variadic/core";
import { expect } from "vitest";
import type { Comparison } from "./oracles.ts";

/** Compiled, and then interpreted. */
export function expectAgreement(compare: () => Comparison[]): void {
  for (const compile of [true, false]) {
    configure({ compile });
    const comparisons = compare();
    expect(comparisons.length).toBeGreaterThanOrEqual(1500);
    expect(
      comparisons.filter(({ ours, theirs }) => !isDeepStrictEqual(ours, theirs)).slice(0, 3),
    ).toEqual([]);
  }
}
