// Storage may be full or forbidden. Edits then last until the page is closed.
const unsaved = new Map<string, string | undefined>();

export function load(key: string): string | undefined {
  if (unsaved.has(key)) return unsaved.get(key);
  try {
    return localStorage.getItem(`variadic.${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/** `undefined` removes the value. */
export function save(key: string, value: string | undefined): void {
  try {
    if (value === undefined) localStorage.removeItem(`variadic.${key}`);
    else localStorage.setItem(`variadic.${key}`, value);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, value);
  }
}
