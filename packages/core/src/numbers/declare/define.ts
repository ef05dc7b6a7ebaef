import { type Entry, Fault, toError } from "../../binding/fault.ts";
import { listArguments, type Runner, runWith, takingSelf } from "../../binding/runner.ts";
import { implement } from "../../functions/callable.ts";
import { type Body, DEFINITION } from "../../functions/definition.ts";
import { Steps } from "../../functions/fn.ts";
import type { Declaration } from "../../signature/declaration.ts";
import { emptyDeclaration } from "../../signature/steps.ts";
import { signatureText } from "../../signature/text.ts";
import { t } from "../../types/t.ts";
import type { Type } from "../../types/type-level.ts";
import type { ArgumentError } from "../../values/errors.ts";
import { type Fields, isList, sliceOf } from "../../values/objects.ts";
import { quote } from "../../values/preview.ts";
import { accessorFor, type By } from "../input/accessor.ts";
import type { Input } from "../input/reader.ts";
import { isShort } from "../input/short.ts";
import { isCollection, isStream, openSpread } from "../input/sources.ts";

/** Missing values and streams pass here, so that the reader can skip them or say what to do. */
function isSource(value: unknown): boolean {
  return (
    typeof value === "number" ||
    value === null ||
    value === undefined ||
    isCollection(value) ||
    isStream(value)
  );
}

export function collectionType(): Type {
  return t.guard("Iterable<number>", (value) => isCollection(value) || isStream(value));
}

export function signatureNamed(name: string): Steps {
  return new Steps(emptyDeclaration(name));
}

export function takingValues(name: string, restName = "values"): Steps {
  return signatureNamed(name).rest(restName, t.guard("number | Iterable<number>", isSource));
}

export function takingPair(name: string): Steps {
  return signatureNamed(name).param("a", collectionType()).param("b", collectionType());
}

export interface PairArgs {
  readonly a: unknown;
  readonly b: unknown;
  readonly skipMissing: boolean;
}

export function withSkipMissing(signature: Steps): Steps {
  const doc = "Leave out NaN, null, undefined and holes";
  return signature.option("skipMissing", t.boolean, { default: false, doc });
}

export function withBy(signature: Steps): Steps {
  const doc = "The field, or the function, that gives each item's value";
  return signature.option("by", t.union(t.string, t.int, t.func), { optional: true, doc });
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

/** Through `partial` or `overload`, a body runs without its own entry, and then the whole stack is kept. */
function errorFor(fault: Fault, declaration: Declaration, entry: Entry): ArgumentError {
  const error = toError(fault, signatureText(declaration), entry);
  const hasFrames = !String(error.stack).endsWith(error.message);
  return hasFrames ? error : toError(fault, signatureText(declaration), undefined);
}

/**
 * Makes a runner that answers the simplest calls without binding them, and gives `undefined` for
 * the others. `body` takes a record, as after binding.
 */
export type Shortcut = (body: Body) => Runner;

/**
 * Implements a numeric function. `compute` throws a `Fault` for a bad input, and returns one
 * for an empty input, which `default` can then stand in for.
 */
export function implementNumeric<Declared, Args, This = unknown>(
  signature: Steps,
  compute: (this: This, args: Args) => unknown,
  shortcut?: Shortcut,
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
      throw error instanceof Fault ? errorFor(error, declaration, callable) : error;
    }
  }
  const callee = { body: takingSelf(body), wrapped: undefined, checkResult: undefined };
  const answer = shortcut?.(body);
  const callable = implement({ declaration, callee }, (next) => {
    const bind = (self: unknown, args: readonly unknown[]) =>
      runWith(next, self, hasRest ? args.map(openSpread) : args);
    return {
      run: (self, count, a0, a1, a2, a3, all) =>
        answer?.(self, count, a0, a1, a2, a3, all) ??
        bind(self, all ? sliceOf(all) : listArguments(count, a0, a1, a2, a3)),
    };
  });
  return callable as Declared;
}

export interface ValuesArgs {
  readonly values: readonly unknown[];
  readonly skipMissing: boolean;
  readonly default?: unknown;
  readonly by: By | undefined;
}

export function toInput(sources: readonly unknown[], skipMissing: boolean, name = "values"): Input {
  return { name, sources, missing: skipMissing ? "skip" : "reject", by: undefined };
}

export function inputFor({ values, skipMissing, by }: ValuesArgs): Input {
  const input = toInput(values, skipMissing);
  return by === undefined ? input : { ...input, by: accessorFor(by) };
}

interface Reduction<Options> {
  /** `undefined` for no values. */
  compute(input: Input, options: Options): unknown;
  addOptions?: (signature: Steps) => Steps;
  /** The result for no values, where one follows from the definition. */
  identity?: () => unknown;
  /** The short path, for one short array. It and the next give `undefined` to leave a call to `compute`. */
  ofShortArray?: (array: readonly unknown[]) => unknown;
  /** For a call whose first argument is a number. */
  ofArguments?: (args: readonly unknown[]) => unknown;
}

/** Declares `name(...values, { skipMissing, default, by })`. */
export function reduction<Declared, Options = unknown>(
  name: string,
  spec: Reduction<Options>,
): Declared {
  const { compute, addOptions, identity, ofShortArray, ofArguments }: Reduction<Options> =
    Object.assign(Object.create(null), spec);
  const own = addOptions ? addOptions(takingValues(name)) : takingValues(name);
  const signature = withBy(withDefault(withSkipMissing(own)));
  const { parameters } = signature[DEFINITION].declaration;
  const defaults =
    !parameters.some(({ isRequired }) => isRequired) &&
    Object.fromEntries(parameters.map((parameter) => [parameter.name, parameter.default]));
  return implementNumeric(
    signature,
    (args: ValuesArgs & Options) =>
      compute(inputFor(args), args) ??
      (args.default === undefined ? identity?.() : undefined) ??
      emptyFault("values"),
    (body) => (self, count, a0, a1, a2, a3, all) => {
      if (typeof a0 === "number")
        return ofArguments?.(all ? sliceOf(all) : listArguments(count, a0, a1, a2, a3));
      if (count !== 1 || !defaults) return undefined;
      const quick = isShort(a0) ? ofShortArray?.(a0) : undefined;
      return quick ?? (isList(a0) ? body.call(self, { ...defaults, values: [a0] }) : undefined);
    },
  );
}

/** A shortcut for a call with one number. */
export function forOneNumber<This>(answer: (value: number, self: This) => unknown): Shortcut {
  return () => (self, count, a0) =>
    count === 1 && typeof a0 === "number" ? answer(a0, self as This) : undefined;
}
