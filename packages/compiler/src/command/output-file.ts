import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname } from "pathe";
import writeFileAtomic from "write-file-atomic";
import type { Output } from "../compile.ts";
import { Problem } from "../model/problem.ts";
import { HEADER } from "../print/file.ts";
import { shown } from "./report.ts";

/** An editor or git may have added a byte-order mark, or changed the ends of lines. */
function currentText(path: string): string | undefined {
  return existsSync(path)
    ? readFileSync(path, "utf8")
        .replace(/^\uFEFF/, "")
        .replaceAll("\r\n", "\n")
    : undefined;
}

function onDisk(path: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (error instanceof Problem) throw error;
    const { code } = error as NodeJS.ErrnoException;
    throw new Problem(
      undefined,
      `${shown(path)} cannot be accessed (${code}). Check its permissions, or give --out another file`,
    );
  }
}

export function checkOutput({ path, text }: Output): void {
  onDisk(path, () => {
    const current = currentText(path);
    if (current !== text)
      throw new Problem(
        undefined,
        `${shown(path)} is ${current === undefined ? "missing" : "stale"}. Run the command without --check`,
      );
  });
}

/** A file that is current is left alone, so that nothing which watches it stirs. */
export function writeOutput({ path, text }: Output): void {
  onDisk(path, () => {
    const current = currentText(path);
    if (current !== undefined && !current.startsWith(HEADER))
      throw new Problem(
        { file: path, line: 1, column: 1 },
        "this file was not written by variadic, so it is left alone. Remove it, or give --out another file",
      );
    if (current === text) return;
    mkdirSync(dirname(path), { recursive: true });
    // The file can be made again, so there is no need to wait for the disk.
    writeFileAtomic.sync(path, text, { fsync: false });
  });
}
