import { Fault } from "../../binding/fault.ts";
import { refuseCall } from "../../binding/record.ts";
import { listArguments, runWith } from "../../binding/runner.ts";
import { implement } from "../../functions/callable.ts";
import { DEFINITION } from "../../functions/definition.ts";
import { Steps } from "../../functions/fn.ts";
import { emptyDeclaration } from "../../signature/steps.ts";
import type { Type } from "../../types/static.ts";
import { t } from "../../types/t.ts";
import type { Fields } from "../../values/objects.ts";
import { quote } from "../../values/preview.ts";
import type { Input } from "./block-reader.ts";
import { isCollection, openSpread } from "./sources.ts";

/** Missing values pass here, so that the reader can skip them or say how to. */
function isSource(value: unknown): boolean {
  return typeof value === "number" || value === null || value === undefined || isCollection(value);
}

export function collectionType(): Type {
  return t.guard("Iterable<number>", isCollection);
}

export function signatureNamed(name: string): Steps {
  return new Steps(emptyDeclaration(name));
}

export function takingValues(name: string, restName = "values"): Steps {
  return signatureNamed(name).rest(restName, t.guard("number | Iterable<number>", isSource));
}

export function withSkipMissing(signature: Steps): Steps {
  const doc = "Leave out NaN, null, undefined and holes";
  return signature.option("skipMissing", t.boolean, { default: false, doc });
}

export function withDefault(signature: Steps): Steps {
  return signature.option("default", t.any, {
    optional: true,
    doc: "The result when there are no values",
  });
}

export function rangeFault(name: string, problem: string): Fault {
  return new Fault("range", name, () => `${quote(name)} ${problem}`);
}

export function emptyFault(name: string | undefined, problem = "there are no values"): Fault {
  return new Fault("empty", name, () => `${problem}; pass { default } to get a result instead`);
}

/** Answers a simple call at once, or gives `undefined` to let it be bound. */
export type Shortcut<This = unknown> = (args: ArrayLike<unknown>, self: This) => unknown;

/**
 * Implements a numeric function. `compute` throws a `Fault` for a bad input, and returns one
 * for an empty input, which `default` can then stand in for.
 */
export function implementNumeric<Declared, Args, This = unknown>(
  signature: Steps,
  compute: (this: This, args: Args) => unknown,
  shortcut?: Shortcut<This>,
): Declared {
  const { declaration } = signature[DEFINITION];
  const hasRest = declaration.parameters.some(({ kind }) => kind === "rest");
  function body(this: unknown, record: Fields): unknown {
    try {
      const result = compute.call(this as This, record as Args);
      if (!(result instanceof Fault)) return result;
      if (Object.hasOwn(record, "default") && record.default !== undefined) return record.default;
      throw result;
    } catch (error) {
      throw error instanceof Fault ? refuseCall(declaration, callable, error) : error;
    }
  }
  const callable = implement({ declaration, body, wrapped: undefined }, (next) => ({
    run(self, count, a0, a1, a2, a3, all) {
      const args = listArguments(count, a0, a1, a2, a3, all);
      return (
        shortcut?.(args, self as This) ?? runWith(next, self, hasRest ? args.map(openSpread) : args)
      );
    },
  }));
  return callable as Declared;
}

export interface ValuesArgs {
  readonly values: readonly unknown[];
  readonly skipMissing: boolean;
  readonly default?: unknown;
}

export function toInput(sources: readonly unknown[], skipMissing: boolean, name = "values"): Input {
  return { name, sources, missing: skipMissing ? "skip" : "reject" };
}

interface Reduction<Options> {
  /** `undefined` for no values. */
  compute(input: Input, options: Options): unknown;
  addOptions?: (signature: Steps) => Steps;
  /** The result for no values, where one follows from the definition. */
  identity?: number;
  shortcut?: Shortcut;
}

/** Declares `name(...values, { skipMissing, default })`. */
export function reduction<Declared, Options = unknown>(
  name: string,
  spec: Reduction<Options>,
): Declared {
  const { compute, addOptions, identity, shortcut }: Reduction<Options> = Object.assign(
    Object.create(null),
    spec,
  );
  const signature = addOptions ? addOptions(takingValues(name)) : takingValues(name);
  return implementNumeric(
    withDefault(withSkipMissing(signature)),
    (args: ValuesArgs & Options) =>
      compute(toInput(args.values, args.skipMissing), args) ??
      (args.default === undefined ? identity : undefined) ??
      emptyFault("values"),
    shortcut,
  );
}

export function isOneNumber(args: ArrayLike<unknown>): args is [number] {
  return args.length === 1 && typeof args[0] === "number";
}
