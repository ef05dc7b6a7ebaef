import type { Case, Runtime, Suite } from "../harness/case.ts";
import { besideLoop, onPlainArray } from "./everyday.ts";
import { MILLION } from "./number-peers.ts";

const ENGINES: [label: string, runtime: Runtime | undefined][] = [
  [`Node ${globalThis.process?.versions.node.split(".")[0]}`, undefined],
  ["Node 24", "node 24"],
  ["Bun", "bun"],
  ["Chromium", "chromium"],
];

const HEADLINES: Record<string, Case> = {
  "`sum`, Float64Array, beside a loop": besideLoop("sum", "uniform"),
  "`sum`, Float32Array, beside a loop": besideLoop("sum", "Float32Array"),
  "`sum`, Uint8Array, beside a loop": besideLoop("sum", "Uint8Array"),
  "`max`, Float64Array, beside a loop": besideLoop("max", "uniform"),
  "`sum`, `number[]`, beside simple-statistics": onPlainArray("sum", MILLION, "simple-statistics"),
  "`sum`, `number[]` of 10, beside d3": onPlainArray("sum", 10, "d3"),
};

/** Our first contender and the row's peer, on each engine. */
export const ENGINE_SUITE: Suite = {
  title: "On each engine, our time over the peer's",
  columns: ENGINES.map(([label]) => label),
  cases: Object.entries(HEADLINES).flatMap(([name, { units, contenders }]) =>
    ENGINES.map(([, runtime]) => {
      const all = Object.values(contenders);
      return { name, units, runtime, contenders: { ours: all[0]!, peer: all.at(-1)! } };
    }),
  ),
};
