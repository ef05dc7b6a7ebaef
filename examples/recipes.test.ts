import { readdirSync, readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { expectOutcome } from "./outcome.ts";
import { parseRecipe, subjectOf } from "./recipe.ts";
import { show } from "./show.ts";

vi.mock("./show.ts");

const recipes = readdirSync("recipes", { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .sort()
  .map((file) => ({ file, ...parseRecipe(readFileSync(`recipes/${file}`, "utf8")) }));

/** A function that gives the promise's value, or throws its error. */
const settled = (promise) =>
  promise.then(
    (value) => () => value,
    (error) => () => {
      throw error;
    },
  );

test.each(recipes)("$title", async ({ file, calls }) => {
  show.mockClear();
  await import(/* @vite-ignore */ `./recipes/${file}`);
  expect(show).toHaveBeenCalledTimes(calls.length);
  expect(calls).not.toEqual([]);
  for (const [index, { code, outcome }] of calls.entries()) {
    const [call] = show.mock.calls[index];
    expectOutcome(code.startsWith("await ") ? await settled(call()) : call, outcome);
  }
});

function section({ file, title, description, declaration, calls }, index) {
  const isFirst = index === 0 || subjectOf(file) !== subjectOf(recipes[index - 1].file);
  const heading = isFirst ? `## ${subjectOf(file)}\n\n` : "";
  const lines = calls.map(
    ({ code, outcome, compiles }) =>
      `${compiles ? "" : "// @ts-expect-error\n"}${code}; // ${outcome}`,
  );
  return `${heading}### ${title}\n\n${description} ([file](../examples/recipes/${file}))\n\n\`\`\`ts\n${declaration}\n\n${lines.join("\n")}\n\`\`\`\n`;
}

test("docs/recipes.md is made from the files (update it with `vitest run -u`)", async () => {
  const intro =
    "# Recipes\n\nEach is a runnable file in `examples/recipes`, and can be edited in the demo. To run one:\n`pnpm --filter @variadic/examples exec tsx recipes/3-defaults/01-dependent-default.ts`.\n\n[Real signatures](real-signatures.md) declares functions of Node, Express, pino, ky and lodash.\n[`examples/wasm-pack`](../examples/wasm-pack/amplify.ts) gives defaults, names and varargs to an export of a\nmodule that wasm-pack built. It needs Rust.\n";
  await expect([intro, ...recipes.map(section)].join("\n")).toMatchFileSnapshot(
    "../docs/recipes.md",
  );
});
