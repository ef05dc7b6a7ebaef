import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

export function inRepository(...parts: string[]): string {
  return join(ROOT, ...parts);
}

/** The built command `variadic`. */
export const COMMAND = inRepository("packages/compiler/dist/variadic.cjs");
