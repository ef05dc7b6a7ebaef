import type { Measurement } from "./harness/case.ts";
import { nanosecondsOf } from "./harness/timing.ts";
import { SUITES } from "./suites/index.ts";

const [suite = "", label = "", ...indices] = process.argv.slice(2);
const cases = indices.map((index) => SUITES[suite]!.cases[Number(index)]!);
const operations = await Promise.all(cases.map((item) => item.contenders[label]!()));
const measurements: Measurement[] = [];
// A program's first pass shows the engine all its calls, so that none is timed on code tuned to it alone.
for (let pass = cases.length > 1 ? 2 : 1; pass > 0; pass--) {
  for (const [index, item] of cases.entries()) {
    const memoryBefore = process.resourceUsage().maxRSS;
    measurements[index] = {
      nanoseconds: await nanosecondsOf(item, label, operations[index]!),
      extraMegabytes: (process.resourceUsage().maxRSS - memoryBefore) / 1024,
    };
  }
}
console.log(JSON.stringify(measurements));
