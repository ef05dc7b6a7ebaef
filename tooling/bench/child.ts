import type { Measurement, Operation } from "./case.ts";
import { SUITES } from "./suites.ts";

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

function measure(operation: Operation, units: number): Measurement {
  const memoryBefore = process.resourceUsage().maxRSS;
  let repeats = 1;
  let elapsed = 0;
  for (let warm = 0; warm < WARM_UP_MS; warm += elapsed) {
    elapsed = time(operation, repeats);
    if (elapsed < SAMPLE_MS) repeats *= 2;
  }
  const count = elapsed > 10 * SAMPLE_MS ? 3 : SAMPLES;
  const samples = Array.from({ length: count }, () => time(operation, repeats));
  return {
    // Other work on the machine only ever adds time, so the fastest sample is the steadiest.
    nanoseconds: (Math.min(...samples) * 1e6) / repeats / units,
    extraMegabytes: (process.resourceUsage().maxRSS - memoryBefore) / 1024,
  };
}

const [suite = "", index, contender = ""] = process.argv.slice(2);
const { contenders, units } = SUITES[suite]!.cases[Number(index)]!;
console.log(JSON.stringify(measure(await contenders[contender]!(), units)));
