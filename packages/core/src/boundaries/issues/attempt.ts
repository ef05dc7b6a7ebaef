import type { Call } from "../../binding/call.ts";
import { Marker } from "../../binding/markers.ts";
import { matchCall } from "../../binding/match.ts";
import { Fault } from "../../faults/fault.ts";
import { ownCallee } from "../../functions/definition.ts";
import { createDispatcher } from "../../functions/dispatcher.ts";
import { type Chooser, ONLY_SIGNATURE } from "../../functions/interpreter.ts";
import type { Declaration } from "../../signature/declaration.ts";
import type { Fields } from "../../values/objects.ts";

/** Carries a call that did not bind out of the dispatcher. */
class Refused {
  constructor(readonly call: Call) {}
}

/** With no slots left in the match, there is nothing to convert or to derive. */
const checkOnly: Chooser["choose"] = (plans, call) => {
  const match = matchCall(plans[0]!, call);
  if (match instanceof Fault) throw new Refused(call);
  return { ...match, slots: [] };
};

/**
 * Makes the checks of a call with these names, on all three tiers. It gives nothing if they pass, and
 * otherwise the call, which has their results so far.
 */
export function createAttempt(declaration: Declaration): (names: Fields) => Call | undefined {
  const calleeFor = ownCallee(() => undefined);
  const members = [{ declaration: { ...declaration, isAsync: false }, calleeFor }];
  const dispatcher = createDispatcher(members, attempt, { ...ONLY_SIGNATURE, choose: checkOnly });
  function attempt(names: Fields): Call | undefined {
    try {
      dispatcher.run(undefined, 1, new Marker("named", names), undefined, undefined, undefined);
      return undefined;
    } catch (thrown) {
      if (thrown instanceof Refused) return thrown.call;
      throw thrown;
    }
  }
  return attempt;
}
