import { expect, test } from "vitest";
import { connect, connectSignature, echo, faultOf } from "../../test/calls.ts";
import { bind, fn, named, partial, signatureOf, t } from "../index.ts";

test("the signature lacks the fixed parameters, and derive still sees them", () => {
  const local = partial(connect, { host: "local", timeout: 1 });
  expect(signatureOf(local).text).toBe(
    "connect(port: int = 5432, label?: string, ...tags: string)",
  );
  expect(local(80)).toEqual({ host: "local", port: 80, label: "local:80", tags: [], timeout: 1 });
  expect(partial(local, { port: 1 })("x").port).toBe(1);
  expect(bind(partial(connectSignature, { host: "h" }), []).host).toBe("h");
  expect(faultOf(() => local(named({ host: "other" })))).toBe("unknown host");
});

test("values are checked at once", () => {
  expect(faultOf(() => partial(connect, { port: "80" }))).toBe("type port");
  expect(faultOf(() => partial(connect, { prot: 80 }))).toBe("unknown prot");
});

test("a fixed rest is new on each call", () => {
  const tags = ["a"];
  const tagged = partial(connect, { tags });
  tags.push("later");
  tagged("db").tags.push("mine");
  expect(tagged("db").tags).toEqual(["a"]);
});

test("a fixed parameter counts as given in constraints", () => {
  const f = echo(
    fn("f")
      .option("a", t.int, { optional: true })
      .option("b", t.int, { optional: true })
      .exclusive("a", "b"),
  );
  expect(faultOf(() => partial(f, { a: 1 })({ b: 1 }))).toBe("conflict b");
  expect(faultOf(() => partial(f, { a: 1, b: 1 }))).toBe("conflict b");
});
