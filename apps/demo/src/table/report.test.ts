import { expect, test } from "vitest";
import { createReport } from "./report.ts";

const read = (content, settings) => createReport(new Blob([content]), settings);
const sums = ({ numeric }) => Object.fromEntries(numeric.map(({ name, sum }) => [name, sum]));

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
  ["x,y\n1,2.5\n3,4.5\n5,6,7\n", "more than 2 cells: row 4"],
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
  ['a,b\n1,2\n3,"open\n5,6\n', "Row 3 has a quote"],
])("%j is refused with its cause", async (content, cause) => {
  await expect(read(content)).rejects.toThrow(cause);
});

test("a file over the limit is refused before any of it is read", async () => {
  await expect(createReport({ size: 250_000_001 })).rejects.toThrow("the limit is 250 MB");
});
