import { scope, type } from "arktype";
import fc from "fast-check";
import { z } from "zod";
import { fn, shape, t } from "../src/index.ts";
import { withValidSteps } from "./random-calls.ts";

const place = z.object({ lat: z.number(), label: z.string().optional() }).meta({ id: "Place" });
const tree = z.object({
  name: z.string().default(""),
  get children() {
    return z.array(tree).optional();
  },
});
const chain = scope({ link: { n: "number", "next?": "link" } }).export().link;
const figure = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("dot"), size: z.number().optional() }),
  z.object({ kind: z.literal("box"), size: z.number().nullable() }),
]);

const retry = fn("retry")
  .option("limit", t.int, { default: 2, aliases: ["tries"] })
  .option("at", place, { optional: true });

/** Each type with JSON that it takes, and with the same in strict form where that differs. */
export const TYPES = {
  int: [t.int, [1]],
  number: [t.number, [1.5]],
  string: [t.string, ["s", ""]],
  any: [t.any, [{ a: 1 }]],
  object: [t.object, [{}, []]],
  nullable: [t.nullable(t.boolean), [true, null]],
  literal: [t.literal("s", 2), ["s", 2]],
  array: [t.array(t.int), [[1, 2], []]],
  convert: [t.convert(t.string, t.int, (text) => text.length), ["s", 2]],
  defaulted: [z.number().default(3), [2]],
  place: [place, [{ lat: 1 }], [{ lat: 1, label: null }]],
  trip: [z.object({ to: place }), [{ to: { lat: 1 } }], [{ to: { lat: 1, label: null } }]],
  places: [t.array(t.nullable(place)), [[null, { lat: 1 }]], [[null, { lat: 1, label: null }]]],
  tree: [tree, [{ children: [{}] }], [{ name: null, children: [{ name: "a", children: null }] }]],
  chain: [chain, [{ n: 1, next: { n: 2 } }], [{ n: 1, next: { n: 2, next: null } }]],
  bounded: [z.int().min(1).max(9), [1, 9]],
  word: [
    z
      .string()
      .min(1)
      .regex(/^s/)
      .regex(/s(?!x)/),
    ["s"],
  ],
  base64: [z.base64(), ["YQ=="]],
  tuple: [z.tuple([z.string(), place]), [["s", { lat: 1 }]], [["s", { lat: 1, label: null }]]],
  labelled: [
    place.describe("A place").nullable(),
    [null, { lat: 1 }],
    [null, { lat: 1, label: null }],
  ],
  retry: [shape(retry), [{}, { tries: 1 }], [{ limit: null, at: { lat: 1, label: null } }]],
  ruled: [
    t.array(shape(retry.exclusive("limit", "at"))),
    [[{ limit: 1 }], [{ at: { lat: 1 } }]],
    [[{ limit: 1, at: null }]],
  ],
  port: [t.limit(t.int, { min: 1, max: 9 }), [1, 9]],
  code: [
    t.limit(t.nullable(t.string), { minLength: 2, maxLength: 2, pattern: /^\D/ }),
    ["😀😀", "ab", null],
  ],
  some: [
    t.limit(t.array(t.convert(t.string, t.int, (text) => text.length)), {
      minLength: 1,
      maxLength: 2,
    }),
    [[1], [1, "2"]],
  ],
  span: [
    t.tuple(t.number, t.nullable(t.string)),
    [
      [1, "s"],
      [0.5, null],
    ],
  ],
  counts: [t.record(t.limit(t.number, { min: 1 })), [{}, { a: 1 }]],
  spot: [t.fields({ lat: t.number }, { label: t.string }), [{ lat: 1 }], [{ lat: 1, label: null }]],
  point: [type({ x: "number.integer" }), [{ x: 1 }]],
  figure: [
    figure,
    [{ kind: "dot" }],
    [
      { kind: "dot", size: null },
      { kind: "box", size: null },
    ],
  ],
};
const WRONG = [
  null,
  "x",
  0.5,
  10,
  "😀",
  [],
  [1, 2, 3],
  [null],
  { lat: "1" },
  { children: [{ children: 1 }] },
  { n: 1, next: {} },
];
const NAMES = ["a", "b", "c", "$ref"];

const typeName = fc.constantFrom(...Object.keys(TYPES));
const sometimes = fc.nat(4).map((n) => n === 4);

export const jsonSignatures = fc.record({
  parameters: fc.array(
    fc.record({
      kind: fc.constantFrom("param", "param", "rest", "option", "option", "option", "extras"),
      type: typeName,
      fill: fc.constantFrom("none", "default", "optional"),
      nullIsAbsent: sometimes,
      limited: sometimes,
    }),
    { maxLength: NAMES.length, size: "max" },
  ),
  rule: fc.constantFrom("none", "none", "none", "exclusive", "requires"),
});

function settingsOf({ kind, type, fill, limited, nullIsAbsent }, name) {
  if (kind === "rest") return limited ? { min: 1, max: 2 } : {};
  if (kind === "extras") return limited ? { keys: new RegExp("^x\\-[\\w-]+$".toString()) } : {};
  const fills = { default: { default: TYPES[type][1][0] }, optional: { optional: true } };
  return {
    ...fills[fill],
    nullIsAbsent,
    [fill === "default" ? "formerly" : "aliases"]: limited ? [`${name}2`] : [],
    deprecated: limited && fill === "optional",
  };
}

const isOfGroups = ({ kind, nullIsAbsent }) => kind === "rest" && nullIsAbsent;

/** The signature, without the steps that the library refuses. */
export function declareForJSON({ parameters, rule }) {
  const steps = parameters.map((p, index) => (signature) => {
    const [type] = TYPES[p.type];
    const given = isOfGroups(p) ? t.group(t.boolean, type) : type;
    return signature[p.kind](NAMES[index], given, settingsOf(p, NAMES[index]));
  });
  if (rule !== "none") steps.push((signature) => signature[rule]("b", "a"));
  return withValidSteps(steps);
}

/** An object that mostly fits. A strict one has every name, and no other. */
export function randomJSON({ parameters }, random, isStrict) {
  const oneOf = (items) => items[Math.floor(random() * items.length)];
  const entries = parameters.flatMap(({ kind, type }, index) => {
    const [, usual, strict = usual] = TYPES[type];
    const one = () => oneOf(random() < 0.1 ? WRONG : isStrict ? strict : usual);
    const item = isOfGroups(parameters[index]) ? () => [true, one()] : one;
    const value =
      kind === "rest" && random() < 0.9 ? Array.from({ length: oneOf([0, 1, 2, 3]) }, item) : one();
    if (isStrict) return [[NAMES[index], random() < 0.2 ? null : value]];
    const keys =
      kind === "extras"
        ? [["x-1"], ["y"], []]
        : [
            [],
            ...Array(8).fill([NAMES[index]]),
            [`${NAMES[index]}2`],
            [NAMES[index], `${NAMES[index]}2`],
          ];
    return oneOf(keys).map((key) => [key, value]);
  });
  return Object.fromEntries(entries);
}
