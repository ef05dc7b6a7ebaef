// Types of nested shapes, and values that mostly fit them.

import fc from "fast-check";
import { fn, shape, t } from "../src/index.ts";

const NAMES = ["a", "b", "c"];
const guard = fc.constantFrom("none", "none", "none", "at once", "at once", "later");

export const { type: nestedTypes } = fc.letrec((tie) => ({
  type: fc.record({
    guard,
    holder: fc.constantFrom("none", "none", "none", "array", "nullable"),
    hasExtras: fc.nat(3).map((n) => n === 3),
    fields: fc.array(
      fc.record({
        fill: fc.constantFrom("none", "default", "derive", "optional"),
        type: fc.oneof({ maxDepth: 2, depthIdentifier: "shape" }, tie("leaf"), tie("type")),
      }),
      { minLength: 1, maxLength: NAMES.length },
    ),
  }),
  leaf: fc.record({ guard, converts: fc.boolean() }),
}));

/** Every guard refuses the number 3, alone or as the field `a`. */
const isAllowed = (value) => value !== 3 && value.a !== 3;

export function waits({ guard, fields = [] }) {
  return guard === "later" || fields.some(({ type }) => waits(type));
}

/** `log` gets an entry for each run of users' code, and `path` tells the guards apart. */
export function declareType(spec, log, path = "") {
  const { guard, converts, fields, hasExtras, holder } = spec;
  const toInt = (text) => log("convert") && Number(text);
  let type = converts ? t.convert(t.string, t.int, toInt) : t.int;
  if (fields) {
    let signature = waits(spec) ? fn("s").async() : fn("s");
    fields.forEach((field, index) => {
      const name = NAMES[index];
      const good = randomValue(field.type, () => 0.5);
      const fills = {
        default: { default: good },
        derive: { derive: () => log("derive") && good },
        optional: { optional: true },
      };
      const settings = { ...fills[field.fill], aliases: [`${name}2`] };
      signature = signature.option(name, declareType(field.type, log, path + name), settings);
    });
    type = shape(hasExtras ? signature.extras("others", t.int) : signature);
  }
  const answer = (value) => log(`guard ${path}`) && isAllowed(value);
  if (guard === "at once") type = t.guard("allowed", answer, type);
  if (guard === "later") type = t.guard("allowed", async (value) => answer(value), type);
  return holder === "array" ? t.array(type) : holder === "nullable" ? t.nullable(type) : type;
}

/** With a `random` that always gives 0.5, it fits. An array has one item. */
export function randomValue({ converts, fields, holder }, random) {
  const oneOf = (items) => items[Math.floor(random() * items.length)];
  if (!fields)
    return random() < 0.2 ? oneOf([3, 3, 3, "3", true]) : oneOf([converts ? "2" : 2, 1, 1]);
  const entries = fields.flatMap(({ type, fill }, index) => {
    if (random() < (fill === "none" ? 0.03 : 0.4)) return [];
    return [[NAMES[index] + (random() < 0.3 ? "2" : ""), randomValue(type, random)]];
  });
  if (random() < 0.05) entries.push(["x", 1]);
  const value = Object.fromEntries(entries);
  return holder === "array" ? [value] : value;
}
