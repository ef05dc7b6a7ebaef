import { expect, test } from "vitest";
import { connect, connectSignature, echo, faultOf } from "../../test/calls.ts";
import { builder, fn, spread, t } from "../index.ts";

test("a builder can be forked, and a later setting replaces an earlier one", () => {
  const base = builder(connect).host("db").port(1).tags("a");
  expect(
    base
      .port(2)
      .tags("b", "c")
      .tags(["d"])
      .tags(spread(["e"]))
      .build(),
  ).toMatchObject({ port: 2, tags: ["a", "b", "c", "d", "e"] });
  expect(base.build()).toMatchObject({ port: 1, tags: ["a"] });
});

test("set reaches reserved names, positional-only parameters and extras", async () => {
  const f = echo(
    fn("f")
      .param("build", t.int, { positionalOnly: true })
      .option("then", t.int)
      .extras("e", t.int),
  );
  const built = builder(f).set("build", 1).set("then", 2).set("x", 3);
  expect(await built).toBe(built);
  expect(Object.values(built.build())).toEqual([1, 2, { x: 3 }]);
});

test("groups append flat or ready-made", () => {
  const mapOf = echo(fn("mapOf").rest("pairs", t.group(t.string, t.int)));
  expect(
    builder(mapOf)
      .pairs("a", 1)
      .pairs([["b", 2]])
      .build().pairs,
  ).toEqual([
    ["a", 1],
    ["b", 2],
  ]);
});

test("build checks the call, and a signature with no body is refused", () => {
  expect(faultOf(() => builder(connect).build())).toBe("missing host");
  expect(faultOf(() => builder(connect).host("db").set("prot", 1).build())).toBe("unknown prot");
  expect(() => builder(connectSignature)).toThrow("no body");
});
