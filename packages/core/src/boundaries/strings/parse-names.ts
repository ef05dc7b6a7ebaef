import { duplicateFault } from "../../binding/faults.ts";
import type { Plan } from "../../binding/plan.ts";
import { Fault, ownKey } from "../../faults/fault.ts";
import type { Parameter } from "../../signature/declaration.ts";
import { bareRecord } from "../../values/bare-record.ts";
import { type Fields, isArray } from "../../values/objects.ts";
import { keyFault, keyTableOf, type Meaning } from "./keys.ts";
import { parseAll } from "./parse-list.ts";
import type { FromStringsSettings } from "./settings.ts";
import type { Source } from "./source.ts";

export interface ParseListener {
  /** Tells whether to go on. */
  onFault(fault: Fault, plan: Plan): boolean;
  /** A value that may not fit, for the parameter or extra called `name`. */
  onUnchecked?(value: unknown, key: string, name: string, parameter: Parameter, plan: Plan): void;
}

function areEqual(a: unknown, b: unknown): boolean {
  if (!isArray(a) || !isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}

/** Collects the names that keys give. */
class Names {
  readonly found = bareRecord();
  /** A bit for each index that has had a value, modulo 32. It saves looking for a name that is not there. */
  #seen = 0;
  readonly #plan: Plan;
  readonly #settings: FromStringsSettings;
  readonly #listener: ParseListener;

  constructor(plan: Plan, settings: FromStringsSettings, listener: ParseListener) {
    this.#plan = plan;
    this.#settings = settings;
    this.#listener = listener;
  }

  /** A later value replaces an earlier, and is a fault unless they are equal. */
  #set({ index, name }: Meaning, value: unknown): Fault | undefined {
    const earlier = this.#seen & (1 << index) ? this.found[name] : undefined;
    this.#seen |= 1 << index;
    this.found[name] = value;
    const isFine =
      earlier === undefined || this.#settings.repeats === "last" || areEqual(earlier, value);
    if (isFine) return undefined;
    const { kind, name: extras } = this.#plan.parameters[index]!;
    return duplicateFault(kind === "extras" ? ownKey(name, extras) : name, undefined, [
      earlier,
      value,
    ]);
  }

  add(key: string, meaning: Meaning, given: unknown): Fault | undefined {
    const { index, name, isList } = meaning;
    const plan = this.#plan;
    const settings = this.#settings;
    const parameter = plan.parameters[index]!;
    const parsed = parseAll(
      parameter,
      isArray(given) ? given : [given],
      settings.separator,
      isList,
    );
    if (parsed instanceof Fault) return parsed;
    const { values, havePassed } = parsed;
    const first = settings.repeats === "last" ? Math.max(0, values.length - 1) : 0;
    for (let at = first; at < values.length; at++) {
      const value = values[at];
      if (!havePassed) this.#listener.onUnchecked?.(value, key, name, parameter, plan);
      const fault = this.#set(meaning, value);
      if (fault) return fault;
    }
    return undefined;
  }
}

/** The names that the keys give, in an object that inherits nothing. */
export function parseNames(
  plan: Plan,
  source: Source,
  settings: FromStringsSettings,
  listener: ParseListener,
): Fields {
  const { prefix, unknown } = settings;
  const table = keyTableOf(plan);
  const names = new Names(plan, settings, listener);
  let place = 0;
  for (const key of source.keys) {
    if (prefix && !key.startsWith(prefix)) continue;
    const bare = prefix ? key.slice(prefix.length) : key;
    const meaning = table.lookUp(bare, place++);
    const { index, candidates } = meaning;
    if (index < 0 && unknown === "ignore" && candidates.length < 2) continue;
    const given = source.read(key);
    if (given === undefined) continue;
    const fault =
      index < 0 ? keyFault(plan, key, bare, candidates) : names.add(key, meaning, given);
    if (fault && !listener.onFault(fault, plan)) break;
  }
  return names.found;
}
