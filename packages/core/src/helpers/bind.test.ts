import { expect, test, vi } from "vitest";
import { connect, connectSignature, faultOf } from "../../test/calls.ts";
import { bind, fn, overload, t } from "../index.ts";

test("bind gives the body's record without running the body", () => {
  const body = vi.fn();
  expect(bind(connectSignature, ["db", { timeout: 1 }])).toEqual(connect("db", { timeout: 1 }));
  expect(bind(overload(connect, fn("f").param("n", t.int).implement(body)), [1])).toEqual({ n: 1 });
  expect(body).not.toHaveBeenCalled();
});

test("bind refuses what is not a signature or a list of arguments", () => {
  expect(faultOf(() => bind(connect, "db"))).toBe("type");
  expect(() => bind(() => {}, [])).toThrow("bind: expected what fn or overload returns");
});
