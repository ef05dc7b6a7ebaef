import { describe, expect, test } from "vitest";
import { expectOnFirstScreen, lacksBrowser, textOf, type, useSite } from "./site.ts";

describe.skipIf(lacksBrowser())("editing in the playground", () => {
  const open = useSite();
  const all = (page, selector) => textOf(page.locator(`.playground ${selector}`));
  const linesOf = (page, name) => textOf(page.getByRole("textbox", { name }).locator(".cm-line"));

  test("Enter starts a new line, and nothing is offered after a quote or for a new name", async () => {
    const page = await open("calls");
    for (const [typed, error, offers] of [
      ['const a: 1 = "Hello"', '"Hello"', []],
      ["(cb", "cb", []],
      ["byte", "byte", expect.arrayContaining(["bytes"])],
    ]) {
      await type(page, "Calls", "");
      await all(page, ".checker").toEqual(["No type errors", "No type errors"]);
      await page.keyboard.type(typed);
      // The checker is asked for errors last, so by now it has made its offers.
      await all(page, ".type-errors").toEqual([expect.stringContaining(error)]);
      await all(page, ".cm-completionLabel").toEqual(offers);
      await page.keyboard.press("Enter");
      await linesOf(page, "Calls").toEqual([typed, expect.stringMatching(/^[\s)]*$/)]);
    }
  });

  test("a bracket that is left open is an error of its own editor", async () => {
    const page = await open("calls");
    await type(page, "Calls", "1");
    await type(page, "Declaration", 'const f = fn("f").wrap(() => 1');
    await all(page, ".checker").toEqual(["1 type error", "No type errors"]);
    await all(page, ".type-errors").toEqual(["Line 1: ')' expected."]);
  });

  test("a call has its result and diagram in a declaration and in a loop too", async () => {
    const page = await open("calls");
    await type(
      page,
      "Calls",
      "const r = read(bytes, 3);\nfor (const at of [1, 2]) { read(bytes, at); }\ntry { read(0); } catch { console.log(r); }",
    );
    await all(page, ".call").toEqual([
      "const r = read(bytes, 3)",
      "read(bytes, at)",
      "read(bytes, at)",
      "read(0)",
    ]);
    await all(page, ".result:not(.problem)").toEqual(["[ 4 ]", "[ 2, 3, 4 ]", "[ 3, 4 ]"]);
    await all(page, ".diagram").toHaveLength(3);
    await textOf(page.getByRole("log")).toEqual(["[ 4 ]"]);
  });

  test("the console prints as Node's does, and a cut is told", async () => {
    const page = await open("calls");
    await type(
      page,
      "Calls",
      'console.table([{ a: 1 }]); console.debug("%d", 2); console.dir({ b: 3 }); new URL("https://a.test/x"); [Float64Array.of(1.5)]',
    );
    await textOf(page.getByRole("log")).toEqual(["(index)  a\n0        1\n2\n{ b: 3 }"]);
    await all(page, ".outcome:nth-child(n+4) .result").toEqual([
      expect.stringMatching(/^URL {.* href: 'https:..a.test.x'/s),
      "[ Float64Array(1) [ 1.5 ] ]",
    ]);
    await type(page, "Calls", "for (let n = 0; n < 300; n++) { console.log(n); read(bytes); }");
    await textOf(page.getByRole("log")).toEqual([
      expect.stringMatching(/\n199\n… and 100 more lines$/),
    ]);
    await all(page, ".cut").toEqual(["… and 200 more calls."]);
  });

  test("a reset keeps the focus, and can be undone", async () => {
    const page = await open("calls");
    await type(page, "Calls", "41 + 1");
    await page.getByRole("button", { name: "Reset this recipe" }).press("Enter");
    await all(page, ".result").toHaveLength(2);
    await all(page, ":focus").toEqual(["Bring my edits back"]);
    await page.keyboard.press("Enter");
    await all(page, ".result").toEqual(["42"]);
  });

  test("two tabs keep each other's edits", async () => {
    const page = await open("calls");
    const [other] = await Promise.all([
      page.waitForEvent("popup"),
      page.evaluate(() => void window.open(location.href)),
    ]);
    await linesOf(other, "Calls").toHaveLength(2);
    await type(page, "Calls", "1;");
    await linesOf(other, "Calls").toEqual(["1;"]);
    await other.getByRole("textbox", { name: "Calls" }).press("End");
    await other.keyboard.type("2;");
    await linesOf(page, "Calls").toEqual(["1;2;"]);
  });

  test("code from a link has its button in view, and its edits outlive a reload and a recipe", async () => {
    const fields = new URLSearchParams({ declaration: "// A line.\n".repeat(40), calls: "1" });
    const page = await open(`calls?${fields}`, { viewport: { width: 390, height: 720 } });
    await expectOnFirstScreen(page, page.getByRole("button", { name: "Run this code" }));
    await type(page, "Calls", "2");
    for (const name of ["Docs", "Calls"])
      await page.getByRole("link", { name, exact: true }).first().click();
    await page.waitForURL(/declaration/);
    await page.reload();
    await linesOf(page, "Calls").toEqual(["2"]);
    await page.getByRole("combobox", { name: "Recipe" }).selectOption("pairs");
    await page.goBack();
    await linesOf(page, "Calls").toEqual(["2"]);
  });
});
