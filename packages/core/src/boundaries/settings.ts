import { type Entry, refuseValues } from "../faults/error.ts";
import type { Secrecy } from "../faults/secrecy.ts";
import { bareRecord } from "../values/bare-record.ts";
import { isIterable, isObject } from "../values/objects.ts";
import { preview } from "../values/preview.ts";

/** What one setting of a helper may be. */
export interface Setting {
  readonly text: string;
  readonly accepts: (value: unknown) => boolean;
}

export function oneOf(...values: unknown[]): Setting {
  const text = values.map((value) => preview(value)).join(" | ");
  return { text, accepts: (value) => values.includes(value) };
}

/** Checks a helper's settings, and gives a copy. */
export function readSettings<Settings>(
  helper: Entry,
  given: unknown,
  known: Record<string, Setting>,
  secrecy?: Secrecy,
): Settings {
  const settings = bareRecord();
  if (given === undefined) return settings as Settings;
  Object.assign(settings, given);
  const isValid = (name: string) =>
    Object.hasOwn(known, name) &&
    (settings[name] === undefined || known[name]!.accepts(settings[name]));
  if (isObject(given) && !isIterable(given) && Object.keys(settings).every(isValid))
    return settings as Settings;
  const fields = Object.entries(known).map(([name, { text }]) => `${name}?: ${text}`);
  return refuseValues(helper, `{ ${fields.join(", ")} }`, given, secrecy);
}
