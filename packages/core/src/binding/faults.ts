import { amend, Fault, ownKey, type Problem, type Step } from "../faults/fault.ts";
import { POSITION_HINT, UNDEFINED_HINT } from "../faults/sentences.ts";
import { namesOf, type Parameter } from "../signature/declaration.ts";
import type { ArgumentErrorCode } from "../values/errors.ts";
import type { Plan } from "./plan.ts";

// The faults that both binders find: that of `fn`, and that of the numeric functions.

/** How names came: in an options object, by `named`, or from a builder or `partial`. */
export type NameSource = "options" | "named" | "all";

export function parameterFault(
  { name, secret }: Parameter,
  code: ArgumentErrorCode,
  problem: Problem,
): Fault {
  return amend(new Fault(code, [name], problem), { isSecret: secret });
}

/** A fault within a value, as one of the parameter that got it. For the extras, `key` is the value's own. */
export function withinParameter({ name, secret }: Parameter, inner: Fault, key?: string): Fault {
  const step = key === undefined ? name : ownKey(key, name);
  const isSecret = secret || inner.isSecret;
  const code = inner.code === "range" ? "range" : "type";
  return amend(inner, { code, path: [step, ...inner.path], isSecret });
}

export function missingFault(parameter: Parameter, gotUndefined: boolean): Fault {
  const fault = parameterFault(parameter, "missing", { kind: "missing", expected: parameter.type });
  return gotUndefined ? amend(fault, { hint: UNDEFINED_HINT }) : fault;
}

export function duplicateFault(step: Step, otherKey?: string, values: unknown[] = []): Fault {
  return new Fault("duplicate", [step], { kind: "duplicate", values, otherKey });
}

export function surplusFault(arity: number, count: number, value: unknown): Fault {
  return new Fault("surplus", [], { kind: "surplus", arity, count, value });
}

export function canGive(source: NameSource, { kind, bound, positionalOnly }: Parameter): boolean {
  if (bound !== undefined) return false;
  return source === "all" || (!positionalOnly && (source === "named" || kind === "option"));
}

/** Why a name cannot give its parameter, as the end of a message. */
function obstacleTo({ bound, positionalOnly }: Parameter): string {
  if (positionalOnly) return ": it can only be passed by position";
  if (bound !== undefined) return ": its value is fixed";
  return POSITION_HINT;
}

export function unknownFault(
  { parameters, extrasIndex }: Pick<Plan, "parameters" | "extrasIndex">,
  key: string,
  source: NameSource,
): Fault {
  const nameable = parameters.filter(({ kind }) => kind !== "extras");
  const declared = nameable.find((parameter) => namesOf(parameter).includes(key));
  const problem: Problem = { kind: "unknown", written: undefined };
  if (declared) return amend(new Fault("unknown", [key], problem), { hint: obstacleTo(declared) });

  const known = nameable
    .filter((parameter) => canGive(source, parameter))
    .flatMap(({ name, aliases }) => [name, ...aliases]);
  const pattern = extrasIndex < 0 ? undefined : parameters[extrasIndex]!.keys;
  return amend(new Fault("unknown", [ownKey(key)], problem), {
    typo: { name: key, known, fold: undefined },
    hint: pattern ? ` (other names must match ${pattern})` : "",
  });
}

/** The names and aliases of the options that a call can give. */
export function optionNames(parameters: readonly Parameter[]): string[] {
  return parameters.filter((parameter) => canGive("options", parameter)).flatMap(namesOf);
}
