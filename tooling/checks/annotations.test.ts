import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inRepository } from "../paths.ts";
import { openEditor } from "./editor.ts";

test("the guide's annotation satisfies isolatedDeclarations, and the bare export does not", () => {
  const guide = readFileSync(inRepository("docs/static-types.md"), "utf8");
  const [, example] = /## Libraries[\s\S]*?```ts\n([\s\S]*?)```/.exec(guide);
  const errorsIn = (source) =>
    openEditor('import { fn, named, t } from "@variadic/core";', {
      declaration: true,
      isolatedDeclarations: true,
    })
      .errors(source)
      .flat();
  expect(errorsIn(example)).toEqual([]);
  expect(errorsIn(example.replace("greet: Greet", "greet")).join()).toContain(
    "isolatedDeclarations",
  );
});
