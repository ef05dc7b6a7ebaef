import type { Parameter } from "../signature/declaration.ts";
import { arrayType, cycleOf } from "../types/composites.ts";
import { isRejected, joinReadings, type TypeNode } from "../types/type.ts";
import { isArray, isList, sliceOf } from "../values/objects.ts";
import { quote } from "../values/preview.ts";
import { Fault } from "./fault.ts";
import { isSpread } from "./markers.ts";
import { ask, type Notes } from "./question.ts";
import { typeFault } from "./slot.ts";

/** Whether a list holds ready-made groups, `[["a", 1]]`, rather than their values, `["a", 1]`. */
export function isListOfGroups(type: TypeNode, list: ArrayLike<unknown>): list is unknown[][] {
  if (type.kind !== "group" || !isArray(list)) return false;
  return list.findIndex((item) => !isArray(item) || item.length !== type.members.length) < 0;
}

export function countFault(
  { name, min, max, type }: Parameter,
  length: number,
  size: number,
): Fault | undefined {
  const fault = (code: "missing" | "surplus", reason: string) =>
    new Fault(code, name, () => `${quote(name)} ${reason}`);
  const count = length / size;
  if (length % size > 0) {
    return fault(
      "missing",
      `ends in an incomplete group: missing ${type.members[length % size]!.text}`,
    );
  }
  if (count < min) return fault("missing", `needs at least ${min} of ${type.text}, got ${count}`);
  return count > max
    ? fault("surplus", `takes at most ${max} of ${type.text}, got ${count}`)
    : undefined;
}

/** `["a", 1, "b", 2]` as `[["a", 1], ["b", 2]]`, for a rest of groups. `join` makes each group. */
export function inGroups(
  { kind, members: { length } }: TypeNode,
  items: unknown[],
  join = (group: unknown[]): unknown => group,
): unknown[] {
  if (kind !== "group") return items;
  const groups: unknown[] = [];
  for (let start = 0; start < items.length; start += length)
    groups.push(join(items.slice(start, start + length)));
  return groups;
}

/** A tight loop for a long rest. A primitive's test is written out, as a call costs more than it. */
function countAccepted({ kind, accepts }: TypeNode, values: unknown[]): number {
  let count = 0;
  if (kind === "string") while (count < values.length && typeof values[count] === "string") count++;
  else if (kind === "number")
    while (count < values.length && typeof values[count] === "number") count++;
  else if (kind === "int")
    while (count < values.length && Number.isSafeInteger(values[count])) count++;
  else while (count < values.length && accepts(values[count])) count++;
  return count;
}

/** The reading of a rest's values, a new array. Among the arguments, they begin at `start`. */
export function readRun(
  parameter: Parameter,
  values: ArrayLike<unknown>,
  notes?: Notes,
  start = 0,
): unknown {
  const { name, type } = parameter;
  const cycle = cycleOf(type);
  const readings = sliceOf(values);
  for (
    let index = notes || !type.plain ? 0 : countAccepted(type, readings), turn = 0;
    index < values.length;
    index++
  ) {
    const value = readings[index];
    const member = cycle[turn]!;
    const reading = ask(notes, member, value, start + index);
    if (isRejected(reading)) return typeFault(name, member, value, `at index ${index} `);
    readings[index] = reading;
    if (++turn === cycle.length) turn = 0;
  }
  return (
    countFault(parameter, values.length, cycle.length) ??
    (type.plain ? readings : joinReadings(inGroups(type, readings, joinReadings)))
  );
}

/** The reading of a rest that the caller wrote as one value. */
export function readWhole(parameter: Parameter, given: unknown): unknown {
  const { name, type } = parameter;
  const list = isSpread(given) ? [...given.content] : given;
  if (!isList(list)) return typeFault(name, arrayType(type), list);
  return readRun(
    parameter,
    isListOfGroups(type, list) ? list.flatMap((group) => [...group]) : list,
  );
}
