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

/** Each call is awaited before the next. */
async function timeAwaited(operation: Operation, repeats: number): Promise<number> {
  const start = performance.now();
  for (let turn = 0; turn < repeats; turn++) sink = await operation(turn);
  return performance.now() - start;
}

type Clock = (repeats: number) => number | Promise<number>;

/** `effort` scales the warm-up and the samples. */
async function timeWarm(clock: Clock, effort: number): Promise<number> {
  let repeats = 1;
  let elapsed = 0;
  for (let warm = 0; warm < effort * WARM_UP_MS; warm += elapsed) {
    elapsed = await clock(repeats);
    if (elapsed < effort * SAMPLE_MS) repeats *= 2;
  }
  const count = elapsed > 10 * SAMPLE_MS ? 3 : SAMPLES;
  // Other work on the machine only ever adds time, so the fastest sample is the steadiest.
  let fastest = Infinity;
  for (let sample = 0; sample < count; sample++) fastest = Math.min(fastest, await clock(repeats));
  return fastest / repeats;
}

const MILLISECONDS: Record<
  Exclude<Timing, "none">,
  (clock: Clock, effort: number) => number | Promise<number>
> = {
  warm: timeWarm,
  first: (clock) => clock(1),
  "2 to 10": async (clock) => {
    await clock(1);
    return (await clock(9)) / 9;
  },
};

/** For one unit of the case. */
export async function nanosecondsOf(
  { timings, units, isAsync, effort = 1 }: Case,
  label: string,
  operation: Operation,
): Promise<number> {
  const timing = timings?.[label] ?? "warm";
  if (timing === "none") return (operation(0) as number) / units;
  // Node loads its clock on first use.
  performance.now();
  const clock: Clock = (repeats) => (isAsync ? timeAwaited : time)(operation, repeats);
  return ((await MILLISECONDS[timing](clock, effort)) * 1e6) / units;
}
