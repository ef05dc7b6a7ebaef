import { expect, test, vi } from "vitest";
import { z } from "zod";
import { connect, echo, errorOf } from "../../test/calls.ts";
import { explain, fn, named, overload, t } from "../index.ts";

test("it tells where each value came from, as plain data", () => {
  const explanation = explain(connect, ["db", named({ timeout: 1 })]);
  expect(explanation.parameters.map(({ source }) => source)).toEqual([
    "position",
    "default",
    "derive",
    "absent",
    "named",
  ]);
  expect(
    explain(connect, ["db", 1, "x", "a", "b", { timeout: 1 }]).parameters.slice(3),
  ).toMatchObject([
    { positions: { start: 3, count: 2 } },
    { source: "options", keys: ["timeout"], preview: "1" },
  ]);
  expect(JSON.parse(JSON.stringify(explanation))).toStrictEqual(explanation);
});

test("it runs none of the user's code, and reports a bad call in the error's words", () => {
  const never = vi.fn();
  const f = fn("f")
    .param("a", t.convert(t.string, t.int, never))
    .param("b", t.int, { derive: never })
    .implement(never);
  expect(explain(f, ["1"]).parameters[0].converted).toBe(true);
  expect(explain(f, [])).toMatchObject({
    ok: false,
    error: { code: "missing", parameter: "a", message: errorOf(() => f()).message },
  });
  expect(never).not.toHaveBeenCalled();
});

test("it tells why each overload won or lost", () => {
  const set = overload(
    ...[
      fn("f").param("x", t.int),
      fn("f").param("x", t.number),
      fn("f").rest("r", t.int),
      fn("f").rest("r", t.string),
    ].map(echo),
  );
  expect(explain(set, [1]).overloads.map(({ outcome, reason }) => `${outcome}: ${reason}`)).toEqual(
    [
      "won: it is narrower and has no rest",
      "lost: f(x: int) is narrower",
      "lost: f(x: int) has no rest",
      'rejected: "r" at index 0 must be string, got 1',
    ],
  );
  expect(explain(set, []).overloads.map(({ outcome }) => outcome)).toEqual([
    "rejected",
    "rejected",
    "tied",
    "tied",
  ]);
});

test("a default that its schema cannot check fails as in the call", () => {
  const broken = z.string().transform(() => {
    throw new Error("broken");
  });
  const f = echo(fn("f").param("a", broken, { default: "x" }));
  const { code, parameter, message } = errorOf(f);
  expect(explain(f, [])).toMatchObject({ ok: false, error: { code, parameter, message } });
});
