import type { Entry } from "../binding/fault.ts";
import { type Dispatcher, SEPARATE_COUNT } from "../binding/runner.ts";
import { type Declaration, isPositional, openParameters } from "../signature/declaration.ts";
import { sliceOf } from "../values/objects.ts";
import { DEFINITION, type Definition, type Implementation } from "./definition.ts";
import { createDispatcher } from "./dispatcher.ts";

export type Callable = (this: unknown, ...args: unknown[]) => unknown;

/** As for any JavaScript function: the parameters before the first that may be left out. */
export function lengthOf(declaration: Declaration): number {
  const positional = openParameters(declaration).filter(isPositional);
  const firstOptional = positional.findIndex(({ required }) => !required);
  return firstOptional < 0 ? positional.length : firstOptional;
}

export function label(
  entry: Entry,
  name: string,
  length: number,
  definition: Definition | Definition[],
): void {
  const fields = { name, length, [DEFINITION]: definition };
  for (const key of ["name", "length", DEFINITION] as const) {
    // No prototype, so that a polluted `get` cannot spoil the descriptor.
    Object.defineProperty(entry, key, {
      __proto__: null,
      value: fields[key],
    } as PropertyDescriptor);
  }
}

export function createCallable(dispatch: (entry: Entry) => Dispatcher): Callable {
  const dispatcher = dispatch(entry);
  function entry(this: unknown, a0: unknown, a1: unknown, a2: unknown, a3: unknown): unknown {
    // biome-ignore-start lint/complexity/noArguments: a rest parameter would always make a list.
    const all = arguments.length > SEPARATE_COUNT ? sliceOf(arguments) : undefined;
    return dispatcher.run(this, arguments.length, a0, a1, a2, a3, all);
    // biome-ignore-end lint/complexity/noArguments: see above.
  }
  return entry;
}

/** `before` can put something in front of the binding. */
export function implement(
  implementation: Implementation,
  before = (next: Dispatcher) => next,
): Callable {
  const { declaration } = implementation;
  const callable = createCallable((entry) => before(createDispatcher([implementation], entry)));
  label(callable, declaration.name, lengthOf(declaration), implementation);
  return callable;
}
