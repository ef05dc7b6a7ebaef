import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { read, sums, warns } from "../../test/read.ts";
import * as rules from "./rules.ts";

/** A bar stands for a line break. Without a warning's words, there must be no warning. */
async function check(_, content, expected, warning) {
  const report = await read(content.replaceAll("|", "\n"));
  expect([sums(report), report.warnings]).toEqual([expected, warning ? warns(warning) : []]);
}

const TOTAL = "Left out as a total";
const DOUBT = "look like totals";

describe("totals", () => {
  test.each([
    [
      "a block of them",
      "Campaign,Clicks,Cost|Spring,40,12.50|Autumn,25,7.25|Total: Campaigns,65,19.75|Total: Account,65,19.75|Total: Search,65,19.75",
      { Clicks: 65, Cost: 19.75 },
      TOTAL,
    ],
    [
      "a block with other sums",
      "State,Ad,Cost,CTR|on,A,1.5,2%|off,B,2,4%| --,Total: Account,9,3%| --,Total: Display,0.5,1%|Total - video,,0,0%",
      { Cost: 3.5, CTR: 6 },
      TOTAL,
    ],
    [
      "subtotals",
      "Symbol,Value|AAA,100.50|BBB,200.25|Account Total,300.75|CCC,40.00|DDD,15.50|Account Total,55.50",
      { Value: 356.25 },
      TOTAL,
    ],
    [
      "firms beside subtotals",
      "Name,Value|Shell,40|Total Wine,40|Group Total,80|Total Energies,7|Vanguard Total Bond,1|Group Total,8",
      { Value: 88 },
      TOTAL,
    ],
    [
      "firms alone",
      "Name,Value|Shell,40|Total Wine,12|TotalEnergies,700|Total SA,3",
      { Value: 755 },
    ],
    ["a firm with a round sum", "Name,Value|A,10|B,20|Total Wine,30|C,5", { Value: 65 }, DOUBT],
    [
      "groups in groups",
      "Area,Town,n|N,a,1|N,b,2|N,Total,3|S,c,4|S,Total,4|Land total,,7|W,d,5|W,e,6|Total for W,,11|Grand Total,,18",
      { n: 18 },
      TOTAL,
    ],
    [
      "a sum of values that were rounded",
      "k,x|a,333.3|b,333.3|c,333.3|Subtotal,1000.0|d,1",
      { x: 1000.9 },
      TOTAL,
    ],
    ["subtotals without a label", "k,x|a,1|b,2|,3|c,4|d,5|,9", { x: 12 }, TOTAL],
    [
      "subtotals in any language",
      "k,x|Oslo,10.25|Bergen,2.5|I alt,12.75|Bodø,4|Alta,5",
      { x: 34.5 },
      DOUBT,
    ],
    ["a subtotal that does not add up", "k,x|a,1|b,2|Account Total,9|c,4", { x: 16 }, DOUBT],
    ["a total on top", "Video,Views|Total,30|a,12|b,18", { Views: 30 }, TOTAL],
    ["one on top without a label", "Ad,Spent|,3.75|a,1.25|b,2.5", { Spent: 3.75 }, TOTAL],
    [
      "totals above their parts",
      "Land,Sex,n|AT,Total,9|AT,F,5|AT,M,4|BE,Total,7|BE,F,1|BE,M,6",
      { n: 16 },
      TOTAL,
    ],
    ["statistics below dates", "day,x|2024-01-01,4|2024-01-02,6|Min,4|Max,6", { x: 10 }, "no date"],
    [
      "an income statement",
      ",Sum|Sales,1000|Fees,500|Total Income,1500|Rent,300|Power,200|Total Costs,500|Tax,7",
      { Sum: 2007 },
      TOTAL,
    ],
    [
      "a category of that name",
      "Sex,Land,n|Total,AT,9|Total,BE,7|Total,CZ,4|Total,DE,1",
      { n: 21 },
      DOUBT,
    ],
    ["two with one label", "k,x|a,1|b,2|Total,3|c,4|Total,4|Total,7", { x: 7 }, TOTAL],
    ["a rating", "Shop,Rating,n|a,Good,4|b,Average,4|c,Above average,7|d,Poor,1", { n: 16 }],
    [
      "a block in any language",
      "Ad,n,Cost|Kevät,40,12.50|Syksy,25,7.25|Yhteensä: Tili,65,19.75|Yhteensä: Haku,40,12.50",
      { n: 65, Cost: 19.75 },
      TOTAL,
    ],
    [
      "a block without colons",
      "Ad,Cost|Spring,12.50|Autumn,7.25|Total campaigns,19.75|Total search,12.50",
      { Cost: 19.75 },
      TOTAL,
    ],
    [
      "the subtotal of one row",
      "Dept,Name,Pay|A,x,10|A,y,20|Subtotal A,,30||B,z,5|Subtotal B,,5||All,,35",
      { Pay: 35 },
      TOTAL,
    ],
    ["even steps", "t,v|1,37|2,74|3,111|4,148|5,185", { t: 15, v: 555 }],
    ["sums among bare numbers", "x|100.50|200.25|300.75|40", { x: 641.5 }, DOUBT],
    ["counting numbers", "id,name,x|1,Al,5|2,Bo,9|3,Christina,4|4,Di,1", { id: 10, x: 19 }],
  ])("%s", check);

  test("subtotals of any groups leave the sum as it was", async () => {
    const cents = fc.array(fc.array(fc.integer({ min: 1, max: 1e6 }), { minLength: 1 }), {
      minLength: 1,
    });
    const labels = fc.constantFrom("Subtotal", "Account Total", "Total: group", "Summe");
    const total = (amounts) => amounts.reduce((sum, amount) => sum + amount) / 100;
    await fc.assert(
      fc.asyncProperty(cents, labels, async (groups, label) => {
        const rows = groups.flatMap((group) => [
          ...group.map((amount) => `item,${(amount / 100).toFixed(2)}`),
          `${label},${total(group).toFixed(2)}`,
        ]);
        expect(sums(await read(["k,x", ...rows].join("\n")))).toEqual({ x: total(groups.flat()) });
      }),
    );
  });
});

describe("several tables", () => {
  const ANOTHER = "another table";
  test.each([
    [
      "with blank lines",
      "Nth day,Users|0000,5|0001,7||Nth day,Sessions|0000,9|0001,12||Nth day,Revenue|0000,100.5|0001,250.25",
      {
        "Nth day": 1,
        Users: 12,
        "Nth day (2)": 1,
        Sessions: 21,
        "Nth day (3)": 1,
        Revenue: 350.75,
      },
      ANOTHER,
    ],
    [
      "without them",
      "Land,Users|US,5|DE,7|Land,Visits|US,9|DE,12",
      { Users: 12, Visits: 21 },
      ANOTHER,
    ],
    [
      "of other widths, under comments",
      "# Users|Land,Users|US,5|DE,7||# Pages|Page,Views,Exits|home,9,1|shop,12,2|help,1,1",
      { Users: 12, Views: 22, Exits: 4 },
      ANOTHER,
    ],
    [
      "under padded titles, with totals",
      "Fruit,,|name,kg,|fig,1,|kiwi,2,|Total,3,|,,|Nuts,,|kind,bags,cost|pecan,4,5|cashew,6,8",
      { kg: 3, bags: 10, cost: 13 },
      ANOTHER,
    ],
    [
      "with years for names",
      "land,2020,2021|A,1,2|B,3,5||town,2022,2023|C,5,6|D,7,9",
      { 2020: 4, 2021: 7, 2022: 12, 2023: 15 },
      ANOTHER,
    ],
    ["a repeated header", "k,x|a,1|k,x|b,2||k,x|c,4", { x: 7 }, "repeated header"],
    [
      "a legend below",
      "k,x|a,1|b,2||Note,Meaning|p,early|e,guess|z,zero||Mark,Use|s,secret",
      { x: 3 },
      ANOTHER,
    ],
    ["of one column", "Users|5|7||Sessions|9", { Users: 21 }, "may be the header"],
    [
      "text for a number, below a row without one",
      "k,x|a,1|b,|c,withheld|d,2",
      { x: 3 },
      "not being numbers",
    ],
    [
      "a first one of one row",
      "Metric,Value|Users,5||Day,Views,Exits|Mon,9,3|Tue,12,4",
      { Value: 5, Views: 21, Exits: 7 },
      ANOTHER,
    ],
    ["a header that returns", "k,x|a,1||k,y|a,2||k,x|b,4", { x: 5, y: 2 }, ANOTHER],
    [
      "a header that may be data",
      "day,users|1,5|2,7|month,sales|1,9",
      { day: 4, users: 21 },
      "may be the header",
    ],
    ["text for a number", "k,x|a,1||b,absent||c,2", { x: 3 }, "not being numbers"],
    [
      "settings above the table",
      "Station,Oslo|Latitude,59.9|Longitude,10.7||date,rain,wind|2024-01-01,1,2|2024-01-02,3,5",
      { rain: 4, wind: 7 },
      "above the table",
    ],
  ])("%s", check);

  test("one starts after any number of rows", async () => {
    const report = await read(`k,x\n${"a,1\n".repeat(300_000)}\nk,y\na,"1,5"\nb,"2,5"\n`);
    expect(sums(report)).toEqual({ x: 300_000, y: 4 });
  });
});

describe("missing values", () => {
  test.each([
    [
      "a logger's code",
      "time,wind_dir|10:00,210.5|10:30,-6999|11:00,190.25|11:30,-6999|12:00,200",
      { wind_dir: -13397.25 },
      "--missing=-6999",
    ],
    ["one that comes once", "k,x|a,3.5|b,-888.88|c,4.5", { x: -880.88 }, "--missing=-888.88"],
    [
      "a lone value of any kind",
      "k,x|a,12.1|b,-3276.7|c,11.9|d,12.4",
      { x: -3240.3 },
      "--missing=-3276.7",
    ],
    [
      "a code that a setting declares",
      "Missing value,-999|station,rain|A,12|B,-999|C,10",
      { rain: 22 },
      "declares -999",
    ],
    ["any far constant", "k,x|a,21|b,8888|c,19|d,8888|e,25", { x: 17841 }, "--missing=8888"],
    [
      "one at each end",
      "k,x|a,21|b,7777|c,19|d,7777|e,-4444|f,-4444|g,20",
      { x: 6726 },
      "-4444 and 7777",
    ],
    ["values that repeat nearby", "k,x|a,0|b,0|c,1|d,5|e,9|f,9", { x: 24 }],
    [
      "a declared code",
      "# Missing: -999|station,rain|A,12|B,-999|C,10",
      { rain: 22 },
      "declares -999 missing",
    ],
    [
      "one in a sentence",
      "Made 2024-01-31. -99.9 means no data.|k,x|a,12|b,-99.90|c,10",
      { x: 22 },
      "declares -99.9",
    ],
    [
      "one at the end of a long file",
      `k,x|${"a,1|b,9999|".repeat(20_000)}# NODATA_value 9999`,
      { x: 20_000 },
      "declares 9999",
    ],
    [
      "a broken row that has the word",
      "k,x|a,-5|Refund, missing item,-5|b,7",
      { x: 2 },
      "more cells",
    ],
    ["a count of missing rows", "# 3 missing|k,x|a,3|b,4", { x: 7 }, "above"],
  ])("%s", check);
});

describe("rows without a date", () => {
  test.each([
    [
      "of the same shape",
      "Date,Description,Amount|Pending,Bakery,4.20|03-Mar-2025,Books,18.00|02-Mar-2025,Fuel,40.10|01-Mar-2025,Cinema,9.50",
      { Amount: 71.8 },
    ],
    [
      "at the end, with a cell left open",
      "Date,Ref,Shop,Amount|2025-03-01,X1,Fuel,40|2025-03-02,X2,Books,1|Pending,,Bakery,4",
      { Amount: 45 },
    ],
    [
      "with nothing else to go by",
      "Date,Amount|Today,4|2025-03-01,40|2025-03-02,1",
      { Amount: 45 },
      "they have no date",
    ],
    [
      "a balance",
      "Date,Shop,Amount|2025-03-01,Fuel,40|2025-03-02,Books,1|Closing balance,,512",
      { Amount: 41 },
      "having no date",
    ],
  ])("%s", check);
});

describe("a header of several rows", () => {
  test.each([
    [
      "under groups",
      "Details,Values|year,rain|2001,1.5|2002,2.25|2003,4",
      { year: 6006, rain: 7.75 },
      "above",
    ],
    ["over labels", "Details,Values|city,rain|Oslo,1.5|Rome,2", { rain: 3.5 }, "--header=1"],
    [
      "years under groups",
      ",Sales,,Costs,|name,2023,2024,2023,2024|A,1,2,3,4|B,5,6,7,9",
      { 2023: 6, 2024: 8, "2023 (2)": 10, "2024 (2)": 13 },
      "above",
    ],
    [
      "over names like its own",
      "Details,Values|Symbol,Value|AAA,1.5|BBB,2",
      { Value: 3.5 },
      "--header=1",
    ],
    ["over units", "depth,speed|m,m/s|1,2|4,6", { depth: 5, speed: 8 }, "units"],
    [
      "a logger's four rows",
      "TOA5,Site,CR1000|TIMESTAMP,RECORD,AirTC|TS,RN,Deg C|,,Avg|2024-01-01 10:00,1,2.5|2024-01-01 11:00,2,3",
      { RECORD: 3, AirTC: 5.5 },
      "units",
    ],
    [
      "over a row with text for a number",
      "name,score|Alice,absent|Bob,5|Carl,7",
      { score: 12 },
      "not being numbers",
    ],
  ])("%s", check);
});

const cell = fc.constantFrom(
  "",
  "",
  "1",
  "2",
  "3.5",
  "2021",
  "a",
  "name",
  "Total",
  "# c",
  "2024-01-01",
);
const rowsOf = (cells) => fc.array(cells, { minLength: 2, maxLength: 9, size: "max" });

test("the rules have nothing to say of an ordinary row, and most rows are ordinary", async () => {
  const { isOrdinary } = rules;
  let count = 0;
  const spy = vi.spyOn(rules, "isOrdinary").mockImplementation((subject) => {
    if (!isOrdinary(subject)) return false;
    count++;
    expect(rules.ruleFor(subject)).toBeUndefined();
    return true;
  });
  await read(`day,k,x\n${"2024-01-01,a,1.5\n2024-01-02,b,2.25\n".repeat(50)}`);
  // A trial comes before the reading.
  expect(count).toBe(2 * 99);
  const lines = rowsOf(fc.array(cell, { minLength: 2, maxLength: 3 }));
  const property = fc.asyncProperty(lines, async (rows) => {
    await read(`k,x\na,1\n${rows.join("\n")}`, { delimiter: "comma" });
  });
  await fc.assert(property, { numRuns: 1000 });
  spy.mockRestore();
});

test("any rows are read to the end, and none is left out in silence", async () => {
  const rows = rowsOf(fc.array(cell, { maxLength: 3 }));
  const property = fc.asyncProperty(rows, async (lines) => {
    const count = lines.filter((cells) => cells.join("") !== "").length;
    fc.pre(count > 1);
    const report = await read(lines.join("\n"), { delimiter: "comma" });
    const named = report.warnings.filter((text) => /^(Left out|Read as)/.test(text)).join();
    const leftOut = named.match(/row \d+ \(/g)?.length ?? 0;
    // The first header has no warning of its own.
    expect(report.rowCount + leftOut + Math.sign(report.headerRow)).toBeGreaterThanOrEqual(count);
  });
  await fc.assert(property, { numRuns: 1500 });
});
