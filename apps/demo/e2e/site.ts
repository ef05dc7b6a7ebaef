import axe from "axe-core";
import { preview } from "vite";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchBrowser } from "../../../tooling/browser.ts";

export { lacksBrowser } from "../../../tooling/browser.ts";

/** Serves the production build. Every test fails on a console error or a request that leaves it. */
export function useSite() {
  const running = {};
  const complaints = [];
  beforeAll(async () => {
    running.server = await preview({ preview: { port: 0, host: "127.0.0.1" }, logLevel: "silent" });
    running.browser = await launchBrowser();
  });
  afterEach(async () => {
    for (const context of running.browser.contexts()) await context.close();
    expect(complaints.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await running.browser?.close();
    await running.server?.close();
  });

  return async (view, options) => {
    const [address] = running.server.resolvedUrls.local;
    const page = await running.browser.newPage(options);
    page.setDefaultTimeout(60_000);
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("request", (request) => {
      if (!request.url().startsWith(address) || request.method() !== "GET")
        complaints.push(request.url());
    });
    await page.goto(`${address}#${view}`);
    return page;
  };
}

export const textOf = (locator) => expect.poll(() => locator.allInnerTexts(), { timeout: 60_000 });

/** In light and dark, wide and at phone width: nothing serious for axe, and no sideways scrolling. */
export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  for (const [colorScheme, width] of [
    ["light", 1280],
    ["dark", 360],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    const { violations } = await page.evaluate(auditWhenStill);
    const serious = violations.filter(
      ({ impact }) => impact === "serious" || impact === "critical",
    );
    expect(
      serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
    ).toEqual([]);
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth))
      .toBeLessThanOrEqual(width);
  }
}

export const SCREENS = [
  { width: 1440, height: 900 },
  { width: 390, height: 844 },
];

export async function expectOnFirstScreen(page, locator) {
  await locator.first().waitFor();
  const { y, height } = await locator.first().boundingBox();
  expect(y + height + (await page.evaluate(() => scrollY))).toBeLessThan(
    page.viewportSize().height,
  );
}

/** No text of a chart lies over another, or outside the chart. */
export async function expectLabelsApart(page) {
  const faults = await page.locator(".chart svg").evaluateAll((charts) =>
    charts.flatMap((chart) => {
      const frame = chart.getBoundingClientRect();
      const labels = [...chart.querySelectorAll("text")].filter((label) => label.textContent);
      const boxes = labels.map((label) => label.getBoundingClientRect());
      const overlap = (a, b) =>
        a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      const isFaulty = (box) =>
        box.left < frame.left ||
        box.right > frame.right ||
        boxes.some((other) => overlap(box, other));
      return labels.filter((_, index) => isFaulty(boxes[index])).map((label) => label.textContent);
    }),
  );
  expect(faults).toEqual([]);
}

// `fill` selects behind CodeMirror's back, and an update such as new diagnostics can undo that.
export const type = async (page, editor, text) => {
  const box = page.getByRole("textbox", { name: editor });
  await box.press("ControlOrMeta+a");
  await (text === "" ? box.press("Delete") : page.keyboard.insertText(text));
};

/** Runs in the page. axe can trip over a node that goes while it works, as when the type checker answers. */
async function auditWhenStill() {
  for (;;) {
    let hasChanged = false;
    const observer = new MutationObserver(() => {
      hasChanged = true;
    });
    observer.observe(document.body, { childList: true, subtree: true });
    try {
      return await window.axe.run();
    } catch (error) {
      if (!hasChanged) throw error;
      window.axe.teardown();
    } finally {
      observer.disconnect();
    }
  }
}
