import type { Scope } from "../routes/expression.ts";
import { ANY_MARKER } from "../routes/reads.ts";
import type { TypeNode } from "../types/type.ts";
import { checkBody } from "./type-checks.ts";
import { inlineTest, testBody } from "./type-tests.ts";

const NEGATIVE_ZERO = {};

/** All that one piece of generated code declares. */
export class Declarations implements Scope {
  /** The values that it is given, by their names. */
  readonly constants = new Map<string, unknown>();
  readonly #names = new Map<unknown, string>();
  /** The source of each of its loops. They are its own, so the engine fits them to its values. */
  readonly loops: string[] = [];

  /** The names of those, by their source. */
  readonly #functions = new Map<string, string>();
  /** The function that tests each type that is not tested in line. */
  readonly #testers = new Map<TypeNode, string>();
  readonly #checkers = new Map<TypeNode, string>();

  #nameFor(role: string): string {
    return `${role}_${this.constants.size + this.loops.length}`;
  }

  refer(value: unknown, role = "constant"): string {
    if (value === undefined) return "undefined";
    const { constants } = this;
    // A Map takes -0 for 0.
    const key = Object.is(value, -0) ? NEGATIVE_ZERO : value;
    if (this.#names.has(key)) return this.#names.get(key)!;
    // `takingSelf` gives every body that name.
    const name = this.#nameFor(role.replace("bound call", "body"));
    constants.set(name, value);
    this.#names.set(key, name);
    return name;
  }

  declare(role: string, parameters: string, lines: readonly string[]): string {
    const source = `(${parameters}) {\n  ${lines.join("\n  ")}\n}`;
    if (!this.#functions.has(source)) {
      this.#functions.set(source, this.#nameFor(role));
      this.loops.push(`function ${this.#functions.get(source)}${source}`);
    }
    return this.#functions.get(source)!;
  }

  checker(type: TypeNode): string {
    if (!this.#checkers.has(type)) {
      const body = checkBody(type, this);
      this.#checkers.set(
        type,
        body ? this.declare("check", "value, mode", body) : this.refer(type.check, "check"),
      );
    }
    return this.#checkers.get(type)!;
  }

  slicer(type: TypeNode): string {
    return this.declare("slice", "list, start, end", [
      "const slice = new Array(end - start);",
      "for (let index = 0; index < slice.length; index++) {",
      "  const item = list[start + index];",
      `  if (!(${this.test(type, "item")})) return false;`,
      "  slice[index] = item;",
      "}",
      "return slice;",
    ]);
  }

  test(type: TypeNode, value: string): string {
    const inline = inlineTest(type, value, this);
    if (inline !== undefined) return inline;
    if (!this.#testers.has(type)) {
      const body = testBody(type, this);
      const role = type === ANY_MARKER ? "marker" : type.kind;
      const name = body
        ? this.declare(role, "value", body)
        : this.refer(type.test, type.test!.name);
      this.#testers.set(type, name);
    }
    return `${this.#testers.get(type)}(${value})`;
  }
}
