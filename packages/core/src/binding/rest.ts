import type { Fault } from "../faults/fault.ts";
import type { Parameter } from "../signature/declaration.ts";
import { type CheckResult, parsed, REJECTED } from "../types/check-result.ts";
import { checkedType, type TypeNode } from "../types/type.ts";
import { memoize } from "../values/memoize.ts";
import { isArray, isList, sliceOf } from "../values/objects.ts";
import type { Call } from "./call.ts";
import { parameterFault } from "./faults.ts";
import { isSpread, type Marker } from "./markers.ts";
import type { Place } from "./slot.ts";
import { formType } from "./trace.ts";

const isEmpty = ({ length }: unknown[]) => length === 0;
export const EMPTY = /* @__PURE__ */ formType(isEmpty);

/** What the iterator of a spread gave. Each member of a union of shapes makes a call of its own. */
const drained = /* @__PURE__ */ new WeakMap<Marker, [iterator: object, values: unknown[]]>();

function valuesIn(spread: Marker<Iterable<unknown>>): readonly unknown[] {
  const iterator = spread.content[Symbol.iterator]();
  if (drained.get(spread)?.[0] !== iterator)
    drained.set(spread, [iterator, [...{ [Symbol.iterator]: () => iterator }]]);
  return drained.get(spread)![1];
}

function itemsOf(given: unknown): CheckResult {
  const values = isSpread(given) ? given.content : given;
  if (isList(values)) return parsed([...values]);
  return isSpread(given) ? parsed([...valuesIn(given)]) : REJECTED;
}

/** Gives the values of a list or a `spread(...)` as a new array. */
export const ITEMS = /* @__PURE__ */ checkedType("array", "", itemsOf);

/** Gives a list of groups as their values, and any other list as it is. */
export const flattenerOf = /* @__PURE__ */ memoize((group: TypeNode) => {
  const flatten = (list: unknown) =>
    parsed(
      isListOfGroups(group, list as unknown[])
        ? (list as unknown[][]).flatMap((values) => [...values])
        : list,
    );
  return checkedType("array", "", flatten);
});

/** Whether a list holds ready-made groups, `[["a", 1]]`, rather than their values, `["a", 1]`. */
export function isListOfGroups(type: TypeNode, list: ArrayLike<unknown>): list is unknown[][] {
  if (type.kind !== "group" || !isArray(list)) return false;
  return list.findIndex((item) => !isArray(item) || item.length !== type.members.length) < 0;
}

export function countFault(parameter: Parameter, length: number): Fault | undefined {
  const { min, max, type: expected, wholeType } = parameter;
  const cycle = wholeType.members;
  const count = length / cycle.length;
  if (count % 1 > 0) {
    const next = cycle[length % cycle.length]!;
    return parameterFault(parameter, "missing", { kind: "incomplete-group", expected: next });
  }
  if (count < min)
    return parameterFault(parameter, "missing", { kind: "too-few", expected, limit: min, count });
  if (count > max)
    return parameterFault(parameter, "surplus", { kind: "too-many", expected, limit: max, count });
  return undefined;
}

/** A list that has a place can have any length on the same route, so its count is a test. */
export function checkCount(
  parameter: Parameter,
  list: unknown[],
  call: Call,
  place: Place | undefined,
): Fault | undefined {
  const { min, max, type } = parameter;
  if (place && (min > 0 || max < Infinity || type.kind === "group")) {
    const isCounted = ({ length }: unknown[]) => !countFault(parameter, length);
    call.test(formType(isCounted), place, list);
  }
  return countFault(parameter, list.length);
}

/** `["a", 1, "b", 2]` as `[["a", 1], ["b", 2]]`, for a rest of groups. */
export function inGroups({ kind, members: { length } }: TypeNode, items: unknown[]): unknown[] {
  if (kind !== "group") return items;
  const groups: unknown[] = [];
  for (let start = 0; start < items.length; start += length)
    groups.push(sliceOf(items, start, start + length));
  return groups;
}
