import { expect, test } from "vitest";
import { inRepository } from "../paths.ts";
import { run } from "./consumer.ts";

test("the recipe for a wasm-pack module compiles and runs against the real module", () => {
  const folder = inRepository("examples/wasm-pack");
  run(folder, "wasm-pack", "build", "--target", "nodejs", "--mode", "no-install", "--", "--locked");
  expect(run(folder, "../node_modules/.bin/tsc")).toBe("");
  expect(run(folder, "../node_modules/.bin/tsx", "amplify.ts")).toBe("0.5,1\n0.5,1.5\n-0.25");
});
