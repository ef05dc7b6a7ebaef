import { Fault } from "../../binding/fault.ts";
import { isExtrasKey, unknownFault } from "../../binding/names.ts";
import type { Plan } from "../../binding/plan.ts";
import type { Parameter } from "../../signature/declaration.ts";
import { nearestName } from "../../values/nearest-name.ts";
import { isArray } from "../../values/objects.ts";
import { quote, type Show } from "../../values/preview.ts";
import { parseAll } from "./parse-text.ts";

export type FromStringsSettings = {
  /** Only keys that start with it are read, and without it. */
  readonly prefix?: string | undefined;
  /** What becomes of keys that name nothing. The default is "error". */
  readonly unknown?: "error" | "ignore" | undefined;
  /** What becomes of different values for a parameter that takes one. The default is "error". */
  readonly repeats?: "error" | "last" | undefined;
  /** Splits a text for a rest or an array. */
  readonly separator?: string | undefined;
};

/** One value for one name, as it was parsed from a key. */
export interface Parsed {
  readonly parameter: Parameter;
  readonly key: string;
  readonly value: unknown;
}

function fold(name: string): string {
  return name.replace(/[-_.]/g, "").toLowerCase();
}

/** The parameters that a key could name. Its exact spelling settles a doubt. */
function lookUp({ indexByName, parameters }: Plan, key: string): Parameter[] {
  const exact = indexByName.get(key);
  const similar = [...indexByName]
    .filter(([name]) => fold(name) === fold(key))
    .map(([, index]) => index);
  return [...new Set(exact === undefined ? similar : [exact])].map((index) => parameters[index]!);
}

function areEqual(a: unknown, b: unknown): boolean {
  if (!isArray(a) || !isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}

function explainUnknown(plan: Plan, key: string, name: string): Fault {
  const nearest = nearestName(name, [...plan.indexByName.keys()], fold);
  if (nearest === undefined) return unknownFault(plan, name, "named");
  return new Fault("unknown", name, () => `unknown ${quote(key)}, did you mean ${quote(nearest)}?`);
}

/** The parameter that a key gives. A name for the extras counts as an option of their type. */
function parameterFor(plan: Plan, key: string, bare: string): Parameter | Fault {
  const exact = lookUp(plan, bare);
  const [declared, rival] = exact.length > 0 ? exact : lookUp(plan, bare.replace(/\[\]$/, ""));
  if (declared && rival) {
    const reason = () => `${quote(key)} could mean ${quote(declared.name)} or ${quote(rival.name)}`;
    return new Fault("ambiguous", key, reason);
  }
  if (declared)
    return declared.bound === undefined ? declared : unknownFault(plan, declared.name, "named");
  if (!isExtrasKey(plan, bare)) return explainUnknown(plan, key, bare);
  return { ...plan.parameters[plan.extrasIndex]!, kind: "option", name: bare };
}

/** Each value that the keys give, not yet checked, and each fault on the way. A later value replaces an earlier. */
export function* parseNames(
  plan: Plan,
  groups: Map<string, unknown[]>,
  { prefix = "", unknown, repeats, separator }: FromStringsSettings,
): Generator<Parsed | Fault> {
  const seen = new Map<string, unknown>();
  for (const [key, texts] of groups) {
    const parameter = parameterFor(plan, key, key.slice(prefix.length));
    if (parameter instanceof Fault) {
      if (parameter.code !== "unknown" || unknown !== "ignore") yield parameter;
      continue;
    }
    const { name } = parameter;
    const isList = key.endsWith("[]") && !name.endsWith("[]");
    const values = parseAll(parameter, texts, { separator, isList });
    if (values instanceof Fault) {
      yield values;
      continue;
    }
    for (const value of repeats === "last" ? values.slice(-1) : values) {
      const earlier = seen.has(name) ? seen.get(name) : value;
      seen.set(name, value);
      yield { parameter, key, value };
      if (repeats === "last" || areEqual(earlier, value)) continue;
      const reason = (show: Show) =>
        `${quote(name)} was given twice: ${show(earlier)} and ${show(value)}`;
      yield new Fault("duplicate", name, reason);
      break;
    }
  }
}
