import { quote } from "../values/preview.ts";

// The sentences that a standalone output says too. The compiler copies their source into it, so they use
// nothing newer than ES2020.

export type Path = readonly (string | number)[];

export const UNDEFINED_HINT = "; undefined counts as not given";
export const POSITION_HINT = ": it is not an option, so pass it by position";
export const OF_KEY = " (its key)";

/** How many of a call's arguments a message shows. */
export const MAX_PREVIEWS = 6;

export function atIndexes(path: Path): string {
  return path.map((index) => ` at index ${index}`).join("");
}

/** `["a", 0, "ids", 1]` => `"a[0].ids" at index 1` */
export function pathText(path: Path): string {
  const end = path.map((step) => typeof step).lastIndexOf("string") + 1;
  const steps = path
    .slice(0, end)
    .map((step) => (typeof step === "string" ? `.${quote(step).slice(1, -1)}` : `[${step}]`));
  return `"${steps.join("").slice(1)}"${atIndexes(path.slice(end))}`;
}

export function missingText(subject: string, expected: string): string {
  return `missing ${subject}, expected ${expected}`;
}

/** `demand` is such as "be string" or "have at most 3 items". */
export function mustText(subject: string, demand: string, value: string): string {
  return `${subject} must ${demand}, got ${value}`;
}

export function countText(subject: string, limit: number, expected: string, count: number): string {
  const bound = count < limit ? "needs at least" : "takes at most";
  return `${subject} ${bound} ${limit} of ${expected}, got ${count}`;
}

export function surplusText(arity: number, count: number, value: string): string {
  return `expected at most ${arity} by position, got ${count}: ${value} is surplus`;
}

export function untakenText(value: string, skipped: readonly string[]): string {
  const expected = skipped.join(", or ");
  return `no parameter takes ${value} in its place${expected && `; expected ${expected}`}`;
}

export function unknownText(subject: string, advice: string): string {
  return `unknown ${subject}${advice}`;
}

export function duplicateText(subject: string, otherKey: string | undefined): string {
  return `${subject} was given twice${otherKey === undefined ? "" : `, also as ${quote(otherKey)}`}`;
}

/** `first` are the texts of the first of `count` arguments, and `more` follows them. */
export function argumentsText(first: readonly string[], count: number, ...more: string[]): string {
  return `(${[...first, ...(count > first.length ? ["…"] : []), ...more].join(", ")})`;
}

/** Sorted, so that the order of the overloads does not even change a message. */
export function listText(lines: readonly string[]): string {
  return `\n  ${[...lines].sort().join("\n  ")}`;
}

export function noMatchText(
  call: string,
  refusals: readonly (readonly [signature: string, cause: string])[],
): string {
  const lines = refusals.map(([signature, cause]) => `${signature}\n    ${cause}`);
  return `no overload takes ${call}:${listText(lines)}`;
}
