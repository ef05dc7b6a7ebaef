import { expect, test, vi } from "vitest";
import { createQueue } from "./queue.ts";

test("of the requests that wait, only the last on each topic is made", async () => {
  const ask = createQueue();
  const make = vi.fn(async (text) => text);
  const first = ask("hover", () => Promise.reject(new Error("broken")));
  const later = ["a", "ab", "abc"].map((text) => ask("check", () => make(text)));
  await expect(first).rejects.toThrow("broken");
  expect(await Promise.all(later)).toEqual([undefined, undefined, "abc"]);
  expect(make).toHaveBeenCalledOnce();
});
