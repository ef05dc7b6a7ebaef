import crypto from "node:crypto";
import stream from "node:stream";
import zlib from "node:zlib";
import { fn, shape, t } from "@variadic/core";
import { compare, on, seen } from "./forms.ts";

const optional = { optional: true } as const;
const encoding = t.literal("utf8", "hex", "base64");
const done = t.funcOf<(error?: Error | null) => void>();

export const fill = fn("fill")
  .skipByType()
  .param("value", t.union(t.string, t.int))
  .param("offset", t.int, { default: 0 })
  .param("end", t.int, optional)
  .param("encoding", encoding, { default: "utf8" })
  .wrap(function (this: Buffer, value, offset, end, encoding) {
    return this.fill(value, offset, end ?? this.length, encoding);
  });

export const write = fn("write")
  .skipByType()
  .param("text", t.string)
  .param("offset", t.int, { default: 0 })
  .param("length", t.int, optional)
  .param("encoding", encoding, { default: "utf8" })
  .wrap(function (this: Buffer, text, offset, length, encoding) {
    this.write(text, offset, length ?? this.length - offset, encoding);
  });

// `min` would take the 1 of `randomInt(1, done)`, and placing never goes back. So the body swaps them.
export const randomInt = fn("randomInt")
  .skipByType()
  .param("first", t.int)
  .param("second", t.int, optional)
  .param("done", t.funcOf<(error: Error | null, value: number) => void>(), optional)
  .wrap((first, second, done) => {
    const [min, max] = second === undefined ? [0, first] : [first, second];
    return done ? crypto.randomInt(min, max, done) : crypto.randomInt(min, max);
  });

export const gzip = fn("gzip")
  .param("data", t.union(t.string, t.instance(Uint8Array)))
  .param("options", shape(fn("options").option("level", t.int, { default: -1 })), { default: {} })
  .param("done", t.funcOf<(error: Error | null, result: Buffer) => void>())
  .wrap((data, options, done) => zlib.gzip(data, options, done));

export const end = fn("end")
  .skipByType()
  .param("chunk", t.union(t.string, t.instance(Uint8Array)), optional)
  .param("encoding", encoding, { default: "utf8" })
  .param("done", done, optional)
  .wrap(function (this: stream.Writable, chunk, encoding, done) {
    return this.end(chunk, encoding, done);
  });

export const pipeline = fn("pipeline")
  .rest("streams", t.union(t.instance(stream.Readable), t.instance(stream.Writable)), { min: 2 })
  .param("done", done)
  .implement(({ streams, done }) => stream.pipeline(streams, done));

/** What a buffer of four bytes holds after `change`. */
function changed<F>(f: F, change: (buffer: Buffer & { method: F }) => unknown) {
  const buffer = on(Buffer.alloc(4), f);
  change(buffer);
  return [...buffer];
}

/** What a stream has got once `start` says that it is done. */
async function written(start: (target: stream.PassThrough, see: () => void) => unknown) {
  const target = new stream.PassThrough();
  await seen((see) => start(target, see));
  return target.read();
}

const source = () => stream.Readable.from(["a"]);

export default [
  compare(fill, Buffer.prototype.fill, [
    (f) => changed(f, (buffer) => buffer.method(7)),
    (f) => changed(f, (buffer) => buffer.method("41", 1)),
    (f) => changed(f, (buffer) => buffer.method("41", 1, 3)),
    (f) => changed(f, (buffer) => buffer.method("41", "hex")),
    (f) => changed(f, (buffer) => buffer.method("41", 1, "hex")),
    (f) => changed(f, (buffer) => buffer.method("41", 1, 3, "hex")),
  ]),
  compare(write, Buffer.prototype.write, [
    (f) => changed(f, (buffer) => buffer.method("4142")),
    (f) => changed(f, (buffer) => buffer.method("4142", 1)),
    (f) => changed(f, (buffer) => buffer.method("4142", 1, 1)),
    (f) => changed(f, (buffer) => buffer.method("4142", "hex")),
    (f) => changed(f, (buffer) => buffer.method("4142", 1, "hex")),
    (f) => changed(f, (buffer) => buffer.method("4142", 1, 1, "hex")),
  ]),
  compare(randomInt, crypto.randomInt, [
    (randomInt) => randomInt(1),
    (randomInt) => randomInt(5, 6),
    (randomInt) => seen((see) => randomInt(1, (_, value) => see(value.toFixed()))),
    (randomInt) => seen((see) => randomInt(5, 6, (_, value) => see(value.toFixed()))),
  ]),
  compare(gzip, zlib.gzip, [
    (gzip) => seen((see) => gzip("aaaa", (_, result) => see(result.length))),
    (gzip) => seen((see) => gzip("aaaa", { level: 0 }, (_, result) => see(result.length))),
  ]),
  compare(end, stream.Writable.prototype.end, [
    (f) => written((target, see) => on(target, f).method().on("finish", see)),
    (f) => written((target, see) => on(target, f).method(see)),
    (f) => written((target, see) => on(target, f).method("41", see)),
    (f) => written((target, see) => on(target, f).method("41", "hex").on("finish", see)),
    (f) => written((target, see) => on(target, f).method("41", "hex", see)),
  ]),
  compare(pipeline, stream.pipeline, [
    (pipeline) => written((target, see) => pipeline(source(), target, see)),
    (pipeline) => written((target, see) => pipeline(source(), zlib.createDeflate(), target, see)),
    (pipeline) => written((target, see) => pipeline([source(), target], (error) => error ?? see())),
  ]),
];
