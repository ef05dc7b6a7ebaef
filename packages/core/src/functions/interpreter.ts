// The first tier. It makes a call by the rules, and builds every error.

import { writtenArguments } from "../binding/as-written.ts";
import { Call, type Effects } from "../binding/call.ts";
import { checkDefaults, type Match, matchCall } from "../binding/match.ts";
import { noticesOf } from "../binding/notices.ts";
import { type Plan, plansOf, refuseCall } from "../binding/plan.ts";
import { awaitChecks, buildRecord, type OnFault } from "../binding/record.ts";
import { retrying } from "../binding/retry.ts";
import type { Callable } from "../binding/runner.ts";
import type { Arguments } from "../binding/unpack.ts";
import { passOn } from "../binding/wrapped.ts";
import { announce } from "../faults/deprecation.ts";
import { type Entry, type Title, toError } from "../faults/error.ts";
import { Fault } from "../faults/fault.ts";
import type { Expression } from "../routes/expression.ts";
import { type Implies, impliesByKind } from "../routes/implies.ts";
import { learn } from "../routes/learn.ts";
import { lengthsOf } from "../routes/lengths.ts";
import { createRecorder } from "../routes/recorder.ts";
import type { Route } from "../routes/route.ts";
import { titleOf } from "../signature/text.ts";
import { after, type CheckResult } from "../types/check-result.ts";
import type { Fields } from "../values/objects.ts";
import type { Implementation } from "./definition.ts";

/** What differs between one function and an overload set. */
export interface Chooser {
  readonly choose: (plans: readonly Plan[], call: Call) => Match | Fault;
  readonly titleFor: (plans: readonly Plan[]) => Title;
  readonly implies: Implies;
  /** For calls that are only checks. What it gives ends the call, before anything is thrown, waited for or built. */
  readonly divert: ((outcome: Match | Fault, call: Call) => unknown) | undefined;
  /** For a call that does not bind. If it gives a function, that takes the call, and nothing is thrown. */
  readonly pardon: (() => Callable | undefined) | undefined;
  /** For calls of nothing but names, whose one argument is no marker. */
  readonly entrance: Entrance | undefined;
}

/** How a value becomes the names of a call. That is the call's first effect, and the body gets them as its `this`. */
export interface Entrance {
  /** If it gives nothing, nor does the call. */
  read(value: unknown): Fields | undefined;
  /** The same for a route. */
  toExpression(value: Expression): Expression;
}

export const ONLY_SIGNATURE: Chooser = {
  choose: (plans, call) => matchCall(plans[0]!, call),
  titleFor: (plans) => titleOf(plans[0]!),
  implies: impliesByKind,
  divert: undefined,
  pardon: undefined,
  entrance: undefined,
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

/** A route keeps it, so it is made where it cannot hold a call's values. */
function throwerFor(plan: Plan, entry: Entry | undefined): OnFault {
  return (fault) => refuseCall(plan, entry, fault);
}

export function createInterpreter(
  members: readonly Implementation[],
  ownEntry: Entry,
  { choose, titleFor, implies, divert, pardon, entrance } = ONLY_SIGNATURE,
): Interpreter {
  const plans = plansOf(members.map(({ declaration }) => declaration));
  const { secrecy } = plans[0]!;
  const callees = members.map(({ calleeFor }) => calleeFor(secrecy));
  const lengths = lengthsOf(plans);
  let title: Title | undefined;
  const refuse = (fault: Fault, entry = ownEntry): never => {
    title ??= titleFor(plans);
    throw toError(fault, title, entry, secrecy);
  };

  const run: Interpreter["run"] = (self, args, effects, learner) => {
    const call = new Call(args, plans[0]!.isAsync, args.length > lengths.short, effects);
    const entry = call.marker?.builder ?? ownEntry;
    const recorder =
      learner && createRecorder(call, lengths, learner.admits, entrance?.toExpression);
    call.tracer = recorder;
    call.isTrial = !!divert;

    const match = retrying(plans, call, () => choose(plans, call));
    const fault = match instanceof Fault ? match : checkDefaults(match, call);
    const learnFrom = (bound: Match, onFault: OnFault) => {
      const index = plans.indexOf(bound.plan);
      return (
        recorder &&
        learn(call, recorder, bound, callees[index]!, members[index]!.warned, onFault, implies)
      );
    };
    const diverted = divert?.(fault ?? match, call);
    if (diverted) {
      // A shape that is held back has bound all the same.
      const isHeld =
        !fault &&
        !call.hasWaited &&
        callees[0]!.hold &&
        noticesOf(match as Match, members[0]!.warned).length === 0;
      const route = isHeld && learnFrom(match as Match, throwerFor(plans[0]!, entry));
      if (route) learner!.remember(route);
      return diverted;
    }
    if (match instanceof Fault) {
      const unchecked = call.marker ? undefined : pardon?.();
      return unchecked ? Reflect.apply(unchecked, self, args) : refuse(match, entry);
    }
    const onFault = throwerFor(match.plan, call.canWait ? undefined : entry);
    if (fault) return onFault(fault);

    const index = plans.indexOf(match.plan);
    const callee = callees[index]!;
    const route = learnFrom(match, onFault);
    const built = after(awaitChecks(match, call, onFault), () => buildRecord(match, call, onFault));
    const finish = ({ value: record }: CheckResult) => {
      const notices = noticesOf(match, members[index]!.warned);
      // Only the interpreter warns, so such a call gets no route until it has nothing more to warn of.
      if (route && built.status !== "waiting" && notices.length === 0) learner!.remember(route);
      announce(notices);
      const result =
        match.plan.asWritten && callee.wrappedBody
          ? passOn(
              match.plan,
              callee.wrappedBody,
              self,
              writtenArguments(match, call, record as Fields),
            )
          : callee.body(self, record as Fields);
      return callee.checkResult ? callee.checkResult(result) : result;
    };
    return built.status === "waiting" ? built.value.then(finish) : finish(built);
  };
  return { run, refuse };
}
