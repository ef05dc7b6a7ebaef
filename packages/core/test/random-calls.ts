import fc from "fast-check";
import { z } from "zod";
import { configure, fn, named, SignatureError, shape, spread, t } from "../src/index.ts";

configure({ onDeprecated() {} });

const NAMES = ["a", "b", "__proto__", 'q"\n', "then", "f"];

class Base {}
class Left extends Base {}
class Right extends Base {}

/** Each type with values that it takes. `log` records conversions as they run, and `note` checks. */
const TYPES = {
  int: [() => t.int, [1, 2]],
  number: [() => t.number, [1, 1.5]],
  string: [() => t.string, ["s", "7"]],
  any: [() => t.any, [null, [1], { a: 1 }, 1]],
  object: [() => t.object, [{ b: 2 }, [1, 2]]],
  nullable: [() => t.nullable(t.boolean), [true, null]],
  literal: [() => t.literal("s", 2), ["s", 2]],
  array: [() => t.array(t.int), [[1, 2], []]],
  base: [() => t.instance(Base), [new Base(), new Left(), new Right()]],
  left: [() => t.instance(Left), [new Left()]],
  right: [() => t.instance(Right), [new Right()]],
  two: [() => t.literal(2), [2]],
  guard: [() => t.guard("odd", isOdd, t.int), [1]],
  schema: [() => DIGITS, ["7"]],
  counting: [
    (_, note) => t.guard("short", (text) => note(text, text.length < 2), t.string),
    ["s", "7"],
  ],
  throwing: [(_, note) => t.guard("url", (text) => note(text, throwUnless(text))), ["s", 1, 2]],
  fields: [(_, note) => z.object({ b: z.int().refine((b) => note(b, true)) }), [{ b: 2 }]],
  convert: [
    (log) => t.convert(t.string, t.int, (text) => log(`convert ${text}`, text.length)),
    ["s", 2],
  ],
  limit: [() => t.limit(t.int, { min: 1, max: 1 }), [1]],
  word: [() => t.limit(t.nullable(t.string), { maxLength: 1, pattern: /s/g }), ["s", null]],
  limitedConvert: [(log) => t.limit(TYPES.convert[0](log), { max: 1 }), ["s", 1]],
  tuple: [
    (log) => t.tuple(TYPES.limit[0](), TYPES.convert[0](log)),
    [
      [1, 2],
      [1, "s"],
    ],
  ],
  filled: [() => t.limit(t.array(TYPES.limit[0]()), { minLength: 1 }), [[1], [1, 1]]],
  record: [() => t.record(TYPES.limit[0]()), [{ a: 1 }, {}]],
  set: [(log, note) => t.set(TYPES.counting[0](log, note)), [new Set(["s"]), new Set()]],
  map: [() => t.map(t.string, t.tuple(t.int)), [new Map([["k", [1]]]), new Map()]],
  date: [() => t.date, [new Date(0)]],
  symbol: [() => t.symbol, [Symbol.iterator]],
  loose: [
    () => t.union(t.loose(t.date), t.loose(t.record(t.int))),
    [new Date(Number.NaN), { a: 1 }],
  ],
  interface: [() => t.fields({ b: t.int }, { a: TYPES.limit[0]() }), [{ b: 2 }, { b: 1, a: 1 }]],
  shape: [
    (log, _, start) => shape(nested(log, start)),
    [{ b: 2, d: 1 }, Object.create({ d: 2 }), { x1: 1 }, { c: "s" }, {}],
  ],
  guardedShape: [
    (log, note, start) => t.guard("low", ({ b }) => note(b, b < 2), shape(nested(log, start))),
    [{ b: 1, d: 1 }, { c: "7" }, { b: 2 }],
  ],
};
const nested = (log, start) =>
  start
    .option("b", t.int, { default: 1, aliases: ["x1"] })
    .option("c", TYPES.convert[0](log), { optional: true })
    .option("d", t.int, { derive: ({ b }) => log(`derive ${b}`, b) });
const isOdd = (n) => n % 2 === 1;
const throwUnless = (value) => {
  if (value === "7" || value === 1.5) throw Object.assign(new Error("no URL"), { code: "own" });
  return value === "s" || typeof value === "number";
};
const silently = (_, result) => result;
const DIGITS = z.string().regex(/^\d+$/).transform(Number);

const typeName = fc.constantFrom(...Object.keys(TYPES));
const sometimes = fc.nat(4).map((n) => n === 4);

const parameter = fc.record({
  kind: fc.constantFrom(
    "param",
    "param",
    "param",
    "param",
    "rest",
    "rest",
    "option",
    "option",
    "extras",
  ),
  type: typeName,
  partner: fc.option(typeName, { freq: 2 }),
  fill: fc.constantFrom("none", "none", "default", "derive", "optional"),
  nullIsAbsent: sometimes,
  positionalOnly: sometimes,
  limited: sometimes,
});

export const signatures = fc.record({
  parameters: fc.array(parameter, { maxLength: NAMES.length, size: "max" }),
  rule: fc.constantFrom("none", "none", "none", "exclusive", "requires", "ignoreSurplus"),
  skips: sometimes,
});

/** Signatures that are mostly options, of which most may be left out and many have a second name. */
export const optionSignatures = fc.record({
  parameters: fc.array(
    fc
      .tuple(
        parameter,
        fc.constantFrom(...Array(8).fill("option"), "extras"),
        fc.constantFrom("none", "default", "default", "derive", "optional", "optional"),
        fc.boolean(),
      )
      .map(([spec, kind, fill, limited]) => ({ ...spec, kind, fill, limited })),
    { minLength: 3, maxLength: NAMES.length, size: "max" },
  ),
  rule: fc.constantFrom("none", "none", "exclusive", "requires"),
  skips: fc.constant(false),
});

function settingsOf(spec, name, log) {
  if (spec.kind === "rest")
    return { unpack: !spec.positionalOnly, ...(spec.limited && { min: 1, max: 2 }) };
  if (spec.kind === "extras") return spec.limited ? { keys: /^x/ } : {};
  const value = TYPES[spec.type][1][0];
  const fills = {
    none: {},
    default: { default: value },
    optional: { optional: true },
    derive: { derive: (earlier) => log(`derive ${JSON.stringify(earlier)}`, value) },
  };
  const naming =
    spec.kind === "param" && spec.positionalOnly
      ? { positionalOnly: true }
      : spec.limited && { [spec.partner ? "aliases" : "formerly"]: [`${name}2`] };
  return {
    ...fills[spec.fill],
    ...naming,
    nullIsAbsent: spec.nullIsAbsent,
    deprecated: spec.partner === "int",
  };
}

/** The signature, without the steps that the library refuses. */
export function declare({ parameters, rule, skips, isAsync }, log, note = silently) {
  const start = isAsync ? fn("nested").async() : fn("nested");
  const steps = parameters.map((spec, index) => (signature) => {
    const type = TYPES[spec.type][0](log, note, start);
    const isGroup = spec.kind === "rest" && spec.partner && index % 2 === 0;
    return signature[spec.kind](
      NAMES[index],
      isGroup ? t.group(type, TYPES[spec.partner][0](log, note, start)) : type,
      settingsOf(spec, NAMES[index], log),
    );
  });
  if (rule !== "none") steps.push((signature) => signature[rule](NAMES[1], NAMES[0]));
  if (skips) steps.push((signature) => signature.skipByType());
  if (isAsync) steps.push((signature) => signature.async());
  return withValidSteps(steps);
}

export function withValidSteps(steps) {
  return steps.reduce((signature, step) => {
    try {
      return step(signature);
    } catch (error) {
      if (error instanceof SignatureError) return signature;
      throw error;
    }
  }, fn("f"));
}

const ANY_VALUE = [
  undefined,
  new Date(NaN),
  new Set([1]),
  new Map([[1, 1]]),
  { a: 2, b: 1 },
  ...Object.values(TYPES).flatMap(([, values]) => values),
];

const asItIs = (names) => names;
const withoutPrototype = (names) => Object.setPrototypeOf(names, null);
/** Mostly a literal. Otherwise an instance with the names as its own, or an object that inherits them. */
const INHERITANCES = [
  ...Array(9).fill(asItIs),
  (names) => Object.setPrototypeOf(names, Base.prototype),
  (names) => Object.create(names),
  (names) => Object.create(withoutPrototype(names)),
];

/** An object of names, in any order. With `note`, some are getters. */
function toNames(entries, random, note) {
  const places = new Map(entries.map((entry) => [entry, random()]));
  const names = Object.fromEntries(entries.toSorted((a, b) => places.get(a) - places.get(b)));
  for (const [key, value] of entries)
    if (note && random() < 0.3) Object.defineProperty(names, key, { get: () => note(key, value) });
  return names;
}

/**
 * A call that mostly fits the signature, so that it gets past the first check. With `note` it has
 * getters and iterators too, and serves only once.
 */
export function randomCall({ parameters }, random, note) {
  const oneOf = (items) => items[Math.floor(random() * items.length)];
  const valueFor = (type) => oneOf(random() < 0.93 ? TYPES[type][1] : ANY_VALUE);
  const randomRun = (cycle) => {
    const length = random() < 0.7 ? oneOf([0, 1, 2]) : Math.floor(40 * random() ** 2);
    const values = Array.from({ length }, () => cycle.map((type) => oneOf(TYPES[type][1]))).flat();
    if (length > 0 && random() < 0.15)
      values[Math.floor(random() * values.length)] = oneOf([...ANY_VALUE, spread([]), named({})]);
    return values;
  };
  const spreadOf = (values) => spread(note && random() < 0.5 ? values.values() : values);
  const args = [];
  const names = [];
  const usesNamed = random() < 0.35;
  let isPositional = true;
  parameters.forEach(({ kind, type, partner, fill, limited }, index) => {
    const run = () => randomRun(partner && index % 2 === 0 ? [type, partner] : [type]);
    const name = NAMES[index] + (random() < (limited ? 0.3 : 0.03) ? "2" : "");
    if (limited && kind === "option" && random() < 0.04)
      names.push([`${NAMES[index]}2`, valueFor(type)]);
    if (usesNamed && random() < 0.3) isPositional = false;
    if (kind === "extras")
      while (random() < 0.4) names.push([oneOf(["x1", "x2", "y", "a", "0"]), valueFor(type)]);
    else if (kind === "rest" && isPositional)
      args.push(...oneOf([run(), run(), [run()], [spreadOf(run())]]));
    else if (random() < (fill === "none" ? 0.03 : 0.4)) return;
    else if (kind === "option" || (usesNamed && !isPositional))
      names.push([
        name,
        kind === "rest" || random() < 0.03 ? oneOf([run(), spreadOf(run())]) : valueFor(type),
      ]);
    else args.push(valueFor(type));
  });
  if (random() < 0.08) args.push(oneOf([...ANY_VALUE, spread([1]), named({})]));
  if (usesNamed) args.push(named(toNames(names, random, note)));
  else if (names.length > 0) args.push(oneOf(INHERITANCES)(toNames(names, random, note)));
  while (random() < 0.06) args.push(undefined);
  return args;
}
