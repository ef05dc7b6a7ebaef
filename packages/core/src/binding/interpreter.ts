import type { Fields } from "../values/objects.ts";
import { readCall } from "./call.ts";
import { type Entry, Fault } from "./fault.ts";
import { matchCall } from "./match.ts";
import type { Plan } from "./plan.ts";
import { buildRecord, refuseCall } from "./record.ts";

export type Body = (this: unknown, record: Fields) => unknown;

/** Makes one call. `self` is its `this`. */
export type Runner = (self: unknown, args: readonly unknown[]) => unknown;

export function interpret(plan: Plan, args: readonly unknown[], entry: Entry): Fields {
  const call = readCall(args);
  if (call instanceof Fault) return refuseCall(plan, entry, call);
  const match = matchCall(plan, call);
  const caller = call.builder ?? entry;
  return match instanceof Fault ? refuseCall(plan, caller, match) : buildRecord(match, caller);
}
