import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

function onPath(names: string[]): string[] {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.flatMap((folder) => names.map((name) => join(folder, name)));
}

const executablePath = process.env.CHROMIUM_PATH ?? [...onPath(NAMES), MAC_CHROME].find(existsSync);

/** Whether browser tests are to be skipped. With REQUIRE_BROWSER set they never are. */
export function lacksBrowser(): boolean {
  if (executablePath || process.env.REQUIRE_BROWSER) return false;
  process.stderr.write(
    "Skipped the browser tests: no Chromium is on the PATH or in CHROMIUM_PATH.\n",
  );
  return true;
}

export function launchBrowser(): Promise<Browser> {
  if (!executablePath) throw new Error("No Chromium is on the PATH or in CHROMIUM_PATH.");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** Playwright drives only its own build of Firefox, so Puppeteer drives the system's. */
export async function launchFirefox(): Promise<import("puppeteer-core").Browser> {
  const path = process.env.FIREFOX_PATH ?? onPath(["firefox-esr", "firefox"]).find(existsSync);
  if (!path) throw new Error("No Firefox is on the PATH or in FIREFOX_PATH.");
  const { launch } = await import("puppeteer-core");
  return launch({ browser: "firefox", executablePath: path });
}
