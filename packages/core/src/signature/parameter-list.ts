import { namesOf, type Parameter } from "./declaration.ts";

/**
 * The parameters of a signature so far. A list never changes, yet adding to it takes constant time:
 * it sees the first `length` of an array that it shares with the lists that continue it.
 */
export class ParameterList {
  #length = 0;
  #all: Parameter[] = [];
  /** Aliases too. */
  #indexByName = new Map<string, number>();
  /** The indexes of the rests and the extras, which limit what may follow them. */
  #collectors: number[] = [];

  constructor(parameters: readonly Parameter[] = []) {
    for (const parameter of parameters) this.#push(parameter);
  }

  #push(parameter: Parameter): void {
    const index = this.#length++;
    this.#all.push(parameter);
    for (const name of namesOf(parameter)) this.#indexByName.set(name, index);
    if (parameter.kind === "rest" || parameter.kind === "extras") this.#collectors.push(index);
  }

  with(added: Parameter): ParameterList {
    // Where another list continues this one already, the two part.
    if (this.#length < this.#all.length) return new ParameterList([...this.toArray(), added]);
    const next = new ParameterList();
    next.#length = this.#length;
    next.#all = this.#all;
    next.#indexByName = this.#indexByName;
    next.#collectors = this.#collectors;
    next.#push(added);
    return next;
  }

  /** The index of the parameter with this name or alias, or -1. */
  indexOf(name: string): number {
    const index = this.#indexByName.get(name) ?? -1;
    return index < this.#length ? index : -1;
  }

  at(index: number): Parameter {
    return this.#all[index]!;
  }

  collectors(): Parameter[] {
    return this.#collectors
      .filter((index) => index < this.#length)
      .map((index) => this.#all[index]!);
  }

  toArray(): Parameter[] {
    return this.#all.slice(0, this.#length);
  }
}
