// What a key names. It is worked out once, and as keys come from outside, only so many are remembered.

import { unknownFault } from "../../binding/faults.ts";
import { isExtrasKey } from "../../binding/pass.ts";
import type { Plan } from "../../binding/plan.ts";
import { amend, type Fault, ruleFault, suggestionOf } from "../../faults/fault.ts";
import type { Parameter } from "../../signature/declaration.ts";
import { quote } from "../../values/preview.ts";

export const MAX_KEYS = 1024;
const MAX_KEY_LENGTH = 128;

/** The indexes of the parameters that a key could name. */
type Candidates = readonly number[];

export interface Meaning {
  readonly key: string;
  readonly candidates: Candidates;
  /** The index of the parameter that the key gives, or -1. */
  readonly index: number;
  /** That parameter's name, a former name that was used, or the key itself for the extras. */
  readonly name: string;
  /** The key ends in `[]`, and the name does not. */
  readonly isList: boolean;
}

function fold(name: string): string {
  return name.replace(/[-_.]/g, "").toLowerCase();
}

/** A former name is passed on as it is, so that the call warns of it. */
function nameFor({ name, aliases, formerly }: Parameter, key: string): string {
  const isLike = (known: string) => fold(known) === fold(key.replace(/\[\]$/, ""));
  if (formerly.includes(key)) return key;
  return [name, ...aliases].some(isLike) ? name : (formerly.find(isLike) ?? name);
}

class KeyTable {
  readonly #byFoldedName = new Map<string, number[]>();
  readonly remembered = new Map<string, Meaning>();
  /** By their place in the latest source. The next mostly has the same keys, and comparing is quicker than a Map. */
  readonly latest: Meaning[] = [];
  readonly #plan: Plan;

  constructor(plan: Plan) {
    this.#plan = plan;
    for (const [name, index] of plan.indexByName) {
      const others = this.#byFoldedName.get(fold(name)) ?? [];
      if (!others.includes(index)) this.#byFoldedName.set(fold(name), [...others, index]);
    }
  }

  /** The exact spelling settles a doubt. */
  #declared(key: string): Candidates | undefined {
    const exact = this.#plan.indexByName.get(key);
    return exact === undefined ? this.#byFoldedName.get(fold(key)) : [exact];
  }

  #learn(given: string): Meaning {
    const { remembered } = this;
    const plan = this.#plan;
    // As a property's name it is copied. A slice would keep the whole request alive.
    const key = Object.keys({ [given]: 0 })[0]!;
    const candidates =
      this.#declared(key) ??
      this.#declared(key.replace(/\[\]$/, "")) ??
      (isExtrasKey(plan, key) ? [plan.extrasIndex] : []);
    const parameter = candidates.length === 1 ? plan.parameters[candidates[0]!] : undefined;
    const index = parameter && parameter.bound === undefined ? candidates[0]! : -1;
    const name = parameter && parameter.kind !== "extras" ? nameFor(parameter, key) : key;
    const meaning = {
      key,
      candidates,
      index,
      name,
      isList: key.endsWith("[]") && !name.endsWith("[]"),
    };
    if (remembered.size === MAX_KEYS) remembered.clear();
    if (key.length <= MAX_KEY_LENGTH) remembered.set(key, meaning);
    return meaning;
  }

  /** `place` counts the keys of a source that are looked up. */
  lookUp(key: string, place: number): Meaning {
    const { latest } = this;
    if (place < latest.length && latest[place]!.key === key) return latest[place]!;
    const meaning = this.remembered.get(key) ?? this.#learn(key);
    if (place <= latest.length && place < MAX_KEYS && key.length <= MAX_KEY_LENGTH)
      latest[place] = meaning;
    return meaning;
  }
}

const tables = /* @__PURE__ */ new WeakMap<Plan["indexByName"], KeyTable>();

export function keyTableOf(plan: Plan): KeyTable {
  let table = tables.get(plan.indexByName);
  if (!table) {
    table = new KeyTable(plan);
    tables.set(plan.indexByName, table);
  }
  return table;
}

/** Why a key with these candidates gives no parameter. `bare` is the key without its prefix. */
export function keyFault(plan: Plan, key: string, bare: string, candidates: Candidates): Fault {
  const [name, rival] = candidates.map((index) => plan.parameters[index]!.name);
  if (rival !== undefined)
    return ruleFault("ambiguous", [key], `could mean ${quote(name!)} or ${quote(rival)}`);
  const fault = unknownFault(plan, name ?? bare, "named");
  const loose = amend(fault, {
    problem: { kind: "unknown", written: key },
    typo: fault.typo && { ...fault.typo, fold },
  });
  return suggestionOf(loose) === undefined ? fault : loose;
}
