import fc from "fast-check";
import { expect, test } from "vitest";
import { build, outcomeOf, problemsOf } from "../../../test/project.ts";

const STANDALONE = { standalone: true };
const VALUES = {
  string: '"a"',
  number: "1",
  boolean: "true",
  "() => void": "() => {}",
  "string[]": '["a"]',
  Date: "new Date(0)",
};
const TYPES = [...Object.keys(VALUES), "string | number", "number | boolean"];

const heads = (source) => build(source, STANDALONE).text.match(/^export function .*;$/gm);

test("each call that skips has an overload, with the parameters' own names", () => {
  expect(
    heads(
      "/** @variadic skipByType */ export function listen(port = 80, host?: string, ready?: () => void): void {}",
    ),
  ).toEqual([
    "export function listen(port?: number, host?: string, ready?: () => void): void;",
    "export function listen(port: number | undefined, ready: () => void): void;",
    "export function listen(host: string, ready?: () => void): void;",
    "export function listen(ready: () => void): void;",
  ]);
});

test("a parameter that an earlier one always goes before gets none", () => {
  expect(
    heads("/** @variadic skipByType */ export function range(from = 0, to = 9, step = 1): void {}"),
  ).toHaveLength(1);
});

test("an overload's comment leaves out what the overload does", () => {
  const { text } = build(
    `/**
      * Listens.
      * @param port Where,
      *   on two lines.
      * @param host Whom to.
      * @variadic skipByType
      */
     export function listen(port = 80, host = ""): void {}`,
    STANDALONE,
  );
  expect(text).toContain(
    "/**\n * Listens.\n * @param host Whom to.\n */\nexport function listen(host: string): void;",
  );
});

test("six optional parameters fit, and past 64 overloads the command says what to do", () => {
  const six = Object.keys(VALUES).map((type, at) => `p${at}?: ${type}`);
  const source = (...more) =>
    `/** @variadic skipByType */\nexport function f(${[...six, ...more]}): void {}`;
  expect(
    build(source("{ a = 1 } = {}"), STANDALONE).text.match(/^export function f/gm),
  ).toHaveLength(65);
  const many = Array.from({ length: 40 }, (_, at) => `q${at}?: { k${at}: 1 }`);
  expect(problemsOf(source(...many), STANDALONE)).toEqual([
    "api.ts:2:17: to skip by type, f needs over 64 overloads, which is the most that a standalone output writes. Make some of its optional parameters options, or remove skipByType",
  ]);
});

const signatures = fc.record({
  parameters: fc.array(
    fc.record({
      type: fc.constantFrom(...TYPES),
      isOptional: fc.constantFrom(true, true, true, false),
    }),
    {
      minLength: 1,
      maxLength: 6,
      size: "max",
    },
  ),
  end: fc.constantFrom("", "", "{ flag = false } = {}", "...others: boolean[]"),
  draws: fc.array(fc.array(fc.nat(99), { minLength: 9, maxLength: 9 }), {
    minLength: 60,
    maxLength: 60,
  }),
});

/** Some of the parameters get a value, most of them a right one. */
function callOf({ parameters, end }, draws) {
  const any = [...Object.values(VALUES), "undefined"];
  const args = parameters.flatMap(({ type, isOptional }, at) => {
    const draw = draws[at];
    if (draw < (isOptional ? 40 : 5)) return [];
    const own = type.split(" | ").map((each) => VALUES[each]);
    return draw < 88 ? own[draw % own.length] : any[draw % any.length];
  });
  // As in any function, an `undefined` after the last value does no harm.
  while (args.at(-1) === "undefined") args.pop();
  if (draws[7] < 50 && end) args.push(end.startsWith("{") ? "{ flag: true }" : "false");
  return draws[8] < 5 ? [...args, "1"] : args;
}

test("with tsc as the oracle, the overloads take exactly the calls that run", () => {
  const counts = { true: 0, false: 0 };
  const property = fc.property(
    fc.noShrink(fc.array(fc.noBias(signatures), { minLength: 25, maxLength: 25 })),
    (all) => {
      const sources = all.map(({ parameters, end }, index) => {
        const list = parameters.map(
          ({ type, isOptional }, at) =>
            `p${at}: ${type}${isOptional ? ` = ${VALUES[type.split(" | ")[0]]}` : ""}`,
        );
        return `/** @variadic skipByType */\nexport function f${index}(${[...list, end].filter(Boolean).join(", ")}): void {}`;
      });
      const project = build(sources.join("\n"), STANDALONE);
      const calls = all.flatMap((each, index) =>
        each.draws.map((draws) => [
          sources[index],
          `api.f${index}(${callOf(each, draws).join(", ")})`,
        ]),
      );
      const errors = project.check({
        "calls.ts": `import * as api from "./api.generated.js"; export default [\n${calls.map(([, call]) => `() => ${call},\n`).join("")}];`,
      });
      expect(errors.filter(([file]) => file !== "calls.ts")).toEqual([]);
      project.load("calls.ts").default.forEach((call, index) => {
        const compiles = !errors.some(([, line]) => line === index + 1);
        counts[compiles]++;
        expect.soft(outcomeOf(call) === "passes", calls[index].join("\n")).toBe(compiles);
      });
    },
  );
  fc.assert(property, { numRuns: Number(process.env.RUNS ?? 4) });
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan(500);
});
