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

/** JavaScript in which each expression statement reports to `$show`. */
function reportingCalls(calls: string): string {
  const { code } = transform(calls, { transforms: ["typescript"], disableESTransforms: true });
  const statements = parse(code, { ecmaVersion: "latest" }).body.map((statement) => {
    const { start, end } =
      statement.type === "ExpressionStatement" ? statement.expression : statement;
    const source = code.slice(start, end);
    return statement.type === "ExpressionStatement"
      ? `$show(${JSON.stringify(source)}, () => (${source}));`
      : source;
  });
  return statements.join("\n");
}

/** Runs what the visitor wrote. It may never return, so it belongs in a worker. */
export function evaluate({ declaration, calls }: Program): Run {
  const outcomes: Outcome[] = [];
  const logs: string[] = [];
  let explanations: Explanation[] = [];
  const library = traceLibrary((explanation) => {
    if (explanations.length < MAX_EXPLANATIONS) explanations.push(explanation);
  });

  const log = (...values: unknown[]) => {
    if (logs.length < MAX_LOGS)
      logs.push(
        values
          .map((value) => (typeof value === "string" ? value.slice(0, MAX_TEXT) : textOf(value)))
          .join(" "),
      );
  };
  const scope = {
    exports: {},
    console: { log, info: log, warn: log, error: log },
    require(name: string): object {
      if (PACKAGE_NAMES.includes(name)) return library;
      throw new Error(`Only @variadic/core can be imported here, not ${name}`);
    },
    $show(code: string, call: () => unknown): void {
      explanations = [];
      try {
        outcomes.push({ code, threw: false, text: textOf(call()), explanations });
      } catch (error) {
        outcomes.push({ code, threw: true, text: textOf(error), explanations });
      }
      explanations = [];
    },
  };

  try {
    inEditor("declaration", () => transform(declaration, { transforms: ["typescript"] }));
    const source = `${declaration}\n;${inEditor("calls", () => reportingCalls(calls))}`;
    const { code } = transform(source, {
      transforms: ["typescript", "imports"],
      disableESTransforms: true,
    });
    // Every export is in scope, imported or not.
    const provided = Object.entries({ ...library, ...scope });
    new Function(...provided.map(([name]) => name), `"use strict";{${code}\n}`)(
      ...provided.map(([, value]) => value),
    );
    return { outcomes, logs };
  } catch (error) {
    return { outcomes, logs, problem: textOf(error) };
  }
}
