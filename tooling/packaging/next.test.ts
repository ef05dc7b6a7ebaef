import { join } from "node:path";
import { spawn } from "cross-spawn";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../browser.ts";
import { temporaryFolder } from "../temporary-folder.ts";
import { run, USER_ENVIRONMENT } from "./consumer.ts";
import { createProbeProject, EXPECTED } from "./probe.ts";

const PACKAGES = ["next@16.5.2", "react@19", "react-dom@19"];
const TYPES = ["typescript@5.9", "@types/react@19", "@types/node@20"];

const project = temporaryFolder(afterAll);
const next = join(project, "node_modules/.bin/next");

beforeAll(() => createProbeProject(project, [...PACKAGES, ...TYPES]));

async function serve() {
  const server = spawn(next, ["start", "next", "--hostname=127.0.0.1", "--port=0"], {
    cwd: project,
    env: USER_ENVIRONMENT,
  });
  onTestFinished(() => server.kill());
  let output = "";
  server.stdout.on("data", (chunk) => {
    output += chunk;
  });
  await expect.poll(() => output, { timeout: 60_000 }).toContain("Ready");
  return output.match(/http:\/\/127\.0\.0\.1:\d+/)[0];
}

test.each(["webpack", "turbopack"])(
  "Next.js with %s: middleware, a server component and a client component",
  async (bundler) => {
    expect(run(project, next, "build", "next", `--${bundler}`)).not.toMatch(/Dynamic Code/i);
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const response = await page.goto(await serve());
    expect(response.headers()["x-answer"]).toBe(EXPECTED);
    await expect
      .poll(() => page.locator("output").allTextContents(), { timeout: 30_000 })
      .toEqual([EXPECTED, EXPECTED]);
  },
);
