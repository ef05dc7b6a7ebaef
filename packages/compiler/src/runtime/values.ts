export function isInteger(value: unknown): value is number {
  return Number.isSafeInteger(value);
}

export function isOwn(object: object, key: string): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** For a name that every object inherits. */
export function ownValue(object: Record<string, unknown>, key: string): unknown {
  return isOwn(object, key) ? object[key] : undefined;
}

/** The arguments for a function that may count them. Those that the caller left off stay off. */
export function laidOut(values: unknown[], count: number): unknown[] {
  while (values.length > count && values[values.length - 1] === undefined) values.pop();
  return values;
}

/** It calls `checked`, and in all else is `plain`, whose properties it has. */
export function standIn<Plain extends object>(
  plain: Plain,
  checked: (...args: never[]) => unknown,
): Plain {
  return (
    plain && new Proxy(plain, { apply: (_, self, args) => Reflect.apply(checked, self, args) })
  );
}

/** The plain function, for arguments that have been checked but have no static types. */
export type Untyped = (...args: unknown[]) => unknown;
