import type { Parameter } from "../signature/declaration.ts";
import { arrayType, cycleOf } from "../types/composites.ts";
import { joinReadings, type TypeNode } from "../types/type.ts";
import { isArray, isList } from "../values/objects.ts";
import { quote } from "../values/preview.ts";
import { Fault } from "./fault.ts";
import { isSpread } from "./markers.ts";
import { isRejected, readValue, typeFault } from "./slot.ts";

/** Whether a list holds ready-made groups, `[["a", 1]]`, rather than their values, `["a", 1]`. */
export function isListOfGroups(type: TypeNode, list: ArrayLike<unknown>): list is unknown[][] {
  if (type.kind !== "group" || !isArray(list)) return false;
  return list.findIndex((item) => !isArray(item) || item.length !== type.members.length) < 0;
}

function countFault(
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

/** The reading of a rest, a new array. `whole` says that the caller wrote the list as one value. */
export function readRest(parameter: Parameter, given: unknown, whole: boolean): unknown {
  const { name, type } = parameter;
  let list = given === undefined ? [] : isSpread(given) ? [...given.content] : given;
  if (!isList(list)) return typeFault(name, arrayType(type), list);
  if (whole && isListOfGroups(type, list)) list = list.flatMap((group) => [...group]);

  const values = list as ArrayLike<unknown>;
  const cycle = cycleOf(type);
  const readings = new Array<unknown>(Math.floor(values.length / cycle.length));
  const isGroup = type.kind === "group";
  let group: unknown[] = [];
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    const member = cycle[group.length]!;
    const reading = readValue(member, value);
    if (isRejected(reading)) return typeFault(name, member, value, `at index ${index} `);
    if (!isGroup) readings[index] = reading;
    else if (group.push(reading) === cycle.length) {
      readings[Math.floor(index / cycle.length)] = joinReadings(group);
      group = [];
    }
  }
  const fault = countFault(parameter, values.length, cycle.length);
  return fault ?? (type.plain ? readings : joinReadings(readings));
}
