import { test } from "vitest";
import { expectAgreement } from "./agreement.ts";
import binding from "./cases/binding-cpython.json";
import overloads from "./cases/overloads-javac.json";
import { compareBinding, compareOverloads } from "./compare.ts";

test("calls bind as in CPython", () => expectAgreement((style) => compareBinding(binding, style)));

test("overloads are picked as by javac, in any order", () =>
  expectAgreement((style) => compareOverloads(overloads, style)));
