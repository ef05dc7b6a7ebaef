import { spawnSync } from "node:child_process";
import type { Case } from "./case.ts";
import type { Row } from "./report.ts";

const SCRIPT = `
import sys, timeit
import numpy as np
x = np.frombuffer(sys.stdin.buffer.read()).copy()
setup, _, statement = sys.argv[1].rpartition("; ")
timer = timeit.Timer(statement, setup, globals=globals())
number, repeat = (1, 3) if timer.timeit(1) > 0.02 else (3, 15)
print(min(timer.repeat(repeat, number)) / number)
`;

/** The times of a case's Python statements, each in its own process. One whose library is missing is left out. */
export function measurePython({ python, units }: Case): Row {
  const row: Row = {};
  for (const [label, statement] of Object.entries(python?.statements ?? {})) {
    const { status, stdout } = spawnSync("python3", ["-c", SCRIPT, statement], {
      input: python!.values(),
      env: { ...process.env, POLARS_MAX_THREADS: "1" },
    });
    if (status === 0)
      row[label] = { nanoseconds: (Number(stdout) * 1e9) / units, extraMegabytes: 0 };
  }
  return row;
}
