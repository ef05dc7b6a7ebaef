import { cycleOf } from "../types/array.ts";
import { isAsNarrow } from "../types/narrower.ts";
import type { TypeNode } from "../types/type.ts";
import type { Candidate, Run } from "./candidate.ts";

/** Two cycles repeat together, so a run of any length takes only a few comparisons. */
function isRunAsNarrow(a: Run, b: Run): boolean {
  if (!a.cycle || !b.cycle) return true;
  const start = Math.max(a.start, b.start);
  const end = Math.min(a.end, b.end, start + a.cycle.length * b.cycle.length);
  for (let position = start; position < end; position++) {
    const ours = a.cycle[(position - a.start) % a.cycle.length]!;
    if (!isAsNarrow(ours, b.cycle[(position - b.start) % b.cycle.length]!)) return false;
  }
  return true;
}

function endlessRun(type: TypeNode): Run {
  return { start: 0, end: Infinity, cycle: cycleOf(type) };
}

/** As in Java, rests are compared even when they are empty. One rest stands against each of several. */
function areRestsAsNarrow(a: Candidate, b: Candidate): boolean {
  const theirs = b.match.plan.rests;
  return a.match.plan.rests.every(({ type }, index, ours) => {
    const rivals = ours.length === theirs.length ? [theirs[index]!] : theirs;
    return rivals.some((rival) => isRunAsNarrow(endlessRun(type), endlessRun(rival.type)));
  });
}

function isCandidateAsNarrow(a: Candidate, b: Candidate): boolean {
  for (const [name, type] of a.typeByName) {
    if (!isAsNarrow(type, b.typeByName.get(name) ?? type)) return false;
  }
  return (
    a.runs.every((ours) => b.runs.every((theirs) => isRunAsNarrow(ours, theirs))) &&
    areRestsAsNarrow(a, b)
  );
}

/** Why `a` goes before `b`, or `undefined` if it does not. The winner goes before all others. */
export function advantage(a: Candidate, b: Candidate): string | undefined {
  if (a.tier > b.tier) return undefined;
  if (a.tier < b.tier) return b.tier === 2 ? "has no rest" : "needs no conversion";
  if (!isCandidateAsNarrow(a, b)) return undefined;
  if (!isCandidateAsNarrow(b, a)) return "is narrower";
  return b.needsHelp && !a.needsHelp ? "needs no default or conversion" : undefined;
}
