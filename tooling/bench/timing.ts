import type { Case, Operation, Timing } from "./case.ts";

const WARM_UP_MS = 250;
const SAMPLE_MS = 12;
const SAMPLES = 15;

/** Written to, so that no result is dead code. */
export let sink: unknown;

function time(operation: Operation, repeats: number): number {
  let kept: unknown;
  const start = performance.now();
  for (let turn = 0; turn < repeats; turn++) {
    const result = operation(turn);
    if (result === undefined || Number.isNaN(result) || turn === repeats - 1) kept = result;
  }
  const elapsed = performance.now() - start;
  sink = kept;
  return elapsed;
}

function timeWarm(operation: Operation): number {
  let repeats = 1;
  let elapsed = 0;
  for (let warm = 0; warm < WARM_UP_MS; warm += elapsed) {
    elapsed = time(operation, repeats);
    if (elapsed < SAMPLE_MS) repeats *= 2;
  }
  const count = elapsed > 10 * SAMPLE_MS ? 3 : SAMPLES;
  // Other work on the machine only ever adds time, so the fastest sample is the steadiest.
  return Math.min(...Array.from({ length: count }, () => time(operation, repeats))) / repeats;
}

const MILLISECONDS: Record<Timing, (operation: Operation) => number> = {
  warm: timeWarm,
  first: (operation) => time(operation, 1),
  "2 to 10": (operation) => {
    time(operation, 1);
    return time(operation, 9) / 9;
  },
};

/** For one unit of the case. */
export function nanosecondsOf(
  { timings, units }: Case,
  label: string,
  operation: Operation,
): number {
  // Node loads its clock on first use.
  performance.now();
  return (MILLISECONDS[timings?.[label] ?? "warm"](operation) * 1e6) / units;
}
