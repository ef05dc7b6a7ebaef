// The first tier. It alone knows the rules, and builds every error.

import { Call, type Effects } from "../binding/call.ts";
import { type Match, matchCall, retrying } from "../binding/match.ts";
import { type Plan, plansOf } from "../binding/plan.ts";
import { awaitRecord, buildRecord } from "../binding/record.ts";
import type { Arguments } from "../binding/unpack.ts";
import { type Entry, toError } from "../faults/error.ts";
import { Fault } from "../faults/fault.ts";
import { type Implies, impliesByKind } from "../routes/implies.ts";
import { learn } from "../routes/learn.ts";
import { lengthsOf } from "../routes/lengths.ts";
import { createRecorder } from "../routes/recorder.ts";
import type { Route } from "../routes/route.ts";
import { signatureText } from "../signature/text.ts";
import type { Fields } from "../values/objects.ts";
import type { Implementation } from "./definition.ts";

/** What differs between one function and an overload set. */
export interface Chooser {
  readonly choose: (plans: readonly Plan[], call: Call) => Match | Fault;
  /** How an error's message starts. */
  readonly titleOf: (plans: readonly Plan[]) => string;
  readonly implies: Implies;
}

export const ONLY_SIGNATURE: Chooser = {
  choose: (plans, call) => matchCall(plans[0]!, call),
  titleOf: (plans) => signatureText(plans[0]!),
  implies: impliesByKind,
};

/** Who wants the route of a call. */
export interface Learner {
  admits(keys: readonly string[]): boolean;
  remember(route: Route): void;
}

export interface Interpreter {
  /** Makes one call, whose spreads are unpacked. `effects` are those that it has had on its way here. */
  run(self: unknown, args: Arguments, effects?: Effects, learner?: Learner): unknown;
  refuse(fault: Fault): never;
}

export function createInterpreter(
  members: readonly Implementation[],
  ownEntry: Entry,
  { choose, titleOf, implies } = ONLY_SIGNATURE,
): Interpreter {
  const plans = plansOf(members.map(({ declaration }) => declaration));
  const { secrecy } = plans[0]!;
  const callees = members.map(({ calleeFor }) => calleeFor(secrecy));
  const lengths = lengthsOf(plans);
  let title: string | undefined;
  const refuse = (fault: Fault, entry = ownEntry): never => {
    title ??= titleOf(plans);
    throw toError(fault, title, entry, secrecy);
  };

  const run: Interpreter["run"] = (self, args, effects, learner) => {
    const call = new Call(args, plans[0]!.isAsync, args.length > lengths.short, effects);
    const entry = call.marker?.builder ?? ownEntry;
    const recorder = learner && createRecorder(call, lengths, learner.admits);
    call.tracer = recorder;

    const match = retrying(call, () => choose(plans, call));
    if (match instanceof Fault) return refuse(match, entry);
    const callee = callees[plans.indexOf(match.plan)]!;
    const route =
      recorder && learn(call, recorder, match, callee, call.canWait ? undefined : entry, implies);

    const finish = (record: Fields) => {
      // Only now is it known that the call did not wait.
      if (route && recorder.isRepeatable) learner!.remember(route);
      const result = callee.body(self, record);
      return callee.checkResult ? callee.checkResult(result) : result;
    };
    return call.canWait
      ? awaitRecord(match, call, finish)
      : finish(buildRecord(match, call, entry));
  };
  return { run, refuse };
}
