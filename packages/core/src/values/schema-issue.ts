import { isObject, peek } from "./objects.ts";

/** One fault that a Standard Schema reports. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly unknown[] | undefined;
}

export function pathOf({ path = [] }: SchemaIssue): PropertyKey[] {
  return Array.from(path, (key) => (isObject(key) ? peek(key, "key") : key) as PropertyKey);
}
