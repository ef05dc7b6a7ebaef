import { describe, expect, test } from "vitest";
import { launchFirefox } from "../../../tooling/browser.ts";
import { expectAccessible, expectLabelsApart, lacksBrowser, textOf, useSite } from "./site.ts";

describe.skipIf(lacksBrowser())("the Speed view", () => {
  const open = useSite();

  test("shows nothing until it has measured, then every size with its exactness", async () => {
    const page = await open("speed");
    const button = page.getByRole("button", { name: "Measure" });
    await button.waitFor();
    expect(await page.locator("table").count()).toBe(0);
    await button.press("Enter");
    await page
      .getByText("Done. @variadic/wasm ran large inputs on WASM SIMD.")
      .waitFor({ timeout: 280_000 });
    const column = (number) =>
      page.locator(`tbody td:nth-of-type(${number}) .badge`).allInnerTexts();
    expect([...(await column(1)), ...(await column(2))]).toEqual(new Array(14).fill("exact"));
    expect(await column(3)).toContain("inexact");
    await textOf(page.locator("caption")).toEqual([
      expect.stringContaining("Nanoseconds for each value"),
    ]);
    await expect.poll(() => page.locator(".chart circle").count()).toBe(35);
    await textOf(page.locator(".bars dd")).toEqual(
      new Array(3).fill(expect.stringMatching(/^[\d.]+ ns$/)),
    );
    await textOf(page.locator(".finding")).toEqual([
      expect.stringMatching(/by hand and .* zod, .* a plain loop/),
    ]);
    await expectAccessible(page);
    await expectLabelsApart(page);
  }, 300_000);

  test("measures every time in Firefox too, whose clock is coarser", async () => {
    const firefox = await launchFirefox();
    try {
      const page = await firefox.newPage();
      await page.goto((await open("speed")).url());
      await page.locator("main button").click();
      const finding = await page.waitForSelector(".finding", { timeout: 280_000 });
      expect(await finding.evaluate(({ textContent }) => textContent)).toMatch(
        /by hand and .* zod/,
      );
      const cells = await page.$$eval(".bars dd, tbody td", (all) =>
        all.map(({ textContent }) => textContent),
      );
      expect(cells.length).toBeGreaterThan(30);
      expect(
        cells.filter(
          (text) => !(Number.parseFloat(text) > 0 && Number.isFinite(Number.parseFloat(text))),
        ),
      ).toEqual([]);
    } finally {
      await firefox.close();
    }
  }, 300_000);

  test("can be stopped", async () => {
    const page = await open("speed");
    await page.getByRole("button", { name: "Measure" }).click();
    await page.getByRole("button", { name: "Stop" }).click();
    await textOf(page.getByRole("status")).toEqual(["Stopped."]);
  });
});
