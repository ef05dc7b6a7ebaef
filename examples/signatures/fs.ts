import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fn, shape, t } from "@variadic/core";
import { compare, seen } from "./forms.ts";

const path = t.union(t.string, t.instance(URL));
const bytes = t.instance(Uint8Array);
const encoding = t.literal("utf8", "hex", "base64");

/** Options, or a string that is short for their encoding. */
function fileOptions(flag: string) {
  const options = fn("options")
    .option("encoding", encoding, { optional: true, nullIsAbsent: true })
    .option("flag", t.string, { default: flag });
  return t.convert(encoding, shape(options), (encoding) => ({ encoding }));
}

export const readFile = fn("readFile")
  .param("path", path)
  .param("options", fileOptions("r"), { default: {} })
  .param("done", t.funcOf<(error: Error | null, data: string | Buffer) => void>())
  .wrap((path, options, done) => fs.readFile(path, options, done));

export const writeFile = fn("writeFile")
  .param("path", path)
  .param("data", t.union(t.string, bytes))
  .param("options", fileOptions("w"), { default: {} })
  .param("done", t.funcOf<(error: Error | null) => void>())
  .wrap((path, data, options, done) => fs.writeFile(path, data, options, done));

const folderOptions = shape(
  fn("options")
    .option("recursive", t.boolean, { default: false })
    .option("mode", t.int, { default: 0o777 }),
);

export const mkdir = fn("mkdir")
  .param("path", path)
  .param(
    "options",
    t.convert(t.int, folderOptions, (mode) => ({ mode })),
    { default: {} },
  )
  .param("done", t.funcOf<(error: Error | null) => void>())
  .wrap((path, options, done) => fs.mkdir(path, options, done));

export const open = fn("open")
  .param("path", path)
  .param("flags", t.union(t.string, t.int), { default: "r" })
  .param("mode", t.int, { default: 0o666 })
  .param("done", t.funcOf<(error: Error | null, descriptor: number) => void>())
  .wrap((path, flags, mode, done) => fs.open(path, flags, mode, done));

const readOptions = shape(
  fn("options")
    .option("buffer", bytes, { derive: () => Buffer.alloc(16384) })
    .option("offset", t.int, { default: 0 })
    .option("length", t.int, { optional: true })
    .option("position", t.nullable(t.int), { default: null }),
);

export const read = fn("read")
  .skipByType()
  .param("descriptor", t.int)
  .param("buffer", bytes, { optional: true })
  .param("options", readOptions, { default: {} })
  .param("offset", t.int, { derive: ({ options }) => options.offset })
  .param("length", t.int, { optional: true })
  .param("position", t.nullable(t.int), { derive: ({ options }) => options.position })
  .param("done", t.funcOf<(error: Error | null, count: number, buffer: Uint8Array) => void>())
  .exclusive("options", "offset")
  .requires("offset", "buffer", "length", "position")
  .implement(({ descriptor, options, buffer = options.buffer, offset, length, position, done }) => {
    const count = length ?? options.length ?? buffer.length - offset;
    fs.read(descriptor, buffer, offset, count, position, done);
  });

/** Gives `use` a file that holds "abcd" and a path that is free, and says what the folder holds after. */
async function inFolder(use: (see: (value?: unknown) => void, file: string, free: string) => void) {
  const folder = fs.mkdtempSync(join(tmpdir(), "signatures-"));
  fs.writeFileSync(join(folder, "file"), "abcd");
  const result = await seen((see) => use(see, join(folder, "file"), join(folder, "free")));
  const entries = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => {
    const stats = fs.statSync(join(folder, name));
    return [name, stats.mode, stats.isFile() && fs.readFileSync(join(folder, name), "utf8")];
  });
  fs.rmSync(folder, { recursive: true });
  return [result, entries];
}

function opened(use: (see: (value?: unknown) => void, descriptor: number) => void) {
  return inFolder(async (see, file) => {
    const descriptor = fs.openSync(file, "r");
    const result = await seen((see) => use(see, descriptor));
    fs.closeSync(descriptor);
    see(result);
  });
}

const four = () => Buffer.alloc(4);

export default [
  compare(readFile, fs.readFile, [
    (readFile) => inFolder((see, file) => readFile(file, (_, data) => see(data))),
    (readFile) => inFolder((see, file) => readFile(file, "hex", (_, data) => see(data))),
    (readFile) =>
      inFolder((see, file) => readFile(file, { encoding: "utf8" }, (_, data) => see(data))),
    (readFile) => inFolder((see, _, free) => readFile(free, { flag: "a+", encoding: null }, see)),
  ]),
  compare(writeFile, fs.writeFile, [
    (writeFile) => inFolder((see, file) => writeFile(file, "41", see)),
    (writeFile) => inFolder((see, file) => writeFile(file, Buffer.from("e"), see)),
    (writeFile) => inFolder((see, file) => writeFile(file, "41", "hex", see)),
    (writeFile) => inFolder((see, file) => writeFile(file, "e", { flag: "a" }, see)),
  ]),
  compare(mkdir, fs.mkdir, [
    (mkdir) => inFolder((see, _, free) => mkdir(free, see)),
    (mkdir) => inFolder((see, _, free) => mkdir(free, 0o700, see)),
    (mkdir) => inFolder((see, _, free) => mkdir(join(free, "inner"), { recursive: true }, see)),
  ]),
  compare(open, fs.open, [
    (open) => inFolder((see, file) => open(file, (_, got) => fs.close(got, see))),
    (open) => inFolder((see, file) => open(file, "w", (_, got) => fs.close(got, see))),
    (open) => inFolder((see, _, free) => open(free, "w", 0o600, (_, got) => fs.close(got, see))),
  ]),
  compare(read, fs.read, [
    (read) => opened((see, file) => read(file, (_, count, got) => see([count, got.length]))),
    (read) => opened((see, file) => read(file, four(), (_, _count, got) => see(got))),
    (read) => opened((see, file) => read(file, { position: 1 }, (_, count) => see(count))),
    (read) =>
      opened((see, file) => read(file, four(), { offset: 1 }, (_, _count, got) => see(got))),
    (read) => opened((see, file) => read(file, four(), 1, 2, 1, (_, _count, got) => see(got))),
    (read) => opened((see, file) => read(file, four(), 1, 2, null, (_, _count, got) => see(got))),
  ]),
];
