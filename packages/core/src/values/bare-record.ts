import type { Fields } from "../values/objects.ts";

const NOTHING = /* @__PURE__ */ Object.create(null);

/**
 * An object that inherits nothing, so any key is safe to read and to set. Unlike
 * `Object.create(null)` itself, the engine does not make a slow dictionary of it.
 */
export function bareRecord(): Fields {
  return Object.create(NOTHING);
}
