import { surplusText, untakenText } from "../../../core/src/faults/sentences.ts";
import { isObject, isPlainObject } from "../../../core/src/values/objects.ts";
import { type Fault, faultAt, only, within } from "./faults.ts";
import { hasOption, type Names } from "./options.ts";

/** How many arguments there are, without the last if that can be the options. `arity` counts those too. */
export function countBeforeOptions(
  args: readonly unknown[],
  required: number,
  arity: number,
  names: Names,
): number {
  const last = args[args.length - 1];
  if (args.length <= required || last === undefined) return args.length;
  const areOptions =
    args.length === arity ||
    isPlainObject(last) ||
    (isObject(last) && !(Symbol.iterator in last) && hasOption(last, names));
  return areOptions ? args.length - 1 : args.length;
}

/** A parameter keeps an argument that only breaks its limit, and so refuses the call. */
export function isKept(fault: Fault | undefined): boolean {
  return !fault || fault.code === "range";
}

/** A parameter, for telling why an argument found none. One that is never asked needs only its kind. */
export interface Place {
  readonly kind: "required" | "optional" | "rest";
  readonly name?: string;
  readonly text?: string;
  readonly check?: (value: unknown) => Fault | undefined;
  /** Whether it takes such values, if not this one: arrays, say. */
  readonly isFor?: (value: unknown) => boolean;
}

export function surplus(arity: number, count: number, value: unknown): Fault {
  return faultAt([], "surplus", (_, show) => surplusText(arity, count, show(value)));
}

function untaken(skipped: readonly Place[], value: unknown): Fault {
  const intended = only(skipped) ?? only(skipped.filter(({ isFor }) => isFor?.(value)));
  if (intended) return within([intended.name!], intended.check!(value)!);
  const texts = skipped.map(({ text }) => text!);
  return faultAt([], "type", (_, show) => untakenText(show(value), texts));
}

/**
 * Shares out the first `count` arguments again, to find one that no parameter takes. That is then the cause of the
 * fault that was `found`, unless this is an unknown option.
 */
export function misplaced(
  found: Fault | undefined,
  args: readonly unknown[],
  count: number,
  places: readonly Place[],
): Fault | undefined {
  if (found?.code === "unknown") return found;
  let spare = count - places.filter(({ kind }) => kind === "required").length;
  let skipped: Place[] = [];
  let next = 0;
  for (const place of places) {
    const { kind, check } = place;
    if (next === count || (kind !== "required" && spare <= 0)) continue;
    const isAsked = (kind === "optional" || skipped.length > 0) && args[next] !== undefined;
    if (isAsked && !isKept(check?.(args[next]))) {
      skipped.push(place);
      if (kind === "optional") continue;
      break;
    }
    skipped = [];
    next = kind === "rest" ? count : next + 1;
    if (kind === "optional") spare--;
  }
  while (next < count && args[next] === undefined) next++;
  if (next === count) return found;
  return skipped.length > 0 || count <= places.length
    ? untaken(skipped, args[next])
    : surplus(places.length, count, args[next]);
}
