import type { Call } from "../binding/call.ts";
import { type Match, matchCall } from "../binding/match.ts";
import { PLAIN_OBJECT } from "../binding/options-object.ts";
import type { Plan } from "../binding/plan.ts";
import type { Title } from "../faults/error.ts";
import { type CallOutline, Fault } from "../faults/fault.ts";
import { MAX_PREVIEWS } from "../faults/sentences.ts";
import { wordsFor } from "../faults/words.ts";
import { signatureText } from "../signature/text.ts";
import { sliceOf } from "../values/objects.ts";
import { type Candidate, toCandidate } from "./candidate.ts";
import { advantage } from "./ranking.ts";
import { isRuledOut } from "./ruled-out.ts";

export interface Choice {
  /** One for each overload. */
  readonly outcomes: readonly (Candidate | Fault)[];
  readonly candidates: readonly Candidate[];
  readonly winner: Match | Fault;
}

function tryOverload(plan: Plan, call: Call): Candidate | Fault {
  const match = matchCall(plan, call);
  return match instanceof Fault ? match : toCandidate(match, call.count);
}

export function setName(plans: readonly { name: string }[]): string {
  return [...new Set(plans.map(({ name }) => name))].sort().join("/");
}

export function setTitle(plans: readonly Plan[]): Title {
  return { name: setName(plans), signature: undefined };
}

function outlineOf(call: Call): CallOutline {
  const { args, count, marker } = call;
  const keys = marker && call.names()[0].slice(0, MAX_PREVIEWS);
  return { first: sliceOf(args, 0, Math.min(count, MAX_PREVIEWS)), count, keys };
}

function noMatchFault(plans: readonly Plan[], outcomes: readonly Fault[], call: Call): Fault {
  const faults = plans.map((plan, at): [string, Fault] => [signatureText(plan), outcomes[at]!]);
  return new Fault("no-match", [], { kind: "no-match", call: outlineOf(call), faults });
}

function tieFault(candidates: readonly Candidate[], call: Call): Fault {
  const unbeaten = candidates.filter((b) => !candidates.some((a) => advantage(a, b)));
  const tied = unbeaten.length > 1 ? unbeaten : candidates;
  const signatures = tied.map(({ match }) => signatureText(match.plan));
  return new Fault("ambiguous", [], { kind: "ambiguous", call: outlineOf(call), signatures });
}

/** Between two signatures of one function there is nothing to choose. */
function shareBody(a: Candidate, b: Candidate): boolean {
  const body = a.match.plan.asWritten?.overloadOf;
  return !!body && body === b.match.plan.asWritten?.overloadOf;
}

/** `tried` is an overload that has refused the call already. */
export function choose(plans: readonly Plan[], call: Call, tried?: [Plan, Fault]): Choice {
  call.hasRivals = true;
  const outcomes = plans.map((plan) => (plan === tried?.[0] ? tried[1] : tryOverload(plan, call)));
  const candidates = outcomes.filter(
    (outcome): outcome is Candidate => !(outcome instanceof Fault),
  );
  // Sorted, so that the order of the overloads does not change the error.
  const [final] = outcomes
    .filter((outcome): outcome is Fault => outcome instanceof Fault && outcome.isFinal)
    .sort((a, b) => (wordsFor(a, "keys") < wordsFor(b, "keys") ? -1 : 1));
  if (final) return { outcomes, candidates, winner: final };
  const best = candidates.find((a) =>
    candidates.every((b) => a === b || advantage(a, b) || shareBody(a, b)),
  );
  if (best) return { outcomes, candidates, winner: best.match };
  const winner =
    candidates.length > 0
      ? tieFault(candidates, call)
      : noMatchFault(plans, outcomes as Fault[], call);
  return { outcomes, candidates, winner };
}

/** Where only one overload can take a call with names, it binds them as if it were alone. */
export function winnerAmong(plans: readonly Plan[], call: Call): Match | Fault {
  const mayHaveNames =
    call.marker ||
    (call.count > 0 &&
      plans.some(({ takesOptions }) => takesOptions) &&
      call.testAt(PLAIN_OBJECT, call.count - 1));
  const [only, other] = mayHaveNames ? plans.filter((plan) => !isRuledOut(plan, call)) : [];
  if (!only || other) return choose(plans, call).winner;
  call.hasRivals = false;
  const match = matchCall(only, call);
  return match instanceof Fault ? choose(plans, call, [only, match]).winner : match;
}
