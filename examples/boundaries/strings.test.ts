import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { readPrefixed, readUnprefixed } from "./environment.ts";

function search(line) {
  const args = ["--import", "tsx", "boundaries/command-line.ts", ...line.split(" ")];
  return spawnSync(process.execPath, args, { encoding: "utf8" });
}

test("a command line takes short, long, negated and repeated flags", () => {
  const { stdout } = search("a b -in 5 --no-colour --exclude x --exclude=y");
  expect(JSON.parse(stdout)).toEqual({
    files: ["a", "b"],
    limit: 5,
    ignoreCase: true,
    colour: false,
    exclude: ["x", "y"],
  });
}, 60_000);

test("its help comes from the signature", () => {
  expect(search("-h").stdout).toBe(`Searches files
Usage: search <files>... [options]
  -n, --limit <int>       The most lines to show (default: 10)
  -i, --ignore-case       Take A for a
      --[no-]colour       Highlight the matches
      --exclude <string>  A file to skip; may be repeated
  -h, --help              Show this
`);
}, 60_000);

test.each([
  ["-n many", "<files> is required\n--limit must be a whole number"],
  ["a --color", "Unknown option '--color'"],
])("%s is refused, with the cause", { timeout: 60_000 }, (line, words) => {
  expect(search(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
});

test("an environment's other variables are passed over", () => {
  const expected = { databaseUrl: "db", port: 3000, allowedHosts: ["a", "b"] };
  const others = { PATH: "/bin", HOME: "/" };
  const environment = { ...others, APP_DATABASE_URL: "db", APP_ALLOWED_HOSTS: "a,b", PORT: "1" };
  expect(readPrefixed(environment)).toEqual(expected);
  expect(() => readPrefixed({ ...environment, APP_PROT: "1" })).toThrow('did you mean "port"');
  expect(readUnprefixed({ ...others, DATABASE_URL: "db", ALLOWED_HOSTS: "a,b" })).toEqual(expected);
});
