import { isArray } from "../values/objects.ts";
import { preview } from "../values/preview.ts";

// What the setting `secret` keeps out of messages and descriptions.

/** What a call may not show: nothing, its values, or the keys that its caller chose as well. */
export type Secrecy = "none" | "values" | "keys";

/** It stands for a key, or for the text of a type, that would give a secret away. */
export const HIDDEN = "<secret>";

/** What a message needs to know of a type. */
export interface Expected {
  readonly text: string;
  /** Whether the text has a literal or a default in it. */
  readonly quotesValues: boolean;
}

export function strictest(all: readonly Secrecy[]): Secrecy {
  if (all.includes("keys")) return "keys";
  return all.includes("values") ? "values" : "none";
}

/** In the place of a secret. */
export function kindText(value: unknown): string {
  if (isArray(value)) return "an array";
  return typeof value === "object" || value === undefined ? preview(value) : `a ${typeof value}`;
}

/** A short text of a value, or under secrecy only its kind. */
export function show(value: unknown, secrecy: Secrecy): string {
  return secrecy === "none" ? preview(value) : kindText(value);
}

export function typeText({ text, quotesValues }: Expected, isSecret: boolean): string {
  return isSecret && quotesValues ? HIDDEN : text;
}
