import { expect } from "vitest";

/** Asserts what a comment promises of a call: `=> value`, or `throws code`. */
export function expectOutcome(call: () => unknown, outcome: string): void {
  const [verb, ...words] = outcome.split(" ");
  if (verb === "throws") expect(call).toThrow(expect.objectContaining({ code: words[0] }));
  else expect(call()).toEqual(new Function(`return ${words.join(" ")}`)());
}
