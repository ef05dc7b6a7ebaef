import { resultCheckOf } from "../binding/returns.ts";
import { type Callable, createEntry } from "../binding/runner.ts";
import type { Entry } from "../faults/error.ts";
import type { Callee } from "../routes/learn.ts";
import { type Declaration, isPositional, openParameters } from "../signature/declaration.ts";
import { type CalleeFor, DEFINITION, type Definition, type Implementation } from "./definition.ts";
import { createDispatcher } from "./dispatcher.ts";

/** As for any JavaScript function: the parameters before the first that may be left out. */
export function lengthOf(declaration: Declaration): number {
  const positional = openParameters(declaration).filter(isPositional);
  const firstOptional = positional.findIndex(({ isRequired }) => !isRequired);
  return firstOptional < 0 ? positional.length : firstOptional;
}

export function label(
  entry: Entry,
  name: string,
  length: number,
  definition: Definition | Definition[],
): void {
  // No prototype, so that a polluted `get` cannot spoil the descriptor.
  const define = (key: PropertyKey, value: unknown) =>
    Object.defineProperty(entry, key, { __proto__: null, value } as PropertyDescriptor);
  define("name", name);
  define("length", length);
  define(DEFINITION, definition);
}

export function implementationOf(
  declaration: Declaration,
  body: Callee["body"],
  wrappedBody: Callee["wrappedBody"],
): Implementation {
  const calleeFor: CalleeFor = (secrecy) => ({
    body,
    wrappedBody,
    checkResult: resultCheckOf(declaration, secrecy),
    hold: undefined,
  });
  return { declaration, calleeFor, warned: new Set() };
}

export function implement(implementation: Implementation): Callable {
  const { declaration } = implementation;
  const callable = createEntry((entry) => createDispatcher([implementation], entry));
  label(callable, declaration.name, lengthOf(declaration), implementation);
  return callable;
}
