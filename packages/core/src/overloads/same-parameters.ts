import {
  type Declaration,
  isPositional,
  openParameters,
  type Parameter,
} from "../signature/declaration.ts";
import type { PerSetting } from "../signature/settings.ts";
import { isAsNarrow } from "../types/narrower.ts";

/** Options have no order, so they are compared by name. */
function inCallOrder(declaration: Declaration): Parameter[] {
  const open = openParameters(declaration);
  const others = open.filter((parameter) => !isPositional(parameter));
  return [...open.filter(isPositional), ...others.sort((a, b) => (a.name < b.name ? -1 : 1))];
}

/** What a caller can see of a parameter, apart from its type. */
function outline(p: Parameter): string {
  const { kind, isRequired } = p;
  // What is `false` does not tell two overloads apart.
  const settings: PerSetting<unknown> = {
    positionalOnly: p.positionalOnly || kind === "rest" || kind === "extras" || p.name,
    optional: isRequired,
    default: isRequired,
    derive: isRequired,
    min: p.min,
    max: p.max,
    keys: String(p.keys),
    unpack: false,
    aliases: false,
    formerly: false,
    deprecated: false,
    nullIsAbsent: false,
    secret: false,
    doc: false,
  };
  return JSON.stringify([kind, p.type.plain, settings]);
}

export function haveSameParameters(a: Declaration, b: Declaration): boolean {
  const ours = inCallOrder(a);
  const theirs = inCallOrder(b);
  return (
    ours.length === theirs.length &&
    ours.every((parameter, index) => {
      const other = theirs[index]!;
      return (
        outline(parameter) === outline(other) &&
        isAsNarrow(parameter.type, other.type) &&
        isAsNarrow(other.type, parameter.type)
      );
    })
  );
}
