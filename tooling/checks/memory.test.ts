import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

/** By how many megabytes a new process's peak memory grows while it runs `work`. */
function growth(work) {
  const program = `import * as api from "@variadic/wasm";
    const million = new Float64Array(1e6).fill(0.5);
    const before = process.resourceUsage().maxRSS;
    ${work};
    console.log((process.resourceUsage().maxRSS - before) / 1024);`;
  return Number(execFileSync(process.execPath, ["--input-type=module", "--eval", program]));
}

test("pinning and dropping 4 GB in one loop stays bounded", () => {
  expect(growth("for (let turn = 0; turn < 500; turn++) api.max(api.pin(million))")).toBeLessThan(
    600,
  );
});

test("30 million values from an iterator, spread or not, take constant memory", () => {
  const work = `function* values() { for (let turn = 0; turn < 15; turn++) yield* million; }
    api.summary(values(), api.spread(values()))`;
  expect(growth(work)).toBeLessThan(80);
});
