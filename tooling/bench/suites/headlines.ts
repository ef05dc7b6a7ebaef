// The few single cases that the docs quote, each taken from its own suite.

import type { Case, Suite } from "../harness/case.ts";
import { EVERYDAY_SUITES } from "./everyday.ts";
import { NUMBER_SUITES } from "./numbers.ts";
import { WINDOW_SUITES } from "./windows.ts";

const { plain, narrow } = EVERYDAY_SUITES;
const { large } = NUMBER_SUITES;
const { windows } = WINDOW_SUITES;

/** The case called `source`, with its first contender beside `peer`, under a name that can be read alone. */
function pick(name: string, suite: Suite | undefined, source: string, peer: string): Case {
  const item = suite?.cases.find((each) => each.name === source);
  const [own = ""] = Object.keys(item?.contenders ?? {});
  if (!item?.contenders[peer]) throw new Error(`No case "${source}" has the contender ${peer}`);
  const timing = item.timings?.[own] ?? "warm";
  return {
    ...item,
    name,
    contenders: { Variadic: item.contenders[own]!, Peer: item.contenders[peer] },
    timings: { Variadic: timing, Peer: timing },
    targets: [{ ours: "Variadic", peer: "Peer", atMost: Infinity }],
    python: undefined,
    reportsMemory: false,
  };
}

export const HEADLINE_SUITES: Record<string, Suite> = {
  "number-headlines": {
    title: "Single functions of `@variadic/wasm`, ns a value",
    isPublished: true,
    cases: [
      pick("`sum` of a `number[]` of 10, beside d3-array", plain, "`sum` of 10", "d3"),
      pick(
        "`sum` of a `number[]`, beside simple-statistics",
        plain,
        "`sum` of 1,000,000",
        "simple-statistics",
      ),
      pick("`sum`, beside a plain loop", large, "`sum`", "loop"),
      pick("`sum`, beside d3-array's exact `fsum`", large, "`sum`", "d3 fsum"),
      pick("`sum` of a Float32Array, beside a plain loop", narrow, "`sum`, Float32Array", "loop"),
      pick("`variance`, beside simple-statistics", large, "`variance`", "simple-statistics"),
      pick("`median`, beside simple-statistics", large, "`median`", "simple-statistics"),
      pick("`rolling` sum of 100, beside a running sum", windows, "`rolling` sum", "loop"),
      pick("`sum` at its worst, beside a plain loop", large, "`sum`, at its worst", "loop"),
      pick(
        "`rolling` sum at its worst, beside a running sum",
        windows,
        "`rolling` sum, at its worst",
        "loop",
      ),
      pick(
        "`median` at its worst, beside simple-statistics",
        large,
        "`median`, at its worst",
        "simple-statistics",
      ),
    ],
  },
};
