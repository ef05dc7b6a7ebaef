import fc from "fast-check";
import { expect, test } from "vitest";
import { Cell, kindOf } from "./cell.ts";

test.each([
  ["1.5", 1.5, NaN],
  ["1,5", NaN, 1.5],
  ["1,234", 1234, 1.234],
  ["1.234", 1.234, 1234],
  ["0,123", NaN, 0.123],
  ["1,234,567.5", 1234567.5, NaN],
  ["1.234.567,5", NaN, 1234567.5],
  ["1\u202f234,5", NaN, 1234.5],
  ["1'234.5", 1234.5, NaN],
  ["12,34,567", 1234567, NaN],
  [" −7 ", -7, -7],
  ["-$1.50", -1.5, NaN],
  ["$-1.50", -1.5, NaN],
  ["(1,200.00)", -1200, NaN],
  ["12,5 %", NaN, 12.5],
  ["3 €", 3, 3],
  ["12-", -12, -12],
  [".5", 0.5, NaN],
  ["1.5E−3", 0.0015, NaN],
  ['="12"', 12, 12],
  ["１２", 12, 12],
])("%j is %d with a decimal point and %d with a comma", (text, point, comma) => {
  expect(new Cell().read(text)).toMatchObject({ kind: "number", point, comma });
});

test.each(["", " ", "NA", "N/A", "null", "-", "NaN", "#N/A"])("%j is missing", (text) => {
  expect(kindOf(text)).toBe("missing");
});

test.each([
  "2024-01-31",
  "31.01.2024",
  "1/2/24",
  "2024-01",
  "12:30",
  "12abc",
  "0x10",
  "1e999",
  "--1",
  "1 2",
  "1,23,4",
  "$",
  "Infinity",
])("%j is not a number", (text) => {
  expect(kindOf(text)).toBe("text");
});

test.each([
  "",
  "NA",
  "null",
  "-12",
  "0.25",
  "1,5",
  "1.234",
  "0.30000000000000004",
  "2024-01-31",
  "31.01.2024",
  "1/2/24",
  "12:30",
  "Oslo",
  "NY",
  "ORD-17",
  "Canada",
  "Москва",
])("%j is read without a pattern", (text) => {
  expect(new Cell().readPlain(text)).toBe(kindOf(text));
});

test("a plain cell is read as the patterns would read it", () => {
  const pieces = fc.oneof(
    { weight: 3, arbitrary: fc.stringMatching(/^\d{1,9}$/) },
    { weight: 3, arbitrary: fc.constantFrom(...".,-0") },
    fc.constantFrom(
      ..."/: $€%(e)R*'\u200b１",
      "USD",
      "kr",
      "zł",
      "NA",
      "n",
      "a",
      "none",
      " p",
      "Oslo",
    ),
  );
  const property = fc.property(fc.array(pieces, { maxLength: 6 }), (parts) => {
    const [plain, decorated, text] = [new Cell(), new Cell(), parts.join("")];
    const kind = plain.readPlain(text);
    if (kind) expect(decorated.readDecorated(text)).toBe(kind);
    if (kind === "number")
      expect([plain.point, plain.comma]).toEqual([decorated.point, decorated.comma]);
  });
  fc.assert(property, { numRuns: 50_000 });
});
