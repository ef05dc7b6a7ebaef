import type { Dispatcher, Runner } from "../binding/runner.ts";
import type { Route } from "../routes/route.ts";
import { mayCompile } from "./configure.ts";
import { runnerSource } from "./source.ts";

let isForbidden = false;
let serial = 0;

/** A runner for the routes that passes other calls to `next`, or `undefined` where none can be made. */
export function generate(routes: readonly Route[], next: Dispatcher): Runner | undefined {
  if (isForbidden || !mayCompile()) return undefined;
  const [code, constants] = runnerSource(routes, next);
  // Equal sources would share their type feedback in the engine, so each has its own number.
  const source = `"use strict";\n${code} // ${serial++}`;
  try {
    return Reflect.construct(Function, [...constants.keys(), source])(...constants.values());
  } catch (error) {
    // A hardened host can refuse one source, such as one with `-->` in a name, and take the next.
    isForbidden = !(error instanceof SyntaxError);
    return undefined;
  }
}
