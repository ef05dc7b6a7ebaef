import { readdirSync, readFileSync } from "node:fs";
import { parseRecipe } from "@variadic/examples/recipe.ts";
import { describe, expect, test } from "vitest";
import { expectAccessible, lacksBrowser, textOf, type, useSite } from "./site.ts";

const FOLDER = new URL("../../../examples/recipes/", import.meta.url);
const RECIPES = readdirSync(FOLDER, { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => parseRecipe(readFileSync(new URL(file, FOLDER), "utf8")));

describe.skipIf(lacksBrowser())("the Calls view", () => {
  const open = useSite();

  test("runs every recipe, and only the calls that should throw do", async () => {
    const page = await open("calls");
    for (const { title, calls } of RECIPES) {
      await page.getByRole("combobox", { name: "Recipe" }).selectOption({ label: title });
      await textOf(page.locator(".playground .call")).toEqual(calls.map(({ code }) => code));
      await expect.poll(() => page.locator(".playground .pending").count()).toBe(0);
      const errors = (await page.locator(".playground .result").allInnerTexts()).map(
        (text) => /^\w*Error/.exec(text)?.[0],
      );
      expect(errors, title).toEqual(
        calls.map(({ outcome }) => (outcome.startsWith("throws") ? "ArgumentError" : undefined)),
      );
    }
    expect(RECIPES).toHaveLength(38);
  });

  test("draws where values came from, and why overloads won or lost", async () => {
    const page = await open("calls");
    await textOf(page.locator(".playground .outcome").first().locator(".origin")).toEqual([
      "argument 1",
      "argument 2",
      "derive",
    ]);
    await page.getByRole("combobox", { name: "Recipe" }).selectOption("overloads");
    await textOf(page.locator(".playground .outcome").first().locator(".badge")).toEqual([
      "won",
      "lost",
      "lost",
    ]);
    await expectAccessible(page);
  });

  test("shows a bad call's error, and a syntax error", async () => {
    const page = await open("calls");
    await type(page, "Calls", "read(bytes, named({ lenght: 2 }))");
    await textOf(page.locator(".playground .result")).toEqual([
      expect.stringContaining('unknown "lenght", did you mean "length"?'),
    ]);
    await type(page, "Calls", "read(");
    await textOf(page.getByRole("alert")).toEqual([
      expect.stringContaining("SyntaxError: in the calls"),
    ]);
    await textOf(page.locator(".playground .stale .call")).toEqual([
      "read(bytes, named({ lenght: 2 }))",
    ]);
    await expectAccessible(page);
    await type(page, "Calls", "1");
    await textOf(page.locator(".playground .result")).toEqual(["1"]);
    expect(await page.locator(".playground .stale").count()).toBe(0);
  });

  test("awaits promises, takes top-level await, and shows later logs and errors", async () => {
    const page = await open("calls");
    await type(
      page,
      "Declaration",
      'const n = await 2;\nconst twice = fn("twice").async().param("x", t.int).wrap((x) => n * x);',
    );
    await type(
      page,
      "Calls",
      `twice(4); twice(0.5); await new Promise((done) => setTimeout(done, 2500, "slow")); (await twice(1)) + 1;
      void setTimeout(() => { console.log("later"); throw new Error("in a timer"); }, 50);`,
    );
    await textOf(page.getByRole("log")).toEqual(["later"]);
    await textOf(page.getByRole("alert")).toEqual(["Error: in a timer"]);
    await textOf(page.locator(".playground .result:not(.problem)")).toEqual([
      "8",
      "'slow'",
      "3",
      "undefined",
    ]);
    await textOf(page.locator(".playground .result.problem")).toEqual([
      expect.stringContaining("ArgumentError"),
    ]);
    await textOf(page.locator(".playground .promise")).toEqual([
      "resolved",
      "rejected",
      "resolved",
      "resolved",
    ]);
    await expectAccessible(page);
  });

  test("gives up on a promise that never settles", async () => {
    const page = await open("calls");
    await type(page, "Calls", "new Promise(() => {}); 7");
    await textOf(page.locator(".playground .result")).toEqual(["Waiting…", "7"]);
    await textOf(page.getByRole("alert")).toEqual([expect.stringContaining("still pending")]);
  });

  test("says that the checker is loading, and then lists its errors", async () => {
    const page = await open("calls");
    let release = () => {};
    const released = new Promise((resolve) => {
      release = resolve;
    });
    await page.route(/extensions/, (route) => released.then(() => route.continue()));
    await type(page, "Calls", "1;\nnoSuchName");
    await textOf(page.locator(".playground .checker")).toEqual(
      new Array(2).fill("Loading the type checker…"),
    );
    release();
    await textOf(page.locator(".playground .checker")).toEqual(["No type errors", "1 type error"]);
    await textOf(page.locator(".playground .type-errors li")).toEqual([
      "Line 2: Cannot find name 'noSuchName'.",
    ]);
    await expectAccessible(page);
  });

  test("closes brackets, completes on Tab, closes help on Escape, and lets Tab leave", async () => {
    const page = await open("calls");
    const calls = page.getByRole("textbox", { name: "Calls" });
    await type(page, "Calls", "");
    await textOf(page.locator(".playground .checker")).toEqual([
      "No type errors",
      "No type errors",
    ]);
    await calls.pressSequentially("read(byt");
    await textOf(page.locator(".playground .cm-completionLabel").first()).toEqual(["bytes"]);
    await page.keyboard.press("Tab");
    await textOf(calls).toEqual(["read(bytes)"]);
    await page.locator(".playground .signature-help").waitFor();
    await page.keyboard.press("Escape");
    await textOf(page.locator(".playground .cm-tooltip")).toEqual([]);
    await page.keyboard.press("Tab");
    expect(await page.evaluate(() => document.activeElement.textContent)).toBe("Reset this recipe");
  });

  test("has TypeScript's diagnostics, hovers, signature help and completions", async () => {
    const page = await open("calls");
    await type(
      page,
      "Declaration",
      'import { fn } from "variadic/core";\nconst pad = fn("pad").param("text", t.string).option("width", t.int).wrap((text, { width }) => text.padEnd(width));',
    );
    await type(page, "Calls", 'pad("<b>", { width: 4 }).size');
    await textOf(page.locator(".playground .cm-lintRange-error")).toEqual(["size"]);
    await textOf(page.locator(".playground .result")).toEqual(["undefined"]);
    const calls = page.getByRole("textbox", { name: "Calls" });
    // The opening above may still grow, and move the word from under the pointer.
    const hover = async () => {
      const shown = await page.locator(".playground .hover").allInnerTexts();
      if (shown.length === 0) {
        await page.mouse.move(0, 0);
        await calls.getByText("pad").hover();
      }
      return shown;
    };
    await expect
      .poll(hover, { interval: 2000, timeout: 60_000 })
      .toEqual([expect.stringContaining("text: string")]);
    await type(page, "Calls", "");
    await calls.pressSequentially('pad("a", ');
    await textOf(page.locator(".playground .signature-help b")).toEqual([
      expect.stringContaining("width"),
    ]);
    await calls.pressSequentially("{ w");
    await textOf(page.locator(".playground .cm-completionLabel")).toEqual(["width"]);
  });

  test("checks the calls again when the declaration changes", async () => {
    const page = await open("calls");
    await type(page, "Calls", "first + second");
    await textOf(page.locator(".playground .cm-lintRange-error")).toEqual(["first", "second"]);
    await type(page, "Declaration", "const first = 1;");
    await textOf(page.locator(".playground .cm-lintRange-error")).toEqual(["second"]);
  });

  test("no recipe has a type error where it should compile", async () => {
    const page = await open("calls");
    for (const { title, calls } of RECIPES) {
      await page.getByRole("combobox", { name: "Recipe" }).selectOption({ label: title });
      const compiling = calls.filter(({ compiles }) => compiles).map(({ code }) => `${code};\n`);
      await type(page, "Calls", `${compiling.join("")}noSuchName;`);
      await textOf(page.locator(".playground .cm-lintRange-error")).toEqual(["noSuchName"]);
    }
  });

  test("a link carries the code, which runs only after a click and is not saved", async () => {
    const page = await open("calls");
    await type(page, "Calls", '"<i>é & #</i>"');
    await page.getByRole("button", { name: "Copy a link" }).click();
    const link = await page.locator(".share input").inputValue();
    const other = await open(link.split("#")[1]);
    await textOf(other.getByRole("textbox", { name: "Calls" })).toEqual(['"<i>é & #</i>"']);
    await expectAccessible(other);
    expect(await other.locator(".playground .result, main i").count()).toBe(0);
    await other.getByRole("button", { name: "Run this code" }).click();
    await textOf(other.locator(".playground .result")).toEqual(["'<i>é & #</i>'"]);
    await other.evaluate(() => {
      location.hash = "#calls?calls=1";
    });
    await other.getByRole("button", { name: "Run this code" }).waitFor();
    expect([
      await other.locator(".playground .result").count(),
      await other.evaluate(() => localStorage.length),
    ]).toEqual([0, 0]);
  });

  test("stops an endless loop, and lives on", async () => {
    const page = await open("calls");
    await type(page, "Calls", "while (true) {}");
    await textOf(page.getByRole("alert")).toEqual([expect.stringContaining("endless loop")]);
    await type(page, "Calls", 'sum(0.1, 0.2, 0.3); "<b>text</b>"');
    await textOf(page.locator(".playground .result")).toEqual(["0.6", "'<b>text</b>'"]);
  });

  test("keeps edits over a change of view and a reload, until they are reset", async () => {
    const page = await open("calls");
    await page.getByRole("combobox", { name: "Recipe" }).selectOption("pairs");
    await type(page, "Calls", 'mapOf("k", 7).size');
    await page.getByRole("link", { name: "Speed" }).click();
    await page.getByRole("link", { name: "Calls" }).click();
    await textOf(page.locator(".playground .result")).toEqual(["1"]);
    await page.reload();
    await textOf(page.locator(".playground .result")).toEqual(["1"]);
    await page.getByRole("textbox", { name: "Calls" }).press("Tab");
    await page.keyboard.press("Enter");
    await textOf(page.locator(".playground .result")).toHaveLength(2);
  });
});
