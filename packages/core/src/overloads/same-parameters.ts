import {
  type Declaration,
  isPositional,
  openParameters,
  type Parameter,
} from "../signature/declaration.ts";
import { isAsNarrow } from "../types/narrower.ts";

/** Options have no order, so they are compared by name. */
function inCallOrder(declaration: Declaration): Parameter[] {
  const open = openParameters(declaration);
  const others = open.filter((parameter) => !isPositional(parameter));
  return [...open.filter(isPositional), ...others.sort((a, b) => (a.name < b.name ? -1 : 1))];
}

/** What a caller can see of a parameter, apart from its type. */
function outline(p: Parameter): string {
  const name = p.positionalOnly || p.kind === "rest" || p.kind === "extras" ? "" : p.name;
  return JSON.stringify([p.kind, name, p.required, p.min, p.max, String(p.keys), p.type.plain]);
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
