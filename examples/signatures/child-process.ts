import childProcess from "node:child_process";
import { fn, shape, t } from "@variadic/core";
import { compare, seen } from "./forms.ts";

const strings = t.array(t.string);
const environment = shape(fn("env").extras("variables", t.string));
const encoding = t.literal("utf8", "hex");
const processOptions = fn("options")
  .option("cwd", t.string, { optional: true })
  .option("env", environment, { optional: true })
  .option("timeout", t.int, { default: 0 });
const options = shape(processOptions.option("encoding", encoding, { default: "utf8" }));
const syncOptions = shape(processOptions.option("encoding", encoding, { optional: true }));
const done = t.funcOf<(error: Error | null, stdout: string, stderr: string) => void>();

export const execFile = fn("execFile")
  .skipByType()
  .param("file", t.string)
  .param("args", strings, { default: [], nullIsAbsent: true })
  .param("options", options, { default: {}, nullIsAbsent: true })
  .param("done", done, { optional: true })
  .wrap((file, args, options, done) => childProcess.execFile(file, args, options, done));

export const exec = fn("exec")
  .skipByType()
  .param("command", t.string)
  .param("options", options, { default: {} })
  .param("done", done, { optional: true })
  .wrap((command, options, done) => childProcess.exec(command, options, done));

export const spawnSync = fn("spawnSync")
  .skipByType()
  .param("command", t.string)
  .param("args", strings, { default: [] })
  .param("options", syncOptions, { default: {} })
  .wrap((command, args, options) => childProcess.spawnSync(command, args, options));

export default [
  compare(execFile, childProcess.execFile, [
    (execFile) => execFile("pwd").spawnargs,
    (execFile) => execFile("pwd", ["-P"]).spawnargs,
    (execFile) => seen((see) => execFile("pwd", { cwd: "/" }).stdout?.on("data", see)),
    (execFile) => seen((see) => execFile("pwd", ["-P"], { cwd: "/" }).stdout?.on("data", see)),
    (execFile) => seen((see) => execFile("pwd", (_, stdout) => see(stdout.trim()))),
    (execFile) => seen((see) => execFile("echo", ["a"], (_, stdout) => see(stdout.trim()))),
    (execFile) => seen((see) => execFile("pwd", { cwd: "/" }, (_, stdout) => see(stdout.trim()))),
    (execFile) => seen((see) => execFile("pwd", null, null, (_, stdout) => see(stdout.trim()))),
    (execFile) =>
      seen((see) => execFile("/usr/bin/env", [], { env: { A: "1" } }, (_, stdout) => see(stdout))),
  ]),
  compare(exec, childProcess.exec, [
    (exec) => exec("pwd").spawnargs,
    (exec) => seen((see) => exec("pwd", { cwd: "/" }).stdout?.on("data", see)),
    (exec) => seen((see) => exec("exit 3", (error) => see(error?.message))),
    (exec) => seen((see) => exec("pwd", { cwd: "/" }, (_, stdout) => see(stdout.trim()))),
  ]),
  compare(spawnSync, childProcess.spawnSync, [
    (spawnSync) => spawnSync("pwd").stdout,
    (spawnSync) => spawnSync("echo", ["a"]).stdout,
    (spawnSync) => spawnSync("pwd", { cwd: "/" }).stdout,
    (spawnSync) => spawnSync("pwd", ["-P"], { cwd: "/", encoding: "utf8" }).stdout,
  ]),
];
