// The expressions by which one route serves calls that differ.

import type { TypeNode } from "../types/type.ts";
import { type Fields, setOwn } from "../values/objects.ts";
import {
  Expression,
  evaluate,
  type Format,
  inline,
  labelOf,
  type Registers,
  toExpression,
} from "./expression.ts";

export function not(test: Expression): Expression {
  return inline(
    (holds: unknown) => !holds,
    ([source]) => `!${source}`,
    test,
  );
}

/** Only the one of the two that is chosen is evaluated. */
export function either(condition: Expression, ifSo: Expression, ifNot: Expression): Expression {
  return new Expression(
    (registers) => evaluate(evaluate(condition, registers) ? ifSo : ifNot, registers),
    ([test, first, second]) => `(${test} ? ${first} : ${second})`,
    [condition, ifSo, ifNot],
  );
}

/** A value, or in the place of `undefined` a constant. */
export function orElse(value: Expression, fallback: unknown): Expression {
  return new Expression(
    (registers) => {
      const given = evaluate(value, registers);
      return given === undefined ? fallback : given;
    },
    ([source], scope) => `(${source} === undefined ? ${scope.refer(fallback)} : ${source})`,
    [value],
  );
}

/** Whether a value passes the test of a type. */
export function passing(type: TypeNode, value: Expression): Expression {
  return inline(type.test!, ([source], scope) => `(${scope.test(type, source!)})`, value);
}

export function someOf(conditions: readonly Expression[]): Expression {
  return new Expression(
    (registers) => conditions.some((each) => evaluate(each, registers)),
    (sources) => `(${sources.join(" || ") || false})`,
    conditions,
  );
}

/** A function that runs some effects, and then gives `result`. */
export function later(effects: readonly Expression[], result: Expression): Expression {
  const compute = (registers: Registers) => () => {
    for (const each of effects) evaluate(each, registers);
    return evaluate(result, registers);
  };
  // By naming itself it is unlike any other, so that no route evaluates its parts ahead of it.
  const toSource: Format = (parts, scope) =>
    `() => { /* ${scope.refer(compute, "later")} */ ${parts.slice(0, -1).join(" ")} return ${parts.at(-1)}; }`;
  return new Expression(compute, toSource, [...effects, result]);
}

/** An object of some values. Those that are not `sure` have no key where they are `undefined`. */
export function sparseObject(values: Readonly<Fields>, sure: ReadonlySet<string>): Expression {
  const keys = Object.keys(values);
  const parts = keys.map((key) => toExpression(values[key]));
  const build = (registers: Registers) => {
    const object: Fields = {};
    for (let index = 0; index < keys.length; index++) {
      const value = evaluate(parts[index]!, registers);
      if (value !== undefined) setOwn(object, keys[index]!, value);
    }
    return object;
  };
  const toSource: Format = (sources, scope) => {
    const start = keys.findIndex((key) => !sure.has(key));
    const literal = keys.slice(0, start).map((key, at) => `${labelOf(key)}: value${at}`);
    const additions = keys.slice(start).map((key, offset) => {
      const [name, value] = [JSON.stringify(key), `value${start + offset}`];
      const adding = `${scope.refer(setOwn, "setOwn")}(object, ${name}, ${value})`;
      return `if (${value} !== undefined) ${name} in Object.prototype ? ${adding} : (object[${name}] = ${value});`;
    });
    const lines = [`const object = { ${literal.join(", ")} };`, ...additions, "return object;"];
    return `${scope.declare("options", keys.map((_, at) => `value${at}`).join(", "), lines)}(${sources.join(", ")})`;
  };
  return new Expression(build, toSource, parts);
}
