import { awaitRecord, mayWait, planWith, withRereadableNames } from "../binding/asynchronous.ts";
import { readCall } from "../binding/call.ts";
import type { Entry } from "../binding/fault.ts";
import { type Dispatcher, listArguments, type Runner } from "../binding/runner.ts";
import { Patience } from "../types/patience.ts";
import type { Choose } from "./chooser.ts";
import type { Implementation } from "./definition.ts";

/** Binds each call afresh, as the answers that it waits for are its own. */
function patientRunner(members: readonly Implementation[], entry: Entry, choose: Choose): Runner {
  return async (self, ...args) => {
    const patience = new Patience();
    const plans = members.map(({ declaration }) => planWith(declaration, patience));
    const match = choose(plans).match(withRereadableNames(readCall(listArguments(...args))), entry);
    const [record] = await awaitRecord(match, patience, entry);
    return members[plans.indexOf(match.plan)]!.body.call(self, record);
  };
}

/** Runs the calls of `.async()` functions. Those with nothing to wait for take the `usual` paths. */
export function createAsyncDispatcher(
  members: readonly Implementation[],
  entry: Entry,
  choose: Choose,
  usual: Dispatcher,
): Dispatcher {
  if (members.some(({ declaration }) => mayWait(declaration)))
    return { run: patientRunner(members, entry, choose) };
  return {
    run(...args) {
      try {
        return Promise.resolve(usual.run(...args));
      } catch (error) {
        return Promise.reject(error);
      }
    },
  };
}
