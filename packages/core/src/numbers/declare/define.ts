import { type Marker, markerKind } from "../../binding/markers.ts";
import { type Entry, toError } from "../../faults/error.ts";
import { Fault } from "../../faults/fault.ts";
import type { Secrecy } from "../../faults/secrecy.ts";
import { label } from "../../functions/callable.ts";
import type { CalleeFor } from "../../functions/definition.ts";
import type { Callee } from "../../routes/learn.ts";
import { isPositional, type Parameter } from "../../signature/declaration.ts";
import { emptyDeclaration } from "../../signature/steps.ts";
import { titleOf } from "../../signature/text.ts";
import { nesting } from "../kernels/workspace.ts";
import { type Binder, bindCall, countUsual, openMarkers } from "./bind.ts";
import { NO_OPTIONS, type Options } from "./options.ts";
import { DEFAULT } from "./parameters.ts";

/**
 * It gets the positional values and the options. It throws a `Fault` for a
 * bad input, and returns one for an empty input, which `default` can then stand in for.
 */
type Compute<This, Data> = (args: unknown[], options: Options, self: This, data: Data) => unknown;

interface Extras<This, Data> {
  /** What `compute` gets last. */
  readonly data?: Data;
  readonly ignoresSurplus?: boolean;
  /** Adds advice to a fault, from the arguments. */
  readonly advise?: (fault: Fault, args: readonly unknown[]) => Fault;
  /** Answers a call without binding it, or gives `undefined`. For work that costs less than that. */
  readonly shortcut?: ((args: readonly unknown[], self: This) => unknown) | undefined;
}

/** A numeric function is data for `run`, as engines optimise one function better than many closures. */
interface Numeric extends Binder {
  readonly compute: Compute<never, never>;
  readonly data: unknown;
  readonly advise: Extras<never, never>["advise"];
  readonly entry: Entry;
  readonly secrecy: Secrecy;
}

function toThrown(
  { declaration, entry, secrecy }: Numeric,
  error: unknown,
  first: unknown,
): unknown {
  if (!(error instanceof Fault)) return error;
  const builder = markerKind(first) && (first as Marker).builder;
  const thrown = toError(error, titleOf(declaration), builder || entry, secrecy);
  // Through `partial` or `overload`, a body runs without its own entry, and then the whole stack is kept.
  const hasFrames = !String(thrown.stack).endsWith(thrown.message);
  return hasFrames ? thrown : toError(error, titleOf(declaration), undefined, secrecy);
}

/** With no `bound` options, the arguments are as the user wrote them. */
function run(numeric: Numeric, self: unknown, written: unknown[], bound?: Options): unknown {
  // A builder passes nothing but its names.
  const first = written.length > 0 ? written[0] : undefined;
  nesting.depth++;
  try {
    const usual = bound ? written.length : countUsual(numeric, written);
    const args = usual < written.length ? openMarkers(numeric, written, usual) : written;
    const options = bound ?? bindCall(numeric, args, usual);
    const result = numeric.compute(args, options, self as never, numeric.data as never);
    if (!(result instanceof Fault)) return result;
    if (options.get(DEFAULT) === undefined) throw result;
    return options.get(DEFAULT);
  } catch (error) {
    const advised = error instanceof Fault && numeric.advise?.(error, written);
    throw toThrown(numeric, advised || error, first);
  } finally {
    nesting.depth--;
  }
}

/** Makes a numeric function, with a signature that every helper can read. */
export function define<Declared, This = unknown, Data = undefined>(
  name: string,
  parameters: readonly Parameter[],
  compute: Compute<This, Data>,
  extras?: Extras<This, Data>,
): Declared {
  const {
    data,
    advise,
    ignoresSurplus = false,
    shortcut,
  }: Extras<This, Data> = Object.assign(Object.create(null), extras);
  const declaration = { ...emptyDeclaration(name), parameters, ignoresSurplus };
  const positionals = parameters.filter(isPositional);
  const numeric: Numeric = {
    declaration,
    parameters,
    arity: positionals.length,
    requiredCount: positionals.filter(({ isRequired }) => isRequired).length,
    hasRest: parameters[0]!.kind === "rest",
    requiredOptions: parameters.filter(({ kind, isRequired }) => kind === "option" && isRequired),
    compute,
    data,
    advise,
    entry,
    secrecy: "none",
  };

  function entry(this: unknown, ...args: unknown[]): unknown {
    return shortcut?.(args, this as This) ?? run(numeric, this, args);
  }

  const calleeFor: CalleeFor = (secrecy) => {
    const member = { ...numeric, secrecy };
    const body: Callee["body"] = (self, record) => {
      const given = parameters.map(({ name }) => record[name]);
      const args = member.hasRest ? (given[0] as unknown[]) : given.slice(0, member.arity);
      const options = parameters.reduce((all, each, at) => all.with(each, given[at]), NO_OPTIONS);
      return run(member, self, args, options);
    };
    return { body, wrappedBody: undefined, checkResult: undefined, hold: undefined };
  };
  label(entry, name, numeric.requiredCount, { declaration, calleeFor, warned: new Set() });
  return entry as Declared;
}
