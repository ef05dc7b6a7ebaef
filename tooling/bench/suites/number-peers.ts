import type * as Variadic from "@variadic/core";
import type { Case, Contender } from "../harness/case.ts";

export type Api = Omit<typeof Variadic, "fn" | "overload" | "builder" | "partial">;
export type Call = (api: Api, values: Iterable<number>) => unknown;
export type Peer = () => Promise<(values: number[]) => unknown>;
export type Make = () => Iterable<number>;

export const MILLION = 1_000_000;

export function loopSum(values: number[]): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index]!;
  return total;
}

export function loopMax(values: number[]): number {
  let greatest = -Infinity;
  for (let index = 0; index < values.length; index++) {
    if (values[index]! > greatest) greatest = values[index]!;
  }
  return greatest;
}

export const d3 = () => import("d3-array");
export const simple = () => import("simple-statistics");

export function ours(call: Call, make: Make): { wasm: Contender; core: Contender } {
  const on = (load: () => Promise<Api>) => async () => {
    const [api, values] = [await load(), make()];
    return () => call(api, values);
  };
  return { wasm: on(() => import("@variadic/wasm")), core: on(() => import("@variadic/core")) };
}

export function theirs(load: Peer, make: Make): Contender {
  return async () => {
    const [peer, values] = [await load(), make() as number[]];
    return () => peer(values);
  };
}

/** A row in which the first contender may take `atMost` times the time of the last. */
export function duel(
  name: string,
  units: number,
  contenders: Record<string, Contender>,
  atMost?: number,
): Case {
  const [ours = "", peer = ""] = [Object.keys(contenders).at(0), Object.keys(contenders).at(-1)];
  return { name, units, contenders, targets: atMost ? [{ ours, peer, atMost }] : [] };
}
