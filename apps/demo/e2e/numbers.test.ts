import { describe, expect, test } from "vitest";
import {
  expectAccessible,
  expectLabelsApart,
  expectOnFirstScreen,
  lacksBrowser,
  SCREENS,
  textOf,
  useSite,
} from "./site.ts";

describe.skipIf(lacksBrowser())("the Numbers view", () => {
  const open = useSite();
  const figure = (page, key) => textOf(page.locator(`[data-figure=${key}]`));
  const choose = (page, content, name = "data.csv") =>
    page
      .locator("input[type=file]")
      .setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(content) });

  test("opens on real data, computed in WASM, without the other views' code", async () => {
    const page = await open("numbers");
    await figure(page, "sum").toEqual(["4426", "24017.5", "12031", "4735.3"]);
    expect(await page.locator("[data-backend]").innerText()).toBe("wasm");
    expect(await page.getByLabel("Delimiter").isVisible()).toBe(false);
    await page.locator(".column summary").first().press("Enter");
    expect(await page.locator(".loop").first().innerText()).toContain("4426.000000000008");
    expect(
      await page.evaluate(() => JSON.stringify(performance.getEntriesByType("resource"))),
    ).not.toContain("calls-view");
    await page.getByLabel("Show the code").press("Space");
    await textOf(page.locator(".code")).toContain("quantile(values, { p: 0.25, decimals: 1 })");
    await expectAccessible(page);
  });

  test("reads semicolons and decimal commas, and keeps markup as text", async () => {
    const page = await open("numbers");
    await choose(
      page,
      "day;<img src=x onerror=alert(1)>\r\nMo;1,5\r\nTu;1.002,5\r\nWe;<b>oops</b>\r\n",
      "<i>name</i>.csv",
    );
    await figure(page, "mean").toEqual(["502"]);
    await textOf(page.locator("h2, .name")).toEqual([
      "<i>name</i>.csv",
      "<img src=x onerror=alert(1)>",
    ]);
    await textOf(page.locator(".warnings li")).toEqual([
      expect.stringContaining('row 4 ("<b>oops</b>")'),
    ]);
    expect(await page.locator("main img, main b, main i").count()).toBe(0);
    await expectAccessible(page);
  });

  test("says when pasted numbers are ambiguous, and lets the reading be changed", async () => {
    const page = await open("numbers");
    await page.getByLabel("paste a column").fill("1,234\n2,000");
    await page.getByRole("button", { name: "Summarise" }).click();
    await figure(page, "sum").toEqual(["3234"]);
    await textOf(page.locator(".warnings li")).toContainEqual(
      expect.stringMatching(/could mean 1234 or 1.234.*set “Decimal mark” to Comma/),
    );
    await page.getByLabel("Decimal mark").selectOption("comma");
    await figure(page, "sum").toEqual(["3.234"]);
  });

  test.each(SCREENS)("has its first result on a screen of $width by $height", async (viewport) => {
    const page = await open("numbers", { viewport });
    await expectOnFirstScreen(page, page.locator(".column"));
    await choose(page, "Title\nk,x\na,1\nb,-999\nc,oops\nd,5\ne,3,4\nTotal,7\n");
    await textOf(page.locator(".warnings li")).toHaveLength(5);
    await expectOnFirstScreen(page, page.locator(".column"));
    expect(await page.locator("main").innerText()).not.toContain("--");
  });

  test("gives the quartiles of the decimals", async () => {
    const page = await open("numbers");
    await choose(page, "x\n0.1\n0.2\n");
    await figure(page, "median").toEqual(["0.15"]);
    await page.locator(".column summary").click();
    await textOf(page.locator("[data-detail^=q]")).toEqual(["0.125", "0.175"]);
  });

  test("no labels of a histogram overprint, whatever its numbers", async () => {
    const page = await open("numbers", { viewport: SCREENS[1] });
    await choose(
      page,
      "a,b,c,d,e\n1700000001,-0.00012345,1e300,-99999.5,5\n1700000009,0.00054321,1.1e300,-99991.25,5\n",
    );
    await figure(page, "count").toEqual(["2", "2", "2", "2", "2"]);
    for (const row of await page.locator(".column summary").all()) await row.click();
    await expect.poll(() => page.locator(".chart svg").count()).toBe(5);
    await expectLabelsApart(page);
  });

  test("shows the rows as they were read, and takes corrections", async () => {
    const page = await open("numbers");
    await choose(page, "item,x\n<u>a</u>,0.1\nb,-999\nc,0.3\nd,0.7\nTotal,1.1\n");
    await textOf(page.locator(".preview .left-out th")).toEqual([
      expect.stringContaining("as a total"),
    ]);
    const set = async (label, text) => {
      await page.getByLabel(label).fill(text);
      await page.getByLabel(label).blur();
    };
    await set("Missing values", "-999");
    await figure(page, "sum").toEqual(["1.1"]);
    expect(await page.locator("main mark, main u").count()).toBe(0);
    await set("Skip rows", "4-5");
    await set("Keep rows", "6");
    await figure(page, "sum").toEqual(["1.2"]);
    await expectAccessible(page);
  });

  test("a doubt stands beside its sum with the sum either way, and one click settles it", async () => {
    const page = await open("numbers");
    await choose(page, "k,x\na,10.25\nb,2.5\n<i>I alt</i>,12.75\nc,4\n");
    await textOf(page.locator(".doubts li > span:first-child")).toEqual([
      "Row 4 <i>I alt</i> 12.75 may be a total. The sum is 29.5 with it, and 16.75 without.",
      expect.stringContaining("Row 5"),
      expect.stringContaining("All 2 rows"),
    ]);
    await expectAccessible(page);
    await page.getByRole("button", { name: "Leave it out" }).first().click();
    await figure(page, "sum").toEqual(["16.75"]);
    await page.getByRole("button", { name: "Keep it" }).click();
    await textOf(page.locator(".doubts")).toEqual([]);
    await figure(page, "sum").toEqual(["16.75"]);
    expect(await page.getByLabel("Skip rows").inputValue()).toBe("4");
  });

  test("a change of setting leaves the open column and the page where they are", async () => {
    const page = await open("numbers", { viewport: SCREENS[1] });
    await page.locator(".column summary").first().click();
    await page.getByText("Settings, and the rows").click();
    const skip = page.getByLabel("Skip rows");
    await skip.fill("6-4");
    const { y } = await skip.boundingBox();
    await skip.press("Enter");
    await figure(page, "count").toEqual(new Array(4).fill("1458"));
    expect(await page.locator(".column[open] .details").count()).toBe(1);
    expect(Math.abs((await skip.boundingBox()).y - y)).toBeLessThan(2);
  });

  test("missing values may be parted by commas, and one that no cell has is named", async () => {
    const page = await open("numbers");
    await choose(page, "k,x\na,1\nb,-999\nc,-888\nd,7\n");
    await figure(page, "sum").toEqual(["-1879"]);
    await page.getByText("Settings, and the rows").click();
    await page.getByLabel("Missing values").fill("-999,-888,-777");
    await page.keyboard.press("Enter");
    await figure(page, "sum").toEqual(["8"]);
    await textOf(page.locator(".warnings li")).toEqual([
      expect.stringContaining('No cell is "-777"'),
    ]);
  });

  test("takes a dropped file, and names what it cannot read", async () => {
    const page = await open("numbers");
    await figure(page, "count").toHaveLength(4);
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["PK\x03\x04"], "book.xlsx"));
      return transfer;
    });
    await page.dispatchEvent("main", "drop", { dataTransfer });
    await textOf(page.getByRole("alert")).toEqual([expect.stringContaining("workbook")]);
  });

  test("cancels a long read, and reads the next file", async () => {
    const page = await open("numbers");
    await figure(page, "count").toHaveLength(4);
    await page.locator("input[type=file]").evaluate((input) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["a,b\n", "1.5,2\n".repeat(15_000_000)], "large.csv"));
      input.files = transfer.files;
      input.dispatchEvent(new Event("change"));
    });
    await page.waitForFunction(() => document.querySelector("progress")?.value > 0);
    await page.getByRole("button", { name: "Cancel" }).click();
    await textOf(page.getByRole("status")).toEqual(["Cancelled."]);
    await expect.poll(() => page.workers().length, { timeout: 20_000 }).toBe(0);
    await choose(page, "1\n2\n");
    await figure(page, "sum").toEqual(["3"]);
  });
});
