// What `child.ts` is to the other runtimes. Only the table of engines has rows for a browser.

import { nanosecondsOf } from "./harness/timing.ts";
import { ENGINE_SUITE } from "./suites/engines.ts";

export async function measure(index: number, label: string): Promise<number> {
  const item = ENGINE_SUITE.cases[index]!;
  return nanosecondsOf(item, label, await item.contenders[label]!());
}
