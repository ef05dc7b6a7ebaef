import { spawnSync } from "node:child_process";
import type { Case, Measurement } from "./case.ts";

const SCRIPT = `
import sys, timeit
import numpy as np
if "pd." in sys.argv[1]: import pandas as pd
x = np.frombuffer(sys.stdin.buffer.read()).copy()
print(min(timeit.repeat(sys.argv[1], globals=globals(), number=10, repeat=15)) / 10)
`;

/** `undefined` where there is no Python with NumPy, or with the pandas that the statement needs. */
export function measureNumPy({ numpy, units }: Case): Measurement | undefined {
  if (!numpy) return undefined;
  const { status, stdout } = spawnSync("python3", ["-c", SCRIPT, numpy.statement], {
    input: numpy.values(),
  });
  return status === 0
    ? { nanoseconds: (Number(stdout) * 1e9) / units, extraMegabytes: 0 }
    : undefined;
}
