import { Call } from "../binding/call.ts";
import { isGiven } from "../binding/constraints.ts";
import { checkDefaults, type Match } from "../binding/match.ts";
import type { Extra } from "../binding/names.ts";
import { plansOf } from "../binding/plan.ts";
import { retrying } from "../binding/retry.ts";
import type { Slot } from "../binding/slot.ts";
import { unpack } from "../binding/unpack.ts";
import { messageOf } from "../faults/error.ts";
import { Fault, parameterOf } from "../faults/fault.ts";
import { HIDDEN, type Secrecy, show } from "../faults/secrecy.ts";
import { wordsFor } from "../faults/words.ts";
import { declarationsOf, definitionOf } from "../functions/definition.ts";
import type { Described } from "../functions/type-level/fn.ts";
import type { OverloadSet } from "../functions/type-level/overloaded.ts";
import type { Candidate } from "../overloads/candidate.ts";
import { type Choice, choose, setTitle } from "../overloads/choose.ts";
import { advantage } from "../overloads/ranking.ts";
import { signatureText, titleOf } from "../signature/text.ts";
import { converts } from "../types/check-result.ts";
import type { ArgumentErrorCode } from "../values/errors.ts";
import { memoize } from "../values/memoize.ts";
import { sliceOf } from "../values/objects.ts";
import { toArguments } from "./bind.ts";

export type ParameterExplanation = {
  name: string;
  kind: "param" | "rest" | "option" | "extras";
  source: "position" | "named" | "options" | "default" | "derive" | "partial" | "absent";
  /** The positional arguments that it took, counted after `spread` has been unpacked. */
  positions?: { start: number; count: number };
  /** The names that it came by. */
  keys?: string[];
  /** A short text of the value before any conversion. */
  preview?: string;
  converted: boolean;
};

export type OverloadExplanation = {
  signature: string;
  /** "rejected" does not bind the call; "lost" does, but another goes before it. */
  outcome: "won" | "lost" | "tied" | "rejected";
  reason: string;
};

export interface Explanation {
  ok: boolean;
  /** The signature that took or refused the call, or the name of a set that has no winner. */
  signature: string;
  /** A short text of each of the first positional arguments. */
  arguments: string[];
  /** Empty when the call does not bind. */
  parameters: ParameterExplanation[];
  /** For an overload set only. */
  overloads?: OverloadExplanation[];
  error?: { code: ArgumentErrorCode; parameter?: string; message: string };
}

const MAX_ARGUMENTS = 20;

const plansFor = /* @__PURE__ */ memoize((f: object) => plansOf(declarationsOf(f, "explain")));

function explainSlot(
  slot: Slot,
  { plan: { secrecy }, hasOptionsObject }: Match,
): ParameterExplanation {
  const { parameter, given, key, start, count } = slot;
  const { name, kind } = parameter;
  const base = { name, kind, converted: converts(slot.result) };
  const preview = show(given === undefined ? parameter.default : given, secrecy);
  const byName = hasOptionsObject ? "options" : "named";
  if (parameter.bound !== undefined) return { ...base, source: "partial", preview };
  if (key !== undefined) return { ...base, source: byName, keys: [key], preview };
  if (kind === "extras" && isGiven(slot)) {
    const keys = (given as Extra[]).map(([own]) => (secrecy === "keys" ? HIDDEN : own));
    return { ...base, source: byName, keys };
  }
  if (given !== undefined) {
    return { ...base, source: "position", positions: { start, count }, preview };
  }
  if (parameter.default === undefined)
    return { ...base, source: parameter.derive ? "derive" : "absent" };
  return { ...base, source: "default", preview };
}

function judge(
  own: Candidate | Fault,
  { candidates, winner }: Choice,
  secrecy: Secrecy,
): Omit<OverloadExplanation, "signature"> {
  if (own instanceof Fault) return { outcome: "rejected", reason: wordsFor(own, secrecy) };
  if (winner instanceof Fault && winner.isFinal)
    return { outcome: "lost", reason: "the check of another overload gave no answer" };
  const rivals = candidates.filter((rival) => rival !== own);
  if (own.match === winner) {
    const reasons = new Set(rivals.map((rival) => advantage(own, rival)));
    return { outcome: "won", reason: `it ${[...reasons].join(" and ") || "alone takes the call"}` };
  }
  const better =
    rivals.find(({ match }) => match === winner) ?? rivals.find((rival) => advantage(rival, own));
  if (!better) return { outcome: "tied", reason: "it does not go before all the others" };
  return {
    outcome: "lost",
    reason: `${signatureText(better.match.plan)} ${advantage(better, own)}`,
  };
}

/**
 * How a call would bind, as plain data. It runs no body, `derive` or conversion,
 * and it reports a bad call instead of throwing.
 *
 * @example
 * explain(connect, ["db"]).parameters.map(({ source }) => source);
 */
export function explain(f: Described | OverloadSet, args: ArrayLike<unknown>): Explanation {
  const isSet = Array.isArray(definitionOf(f, "explain"));
  const plans = plansFor(f);
  const { secrecy } = plans[0]!;
  const unpacked = unpack(toArguments(args, f, explain));
  const ownTitle = isSet ? setTitle(plans) : titleOf(plans[0]!);
  const result: Explanation = {
    ok: false,
    signature: ownTitle.signature ?? ownTitle.name,
    arguments: [],
    parameters: [],
  };
  const refused = (fault: Fault, title = ownTitle): Explanation => {
    const parameter = parameterOf(fault, secrecy);
    const message = messageOf(title, wordsFor(fault, secrecy));
    const error = { code: fault.code, ...(parameter !== undefined && { parameter }), message };
    return { ...result, signature: title.signature ?? title.name, error };
  };
  if (unpacked instanceof Fault) return refused(unpacked);

  const call = new Call(unpacked, plans[0]!.isAsync, unpacked.length > MAX_ARGUMENTS);
  call.isTrial = true;
  result.arguments = sliceOf(unpacked, 0, Math.min(call.count, MAX_ARGUMENTS)).map((value) =>
    show(value, secrecy),
  );
  const tries: Choice[] = [];
  const winner = retrying(plans, call, () => tries[tries.push(choose(plans, call)) - 1]!.winner);
  const choice = tries.find((each) => each.winner === winner)!;
  const { outcomes } = choice;
  if (isSet) {
    result.overloads = plans.map((plan, i) => ({
      signature: signatureText(plan),
      ...judge(outcomes[i]!, choice, secrecy),
    }));
  }
  if (winner instanceof Fault) return refused(isSet ? winner : (outcomes[0] as Fault));
  const fault = checkDefaults(winner, call);
  if (fault) return refused(fault, titleOf(winner.plan));
  const parameters = winner.slots.map((slot) => explainSlot(slot, winner));
  return { ...result, ok: true, signature: signatureText(winner.plan), parameters };
}
