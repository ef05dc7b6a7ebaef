import type { Measurement } from "./case.ts";
import { SUITES } from "./suites.ts";
import { nanosecondsOf } from "./timing.ts";

const [suite = "", index, label = ""] = process.argv.slice(2);
const item = SUITES[suite]!.cases[Number(index)]!;
const operation = await item.contenders[label]!();
const memoryBefore = process.resourceUsage().maxRSS;
const measurement: Measurement = {
  nanoseconds: await nanosecondsOf(item, label, operation),
  extraMegabytes: (process.resourceUsage().maxRSS - memoryBefore) / 1024,
};
console.log(JSON.stringify(measurement));
