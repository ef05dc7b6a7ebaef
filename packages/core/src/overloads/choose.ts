import type { Call } from "../binding/call.ts";
import { Fault } from "../binding/fault.ts";
import { type Match, matchCall } from "../binding/match.ts";
import type { Plan } from "../binding/plan.ts";
import { conceal } from "../signature/secret.ts";
import { signatureText } from "../signature/text.ts";
import { sliceOf } from "../values/objects.ts";
import { quote, type Show } from "../values/preview.ts";
import { type Candidate, toCandidate } from "./candidate.ts";
import { advantage } from "./ranking.ts";

const MAX_PREVIEWS = 6;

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

function callText({ args, count, marker }: Call, show: Show): string {
  const parts = sliceOf(args, 0, Math.min(count, MAX_PREVIEWS)).map((value) => show(value));
  if (count > MAX_PREVIEWS) parts.push("…");
  if (marker)
    parts.push(`named ${Object.keys(marker.content).slice(0, MAX_PREVIEWS).map(quote).join(", ")}`);
  return `(${parts.join(", ")})`;
}

/** Sorted, so that the order of the overloads does not even change a message. */
function listText(lines: string[]): string {
  return `\n  ${lines.sort().join("\n  ")}`;
}

export function choose(plans: readonly Plan[], call: Call): Choice {
  const outcomes = plans.map((plan) => tryOverload(plan, call));
  const candidates = outcomes.filter(
    (outcome): outcome is Candidate => !(outcome instanceof Fault),
  );
  const [final] = outcomes
    .filter((outcome): outcome is Fault => outcome instanceof Fault && outcome.isFinal)
    .sort((a, b) => (a.explanation(conceal) < b.explanation(conceal) ? -1 : 1));
  if (final) return { outcomes, candidates, winner: final };
  const best = candidates.find((a) => candidates.every((b) => a === b || advantage(a, b)));
  if (best) return { outcomes, candidates, winner: best.match };

  const noMatch = (show: Show) => {
    const reasons = plans.map(
      (plan, i) => `${signatureText(plan)}: ${(outcomes[i] as Fault).explanation(show)}`,
    );
    return `no overload takes ${callText(call, show)}:${listText(reasons)}`;
  };
  const ambiguous = (show: Show) => {
    const unbeaten = candidates.filter((b) => !candidates.some((a) => advantage(a, b)));
    const tied = (unbeaten.length > 1 ? unbeaten : candidates).map(({ match }) =>
      signatureText(match.plan),
    );
    return `the call ${callText(call, show)} is ambiguous between:${listText(tied)}`;
  };
  const winner =
    candidates.length > 0
      ? new Fault("ambiguous", undefined, ambiguous)
      : new Fault("no-match", undefined, noMatch);
  return { outcomes, candidates, winner };
}
