import type { Entry } from "../binding/fault.ts";
import { planOf } from "../binding/plan.ts";
import type { Body, Runner } from "../binding/runner.ts";
import { compileSignature } from "../compile/signature.ts";
import { type Declaration, isPositional, openParameters } from "../signature/declaration.ts";
import { DEFINITION, type Definition } from "./definition.ts";

export type Callable = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Makes its runner on first use. The runner then shadows the method as a field that is written
 * once, which lets the engine treat it as a constant and inline it.
 */
class LazyRunner {
  constructor(private readonly create: () => Runner) {}

  run(...call: Parameters<Runner>): unknown {
    this.run = this.create();
    return this.run(...call);
  }
}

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

export function lazyCallable(compile: (entry: Entry) => Runner): Callable {
  const runner = new LazyRunner(() => compile(entry));
  function entry(this: unknown, a0: unknown, a1: unknown, a2: unknown, a3: unknown): unknown {
    // biome-ignore lint/complexity/noArguments: a rest parameter could not count the first four.
    return runner.run(this, arguments, a0, a1, a2, a3);
  }
  return entry;
}

/** `wrap` can put something in front of the binding. */
export function implement(
  declaration: Declaration,
  body: Body,
  wrap = (run: Runner) => run,
): Callable {
  const callable = lazyCallable((entry) =>
    wrap(compileSignature(planOf(declaration), body, entry)),
  );
  label(callable, declaration.name, lengthOf(declaration), { declaration, body });
  return callable;
}
