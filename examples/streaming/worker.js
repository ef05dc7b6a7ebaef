// Plain JavaScript, because a worker thread on Node 20 does not inherit a TypeScript loader.

import { accumulator } from "@variadic/wasm";

/** @param {string} lines */
export default function summarizeLines(lines) {
  const values = (lines.match(/\S+/g) ?? []).map(Number);
  return accumulator().add(values).toJSON();
}
