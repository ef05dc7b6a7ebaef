import type { Entry } from "../binding/fault.ts";
import { refuseValues } from "../binding/markers.ts";
import { isPlainObject } from "../values/objects.ts";
import { preview } from "../values/preview.ts";

/** Checks a helper's settings, each of which is one of a few values. */
export function readChoices<const Choices extends Record<string, readonly unknown[]>>(
  helper: Entry,
  settings: unknown = {},
  choices: Choices,
): { [Name in keyof Choices]?: Choices[Name][number] } {
  const isChoice = ([name, value]: [string, unknown]) =>
    Object.hasOwn(choices, name) && (value === undefined || choices[name]!.includes(value));
  if (isPlainObject(settings) && Object.entries(settings).every(isChoice))
    return Object.assign(Object.create(null), settings);
  const fields = Object.entries(choices).map(
    ([name, values]) => `${name}?: ${values.map((value) => preview(value)).join(" | ")}`,
  );
  return refuseValues(helper, `{ ${fields.join(", ")} }`, settings);
}
