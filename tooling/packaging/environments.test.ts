import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchBrowser, launchFirefox } from "../browser.ts";
import { temporaryFolder } from "../temporary-folder.ts";
import { createProject, run } from "./consumer.ts";
import { answer, createProbeProject, EXPECTED } from "./probe.ts";
import { WORKERD } from "./versions.ts";

const RUNTIMES = ["bun@1.5.0", "deno@2.9.6", WORKERD];
const TOOLS = ["jest@30", "vite@8", "webpack@5", "webpack-cli@6", "esbuild@0.28", "typescript@5.9"];

const project = temporaryFolder(afterAll);
const tool = (name, ...args) => run(project, join(project, "node_modules/.bin", name), ...args);

beforeAll(() => createProbeProject(project, [...RUNTIMES, ...TOOLS]));

test.each(["20", "24"])("Node %s, by import and by require", (major) => {
  const folder = temporaryFolder();
  createProject(folder, [`node@${major}`]);
  const node = (...args) => run(project, join(folder, "node_modules/.bin/node"), ...args);
  expect(node("--version")).toMatch(new RegExp(`^v${major}\\.`));
  expect([node("import.mjs"), node("require.cjs")]).toEqual([EXPECTED, EXPECTED]);
  expect(node("--disallow-code-generation-from-strings", "import.mjs")).toBe(EXPECTED);
});

test("Bun", () => {
  expect([tool("bun", "import.mjs"), tool("bun", "require.cjs")]).toEqual([EXPECTED, EXPECTED]);
});

test("Deno", () => {
  expect(tool("deno", "run", "--allow-read=.", "import.mjs")).toBe(EXPECTED);
});

test("Jest, with no configuration", () => {
  expect(tool("jest")).toContain("3 passed, 3 total");
});

test("workerd, through its export condition", () => {
  tool(
    "esbuild",
    "workerd.mjs",
    "--bundle",
    "--format=esm",
    "--conditions=workerd",
    "--loader:.wasm=copy",
    "--asset-names=[name]",
    "--outdir=out/workerd",
  );
  expect(tool("workerd", "test", "workerd.capnp")).toContain(EXPECTED);
});

test("a library can export our functions under --declaration, and its users keep the checks", () => {
  const strict = [
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "--exactOptionalPropertyTypes",
  ];
  expect(tool("tsc", ...strict, "--declaration", "--outDir", "out/types", "library.mts")).toBe("");
  expect(tool("tsc", ...strict, "--noEmit", "library-user.mts")).toBe("");
});

describe.each([
  ["Chromium", launchBrowser],
  ["Firefox", launchFirefox],
])("in %s", (_, launch) => {
  const running = {};
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://localhost");
    if (pathname.endsWith("/")) {
      if (searchParams.has("csp"))
        response.setHeader("Content-Security-Policy", "script-src 'self'");
      response.setHeader("Content-Type", "text/html");
      response.end(
        `<!doctype html><script type="module" src="${searchParams.get("script")}"></script>`,
      );
    } else if (existsSync(join(project, pathname))) {
      response.setHeader(
        "Content-Type",
        pathname.endsWith(".html") ? "text/html" : "text/javascript",
      );
      response.end(readFileSync(join(project, pathname)));
    } else response.writeHead(404).end();
  });
  beforeAll(async () => {
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    running.browser = await launch();
  });
  afterAll(async () => {
    await running.browser?.close();
    server.close();
  });

  async function titleOf(path) {
    const page = await running.browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/${path}`);
    await expect.poll(() => page.title(), { timeout: 30_000 }).toContain("|");
    return page.title();
  }

  test.each([
    ["vite", ["build", "--base=./", "--outDir=out/vite"], "out/vite/index.html"],
    [
      "webpack",
      [
        "--mode=production",
        "--entry=./page.mjs",
        "--output-path=out/webpack",
        "--output-public-path=./",
      ],
      "out/webpack/?script=main.js",
    ],
    [
      "esbuild",
      [
        "page.mjs",
        "worker.mjs",
        "--bundle",
        "--minify",
        "--format=esm",
        "--out-extension:.js=.mjs",
        "--outdir=out/esbuild",
      ],
      "out/esbuild/?script=page.mjs",
    ],
  ])("a %s bundle, on the main thread and in a worker", async (bundler, args, path) => {
    tool(bundler, ...args);
    expect(await titleOf(path)).toBe(`${EXPECTED} | ${EXPECTED}`);
  });

  test("a plain module script, with values from an iframe", async () => {
    expect(await titleOf("?script=unbundled.mjs")).toBe(`${EXPECTED} | 3`);
  });

  test("a page whose policy forbids eval and WASM gives the same answers", async () => {
    expect(await titleOf("?script=unbundled.mjs&csp")).toBe(`${answer("js")}, ${answer("js")} | 3`);
  });
});
