import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { inRepository } from "../paths.ts";
import { temporaryFolder } from "../temporary-folder.ts";
import { COST_PROGRAMS } from "./compile-cost.ts";
import { createProject, run } from "./consumer.ts";
import { pack } from "./pack.ts";
import { skippingProgram } from "./skipping-calls.ts";
import { COMPILERS, TYPESCRIPT_VERSIONS } from "./versions.ts";

const FLAGS = "--strict --noEmit --skipLibCheck --module nodenext".split(" ");
const project = temporaryFolder(afterAll);

beforeAll(() => {
  createProject(project, [pack("core", project), "zod@4.6.7", ...COMPILERS]);
});

describe.each(Object.keys(TYPESCRIPT_VERSIONS))("TypeScript %s", (version) => {
  const tsc = (...args) => run(project, "node", `node_modules/ts-${version}/bin/tsc`, ...args);

  test("the type tests pass", () => {
    expect(tsc("--project", inRepository("packages/core/test/tsconfig.json"))).toBe("");
  });

  test("the calls of a signature that skips by type compile just if they bind", () => {
    const source = skippingProgram(40);
    expect(source.match(/@ts-expect-error/g).length).toBeGreaterThan(100);
    expect(source.match(/satisfies/g).length).toBeGreaterThan(20);
    writeFileSync(join(project, "calls.mts"), source);
    expect(tsc(...FLAGS, "calls.mts")).toBe("");
  });

  const counts = new Map();
  function instantiations(name) {
    writeFileSync(join(project, `${name}.mts`), COST_PROGRAMS[name]);
    if (!counts.has(name)) counts.set(name, tsc(...FLAGS, "--extendedDiagnostics", `${name}.mts`));
    return Number(/Instantiations: +(\d+)/.exec(counts.get(name))[1]);
  }

  // The oldest version caches less, and is held only to the type tests.
  test.skipIf(version === "5.4").each([
    ["ordinary", 3, "zod"],
    ["wrapped", 3, "zod"],
    ["mixed", 3, "zod"],
    ["skipping", 4, "zodSkipping"],
  ])("200 %s functions cost at most %d times the instantiations of zod's", (name, limit, peer) => {
    const [ours, zod] = [name, peer].map(instantiations);
    console.log(`Instantiations on TypeScript ${version}:`, { [name]: ours, zod });
    expect(ours / zod).toBeLessThanOrEqual(limit);
  });
});
