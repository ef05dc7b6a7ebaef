import { deprecationText, type Notice } from "../faults/deprecation.ts";
import { isGiven } from "./constraints.ts";
import type { Match } from "./match.ts";
import type { Slot } from "./slot.ts";

function noticeFor(slot: Slot, name: string, warned: Set<string>): Notice | undefined {
  const { parameter, key } = slot;
  const { deprecated, formerly } = parameter;
  const isFormer = key !== undefined && formerly.includes(key);
  const subject = isFormer ? key : parameter.name;
  if (!(isFormer || (deprecated !== false && isGiven(slot))) || warned.has(subject))
    return undefined;
  const message = deprecationText(name, key ?? subject, parameter, isFormer);
  return { warning: { message, name, parameter: parameter.name }, subject, warned };
}

/** The warnings that a call has yet to give, those of its shapes too. `warned` has the names that its function has warned of. */
export function noticesOf(
  { plan, slots }: Pick<Match, "plan" | "slots">,
  warned: Set<string>,
): Notice[] {
  const notices: Notice[] = [];
  for (const slot of slots) {
    // What `partial` has fixed is not this caller's.
    if (slot.parameter.bound !== undefined) continue;
    const own = noticeFor(slot, plan.name, warned);
    if (own) notices.push(own);
    for (const notice of slot.result.notices) notices.push(notice);
  }
  return notices;
}
