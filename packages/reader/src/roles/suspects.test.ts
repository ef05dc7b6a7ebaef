import fc from "fast-check";
import { expect, test } from "vitest";
import { read, sums, warns } from "../../test/read.ts";
import { plainTable, reportOf, reportRecipes } from "../../test/reports.ts";

const doubtedIn = ({ numeric }) => [
  ...new Set(numeric.flatMap(({ alternatives }) => alternatives.flatMap(({ rows }) => rows))),
];
const leftOutIn = ({ warnings }) =>
  warnings.filter((text) => text.startsWith("Left out as a total"));
const lines = (content, settings) => read(content.replaceAll("|", "\n"), settings);

test("a report's sum is right or its derived rows are doubted, and settling the doubts ends at the right sum", async () => {
  const property = fc.asyncProperty(reportRecipes, async (recipe) => {
    const { text, sum, derived } = reportOf(recipe);
    const doubted = doubtedIn(await read(text));
    const [skip, keep] = [true, false].map((isDerived) =>
      doubted.filter((row) => derived.includes(row) === isDerived).join(),
    );
    const settled = await read(text, { skip, keep });
    expect([sums(settled).Amount, doubtedIn(settled)]).toEqual([sum, []]);
  });
  await fc.assert(property, { numRuns: 300 });
});

test("a correction changes the role of no other row", async () => {
  const property = fc.asyncProperty(reportRecipes, async (recipe) => {
    const { text } = reportOf(recipe);
    const written = await read(text);
    const missing = [text.split("\n")[1].split(";")[1]];
    for (const settings of [{ skip: "2" }, { missing }])
      expect(leftOutIn(await read(text, settings))).toEqual(leftOutIn(written));
  });
  await fc.assert(property, { numRuns: 100 });
});

test("fewer than one in a hundred plain tables has a row doubted or left out", async () => {
  let count = 0;
  for (let seed = 0; seed < 1000; seed++) {
    const report = await read(plainTable(seed));
    if (doubtedIn(report).length + leftOutIn(report).length > 0) count++;
  }
  expect(count).toBeLessThan(10);
});

const GROUPS =
  "k;x|Bus;640,00|Tram;41,50|Trial;10,00|Total A;691,50|Tea;210,75|Jam;30,10|Total B;240,85|Total;932,35";

test.each([
  [
    "a group of one",
    "k;x|Bus;640,00|Total travel;640,00|Tea;210,75|Jam;30,10|Total food;240,85|Total;880,85",
    880.85,
    [],
  ],
  ["a total that is a cent off", "k;x|a;1.111,11|b;2.222,25|c;45,05|;3.378,42", 3378.41, []],
  ["a row after the total", "k;x|a;100,50|b;20,25|Summe;120,75|Anzahl;2", 122.75, [5]],
  ["a mean with no total", "k;x|a;100,50|b;20,25|c;7,00|Schnitt;42,58", 170.33, [5]],
  [
    "a word that comes again",
    "k;x|a;100,50|b;20,25|Razem A;120,75|c;7|d;8|e;1|Razem B;99|f;1",
    357.5,
    [4, 5, 6, 7, 8, 9],
  ],
  [
    "totals above their parts",
    "k;x|Nord;120,75|a;100,50|b;20,25|Syd;7,35|c;7,35|Vest;30,33|d;10,11|e;20,22",
    316.86,
    [2, 5, 7],
  ],
  ["values that come again", "k;n;x;y|a;50;0;0|b;50;0;0|c;50;12,5;80|d;50;12,5;80", 25, []],
  [
    "a total that counts what was suspected",
    "k;x|a;10,25|b;20,50|c;30,75|d;5,10|Total;66,60",
    66.6,
    [],
  ],
])("%s", async (_, content, sum, doubted) => {
  const report = await lines(content);
  expect([sums(report).x, doubtedIn(report)]).toEqual([sum, doubted]);
});

test("subtotals stay out when a row is skipped or missing", async () => {
  for (const settings of [{ skip: "4" }, { missing: ["10,00"] }])
    expect(sums(await lines(GROUPS, settings))).toEqual({ x: 922.35 });
});

test("a doubt has the sum either way, and names the setting with the rows that it has", async () => {
  const report = await lines("k,x|z,0|a,10.25|b,2.5|I alt,12.75|c,0.1|d,0.2|I alt,0.3|e,1|f,1", {
    skip: "2",
    keep: "9-10",
  });
  expect(report.numeric[0]).toMatchObject({
    sum: 28.1,
    alternatives: [
      { rows: [5], sum: 15.35 },
      { rows: [8], sum: 27.8 },
      { rows: [5, 8], sum: 15.05 },
    ],
  });
  expect(report.warnings).toEqual(warns("--skip=2,5,8"));
});

test("subtotals are doubted far down a long file", async () => {
  const group = (at) => [`a,${at}.25`, "b,17.5", "c,3", `I alt,${at + 20}.75`];
  const report = await read(
    ["k,x", ...Array.from({ length: 400 }, (_, at) => group(100 + at)).flat()].join("\n"),
    {
      skip: Array.from({ length: 390 }, (_, at) => 5 + 4 * at).join(),
    },
  );
  // The last is left out.
  expect(doubtedIn(report)).toEqual(Array.from({ length: 9 }, (_, at) => 5 + 4 * (390 + at)));
});
