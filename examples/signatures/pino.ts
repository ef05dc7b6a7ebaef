import { PassThrough, Writable } from "node:stream";
import { fn, shape, t } from "@variadic/core";
import realPino, { type Logger } from "pino";
import { compare, on } from "./forms.ts";

export const info = fn("info")
  .skipByType()
  .param("fields", t.object, { default: {} })
  .param("message", t.string, { optional: true })
  .rest("values", t.any)
  .wrap(function (this: Logger, fields, message, ...values) {
    this.info(fields, message, ...(values as []));
  });

const redaction = shape(
  fn("redact")
    .option("paths", t.array(t.string))
    .option("censor", t.string, { default: "[Redacted]" }),
);
const options = shape(
  fn("options")
    .option("level", t.literal("debug", "info", "warn"), { default: "info" })
    .option("name", t.string, { optional: true })
    .option(
      "redact",
      t.convert(t.array(t.string), redaction, (paths) => ({ paths })),
      { optional: true },
    ),
);

export const pino = fn("pino")
  .skipByType()
  .param("options", options, { default: {} })
  .param("destination", t.instance(Writable), { optional: true })
  .wrap((options, destination) => realPino(options, destination));

/** The line that `log` writes, without its time. */
function lineOf(log: (destination: PassThrough) => unknown) {
  const destination = new PassThrough();
  log(destination);
  return { ...JSON.parse(destination.read()), time: 0 };
}

const logged = <F>(f: F, log: (logger: Logger & { method: F }) => unknown) =>
  lineOf((destination) => log(on(realPino(destination), f)));
const error = new Error("lost");

export default [
  compare(info, realPino().info, [
    (f) => logged(f, (logger) => logger.method("hello")),
    (f) => logged(f, (logger) => logger.method("%s is %d", "a", 1)),
    (f) => logged(f, (logger) => logger.method("%o", { a: 1 })),
    (f) => logged(f, (logger) => logger.method("%j", [1, 2])),
    (f) => logged(f, (logger) => logger.method({ a: 1 })),
    (f) => logged(f, (logger) => logger.method({ a: 1 }, "hello")),
    (f) => logged(f, (logger) => logger.method({ a: 1 }, "%s", "b")),
    (f) => logged(f, (logger) => logger.method(error)),
    (f) => logged(f, (logger) => logger.method(error, "hello")),
  ]),
  compare(pino, realPino, [
    (pino) => pino().level,
    (pino) => pino({ level: "warn" }).level,
    (pino) => lineOf((destination) => pino(destination).info("hello")),
    (pino) =>
      lineOf((destination) => pino({ name: "a", redact: ["key"] }, destination).info({ key: 1 })),
    (pino) =>
      lineOf((destination) =>
        pino({ redact: { paths: ["key"], censor: "*" } }, destination).info({ key: 1 }),
      ),
  ]),
];
