import { isArray, peek } from "../../values/objects.ts";

/**
 * An asynchronous valibot schema gives a promise for every value, so trying "5" on it tells nothing.
 * But it says what it `expects`, such as `(number | null)`. Of other schemas nothing is known.
 */
export function mayTake(schema: unknown, value: unknown, isAsync = peek(schema, "async")): boolean {
  const expects = isAsync === true && peek(schema, "expects");
  if (typeof expects !== "string" || /unknown|any/.test(expects)) return true;
  const parts = [peek(schema, "wrapped") ?? peek(schema, "options") ?? []].flat();
  if (isArray(value)) {
    if (parts.length > 0) return parts.some((part) => mayTake(part, value, true));
    return expects === "Array" && value.every((item) => mayTake(peek(schema, "item"), item, true));
  }
  if (Object(value) === value) return true;
  const words = expects.split(/[()]| [|&] /);
  return (
    words.includes(typeof value) ||
    (typeof value === "string" ? expects.includes(`"${value}"`) : words.includes(String(value)))
  );
}
