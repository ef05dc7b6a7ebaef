// The values of a route. Each kind says how it is replayed and, beside that, how it is printed.

import type { TypeNode } from "../types/type.ts";
import { type Fields, isObject, setOwn } from "../values/objects.ts";

/** `a0` to `a3`, `count`, `all` and `self`; then the number of effects so far, and their results. */
export type Registers = unknown[];
export const DONE = 7;
export const FIRST_EFFECT = 8;

/** What the generator offers for printing. A role is the name of one of the library's functions, and never a user's text. */
export interface Scope {
  /** The identifier under which the code sees a value. Values never become source. */
  refer(value: unknown, role?: string): string;
  /** Declares a function `(list, start, end)` that gives that slice if its items pass the type's test. */
  slicer(type: TypeNode): string;
  /** Declares a function of the code's own, which the engine then fits to this code's values. */
  declare(role: string, parameters: string, lines: readonly string[]): string;
  /** The name of a function that does what `type.check` does. */
  checker(type: TypeNode): string;
  /** The source of `type.test(value)`. */
  test(type: TypeNode, value: string): string;
}

/** The source of an expression, from that of its parts. A statement ends in a semicolon. */
export type Format = (parts: string[], scope: Scope) => string;

/** A value that a call has only when it runs. */
export class Expression {
  constructor(
    readonly compute: (registers: Registers) => unknown,
    readonly toSource: Format,
    readonly parts: readonly Expression[] = [],
    /** The register, if it is nothing but one or an item of one. */
    readonly registerIndex = -1,
    readonly itemIndex = -1,
  ) {}
}

/** Most expressions are registers, and reading one here saves a call. */
export function evaluate<Value = never>(expression: Expression, registers: Registers): Value {
  const { registerIndex, itemIndex } = expression;
  if (registerIndex < 0) return expression.compute(registers) as Value;
  const value = registers[registerIndex];
  return (itemIndex < 0 ? value : (value as unknown[])[itemIndex]) as Value;
}

export function register(index: number, name: string): Expression {
  return new Expression(Number, () => name, [], index);
}

/** An item of the list in a register. */
export function itemAt(list: Expression, index: number): Expression {
  return new Expression(
    Number,
    ([source]) => `${source}[${index}]`,
    [list],
    list.registerIndex,
    index,
  );
}

export const COUNT = /* @__PURE__ */ register(4, "count");
export const ALL = /* @__PURE__ */ register(5, "all");
export const SELF = /* @__PURE__ */ register(6, "self");

export function constant(value: unknown): Expression {
  return new Expression(
    () => value,
    (_, scope) => scope.refer(value),
  );
}

/** `work` of the parts, which `toSource` writes out. */
export function inline(
  work: (...inputs: never[]) => unknown,
  toSource: Format,
  ...parts: Expression[]
): Expression {
  const [a, b, c, d] = parts as [Expression, Expression, Expression, Expression];
  // Written out for a few parts, which saves making an array.
  const byCount: Expression["compute"][] = [
    (from) => work(evaluate(a, from)),
    (from) => work(evaluate(a, from), evaluate(b, from)),
    (from) => work(evaluate(a, from), evaluate(b, from), evaluate(c, from)),
    (from) => work(evaluate(a, from), evaluate(b, from), evaluate(c, from), evaluate(d, from)),
  ];
  const ofAny: Expression["compute"] = (from) => work(...parts.map((part) => evaluate(part, from)));
  return new Expression(byCount.at(parts.length - 1) ?? ofAny, toSource, parts);
}

export function call(work: (...inputs: never[]) => unknown, ...inputs: unknown[]): Expression {
  const toSource: Format = (parts, scope) => `${scope.refer(work, work.name)}(${parts.join(", ")})`;
  return inline(work, toSource, ...inputs.map(toExpression));
}

/** A call whose last input is a list of further arguments. */
export function callSpreading(
  work: (...inputs: unknown[]) => unknown,
  ...inputs: unknown[]
): Expression {
  return inline(
    (...values: unknown[]) => work(...values.slice(0, -1), ...(values.at(-1) as unknown[])),
    (parts, scope) =>
      `${scope.refer(work, work.name)}(${parts.slice(0, -1).join(", ")}, ...${parts.at(-1)})`,
    ...inputs.map(toExpression),
  );
}

/** A number of the library's own, added to `from` if there is one. */
export function offset(by: number, from?: Expression): Expression {
  return new Expression(
    (registers) => by + (from ? evaluate<number>(from, registers) : 0),
    (parts) => [...parts, by].join(" + "),
    from && [from],
  );
}

/** The result of the effect with this number, and the statement that runs it unless it has been run. */
export function effect(index: number, value: Expression): [result: Expression, run: Expression] {
  const result = register(FIRST_EFFECT + index, `effect${index}`);
  const run = (registers: Registers) => {
    if (registers[DONE] === index) {
      registers[FIRST_EFFECT + index] = evaluate(value, registers);
      registers[DONE] = index + 1;
    }
    return true;
  };
  const toSource: Format = (parts) => `if (done === ${index}) ${parts.join(" = ")}, done++;`;
  return [result, new Expression(run, toSource, [result, value])];
}

/** In source, only a computed `__proto__` is a key like any other. */
export function labelOf(key: string): string {
  return JSON.stringify(key === "__proto__" ? [key] : key);
}

/** The expression for a value that has expressions in the places of its parts. */
export function toExpression(value: unknown): Expression {
  if (value instanceof Expression) return value;
  if (!isObject(value)) return constant(value);
  const parts = Object.values(value).map(toExpression);
  if (Array.isArray(value)) {
    return new Expression(
      (registers) => parts.map((part) => evaluate(part, registers)),
      (items) => `[${items.join(", ")}]`,
      parts,
    );
  }
  const keys = Object.keys(value);
  const labels = keys.map(labelOf);
  const build = (registers: Registers) => {
    const record: Fields = {};
    for (let index = 0; index < keys.length; index++)
      setOwn(record, keys[index]!, evaluate(parts[index]!, registers));
    return record;
  };
  return new Expression(
    build,
    (fields) => `{ ${fields.map((field, index) => `${labels[index]}: ${field}`).join(", ")} }`,
    parts,
  );
}
