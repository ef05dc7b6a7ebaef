import { expect, test } from "vitest";
import { COMMAND, inRepository } from "../paths.ts";
import { run } from "./consumer.ts";

test("the recipes for a wasm-pack module compile and run against the real module", () => {
  const folder = inRepository("examples/wasm-pack");
  run(folder, "wasm-pack", "build", "--target", "nodejs", "--mode", "no-install", "--", "--locked");
  run(folder, "node", COMMAND, "pkg/gain.js", "--all", "--out", "gain.generated.ts");
  expect(run(folder, "../node_modules/.bin/tsc")).toBe("");
  expect(run(folder, "../node_modules/.bin/tsx", "amplify.ts")).toBe("0.5,1\n0.5,1.5\n-0.25");
  expect(run(folder, "../node_modules/.bin/tsx", "names.ts")).toBe("0.5,1\nmissing limit");
});
