import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { inRepository } from "../paths.ts";
import { temporaryFolder } from "../temporary-folder.ts";
import { COST_PROGRAMS } from "./compile-cost.ts";
import { createProject, run } from "./consumer.ts";
import { pack } from "./pack.ts";

// Exact versions, since each release counts a little differently.
const VERSIONS = { "5.4": "5.4.5", "5.9": "5.9.3", latest: "7.1.2" };
const project = temporaryFolder(afterAll);

beforeAll(() => {
  const compilers = Object.entries(VERSIONS).map(
    ([name, range]) => `ts-${name}@npm:typescript@${range}`,
  );
  createProject(project, [pack("core", project), "zod@4.6.7", ...compilers]);
});

describe.each(Object.keys(VERSIONS))("TypeScript %s", (version) => {
  const tsc = (...args) => run(project, "node", `node_modules/ts-${version}/bin/tsc`, ...args);

  test("the type tests pass", () => {
    expect(tsc("--project", inRepository("packages/core/test/tsconfig.json"))).toBe("");
  });

  // The oldest version caches less, and is held only to the type tests.
  test.skipIf(version === "5.4")(
    "200 functions cost at most three times the instantiations of zod's",
    () => {
      const flags = "--strict --noEmit --skipLibCheck --module nodenext --extendedDiagnostics";
      const counts = Object.entries(COST_PROGRAMS).map(([name, source]) => {
        writeFileSync(join(project, `${name}.mts`), source);
        const report = tsc(...flags.split(" "), `${name}.mts`);
        return [name, Number(/Instantiations: +(\d+)/.exec(report)[1])];
      });
      const { zod, ...ours } = Object.fromEntries(counts);
      console.log(`Instantiations on TypeScript ${version}:`, { zod, ...ours });
      expect(Object.entries(ours).filter(([, count]) => !(count <= 3 * zod))).toEqual([]);
    },
  );
});
