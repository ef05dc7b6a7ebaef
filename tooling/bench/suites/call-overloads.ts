import type { Case, Contender, Operation } from "../harness/case.ts";
import { HOSTS, variadic } from "./call-peers.ts";

type Measure = (...args: unknown[]) => number;

/** One overload set, by each library. */
interface Pair {
  variadic(): Promise<Measure>;
  "typed-function"(): Promise<Measure>;
}

const typedFunction = async () => (await import("typed-function")).default.create();

export const SIZES: Pair = {
  async variadic() {
    const { fn, overload, t } = await variadic();
    return overload(
      fn("size")
        .param("text", t.string)
        .implement(({ text }) => text.length),
      fn("size")
        .param("side", t.number)
        .implement(({ side }) => side * side),
      fn("size")
        .param("width", t.number)
        .param("height", t.number)
        .implement(({ width, height }) => width * height),
    ) as Measure;
  },
  "typed-function": async () =>
    (await typedFunction())({
      string: (text: string) => text.length,
      number: (side: number) => side * side,
      "number, number": (width: number, height: number) => width * height,
    }),
};

const lengthOf = (text: string) => text.length;

const CONVERTING: Pair = {
  async variadic() {
    const { fn, overload, t } = await variadic();
    return overload(
      fn("size")
        .param("side", t.convert(t.string, t.number, lengthOf))
        .implement(({ side }) => side * side),
      fn("size")
        .param("flag", t.boolean)
        .implement(({ flag }) => (flag ? 1 : 0)),
    ) as Measure;
  },
  async "typed-function"() {
    const typed = await typedFunction();
    typed.addConversion({ from: "string", to: "number", convert: lengthOf });
    return typed({
      number: (side: number) => side * side,
      boolean: (flag: boolean) => (flag ? 1 : 0),
    });
  },
};

function byClass(classes: (new () => object)[]): Pair {
  return {
    async variadic() {
      const { fn, overload, t } = await variadic();
      const [first, ...others] = classes.map((Kind, index) =>
        fn("visit")
          .param("node", t.instance(Kind))
          .implement(() => index),
      );
      return overload(first!, ...others) as Measure;
    },
    async "typed-function"() {
      const typed = await typedFunction();
      typed.addTypes(
        classes.map((Kind, index) => ({
          name: `K${index}`,
          test: (node: unknown) => node instanceof Kind,
        })),
        "Object",
      );
      return typed(Object.fromEntries(classes.map((_, index) => [`K${index}`, () => index])));
    },
  };
}

export function callEach(size: Measure): Operation {
  return (turn) => size(HOSTS[turn & 3]) + size(turn & 1023) + size(turn & 511, turn & 7);
}

function compare(name: string, units: number, pair: Pair, use: (f: Measure) => Operation): Case {
  const contender =
    (label: keyof Pair): Contender =>
    async () =>
      use(await pair[label]());
  return {
    name,
    units,
    contenders: { variadic: contender("variadic"), "typed-function": contender("typed-function") },
    targets: [{ ours: "variadic", peer: "typed-function", atMost: 1.2 }],
  };
}

function compareClasses(count: number): Case {
  const classes = Array.from({ length: count }, () => class {});
  const nodes = classes.map((Kind) => new Kind());
  return compare(
    `${count} overloads by class`,
    1,
    byClass(classes),
    (visit) => (turn) => visit(nodes[turn % count]),
  );
}

export const OVERLOAD_CASES: Case[] = [
  compare("Three overloads, in turn", 3, SIZES, callEach),
  compare(
    "Three overloads, one of them over and over",
    1,
    SIZES,
    (size) => (turn) => size(turn & 511, turn & 7),
  ),
  compare("Overloads with a conversion", 1, CONVERTING, (size) => (turn) => size(HOSTS[turn & 3])),
  compareClasses(100),
  compareClasses(200),
];
