import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** An empty folder outside the workspace. By default it is removed when the running test ends. */
export function temporaryFolder(atEnd: (remove: () => void) => void = onTestFinished): string {
  const folder = mkdtempSync(join(tmpdir(), "variadic-"));
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
