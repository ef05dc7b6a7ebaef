import { relative } from "pathe";
import { callablesOf, type Module } from "../model/model.ts";
import type { Note } from "../model/problem.ts";

// What the command says.

export function shown(path: string): string {
  return relative(process.cwd(), path);
}

/** `src/api.ts:3:5: the message`. Editors link that form. */
export function located({ place, message }: Note): string {
  return `${place ? `${shown(place.file)}:${place.line}:${place.column}` : "variadic"}: ${message}.`;
}

function parametersOf(module: Module): { label: string; gaps: readonly string[] }[] {
  return module.checked.flatMap(callablesOf).flatMap(({ name, signatures }) =>
    signatures.flatMap(({ parameters }, index) => {
      const owner = signatures.length > 1 ? `${name}, overload ${index + 1}` : name;
      return parameters.map((each) => ({ label: `${owner}: ${each.name}`, gaps: each.gaps }));
    }),
  );
}

export function gapLines(module: Module): string[] {
  return parametersOf(module).flatMap(({ label, gaps }) =>
    gaps.length > 0 ? `${label} (${gaps.join("; ")})` : [],
  );
}

/** `3 functions and 1 class; 2 of 14 parameters are checked less strictly than their types say` */
export function summary(module: Module): string {
  const count = (kind: string) => module.checked.filter((each) => each.kind === kind).length;
  const [functions, classes] = [count("function"), count("class")];
  const written = `${functions} function${functions === 1 ? "" : "s"}${classes > 0 ? ` and ${classes} class${classes === 1 ? "" : "es"}` : ""}`;
  return `${written}; ${gapLines(module).length} of ${parametersOf(module).length} parameters are checked less strictly than their types say`;
}
