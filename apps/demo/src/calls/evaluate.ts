import type { Explanation } from "@variadic/core";
import { parse } from "acorn";
import inspect from "object-inspect";
import { transform } from "sucrase";
import { PACKAGE_NAMES } from "./import-names.ts";
import type { Outcome, Program, Run } from "./outcome.ts";
import { traceLibrary } from "./traced-library.ts";

const MAX_TEXT = 2000;
const MAX_LOGS = 50;
const MAX_EXPLANATIONS = 4;

function textOf(value: unknown): string {
  const text =
    value instanceof Error
      ? `${value.name}: ${value.message}`
      : inspect(value, { quoteStyle: "double" });
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
}

function inEditor<Result>(editor: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new SyntaxError(`in the ${editor}: ${(error as Error).message}`);
  }
}

/** A static block forbids an `await`, unless an async function encloses it. */
function awaitsAtTop(expression: string): boolean {
  try {
    parse(`class Probe { static { (${expression}) } }`, { ecmaVersion: "latest" });
    return false;
  } catch {
    return true;
  }
}

/** JavaScript in which each expression statement reports to `$show`. */
function reportingCalls(calls: string): string {
  const { code } = transform(calls, { transforms: ["typescript"], disableESTransforms: true });
  const { body } = parse(code, { ecmaVersion: "latest", allowAwaitOutsideFunction: true });
  const statements = body.map((statement) => {
    if (statement.type !== "ExpressionStatement") return code.slice(statement.start, statement.end);
    const source = code.slice(statement.expression.start, statement.expression.end);
    // As in any program, only a statement that awaits holds up the next.
    return awaitsAtTop(source)
      ? `await $show(${JSON.stringify(source)}, async () => (${source}));`
      : `$show(${JSON.stringify(source)}, () => (${source}));`;
  });
  return statements.join("\n");
}

/**
 * Runs what the visitor wrote, and reports again whenever a promise settles or a line is logged. It
 * may never return, so it belongs in a worker. The function that it gives takes an uncaught error.
 */
export function evaluate(
  { declaration, calls }: Program,
  report: (run: Run) => void,
): (error: unknown) => void {
  const outcomes: Outcome[] = [];
  const logs: string[] = [];
  let explanations: Explanation[] = [];
  let [isRunning, isReportDue] = [true, false];
  let problem: string | undefined;
  const update = () => {
    if (isReportDue) return;
    isReportDue = true;
    setTimeout(() => {
      isReportDue = false;
      const isWaiting = isRunning || outcomes.some(({ state }) => state === "pending");
      report({ outcomes, logs, problem, isWaiting });
    });
  };
  const fail = (error: unknown) => {
    problem ??= textOf(error);
    update();
  };
  const library = traceLibrary((explanation) => {
    if (explanations.length < MAX_EXPLANATIONS) explanations.push(explanation);
  });

  const log = (...values: unknown[]) => {
    if (logs.length >= MAX_LOGS) return;
    const texts = values.map((value) =>
      typeof value === "string" ? value.slice(0, MAX_TEXT) : textOf(value),
    );
    logs.push(texts.join(" "));
    update();
  };
  const scope = {
    exports: {},
    console: { log, info: log, warn: log, error: log },
    require(name: string): object {
      if (PACKAGE_NAMES.includes(name)) return library;
      throw new Error(`Only @variadic/core can be imported here, not ${name}`);
    },
    async $show(code: string, call: () => unknown): Promise<void> {
      explanations = [];
      const [index, own] = [outcomes.length, explanations];
      const set = (state: Outcome["state"], text: string) => {
        outcomes[index] = { code, state, text, explanations: [...own] };
        update();
      };
      try {
        const result = call();
        explanations = [];
        if (typeof (result as PromiseLike<unknown>)?.then !== "function")
          return set("returned", textOf(result));
        set("pending", "Waiting…");
        set("resolved", textOf(await result));
      } catch (error) {
        set(outcomes[index] ? "rejected" : "threw", textOf(error));
      }
    },
  };

  const run = async () => {
    inEditor("declaration", () => transform(declaration, { transforms: ["typescript"] }));
    const source = `${declaration}\n;${inEditor("calls", () => reportingCalls(calls))}`;
    const { code } = transform(source, {
      transforms: ["typescript", "imports"],
      disableESTransforms: true,
    });
    // Every export is in scope, imported or not.
    const provided = Object.entries({ ...library, ...scope });
    const program = `"use strict";return (async () => {${code}\n})()`;
    await new Function(...provided.map(([name]) => name), program)(
      ...provided.map(([, value]) => value),
    );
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
