import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";

const FILE = ".scratch/flags.csv";
mkdirSync(".scratch", { recursive: true });
writeFileSync(FILE, "title\nprice;n\n1,5;1\n2,25;2\n");

const run = (...args) =>
  spawnSync(process.execPath, ["--import", "tsx", "cli/example.ts", ...args], {
    encoding: "utf8",
    env: { ...process.env, INIT_CWD: "." },
  });

test("with no file it compiles and runs the README's example", () => {
  expect(run()).toMatchObject({ status: 0, stdout: "https://db:80\nhttp://db:8080\n[ 'host' ]\n" });
}, 60_000);

test("every flag reaches the reader", () => {
  const flags = [
    "--encoding=windows-1252",
    "--delimiter",
    "semicolon",
    "--decimal=comma",
    "--header=2",
  ];
  const { status, stdout } = run(FILE, ...flags);
  expect(stdout).toMatch(/Windows-1252.*semicolon.*decimal comma.*row 2.*price +2 +0 +3\.75/s);
  expect(status).toBe(0);
}, 60_000);

test("every bad flag is named, before the usage", () => {
  const { status, stderr } = run(FILE, FILE, "--decimal=dot", "--header=-1");
  expect(stderr.split("\n").slice(0, 4)).toEqual([
    "Give one file at a time",
    '--decimal must be "point" or "comma"',
    "--header must be a row number, or 0 for none",
    "Usage: npm run example -- [file] [options]",
  ]);
  expect(status).toBe(1);
}, 60_000);

test("--help gives the usage, and a negative number can mark a missing value", () => {
  expect(run("--help")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("--skip <rows"),
  });
  writeFileSync(".scratch/marks.csv", "x\n10\n-999\n12\n7\n");
  const { stdout } = run(".scratch/marks.csv", "--missing", "-999", "--skip=5", "--preview");
  expect(stdout).toMatch(/Row 3: \(missing\).*Row 5: 7 +<- skipped.*x +2 +1 +22 /s);
}, 60_000);

test("a doubt names its flag, and gives the sum either way", () => {
  writeFileSync(".scratch/doubt.csv", "k,x\na,10.25\nb,2.5\nI alt,12.75\nc,4\nd,1\n");
  const { stdout } = run(".scratch/doubt.csv", "--keep=5-6");
  expect(stdout).toContain("pass --skip=4.\n  x sums to 30.5 with it, and to 17.75 without.");
}, 60_000);
