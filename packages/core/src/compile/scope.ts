import type { Scope } from "../routes/expression.ts";
import { ANY_MARKER } from "../routes/reads.ts";
import type { TypeNode } from "../types/type.ts";
import { inlineTest, testBody } from "./type-tests.ts";

/** All that one piece of generated code declares. */
export class Declarations implements Scope {
  /** The values that it is given, by their names. */
  readonly constants = new Map<string, unknown>();
  /** The source of each of its loops. They are its own, so the engine fits them to its values. */
  readonly loops: string[] = [];

  /** The function that tests each type that is not tested in line. */
  readonly #testers = new Map<TypeNode, string>();

  refer(value: unknown, role = "constant"): string {
    if (value === undefined) return "undefined";
    const { constants } = this;
    for (const [name, other] of constants) if (Object.is(other, value)) return name;
    // `takingSelf` gives every body that name.
    const name = `${role.replace("bound call", "body")}_${constants.size}`;
    constants.set(name, value);
    return name;
  }

  slicer(type: TypeNode): string {
    const test = this.test(type, "item");
    const name = `slice_${this.loops.length}`;
    this.loops.push(`function ${name}(list, start, end) {
  const slice = new Array(end - start);
  for (let index = 0; index < slice.length; index++) {
    const item = list[start + index];
    if (!(${test})) return false;
    slice[index] = item;
  }
  return slice;
}`);
    return name;
  }

  /** The source of `type.test(value)`. */
  test(type: TypeNode, value: string): string {
    const inline = inlineTest(type, value, this);
    if (inline !== undefined) return inline;
    if (!this.#testers.has(type)) {
      const body = testBody(type, this);
      const name = body
        ? `${type === ANY_MARKER ? "marker" : type.kind}_${this.loops.length}`
        : this.refer(type.test, type.test!.name);
      if (body) this.loops.push(`function ${name}(value) {\n  ${body.join("\n  ")}\n}`);
      this.#testers.set(type, name);
    }
    return `${this.#testers.get(type)}(${value})`;
  }
}
