import type { Fault } from "../faults/fault.ts";
import type { Parameter } from "../signature/declaration.ts";
import { parsed, REJECTED } from "../types/check-result.ts";
import { checkedType, type TypeNode } from "../types/type.ts";
import { isArray, isList } from "../values/objects.ts";
import type { Call } from "./call.ts";
import { parameterFault } from "./faults.ts";
import { isSpread } from "./markers.ts";
import { formType, type Place } from "./trace.ts";

const isEmpty = ({ length }: unknown[]) => length === 0;
export const EMPTY = /* @__PURE__ */ formType(isEmpty);

/** Gives the values of a list or a `spread(...)` as a new array. As an effect, it reads an iterator once. */
export const ITEMS = /* @__PURE__ */ checkedType("array", "", (given) => {
  const values = isList(given) ? given : isSpread(given) && given.content;
  return values ? parsed([...values]) : REJECTED;
});

/** Gives a list of groups as their values, and any other list as it is. */
export function flattener(group: TypeNode): TypeNode {
  return checkedType("array", "", (list) =>
    parsed(
      isListOfGroups(group, list as unknown[])
        ? (list as unknown[][]).flatMap((group) => [...group])
        : list,
    ),
  );
}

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
    groups.push(items.slice(start, start + length));
  return groups;
}
