import type { Scope } from "../routes/expression.ts";
import type { TypeNode } from "../types/type.ts";

/** All that one piece of generated code declares. */
export class Declarations implements Scope {
  /** The values that it is given, by their names. */
  readonly constants = new Map<string, unknown>();
  /** The source of each of its loops. They are its own, so the engine fits them to its values. */
  readonly loops: string[] = [];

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
    const name = `slice_${this.loops.length}`;
    this.loops.push(`function ${name}(list, start, end) {
  const slice = new Array(end - start);
  for (let index = 0; index < slice.length; index++) {
    const item = list[start + index];
    if (!(${this.test(type, "item")})) return false;
    slice[index] = item;
  }
  return slice;
}`);
    return name;
  }

  /** The source of `type.test(value)`. */
  test(type: TypeNode, value: string): string {
    const { kind, members, subject, test } = type;
    if (/^(string|number|bigint|boolean|function)$/.test(kind))
      return `typeof ${value} === "${kind}"`;
    if (kind === "union") return `(${members.map((each) => this.test(each, value)).join(" || ")})`;
    if (kind === "literal" && !Number.isNaN(subject)) return `${value} === ${this.refer(subject)}`;
    return `${this.refer(test, test!.name)}(${value})`;
  }
}
