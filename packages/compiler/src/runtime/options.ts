import { HIDDEN } from "../../../core/src/faults/secrecy.ts";
import { duplicateText, POSITION_HINT, unknownText } from "../../../core/src/faults/sentences.ts";
import { hasProperties } from "../../../core/src/types/fields.ts";
import { nearestName, suggestName } from "../../../core/src/values/nearest-name.ts";
import { type Fields, isPlainObject } from "../../../core/src/values/objects.ts";
import { type Fault, faultAt, mismatch } from "./faults.ts";
import { isOwn } from "./values.ts";

export type Names = readonly string[];

export const NO_OPTIONS = {};

export function hasOption(value: unknown, names: Names): boolean {
  return hasProperties(value) && names.some((name) => name in (value as object));
}

/** An array or a function has to have one of the names. */
export function isOptions(value: unknown, names: Names): value is Fields {
  const isOrdinary = Object.prototype.toString.call(value) === "[object Object]";
  return isOrdinary || isPlainObject(value) || hasOption(value, names);
}

/** `positional` are the names of the other parameters, and `former` are known but not suggested. */
export function checkKeys(
  options: unknown,
  names: Names,
  positional: Names = [],
  former: Names = [],
): Fault | undefined {
  if (!isOptions(options, names)) return mismatch(["options"], "object", options);
  for (const key in options) {
    if (names.some((name) => name === key) || former.includes(key)) continue;
    if (isOwn(options, key) && options[key] !== undefined)
      return unknownKey(key, names, positional);
  }
  return undefined;
}

function unknownKey(key: string, names: Names, positional: Names): Fault {
  return faultAt([key], "unknown", (subject) =>
    unknownText(subject, positional.includes(key) ? POSITION_HINT : suggestName(key, names)),
  );
}

/** An unknown key may be a secret, unless it is all but a known name. */
export function hidingKey(fault: Fault, names: Names, positional: Names = []): Fault {
  const key = fault.path[0] as string;
  const isHarmless =
    fault.code !== "unknown" || positional.includes(key) || nearestName(key, names);
  return isHarmless ? fault : { ...fault, path: [HIDDEN], parameter: undefined };
}

/** `keys` are an option's name and its former ones. */
export function checkGivenOnce(options: Fields, keys: Names): Fault | undefined {
  const inOrder = [...new Set([...Object.keys(options), ...keys])];
  const [first, second] = inOrder.filter((key) => keys.includes(key) && options[key] !== undefined);
  if (second === undefined) return undefined;
  const fault = faultAt([first!], "duplicate", (subject) => duplicateText(subject, second));
  return { ...fault, parameter: keys[0] };
}
