import { loopSum } from "@variadic/reader";
import { CALLS_A_TURN, loadTurn } from "./calls.ts";
import type { CallTiming, CallTrial, ContenderId, SumTiming, SumTrial } from "./contenders.ts";
import { createData } from "./data.ts";
import { timeTurns } from "./timing.ts";

type Sum = (values: Float64Array) => number;

const CALL_ROUNDS = 3;

const LOAD: Record<ContenderId, () => Promise<{ sum: Sum; backend?: () => string }>> = {
  loop: async () => ({ sum: loopSum }),
  "d3-sum": async () => import("d3-array").then(({ sum }) => ({ sum })),
  "d3-fsum": async () => import("d3-array").then(({ fsum }) => ({ sum: fsum })),
  core: async () => import("@variadic/core").then(({ sum }) => ({ sum })),
  wasm: async () => import("@variadic/wasm").then(({ sum, backend }) => ({ sum, backend })),
};

async function measureSum({ id, size }: SumTrial): Promise<SumTiming> {
  const { sum, backend } = await LOAD[id]();
  const { values, exactSum } = createData(size);
  const [nanoseconds, isExact] = timeTurns(() => sum(values) === exactSum);
  return { id, size, nanoseconds: nanoseconds / size, isExact, backend: backend?.() };
}

async function measureCall({ id }: CallTrial): Promise<CallTiming> {
  const isRight = await loadTurn(id);
  // A call is so short that the engine's last tier may arrive only after a first round.
  const rounds = Array.from({ length: CALL_ROUNDS }, () => timeTurns(isRight));
  if (rounds.some(([, wasRight]) => !wasRight)) throw new Error(`${id} gave a wrong answer`);
  return { id, nanoseconds: Math.min(...rounds.map(([time]) => time)) / CALLS_A_TURN };
}

addEventListener("message", ({ data }: MessageEvent<CallTrial | SumTrial>) => {
  const timing: Promise<unknown> = "size" in data ? measureSum(data) : measureCall(data);
  timing.then((result) => postMessage(result), reportError);
});
