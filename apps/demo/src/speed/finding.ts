import { type CallTiming, SIZES, type SumTiming } from "./contenders.ts";

/** Closer than this, two timings in a browser can fall on either side. */
const LEVEL = 1.15;

function compared(own: number, other: number): string {
  const times = Number(Math.max(own / other, other / own).toPrecision(2));
  if (times < LEVEL) return "about as fast as";
  return `${times} times ${own < other ? "faster" : "slower"} than`;
}

/** What a whole measurement found, in one sentence. */
export function findingOf(calls: readonly CallTiming[], sums: readonly SumTiming[]): string {
  const size = SIZES.at(-2)!;
  const call = (id: CallTiming["id"]) => calls.find((each) => each.id === id)!.nanoseconds;
  const sum = (id: SumTiming["id"]) => sums.find((each) => each.id === id && each.size === size)!;
  const answer = sum("loop").isExact ? "" : ", whose answer was inexact";
  return `In this browser, a call that Variadic checks was ${compared(call("variadic"), call("hand"))} checks by hand and ${compared(call("variadic"), call("zod"))} compiled zod, and its exact sum of ${size.toLocaleString("en")} values was ${compared(sum("wasm").nanoseconds, sum("loop").nanoseconds)} a plain loop${answer}.`;
}
