export interface SharedSetting<Value> {
  get(): Value | undefined;
  set(value: Value | undefined): void;
}

/** A setting on the global object, so that one call of `configure` reaches every copy of the library. */
export function sharedSetting<Value>(name: string): SharedSetting<Value> {
  const key = Symbol.for(`variadic.${name}`);
  /** Where a locked-down host keeps it off the global object. */
  let own: { value: Value | undefined } | undefined;
  return {
    get: () => (own ? own.value : (Reflect.get(globalThis, key) as Value | undefined)),
    set(value) {
      own = Reflect.set(globalThis, key, value) ? undefined : { value };
    },
  };
}
