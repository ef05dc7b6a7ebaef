import { expectTypeOf, test } from "vitest";
import {
  bind,
  fn,
  named,
  overload,
  type PlainArgsOf,
  partial,
  shape,
  spread,
  t,
} from "../../index.ts";

type Done = (error: Error | null, output: string) => void;
const options = shape(
  fn("options")
    .option("cwd", t.string, { optional: true })
    .option("shell", t.literal("sh", "zsh"), { default: "sh" })
    .option("onData", t.funcOf<(size: number) => void>(), { optional: true }),
);
const signature = fn("execFile")
  .skipByType()
  .param("file", t.string)
  .param("args", t.array(t.string), { default: [] })
  .param("options", options, { default: {} })
  .param("done", t.funcOf<Done>(), { optional: true });
const execFile = signature.wrap((file, _args, { shell }) => `${shell} ${file}`);

function run(file: string, _args?: readonly string[], _options?: { cwd?: string }, _done?: Done) {
  return file;
}

test("a callback is typed wherever it lands", () => {
  execFile("ls", (_, output) => expectTypeOf(output).toBeString());
  execFile("ls", ["-l"], (_, output) => expectTypeOf(output).toBeString());
  execFile("ls", { shell: "zsh" }, (_, output) => expectTypeOf(output).toBeString());
  execFile("ls", undefined, (_, output) => expectTypeOf(output).toBeString());
  execFile("ls", [], {}, (_, output) => expectTypeOf(output).toBeString());
  execFile("ls", { onData: (size) => expectTypeOf(size).toBeNumber() });
  execFile("ls", { shell: "zsh", onData: (size) => expectTypeOf(size).toBeNumber() }, (_, output) =>
    expectTypeOf(output).toBeString(),
  );
  execFile(
    "ls",
    (_, output) => expectTypeOf(output).toBeString(),
    named({ options: { shell: "zsh" } }),
  );
  execFile("ls", { cwd: "/" }, named({ done: (_, output) => expectTypeOf(output).toBeString() }));
  const _generic = <File extends string>(file: File) =>
    execFile(file, (_, output) => expectTypeOf(output).toBeString());
});

test("so it is for a function that keeps its own signature, for partial and in an overload set", () => {
  const kept = signature.wrap(run);
  kept("ls", (_, output) => expectTypeOf(output).toBeString());
  kept("ls", [], (_, output) => expectTypeOf(output).toBeString());
  kept("ls", [], {}, (_, output) => expectTypeOf(output).toBeString());
  expectTypeOf(kept("ls", { shell: "zsh" })).toBeString();
  partial(execFile, { file: "ls" })((_, output) => expectTypeOf(output).toBeString());
  const set = overload(
    execFile,
    fn("execFile")
      .param("pid", t.int)
      .implement(() => 0),
  );
  expectTypeOf(set("ls", (_, output) => expectTypeOf(output).toBeString())).toBeString();
  expectTypeOf(set("ls", { shell: "zsh" })).toBeString();
});

test("the arguments before a callback say which one it is", () => {
  const watch = fn("watch")
    .skipByType()
    .param("path", t.string, { optional: true })
    .param("onText", t.funcOf<(text: string) => void>(), { optional: true })
    .param("delay", t.int, { optional: true })
    .param("onTick", t.funcOf<(tick: number) => void>(), { optional: true })
    .implement(() => 0);
  watch((text) => expectTypeOf(text).toBeString());
  watch("a", (text) => expectTypeOf(text).toBeString());
  watch(1, (tick) => expectTypeOf(tick).toBeNumber());
  watch(
    (text) => expectTypeOf(text).toBeString(),
    (tick) => expectTypeOf(tick).toBeNumber(),
  );
  // @ts-expect-error any function lands on onText
  watch((tick: number) => tick);
});

test("t.object does not take a callback, and a rest does", () => {
  const use = fn("use")
    .skipByType()
    .param("context", t.object, { optional: true })
    .param("path", t.string, { default: "/" })
    .rest("handlers", t.funcOf<(url: URL) => void>(), { min: 1 })
    .implement(() => 0);
  use((url) => expectTypeOf(url).toEqualTypeOf<URL>());
  use(
    "/a",
    (url) => url.host,
    (url) => url.host,
  );
  use("/a", [(url) => url.host]);
  use(spread([() => {}]));
  // @ts-expect-error no handler
  use("/a");
});

test("what cannot bind does not compile", () => {
  // @ts-expect-error nothing takes a number
  execFile("ls", 1);
  // @ts-expect-error it never goes back
  execFile("ls", {}, ["-l"]);
  // @ts-expect-error nor before a callback
  execFile("ls", {}, ["-l"], (_, output) => output);
  // @ts-expect-error nothing follows the callback
  execFile("ls", (_, output) => output, ["-l"]);
  // @ts-expect-error any count of numbers
  execFile(...([] as number[]));
  // @ts-expect-error it could be anything
  execFile("ls", 1 as unknown);
  // @ts-expect-error a misspelt option
  execFile("ls", { cwd: "/", shel: "sh" });
  // @ts-expect-error given twice
  execFile("ls", { cwd: "/" }, named({ options: {} }));
  const pair = fn("pair")
    .skipByType()
    .param("a", t.string, { optional: true })
    .param("b", t.string)
    .param("c", t.int, { optional: true })
    .implement(() => 0);
  pair("b");
  // @ts-expect-error a takes the string, and b refuses the number
  pair("b", 1);
});

test("an argument of a union type may land in several places", () => {
  const _forward = (first: string[] | { cwd: string } | undefined, done?: Done) => {
    execFile("ls", done);
    execFile("ls", first, done);
    execFile("ls", first, (_, output) => expectTypeOf(output).toBeString());
    // @ts-expect-error an array cannot follow the options
    execFile("ls", first, ["-l"]);
  };
});

test("past six optional parameters, callbacks are still typed", () => {
  const optional = { optional: true } as const;
  const wide = fn("wide")
    .skipByType()
    .param("a", t.string, optional)
    .param("b", t.number, optional)
    .param("c", t.boolean, optional)
    .param("d", t.bigint, optional)
    .param("e", t.array(t.string), optional)
    .param("f", t.instance(Date), optional)
    .param("g", t.instance(URL), optional)
    .param("h", t.funcOf<Done>(), optional)
    .implement(() => 0);
  wide(true, new Date(), (_, output) => expectTypeOf(output).toBeString());
  wide(1n, named({ a: "" }));
});

test("the function stands for the overloads that one would write by hand", () => {
  const _byHand: {
    (file: string, done?: Done): string;
    (file: string, options: { cwd?: string }, done?: Done): string;
    (file: string, args: string[], options?: { cwd?: string }, done?: Done): string;
  } = execFile;
});

test("PlainArgsOf has the ordinary calls, and bind takes them", () => {
  const guitar = fn("guitar")
    .param("make", t.string)
    .param("strings", t.int, { default: 6 })
    .option("lefty", t.boolean, { default: false });
  type Options = { lefty?: boolean | undefined };
  expectTypeOf<PlainArgsOf<typeof guitar>>().toEqualTypeOf<
    [string, (number | undefined)?, (Options | undefined)?] | [string, Options]
  >();
  const _make = (...args: PlainArgsOf<typeof guitar>) => bind(guitar, args).strings;
  const forward = (...args: PlainArgsOf<typeof execFile>) => execFile(...args);
  forward("ls", (_, output) => expectTypeOf(output).toBeString());
  // @ts-expect-error no names
  forward(named({ file: "ls" }));
});

test("a shape has its input and its output", () => {
  const retry = shape(
    fn("retry").option("limit", t.int, { default: 2 }).option("on", t.int, { optional: true }),
  );
  const headers = shape(fn("headers").extras("all", t.string));
  const get = fn("get")
    .option("retry", retry, { default: {} })
    .option("headers", t.array(headers), { default: [] })
    .wrap((got) => got);
  expectTypeOf(get().retry).toEqualTypeOf<{ limit: number; on?: number }>();
  expectTypeOf(get({ headers: [{ a: "" }] }).headers).toEqualTypeOf<Record<string, string>[]>();
  // @ts-expect-error a nested typo
  get({ retry: { limit: 1, onn: 1 } });
  // @ts-expect-error a nested type
  get({ headers: [{ a: 1 }] });
});

test("a required parameter after an optional one", () => {
  const range = fn("range")
    .param("start", t.int, { default: 0 })
    .param("end", t.int)
    .param("step", t.int, { default: 1 })
    .wrap((start, end) => end - start);
  const _byHand: { (end: number): number; (start: number, end: number, step?: number): number } =
    range;
  const _forward = (a: number, b?: number, c?: number) => [range(a, b), range(a, a, c)];
  const set = overload(
    range,
    fn("range")
      .param("text", t.string)
      .implement(() => ""),
  );
  const _forwardToSet = (a: number, b?: number) => expectTypeOf(set(a, b)).toBeNumber();
  // @ts-expect-error nothing is left
  range(undefined, undefined);
});
