import { isObject, peek } from "./objects.ts";

/** One fault that a Standard Schema reports. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly unknown[] | undefined;
}

export function isPropertyKey(key: unknown): key is PropertyKey {
  return typeof key === "string" || typeof key === "number" || typeof key === "symbol";
}

/** It ends where a step is no property's key, as that into a Set is. */
export function pathOf({ path = [] }: SchemaIssue): PropertyKey[] {
  const keys = Array.from(path, (step) => (isObject(step) ? peek(step, "key") : step));
  const end = keys.findIndex((key) => !isPropertyKey(key));
  return (end < 0 ? keys : keys.slice(0, end)) as PropertyKey[];
}
