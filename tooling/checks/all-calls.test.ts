import fc from "fast-check";
import { expect, test } from "vitest";
import { openEditor } from "./editor.ts";
import { RANDOM_PRELUDE, randomSource } from "./random-source.ts";

test("a function takes the calls that its `ArgsOf` holds, and no others", () => {
  const editor = openEditor(
    `import { type ArgsOf, fn, named, spread, t } from "@variadic/core";\n${RANDOM_PRELUDE}`,
  );
  const cases = fc
    .sample(randomSource, 40)
    .flatMap(({ signature, calls }, index) => [
      [
        `const f${index} = ${signature}.implement(() => 0);`,
        `declare const plain${index}: (...args: ArgsOf<typeof f${index}>) => number;`,
      ],
      ...calls.map((call) =>
        ["f", "plain"].map((name) => `<G extends string>(generic: G) => ${name}${index}(${call});`),
      ),
    ]);
  const errors = editor.errors(cases.flat().join("\n"));
  const outcomes = cases.map(([line], index) => ({
    line,
    ours: errors[2 * index].length === 0,
    plain: errors[2 * index + 1].length === 0,
  }));
  expect(outcomes.filter(({ ours, plain }) => ours !== plain)).toEqual([]);
  expect(outcomes.filter(({ ours }) => ours).length).toBeGreaterThan(100);
  expect(outcomes.filter(({ ours }) => !ours).length).toBeGreaterThan(100);
});
