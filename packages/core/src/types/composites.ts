import { isArray } from "../values/objects.ts";
import { preview } from "../values/preview.ts";
import {
  isPending,
  isRejected,
  joinReadings,
  pending,
  plainType,
  REJECTED,
  readingType,
  settle,
  type TypeNode,
} from "./type.ts";
import { abandon, NEEDS_ASYNC, passes } from "./user-check.ts";

export function arrayType(element: TypeNode): TypeNode {
  const text = element.text.includes(" ") ? `(${element.text})[]` : `${element.text}[]`;
  // Indexed loops, because `every` and `map` pass over holes.
  const accepts = (value: unknown) => {
    if (!isArray(value)) return false;
    for (let index = 0; index < value.length; index++) {
      if (!element.accepts(value[index])) return false;
    }
    return true;
  };
  const read = (value: unknown) => {
    if (!isArray(value)) return REJECTED;
    const readings = Array.from(value, (item) => element.read(item));
    return readings.includes(REJECTED) ? REJECTED : joinReadings(readings);
  };
  return element.plain
    ? plainType("array", text, accepts, [element])
    : readingType("array", text, read, [element]);
}

export function unionType(types: readonly TypeNode[]): TypeNode {
  const members = types.flatMap((type) => (type.kind === "union" ? type.members : type));
  if (members.length === 1) return members[0]!;
  const text = members.map((member) => member.text).join(" | ");
  // A member that takes the value as it is goes before one that would convert it.
  const read = (value: unknown) => {
    let fallback: unknown = REJECTED;
    for (const member of members) {
      const reading = member.read(value);
      if (reading !== REJECTED && !isPending(reading)) return reading;
      if (fallback === REJECTED) fallback = reading;
    }
    return fallback;
  };
  return members.every((member) => member.plain)
    ? plainType("union", text, (value) => members.some((member) => member.accepts(value)), members)
    : readingType("union", text, read, members);
}

function refuseConverted(value: unknown, text: string): never {
  const hint = abandon(value) ? `; ${NEEDS_ASYNC}` : "";
  throw new TypeError(`expected ${text}, but the conversion gave ${preview(value)}${hint}`);
}

export function guardType(
  text: string,
  predicate: (value: unknown) => unknown,
  parent: TypeNode,
): TypeNode {
  const holds = (value: unknown) => passes(predicate(value), predicate, text);
  const accepts = (value: unknown) => parent.accepts(value) && holds(value);
  const read = (value: unknown) => {
    const reading = parent.read(value);
    if (!isPending(reading)) return reading !== REJECTED && holds(reading) ? reading : REJECTED;
    return pending(() => {
      const output = settle(reading);
      return holds(output) ? output : refuseConverted(output, text);
    });
  };
  const type = parent.plain
    ? plainType("guard", text, accepts, [parent], predicate)
    : readingType("guard", text, read, [parent], predicate);
  return { ...type, run: predicate };
}

export function convertType(
  from: TypeNode,
  to: TypeNode,
  convert: (value: unknown) => unknown,
): TypeNode {
  const finish = (source: unknown) => {
    const converted = convert(source);
    const reading = to.read(converted);
    if (isRejected(reading)) refuseConverted(converted, to.text);
    return to.plain ? reading : settle(reading);
  };
  const read = (value: unknown) => {
    const direct = to.read(value);
    if (direct !== REJECTED) return direct;
    const source = from.read(value);
    return source === REJECTED ? REJECTED : pending(() => finish(settle(source)));
  };
  const type = readingType("convert", `${to.text} | ${from.text}`, read, [to, from]);
  return { ...type, run: convert, convert: from.plain && to.plain ? finish : undefined };
}

/** A group is never tested as one value: the binder tests each argument against its member. */
export function groupType(members: readonly TypeNode[]): TypeNode {
  const text = `[${members.map((member) => member.text).join(", ")}]`;
  return readingType("group", text, () => REJECTED, members);
}

/** The types that a rest's arguments cycle through. */
export function cycleOf(type: TypeNode): readonly TypeNode[] {
  return type.kind === "group" ? type.members : [type];
}
