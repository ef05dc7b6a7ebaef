import { expect, test } from "vitest";
import { read, sums, warns } from "../test/read.ts";
import { createReport } from "./read.ts";

const CLEAN = "day,café €,n\n2024-01-01,1234.5,1\n2024-01-02,-2.25,\n2024-01-03,3,7\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["a byte-order mark", `\ufeff${CLEAN}`],
  ["UTF-16 LE", utf16(`\ufeff${CLEAN}`)],
  ["UTF-16 BE", utf16(`\ufeff${CLEAN}`).swap16()],
  ["UTF-16 without a mark", utf16(CLEAN)],
  ["Windows-1252", Buffer.from(CLEAN.replace("€", "\x80"), "latin1")],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["CR", CLEAN.replaceAll("\n", "\r")],
  ["tabs", CLEAN.replaceAll(",", "\t")],
  ["semicolons and decimal commas", CLEAN.replaceAll(",", ";").replaceAll(".", ",")],
  ["a sep= line", `sep=|\n${CLEAN.replaceAll(",", "|")}`],
  [
    "quoted thousands and a Unicode minus",
    CLEAN.replace("1234.5", '"1,234.5"').replace("-2.25", " −2.25 "),
  ],
  ["a title and empty rows", `Sales, by day\n\n,,\n${CLEAN.replaceAll("\n", "\n\n")}`],
  ["a padded title", `Sales 2024,,\n${CLEAN}`],
  ["N/A", CLEAN.replace("25,", "25,N/A")],
  ["a total and a remark below", `${CLEAN}Total,1235.25,8\nSource: our shop`],
])("a file with %s gives the figures of a clean one", async (_, content) => {
  const figures = ({ numeric }) => numeric.map((column) => ({ ...column, decimal: undefined }));
  const report = await read(content);
  expect(sums(report)).toEqual({ "café €": 1235.25, n: 8 });
  expect(figures(report)).toEqual(figures(await read(CLEAN)));
});

test.each([
  ["no header", "1.5,2\n2.5,3\n", { "Column 1": 4, "Column 2": 5 }],
  ["a title and no header", "Readings\n1.5,2\n2.5,3\n", { "Column 1": 4, "Column 2": 5 }],
  [
    "repeated and empty names",
    "a,a,,a (2)\n1,2,3,4\n",
    { a: 1, "a (2)": 2, "Column 3": 3, "a (2) (2)": 4 },
  ],
  ["whole numbers under two names", "a,b\n1,5\n2,5\n", { a: 3, b: 10 }],
  ["one column with decimal commas", "price\n1,5\n2,25\n3\n", { price: 6.75 }],
  ["a title over one column", "Prices\nprice\n1\n2\n", { price: 3 }],
  ["years for names", "country,2021,2022\nA,1,2\nB,3,4\n", { 2021: 4, 2022: 6 }],
  ["a first row of missing values", "a,b\nNA,NA\n1,2\n", { a: 1, b: 2 }],
  ["compact dates", "date,x\n20240131,1\n20240201,2\n", { x: 3 }],
  ["percent and currency", "p;c\n12,5 %;1.200,50 €\n7,5 %;0,50 €\n", { p: 20, c: 1201 }],
  ["semicolons inside text", "x,note\n1,a;b\n2,c;d\n", { x: 3 }],
])("%s", async (_, content, expected) => {
  expect(sums(await read(content))).toEqual(expected);
});

test.each([
  ['x,y\n"1,234",a\n', "x: 1,234 in row 2 could mean 1234 or 1.234"],
  ["1,5\n2,5\n", "could be one number or several columns"],
  ["x\n1\n\noops\n2\n", 'row 4 ("oops")'],
  ["x;y\n1.5;1\n2.5;1\n3,5;1\n", 'row 4 ("3,5")'],
  ["x,y\n1,2.5\n3,4.5\n5,6,7\n", "more cells than the table has columns: row 4"],
  ["x,y,z\n1,2,3\n1,2,3\n4,5\n", "too few cells, whose last ones count as missing: row 4"],
  ["k,x\nTotal,3\na,1\n", "look like totals: row 2"],
  ["x\n$1\n€2\n", "different units"],
])("%j is not read in silence", async (content, warning) => {
  expect((await read(content)).warnings).toContainEqual(expect.stringContaining(warning));
});

test("a decimal mark that shows only at the end of a long file still decides", async () => {
  const report = await read(`x\ty\r\n${"1,500\t2\r\n".repeat(300_000)}0,5\t2`);
  expect([sums(report), report.warnings]).toEqual([{ x: 450_000.5, y: 600_002 }, []]);
});

test("quoted line breaks survive the edges of chunks, and a late byte settles the encoding", async () => {
  const report = await read(
    Buffer.from(`x,note\n${'1,"a\r\nb, c"\n'.repeat(200_000)}1,\xe9\n`, "latin1"),
  );
  expect([sums(report), report.encoding]).toEqual([{ x: 200_001 }, "windows-1252"]);
});

test("settings override what is detected", async () => {
  expect(sums(await read("1,5\n2,5\n", { delimiter: "comma", headerRow: 1 }))).toEqual({
    1: 2,
    5: 5,
  });
  expect(sums(await read("x\n1.200\n", { decimal: "comma" }))).toEqual({ x: 1200 });
});

test.each([
  ["", "empty"],
  ["\ufeff \n\n", "empty"],
  ["PK\x03\x04", "workbook"],
  [Buffer.from("89504e470d0a1a0a", "hex"), "image"],
  ["%PDF-1.7", "PDF"],
  ['[{"a": 1}]', "JSON"],
  ["a\0\0\0b", "binary"],
  ["a,b\n", "only a header"],
  ['a,b\n1,2\n3,"open\n5,6\n', "Row 3 has a quote"],
])("%j is refused with its cause", async (content, cause) => {
  await expect(read(content)).rejects.toThrow(cause);
});

test("a file over the limit is refused before any of it is read", async () => {
  await expect(createReport({ size: 250_000_001 })).rejects.toThrow("the limit is 250 MB");
});

test.each([
  [
    "years in any order",
    "country,2022,2021,2020\nA,1,2,3\nB,4,5,6\n",
    { 2022: 5, 2021: 7, 2020: 9 },
  ],
  ["every fifth year", "country,2010,2015\nA,1,2\nB,4,5\n", { 2010: 5, 2015: 7 }],
  ["one year", "country,2010\nA,1\nB,4\n", { 2010: 5 }],
  ["months for names", "geo;2021-01;2021-02\nA;1;2\nB;4;5\n", { "2021-01": 5, "2021-02": 7 }],
  ["years as data", "name,from,to\nA,2001,2005\nB,2002,2003\n", { from: 4003, to: 4008 }],
  ["pandas' numbered columns", ",0,1\n0,10,20\n1,30,40\n", { "Column 1": 1, 0: 40, 1: 60 }],
  [
    "R's row names",
    '"mpg"\t"cyl"\n"Mazda"\t21\t6\n"Datsun"\t22.8\t4\n',
    { mpg: 43.8, cyl: 10 },
    "row names",
  ],
  [
    "an id under the header",
    "name;value\nid;010537946\n2021-01;87.5\n2021-02;84.5\n",
    { value: 172 },
    "no date",
  ],
  ["a total in words", "item,amount\nA,10\nB,20\nTotal sales,30\n", { amount: 30 }, "as a total"],
  [
    "a total in the second column",
    "id,item,amount\n1,A,10\n2,B,20\n,Total,30\n",
    { id: 3, amount: 30 },
    "as a total",
  ],
  ["a total in any language", "Maa;Arvo\nA;10\nB;20\nYhteensä;30\n", { Arvo: 30 }, "--keep"],
  [
    "a total of many rows",
    "k,x\nOslo,1\nBergen,5\nBodø,2\nTromsø,9\nI alt,17\nMean,4\n",
    { x: 17 },
    "row 6",
  ],
  ["what may be a total", "k,x\nA,1\nB,2\nC,3\n", { x: 6 }, "--skip"],
  ["a total on top", "k,x\nEU,12\nAT,5\nBE,7\n", { x: 24 }, "--skip=2"],
  [
    "a preamble",
    "Account,12345\nBalance,500.00\n\nDate,Amount\n2024-01-01,10.00\n2024-01-02,20.00\n",
    { Amount: 30 },
    "above",
  ],
  [
    "a comment",
    "# station, Oslo, Norway\nday,temp,rain\n1,10,0\n2,12,3\n",
    { day: 3, temp: 22, rain: 3 },
    "above",
  ],
  [
    "names in a comment",
    "# From 1958, monthly\n# year  mean\n  1959   315.9\n  1960   316.9\n",
    { year: 3919, mean: 632.8 },
    "above",
  ],
  [
    "a sentinel",
    "# Missing: -999\nday,temp\n1,10\n2,-999\n4,12\n",
    { day: 7, temp: 22 },
    "declares -999 missing",
  ],
  [
    "marks and flags",
    "geo\ta \tb \tc\nAT\t10 \t11 p\t..\nBE\t: \t21 p\t***\nCZ\t: c\t31 \t4 e\nDE\t: \t.\t5\n",
    { a: 10, b: 63, c: 9 },
    "Likewise in c",
  ],
  ["spaces", "year temp\n2001 1.5\n2002 2.5\n", { year: 4003, temp: 4 }],
  [
    "spaces and no header",
    "100 200 300\n101 201 301\n",
    { "Column 1": 201, "Column 2": 401, "Column 3": 601 },
    "--delimiter=none",
  ],
  ["spaces in numbers", "price\n1 200\n35\n", { price: 1235 }],
  ["spaces in text", "street,n\n12 Main St,3\n140 High Rd,4\n", { n: 7 }],
  ["a trailing comma", "a,b,\n1,2\n3,4\n", { a: 4, b: 6 }],
  ["ditto marks", 'name\tv\nx\t1\n"\t2\n"\t3\ny\t4\n', { v: 10 }, "quotes"],
  ["quotes that swallow a row", 'name,v\nx,1\n"a,2\nb",5\n', { v: 6 }, "swallowed"],
  ["cents", "x\n0.1\n0.3\n0.7\n", { x: 1.1 }],
  ["lost digits", "id\n9007199254740993\n", { id: 2 ** 53 }, "cannot hold"],
  ...["1 2 3 4", "1,2,3,4", "1; 2; 3; 4", "1.5, 8.5", "[1.5, 8.5]", "[\n1,\n9\n]"].map((list) => [
    list,
    list,
    { "Column 1": 10 },
  ]),
])(
  "a file with %s is read rightly, and what was guessed is told",
  async (_, content, expected, warning) => {
    const report = await read(content);
    expect([sums(report), report.warnings]).toEqual([expected, warning ? warns(warning) : []]);
  },
);

test("settings mend what a warning names", async () => {
  const content = "k,x\nA,10\nB,-999.0\nC,n.v.\nD,20\nE,5\nTotal,7\n";
  const report = await read(content, { missing: ["-999", "n.v."], skip: "6-5", keep: "7" });
  expect([sums(report), report.warnings]).toEqual([{ x: 17 }, []]);
});

test("the preview has the first and last rows as they were read", async () => {
  const { preview } = await read(`Title\nk;x\n${"a;1,5\nb;:\n".repeat(50)}Total;75\n`);
  expect(preview.map(({ number }) => number)).toEqual([1, 2, 3, 4, 5, 6, 100, 101, 102, 103]);
  expect(preview.slice(-3).map(({ cells, leftOut }) => [...cells, leftOut])).toEqual([
    ["a", "1.5", undefined],
    ["b", "(missing)", undefined],
    ["Total", "75", "left out as a total"],
  ]);
});

test("a column is summed as doubles only where its cells need that", async () => {
  const { numeric } = await read("a,b,c\n0.25,0.10000000000000001,1e-20\n1,1,1\n");
  expect(numeric.map(({ decimals }) => decimals)).toEqual([2, undefined, undefined]);
});

test("one endless line is not blamed on a quote", async () => {
  await expect(read("1,".repeat(3e6))).rejects.toThrow("longer than 4 million characters");
});

test.each([
  ["lists in cells", "id,tags,price\n1,11|12|13|14,5\n2,21|22|23|24,6\n", { id: 3, price: 11 }],
  ["lists of another kind", "n\ttags\n1\t11;12;13\n2\t21;22;23\n", { n: 3 }],
  ["a comma in its title", "Sales, net\nNorth;1,50\nSouth;2,25\n", { "Column 2": 3.75 }],
  [
    "quotes in a footnote",
    '"k","x"\n"a","1.5"\n"b","3"\n\nNotes:\n1,"See <a href="n.html">this, too</a>."\n',
    { x: 4.5 },
  ],
  ["quotes in its title", '"Top" shops\nk;x\na;1,50\nb;2,50\nTotal;4,00\n', { x: 4 }],
  ["quotes in many labels", `k,x\n${'"Big" one,1\n"two\nlines",2\n'.repeat(9000)}`, { x: 27_000 }],
  [
    "percentages for names",
    "Page,Hits,50%,99.9%\na,10,40,70\nb,20,55,80\n",
    { Hits: 30, "50%": 95, "99.9%": 150 },
  ],
  ["nothing but such names", "Page,50%,95%\na,40,70\nb,55,80\n", { "50%": 95, "95%": 150 }],
  [
    "percentiles for names",
    "Page,Hits,50,95\na,10,40,70\nb,20,55,80\n",
    { Hits: 30, 50: 95, 95: 150 },
  ],
  ["a year under its header", "Land;Year\nLand;2020\nA;5000\nB;700\n", { Year: 5700 }],
  [
    "years under their header",
    "Land,Sales,Costs\n,2020,2020\nA,50,1\nB,7,2\n",
    { Sales: 57, Costs: 3 },
  ],
  ["a first value that is like a year", "Land,Sales\nA,2020\nB,7\n", { Sales: 2027 }],
])("a file with %s has the right sums", async (_, content, expected) => {
  expect(sums(await read(content))).toEqual(expected);
});

test.each(["1 2 NA 4", "1, 2, , 4", "1;2;-;4", "[1, 2, null, 4]", "1\t2\t\t4"])(
  "%j is one column with a gap",
  async (list) => {
    expect((await read(list)).numeric).toMatchObject([{ sum: 7, count: 3, missing: 1 }]);
  },
);

test("a correction that changes nothing says so", async () => {
  const { warnings } = await read("k,x\na,1\nb,5\n", {
    missing: ["5", "-9,-8", "NA"],
    skip: "2,7-9",
  });
  expect(warnings).toEqual([
    'No cell is "-9,-8", so that made none missing.',
    "There is no row 7-9: the last is 3.",
  ]);
});
