import { useEffect, useState } from "preact/hooks";

// Storage may be full or forbidden. Edits then last until the page is closed.
const unsaved = new Map<string, string | undefined>();

/** Code from a link is kept only as long as its tab, so that opening one leaves nothing behind. */
const storageFor = (key: string) => (key.startsWith("#") ? sessionStorage : localStorage);

function load(key: string): string | undefined {
  if (unsaved.has(key)) return unsaved.get(key);
  try {
    return storageFor(key).getItem(`variadic.${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/** `undefined` removes the value. */
function save(key: string, value: string | undefined): void {
  try {
    if (value === undefined) storageFor(key).removeItem(`variadic.${key}`);
    else storageFor(key).setItem(`variadic.${key}`, value);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, value);
  }
}

/** A text that outlives a reload. If it `isShared`, it follows what other tabs make of it, so that none overwrites another's work. */
export function useSaved(
  key: string,
  original: string,
  isShared = true,
): [string, (text: string) => void] {
  const [text, setText] = useState(() => load(key) ?? original);
  useEffect(() => {
    const follow = (event: StorageEvent) =>
      isShared && event.key === `variadic.${key}` && setText(load(key) ?? original);
    addEventListener("storage", follow);
    return () => removeEventListener("storage", follow);
  }, [key, original, isShared]);
  const change = (next: string) => {
    save(key, next === original ? undefined : next);
    setText(next);
  };
  return [text, change];
}
