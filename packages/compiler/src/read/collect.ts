import ts from "typescript";
import type { Checked, Namespace } from "../model/model.ts";
import { type Note, Problem, Uncheckable } from "../model/problem.ts";
import {
  type Export,
  exportsOf,
  isFunctionOrClass,
  markOf,
  mayChange,
  readExport,
  replacementOf,
} from "./exports.ts";
import { placeOf } from "./nodes.ts";
import type { Source } from "./scope.ts";

export interface Policy {
  /** Every function and class counts as marked. */
  readonly all: boolean;
  /** To the output, `default` is the whole module. So it is where an ES module imports a CommonJS one. */
  readonly hidesDefault: boolean;
}

export function isNamespace({ symbol: { flags } }: Export): boolean {
  return (
    !!(flags & ts.SymbolFlags.ValueModule) &&
    !(flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Class | ts.SymbolFlags.Enum))
  );
}

export function valuesOf(exports: ReadonlyMap<ts.Symbol, Export>): Export[] {
  return [...exports.values()].filter(({ valueNames }) => valueNames.length > 0);
}

/** Goes through a module's exports. A problem with one does not hide those with the others. */
export class Collection {
  readonly checked: Checked[] = [];
  readonly namespaces: Namespace[] = [];
  readonly notes: Note[] = [];
  readonly problems: Problem[] = [];
  readonly #source: Source;
  readonly #policy: Policy;
  /** For each export that has been read, its place in `checked`. */
  readonly #indexes = new Map<ts.Symbol, number | undefined>();

  constructor(source: Source, values: readonly Export[], policy: Policy) {
    this.#source = source;
    this.#policy = policy;
    for (const each of values) if (!isNamespace(each)) this.#add(each, undefined);
    for (const each of values) if (isNamespace(each)) this.#addNamespace(each);
  }

  /** What `--all` alone has marked is exported as it is, if it cannot be checked. */
  #trying(found: Export, isImplied: () => boolean, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      if (error instanceof Uncheckable && isImplied())
        this.notes.push({
          place: error.place,
          message: `${error.reason}, so ${found.names[0]} is exported as it is`,
        });
      else this.problems.push(error);
    }
  }

  #add(found: Export, owner: string | undefined): number | undefined {
    const [source, { all, hidesDefault }] = [this.#source, this.#policy];
    if (this.#indexes.has(found.symbol)) return this.#indexes.get(found.symbol);
    this.#indexes.set(found.symbol, undefined);
    let isImplied = false;
    this.#trying(
      found,
      () => isImplied,
      () => {
        const own = markOf(source, found);
        isImplied = all && !own && isFunctionOrClass(source, found);
        const checked = readExport(source, found, isImplied ? { skipsByType: false } : own, owner);
        if (checked && hidesDefault && checked.path[0] === "default")
          throw new Uncheckable(
            placeOf(found.symbol.declarations![0]!),
            "to an ES module, the default export of a CommonJS one is the whole module",
            "Export it by name",
          );
        if (checked) this.#indexes.set(found.symbol, this.checked.push(checked) - 1);
      },
    );
    return this.#indexes.get(found.symbol);
  }

  /** The output has a copy of the namespace, with the checked members in it. */
  #addNamespace(found: Export): void {
    const values = valuesOf(exportsOf(this.#source.checker, found.symbol)).filter(
      (each) => !isNamespace(each),
    );
    this.#trying(
      found,
      () => this.#policy.all,
      () => {
        const isWanted = (each: Export) =>
          markOf(this.#source, each) || (this.#policy.all && isFunctionOrClass(this.#source, each));
        if (!values.some(isWanted)) return;
        const variable = values.find(({ symbol }) => mayChange(symbol));
        if (variable)
          throw new Uncheckable(
            placeOf(variable.symbol.valueDeclaration!),
            `a copy of the namespace ${found.names[0]} would not follow the variable ${variable.names[0]}`,
            "Declare it with const",
          );
        const replacement = replacementOf(this.#source, found, undefined);
        const members = values.flatMap((each) => {
          const index = this.#add(each, found.valueNames[0]);
          return index === undefined ? [] : each.valueNames.map((name) => [name, index] as const);
        });
        if (members.length > 0) this.namespaces.push({ ...replacement, members });
      },
    );
  }
}
