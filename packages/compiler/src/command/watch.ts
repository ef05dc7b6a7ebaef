import { watchFile } from "node:fs";
import type { Files } from "../read/project.ts";

/** Polling also sees a file that is replaced, or that does not exist yet. */
const INTERVAL_MS = 200;

/** Runs `work`, and again whenever a file changes that it has read or looked for. */
export function watch(files: Files, work: (files: Files) => void): void {
  const watched = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  const observe = (path: string) => {
    if (watched.has(path) || path.startsWith(files.libFolder) || path.includes("/node_modules/"))
      return path;
    watched.add(path);
    watchFile(path, { interval: INTERVAL_MS }, (now, before) => {
      // Node also calls at once for a file that is missing.
      if (now.mtimeMs === 0 && before.mtimeMs === 0) return;
      clearTimeout(timer);
      timer = setTimeout(() => work(observed), INTERVAL_MS / 4);
    });
    return path;
  };
  const observed: Files = {
    ...files,
    readFile: (path) => files.readFile(observe(path)),
    fileExists: (path) => files.fileExists(observe(path)),
    // Otherwise the compiler would not look for a file in a folder that is yet to be made.
    directoryExists: (path) => !path.includes("/node_modules") || !!files.directoryExists?.(path),
  };
  work(observed);
}
