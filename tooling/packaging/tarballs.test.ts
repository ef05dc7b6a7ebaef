import { join } from "node:path";
import { expect, test } from "vitest";
import { inRepository } from "../paths.ts";
import { temporaryFolder } from "../temporary-folder.ts";
import { createProject, run } from "./consumer.ts";
import { PACKAGES, pack } from "./pack.ts";

const check = (tool, ...args) =>
  run(inRepository("tooling"), join("node_modules/.bin", tool), ...args);

test.each(PACKAGES)("%s passes publint and Are The Types Wrong, and installs alone", (name) => {
  const folder = temporaryFolder();
  const tarball = pack(name, folder);
  expect(check("publint", "--strict", "--level=warning", tarball)).toContain("All good");
  expect(check("attw", tarball)).toContain("No problems found");
  const files = [
    "README.md",
    "LICENSE",
    "dist/index.js.map",
    "dist/index.cjs.map",
    "dist/index.d.ts",
    "dist/index.d.cts",
  ];
  expect(run(folder, "tar", "tzf", tarball).split("\n")).toEqual(
    expect.arrayContaining(files.map((file) => `package/${file}`)),
  );
  createProject(folder, [tarball]);
  for (const file of files.filter((name) => name.includes(".d.")))
    expect(run(folder, "tar", "xzOf", tarball, `package/${file}`)).not.toContain(
      "sourceMappingURL",
    );
  expect(run(folder, "npm", "ls", "--all", "--parseable").split("\n")).toHaveLength(2);
});
