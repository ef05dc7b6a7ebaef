// What the setting `secret` hides: values in messages, the default, and the literals of the type.

import type { TypeNode } from "../types/type.ts";
import { isArray } from "../values/objects.ts";
import { preview, type Show } from "../values/preview.ts";
import type { Declaration, Parameter } from "./declaration.ts";

/** The text of a type that would quote a secret. */
export const HIDDEN = "<secret>";

/** Only the kind of a value. */
export function conceal(value: unknown): string {
  if (isArray(value)) return "an array";
  return typeof value === "object" || value === undefined ? preview(value) : `a ${typeof value}`;
}

/** Whether a parameter is a secret, or has one inside a shape. */
export function hasSecret({ secret, type }: Parameter): boolean {
  return secret || type.holdsSecret;
}

/** In a bad call a secret can land on any parameter, so one secret conceals every value. */
export function showFor(...declarations: readonly Declaration[]): Show {
  return declarations.some(({ parameters }) => parameters.some(hasSecret)) ? conceal : preview;
}

/** The default, unless it is a secret. */
export function publicDefault(parameter: Parameter): unknown {
  return hasSecret(parameter) ? undefined : parameter.default;
}

/** The same type, with no literal but `null` and `undefined` in any text of it. */
export function hideLiterals(type: TypeNode): TypeNode {
  const members = type.members.map(hideLiterals);
  const quotes =
    type.kind === "literal"
      ? type.subject !== null && type.subject !== undefined
      : type.kind === "shape" || members.some(({ text }) => text === HIDDEN);
  return quotes ? { ...type, members, text: HIDDEN } : type;
}
