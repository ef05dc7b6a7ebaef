// Options before a callback
// `shape` makes a type from a signature, so options can stand anywhere. `default: {}` gives their defaults.

import { fn, shape, t } from "@variadic/core";
import { show } from "../../show.ts";

const options = fn("options")
  .option("cwd", t.string, { default: "." })
  .option("timeout", t.int, { default: 0 });

const run = fn("run")
  .skipByType()
  .param("file", t.string)
  .param("args", t.array(t.string), { default: [] })
  .param("options", shape(options), { default: {} })
  .param("done", t.funcOf<(line: string) => unknown>(), { optional: true })
  .wrap((file, args, { cwd }, done = String) => done([`${cwd}>`, file, ...args].join(" ")));

show(() => run("ls", ["-l"])); // => ".> ls -l"
show(() => run("ls", { cwd: "/" }, (line) => line.split(" "))); // => ["/>", "ls"]
// @ts-expect-error
show(() => run("ls", { cdw: "/" })); // throws type
