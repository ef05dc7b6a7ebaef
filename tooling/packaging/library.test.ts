// The example library, built as its author would, and used where nothing of ours is installed.

import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../browser.ts";
import { openEditor } from "../checks/editor.ts";
import { inRepository } from "../paths.ts";
import { temporaryFolder } from "../temporary-folder.ts";
import { createProject, run } from "./consumer.ts";
import { pack } from "./pack.ts";
import { WORKERD } from "./versions.ts";

const [author, consumer] = [temporaryFolder(afterAll), temporaryFolder(afterAll)];
const library = join(consumer, "node_modules/tiny-net");
const tool = (name, ...args) => run(consumer, join(author, "node_modules/.bin", name), ...args);
const write = (file, text) => writeFileSync(join(consumer, file), text);

beforeAll(() => {
  cpSync(inRepository("examples/library"), author, { recursive: true });
  const tools = [pack("compiler", author), "typescript@5.9", "typedoc@0.28", WORKERD];
  run(author, "npm", "install", "--save-dev", "--no-audit", "--no-fund", ...tools);
  run(author, "npm", "pack");
  createProject(consumer, [join(author, "tiny-net-1.0.0.tgz")], { type: "module" });
});

function bundle(contents) {
  const stdin = { contents, resolveDir: consumer };
  return buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false })
    .outputFiles[0].text;
}

test("it brings no other package", () => {
  expect(
    readdirSync(join(consumer, "node_modules")).filter((name) => !name.startsWith(".")),
  ).toEqual(["tiny-net"]);
});

test("the editor shows ordinary signatures, with their comments", () => {
  const editor = openEditor('import { backoff, Pool, url } from "tiny-net";', {}, consumer);
  expect(editor.hover("back¦off(1)")).toEqual({
    text: "(alias) backoff(attempt: number, first?: number): number\nimport backoff",
    doc: "Gives the milliseconds to wait before another try.",
  });
  expect(editor.hover('u¦rl("db", { tls: true })').text).toContain(
    "url(host: string, options: UrlOptions): string (+1 overload)",
  );
  expect(editor.hover('new Pool(["a"]).ne¦xt()')).toEqual({
    text: "(method) Pool.next(port?: Port): string",
    doc: "Gives the address of the next server.",
  });
  expect(editor.hover('url("db", { t¦ls: true })').doc).toBe("Whether it starts with `https`.");
  expect(editor.signatures('url("db", ¦)')).toEqual([
    "host: string, port?: Port, options?: UrlOptions",
    "host: string, options: UrlOptions",
  ]);
  expect(editor.errors('backoff("1");')).toEqual([
    ["Argument of type 'string' is not assignable to parameter of type 'number'."],
  ]);
});

test("a consumer overrides a method", () => {
  write(
    "override.ts",
    `import { localPool, Pool, type Port } from "tiny-net";
    class Secure extends Pool {
      override next(port: Port = 443): string { return super.next(port).replace("http", "https"); }
    }
    const pools: Pool[] = [new Secure(["a", "b"]), localPool()];
    console.log(pools.map((pool) => [pool.next(), pool.size, pool instanceof Pool, pool instanceof Secure]).join(" "));
    try { pools[0]!.next(0); } catch (error) { console.log(String(error)); }`,
  );
  expect(
    tool("tsc", "--strict", "--noImplicitOverride", "--module", "nodenext", "override.ts"),
  ).toBe("");
  expect(run(consumer, "node", "override.js").split("\n")).toEqual([
    "https://a:443,2,true,true http://localhost:80,1,true,false",
    'ArgumentError: Pool.next: "port" must be at least 1, got 0',
  ]);
});

test("typedoc lists functions and a class, with each overload and its parameters", () => {
  cpSync(join(library, "dist"), join(consumer, "types"), { recursive: true });
  write(
    "tsconfig.docs.json",
    JSON.stringify({ compilerOptions: { strict: true, module: "nodenext" }, include: ["types"] }),
  );
  tool(
    "typedoc",
    "--tsconfig",
    "tsconfig.docs.json",
    "--json",
    "docs.json",
    "types/api.generated.d.ts",
  );
  const { groups, children } = JSON.parse(readFileSync(join(consumer, "docs.json"), "utf8"));
  const nameOf = (id) => children.find((each) => each.id === id).name;
  expect(
    Object.fromEntries(groups.map((group) => [group.title, group.children.map(nameOf)])),
  ).toEqual({
    Classes: ["Pool"],
    Interfaces: ["UrlOptions"],
    "Type Aliases": ["Port"],
    Functions: ["backoff", "localPool", "url"],
  });
  const find = (name) => children.find((each) => each.name === name);
  const outline = ({ name, type, comment }) =>
    `${name}: ${type.name} ${comment?.summary[0].text ?? ""}`.trim();
  expect(find("url").signatures.map(({ parameters }) => parameters.map(outline))).toEqual([
    ["host: string Its name.", "port: number Where it listens.", "options: UrlOptions"],
    ["host: string Its name.", "options: UrlOptions"],
  ]);
  expect(find("Pool").children.map(({ name }) => name)).toEqual(["constructor", "size", "next"]);
});

// The sizes are alarms. Where plain code passes one, raise it.
test.each([
  ["backoff", /http|did you mean|hasInstance/, 1400],
  ["url", /attempt|hasInstance/, 2600],
  ["localPool", /attempt|ArgumentError/, 300],
])("a bundle of %s has nothing of the other exports", (name, others, ceiling) => {
  const text = bundle(`export { ${name} } from "tiny-net";`);
  expect(bundle('export * from "tiny-net";')).toMatch(others);
  expect(text).not.toMatch(others);
  expect(gzipSync(text, { level: 9 }).length).toBeLessThanOrEqual(ceiling);
});

test("a stack has the library's function, and then its caller", () => {
  write(
    "stack.js",
    `import { url } from "tiny-net";
    function connect() { return url("db", { tsl: true }); }
    try { connect(); } catch (error) { console.log(error.stack); }`,
  );
  expect(run(consumer, "node", "stack.js").split("\n").slice(0, 3)).toEqual([
    'ArgumentError: url: unknown "tsl", did you mean "tls"?',
    expect.stringMatching(/^ {4}at url .*tiny-net.dist.api\.generated\.js/),
    expect.stringMatching(/^ {4}at connect .*stack\.js:2/),
  ]);
});

const PROBE = `import { Pool, url } from "tiny-net";
  const attempt = (work) => { try { return work(); } catch (error) { return error.code ?? error.name; } };
  const answer = () => [() => url("db", { tls: true }), () => new Pool([]), () => new Function("")].map(attempt).join();`;
const ANSWER = "https://db:80,range,EvalError";

test("it runs on workerd", () => {
  write("worker.js", bundle(`${PROBE} export default { test: () => console.log(answer()) };`));
  write(
    "worker.capnp",
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")], compatibilityDate = "2025-01-01"))]);`,
  );
  expect(tool("workerd", "test", "worker.capnp")).toContain(ANSWER);
});

test("and in a page whose policy forbids eval", async () => {
  const script = bundle(`${PROBE} document.title = answer();`);
  const server = createServer(({ url }, response) => {
    response.setHeader("Content-Security-Policy", "script-src 'self'");
    response.setHeader("Content-Type", url === "/" ? "text/html" : "text/javascript");
    response.end(
      url === "/" ? '<!doctype html><script type="module" src="page.js"></script>' : script,
    );
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close());
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await expect.poll(() => page.title(), { timeout: 30_000 }).toBe(ANSWER);
});
