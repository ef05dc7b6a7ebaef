import { namesOf, type Parameter } from "./declaration.ts";

/** What a list shares with those that continue it. */
interface Shared {
  readonly parameters: Parameter[];
  /** Aliases too. */
  readonly indexByName: Map<string, number>;
  /** The indexes of the rests and the extras, which limit what may follow them. */
  readonly collectors: number[];
}

/**
 * The parameters of a signature so far. A list never changes, yet adding to it takes constant time:
 * it sees only the first `length` of what it shares.
 */
export class ParameterList {
  readonly #shared: Shared;
  readonly #length: number;

  private constructor(shared: Shared) {
    this.#shared = shared;
    this.#length = shared.parameters.length;
  }

  static of(parameters: readonly Parameter[]): ParameterList {
    const empty = new ParameterList({ parameters: [], indexByName: new Map(), collectors: [] });
    return parameters.reduce((list, parameter) => list.with(parameter), empty);
  }

  with(added: Parameter): ParameterList {
    const { parameters, indexByName, collectors } = this.#shared;
    const index = this.#length;
    // Where another list continues this one already, the two part.
    if (index < parameters.length) return ParameterList.of(this.toArray()).with(added);
    parameters.push(added);
    for (const name of namesOf(added)) indexByName.set(name, index);
    if (added.kind === "rest" || added.kind === "extras") collectors.push(index);
    return new ParameterList(this.#shared);
  }

  /** The index of the parameter with this name or alias, or -1. */
  indexOf(name: string): number {
    const index = this.#shared.indexByName.get(name) ?? -1;
    return index < this.#length ? index : -1;
  }

  at(index: number): Parameter {
    return this.#shared.parameters[index]!;
  }

  collectors(): Parameter[] {
    return this.#shared.collectors.filter((at) => at < this.#length).map((at) => this.at(at));
  }

  toArray(): Parameter[] {
    return this.#shared.parameters.slice(0, this.#length);
  }
}
