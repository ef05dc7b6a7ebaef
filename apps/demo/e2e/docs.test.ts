import { describe, expect, test } from "vitest";
import { expectAccessible, lacksBrowser, textOf, useSite } from "./site.ts";

describe.skipIf(lacksBrowser())("the Docs view", () => {
  const open = useSite();

  test("is a link away from the opening, and shows the README", async () => {
    const page = await open("");
    await page.getByRole("link", { name: "Read the docs" }).click();
    await textOf(page.locator(".manual h1")).toEqual(["Variadic"]);
    await expectAccessible(page);
  });

  test("has a list of its pages, each with its own title, and going back finds the same place", async () => {
    const page = await open("docs");
    await page
      .getByRole("navigation", { name: "Pages" })
      .getByRole("link", { name: "Numbers" })
      .click();
    await expect.poll(() => page.title()).toBe("Numbers · Variadic");
    const link = page.locator(".manual").getByRole("link", { name: "Accuracy" });
    await link.scrollIntoViewIfNeeded();
    const place = await page.evaluate(() => scrollY);
    await link.click();
    await expect.poll(() => page.title()).toBe("Accuracy · Variadic");
    await page.goBack();
    await textOf(page.locator(".manual h1")).toEqual(["Numbers"]);
    expect(place).toBeGreaterThan(500);
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(place);
  });

  test("every link leads to a page, and to a heading that it has", async () => {
    const page = await open("docs");
    const addresses = new Set(["#docs?path=README.md"]);
    for (const address of addresses) {
      const fields = new URLSearchParams(address.split("?")[1]);
      await page.evaluate((hash) => {
        location.hash = hash;
      }, address);
      await page.locator(`[data-path="${fields.get("path")}"]`).waitFor({ timeout: 20_000 });
      if (fields.has("heading"))
        expect(await page.locator(`[id="${fields.get("heading")}"]`).count(), address).toBe(1);
      const links = page.locator('.manual a[href^="#"]');
      for (const href of await links.evaluateAll((all) => all.map(({ hash }) => hash)))
        addresses.add(href);
    }
    expect(addresses.size).toBeGreaterThan(50);
  });
});
