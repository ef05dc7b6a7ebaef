import { Fault } from "../binding/fault.ts";
import type { Named } from "../binding/marker-types.ts";
import { Marker, refuseValues } from "../binding/markers.ts";
import { isExtrasKey, unknownFault } from "../binding/names.ts";
import { type Plan, planOf } from "../binding/plan.ts";
import { readSlot } from "../binding/read-slot.ts";
import { refuseCall } from "../binding/record.ts";
import { emptySlot } from "../binding/slot.ts";
import { singleDefinitionOf } from "../functions/definition.ts";
import type { Described } from "../functions/static/fn.ts";
import { type Parameter, showFor } from "../signature/declaration.ts";
import { nearestName } from "../values/nearest-name.ts";
import { isArray, isIterable, isObject } from "../values/objects.ts";
import { quote, type Show } from "../values/preview.ts";
import { parseAll } from "./parse-text.ts";

type FromStringsSettings = {
  /** Only keys that start with it are read, and without it. */
  readonly prefix?: string | undefined;
  /** What becomes of keys that name nothing. The default is "error". */
  readonly unknown?: "error" | "ignore" | undefined;
};

function fold(name: string): string {
  return name.replace(/[-_.]/g, "").toLowerCase();
}

function readSettings(settings: unknown): { prefix: string; ignoresUnknown: boolean } {
  const {
    prefix = "",
    unknown = "error",
    ...others
  } = Object.assign(Object.create(null), settings);
  const isValid =
    isObject(settings) &&
    typeof prefix === "string" &&
    (unknown === "error" || unknown === "ignore") &&
    Object.keys(others).length === 0;
  if (!isValid)
    refuseValues(fromStrings, '{ prefix?: string, unknown?: "error" | "ignore" }', settings);
  return { prefix, ignoresUnknown: unknown === "ignore" };
}

/** All the values of each key, in order. */
function groupByKey(source: object, prefix: string, show: Show): Map<string, unknown[]> {
  const groups = new Map<string, unknown[]>();
  for (const entry of isIterable(source) ? source : Object.entries(source)) {
    if (!isArray(entry) || typeof entry[0] !== "string") {
      return refuseValues(fromStrings, "pairs of a key and a value", entry, show);
    }
    const [key, value] = entry as [string, unknown];
    if (!key.startsWith(prefix) || value === undefined) continue;
    const values = groups.get(key) ?? [];
    groups.set(key, values);
    for (const item of isArray(value) ? value : [value]) values.push(item);
  }
  return groups;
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

/**
 * Named arguments, parsed by the declared types from a record, a Map, `URLSearchParams`,
 * `FormData`, or the `values` of `util.parseArgs`.
 *
 * @example
 * connect(fromStrings(connect, process.env, { prefix: "DB_" }));
 */
export function fromStrings(
  f: Described,
  source: object,
  settings?: FromStringsSettings,
): Named<never, never>;
export function fromStrings(target: unknown, source: unknown, settings: unknown = {}): unknown {
  const plan = planOf(singleDefinitionOf(target, "fromStrings").declaration);
  const refuse = (fault: Fault) => refuseCall(plan, fromStrings, fault);
  if (!isObject(source))
    return refuseValues(fromStrings, "a record or pairs of strings", source, showFor(plan));
  const { prefix, ignoresUnknown } = readSettings(settings);
  const parsed = new Map<string, unknown>();

  for (const [key, texts] of groupByKey(source, prefix, showFor(plan))) {
    const bare = key.slice(prefix.length);
    const [declared, rival] = lookUp(plan, bare);
    if (declared && rival) {
      const reason = () =>
        `${quote(key)} could mean ${quote(declared.name)} or ${quote(rival.name)}`;
      refuse(new Fault("ambiguous", key, reason));
    }
    if (declared ? declared.preset !== undefined : !isExtrasKey(plan, bare)) {
      if (ignoresUnknown) continue;
      refuse(
        declared ? unknownFault(plan, declared.name, "named") : explainUnknown(plan, key, bare),
      );
    }
    const parameter: Parameter = declared ?? {
      ...plan.parameters[plan.extrasIndex]!,
      kind: "option",
      name: bare,
    };
    const { name } = parameter;
    for (const value of parseAll(parameter, texts)) {
      const fault =
        value === null && parameter.nullIsAbsent
          ? undefined
          : readSlot({ ...emptySlot(parameter), given: value, key });
      if (fault)
        refuse(
          key === name
            ? fault
            : new Fault(fault.code, name, (show) => `${fault.reason(show)} from ${quote(key)}`),
        );
      if (parsed.has(name) && !areEqual(parsed.get(name), value)) {
        const reason = (show: Show) =>
          `${quote(name)} was given twice: ${show(parsed.get(name))} and ${show(value)}`;
        refuse(new Fault("duplicate", name, reason));
      }
      parsed.set(name, value);
    }
  }
  return new Marker("named", Object.fromEntries(parsed));
}
