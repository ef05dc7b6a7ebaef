import type { Explanation } from "@variadic/core";
import { transform } from "sucrase";
import { createConsole, textOf } from "./console.ts";
import { createRequire, loadCompiled, toCommonJS } from "./modules.ts";
import type { Outcome, Program, Run } from "./outcome.ts";
import { reportingCalls } from "./reporting.ts";
import { traceLibrary } from "./traced-library.ts";

const MAX_OUTCOMES = 100;
const MAX_LOGS = 200;
const MAX_EXPLANATIONS = 4;

function inEditor<Result>(editor: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new SyntaxError(`in the ${editor}: ${(error as Error).message}`);
  }
}

/**
 * Runs what the visitor wrote, and reports again whenever a promise settles or a line is logged. It
 * may never return, so it belongs in a worker. The function that it gives takes an uncaught error.
 */
export function evaluate(
  { declaration, calls, compiled }: Program,
  report: (run: Run) => void,
): (error: unknown) => void {
  const outcomes: Outcome[] = [];
  const logs: string[] = [];
  let explanations: Explanation[] = [];
  let [isRunning, isReportDue] = [true, false];
  let [problem, schemas]: (string | undefined)[] = [];
  const cut = { outcomes: 0, logs: 0 };
  const update = () => {
    if (isReportDue) return;
    isReportDue = true;
    setTimeout(() => {
      isReportDue = false;
      const isWaiting = isRunning || outcomes.some(({ state }) => state === "pending");
      report({ outcomes, logs, cut, schemas, problem, isWaiting });
    });
  };
  const fail = (error: unknown) => {
    problem ??= textOf(error);
    update();
  };
  const library = traceLibrary((explanation) => {
    if (explanations.length < MAX_EXPLANATIONS) explanations.push(explanation);
  });

  const console = createConsole((text) => {
    if (logs.length < MAX_LOGS) logs.push(text());
    else cut.logs++;
    update();
  });

  /** Makes a call, and shows what became of it. */
  function $watch(code: string, call: () => unknown): unknown {
    if (outcomes.length >= MAX_OUTCOMES) {
      cut.outcomes++;
      return call();
    }
    explanations = [];
    const [index, own] = [outcomes.length, explanations];
    const set = (state: Outcome["state"], text: string) => {
      outcomes[index] = { code, state, text, explanations: [...own] };
      update();
    };
    try {
      const result = call() as PromiseLike<unknown> | undefined;
      explanations = [];
      if (typeof result?.then !== "function") set("returned", textOf(result));
      else {
        set("pending", "Waiting…");
        result.then(
          (value) => set("resolved", textOf(value)),
          (error) => set("rejected", textOf(error)),
        );
      }
      return result;
    } catch (error) {
      set("threw", textOf(error));
      throw error;
    }
  }

  async function $show(code: string, call: () => unknown): Promise<void> {
    try {
      await $watch(code, call);
    } catch {
      // It stands among the results.
    }
  }

  const run = async () => {
    let exported = {};
    if (compiled) [exported, schemas] = loadCompiled(declaration, compiled, library, console);
    else inEditor("declaration", () => transform(declaration, { transforms: ["typescript"] }));
    const source = `${compiled ? "" : declaration}\n;${inEditor("calls", () => reportingCalls(calls))}`;
    // Every export is in scope, imported or not.
    const scope = {
      ...library,
      ...exported,
      exports: {},
      console,
      require: createRequire(library),
      $show,
      $watch,
    };
    const program = `"use strict";return (async () => {${toCommonJS(source)}\n})()`;
    await new Function(...Object.keys(scope), program)(...Object.values(scope));
  };
  run()
    .catch(fail)
    .finally(() => {
      isRunning = false;
      update();
    });
  update();
  return fail;
}
