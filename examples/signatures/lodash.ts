import { fn, t } from "@variadic/core";
import _ from "lodash";
import { compare } from "./forms.ts";

export const range = fn("range")
  .param("start", t.number, { default: 0 })
  .param("end", t.number)
  .param("step", t.number, { derive: ({ start, end }) => (end < start ? -1 : 1) })
  .wrap((start, end, step) => _.range(start, end, step));

export const clamp = fn("clamp")
  .param("value", t.number)
  .param("lower", t.number, { default: -Infinity })
  .param("upper", t.number)
  .wrap((value, lower, upper) => _.clamp(value, lower, upper));

export const differenceBy = fn("differenceBy")
  .skipByType()
  .param("array", t.array(t.number))
  .rest("others", t.array(t.number))
  .rest("iteratee", t.funcOf<(value: number) => unknown>(), { max: 1 })
  .implement(({ array, others, iteratee: [by] }) =>
    _.differenceBy(array, others.flat(), by ?? _.identity),
  );

// Optional parameters fill from the left, and here one number is the later one. So the body swaps them.
export const random = fn("random")
  .skipByType()
  .param("first", t.number, { default: 1 })
  .param("second", t.number, { default: 0 })
  .param("floating", t.boolean, { default: false })
  .wrap((first, second, floating) =>
    _.random(Math.min(first, second), Math.max(first, second), floating),
  );

/** The least and the most of many draws, rounded, and whether all were whole. */
function extent(draw: () => number) {
  const values = _.times(1000, draw);
  return [
    Math.round(Math.min(...values)),
    Math.round(Math.max(...values)),
    values.every(Number.isInteger),
  ];
}

export default [
  compare(range, _.range, [
    (range) => range(4),
    (range) => range(-4),
    (range) => range(1, 5),
    (range) => range(0, 20, 5),
  ]),
  compare(clamp, _.clamp, [(clamp) => clamp(10, 5), (clamp) => clamp(-10, -5, 5)]),
  compare(differenceBy, _.differenceBy, [
    (differenceBy) => differenceBy([1, 2]),
    (differenceBy) => differenceBy([1, 2, 3], [2], [3]),
    (differenceBy) => differenceBy([1.2, 2.1], [2.3], Math.floor),
    (differenceBy) => differenceBy([1.2, 2.1, 3], [2.3], [1], (value) => value.toFixed()),
  ]),
  compare(random, _.random, [
    (random) => extent(() => random()),
    (random) => extent(() => random(3)),
    (random) => extent(() => random(2, 4)),
    (random) => extent(() => random(true)),
    (random) => extent(() => random(3, true)),
    (random) => extent(() => random(2, 4, true)),
  ]),
];
