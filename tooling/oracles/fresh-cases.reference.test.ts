import { execFileSync } from "node:child_process";
import { test } from "vitest";
import { expectAgreement } from "./agreement.ts";
import { compareBinding, compareOverloads } from "./compare.ts";

const generate = (script, seed) =>
  JSON.parse(execFileSync("python3", [`oracles/cases/${script}`, seed, "300"]));

test.each(["2", "77", "2026"])("new cases from CPython and javac agree, with seed %s", (seed) => {
  const [binding, overloads] = [generate("binding.py", seed), generate("overloads.py", seed)];
  expectAgreement((style) => compareBinding(binding, style));
  expectAgreement((style) => compareOverloads(overloads, style));
});
