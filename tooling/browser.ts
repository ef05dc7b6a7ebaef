import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

const onPath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = process.env.CHROMIUM_PATH ?? [...onPath, MAC_CHROME].find(existsSync);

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
