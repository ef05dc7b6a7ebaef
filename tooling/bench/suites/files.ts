// The demo's reader, from the bytes of a file to the figures of its columns.

import type { Case, Contender, Suite } from "../harness/case.ts";
import { createRandom } from "./data.ts";

const BYTES = 40_000_000;
const CITIES = ["Oslo", "Bergen", "Seattle", "New York", "Rome", "Canberra"];

type Column = (random: () => number, row: number) => string | number;

const day: Column = (_, row) => new Date(1.6e12 + row * 6e4).toISOString().slice(0, 10);
const city: Column = (random) => CITIES[Math.floor(CITIES.length * random())]!;
const id: Column = (_, row) => row;
const price: Column = (random) => (1000 * random()).toFixed(2);
const units: Column = (random) => (random() < 0.02 ? "" : Math.floor(50 * random()));
const degrees: Column = (random) => (60 * random() - 20).toFixed(1);
const share: Column = (random) => random().toFixed(6);
const note: Column = (random, row) => (random() < 0.3 ? `"order ${row}, paid"` : `ORD-${row}`);

function fileOf(columns: Record<string, Column>): Blob {
  const [random, makers] = [createRandom(), Object.values(columns)];
  const parts = [new Blob([`${Object.keys(columns)}\n`])];
  for (let row = 0, size = 0; size < BYTES; size += parts.at(-1)!.size) {
    const lines = Array.from({ length: 1000 }, () => {
      row++;
      return `${makers.map((make) => make(random, row))}\n`;
    });
    parts.push(new Blob([lines.join("")]));
  }
  return new Blob(parts);
}

function reading(name: string, columns: Record<string, Column>): Case {
  const reader: Contender = async () => {
    const [{ createReport }, file] = [await import("@variadic/reader"), fileOf(columns)];
    return () => createReport(file);
  };
  const udsv: Contender = async () => {
    const { inferSchema, initParser } = await import("udsv");
    const [{ statisticsOf }, file] = [await import("@variadic/reader"), fileOf(columns)];
    return async () => {
      const text = await file.text();
      const schema = inferSchema(text);
      return initParser(schema)
        .typedCols<(number | null)[]>(text)
        .filter((_, index) => schema.cols[index]!.type === "n")
        .map((cells) =>
          statisticsOf(new Float64Array(cells.filter((cell) => cell !== null)), true),
        );
    };
  };
  return {
    name,
    units: BYTES,
    isAsync: true,
    reportsMemory: true,
    timings: { reader: "first", udsv: "first" },
    contenders: { reader, udsv },
    targets: [{ ours: "reader", peer: "udsv", atMost: 1 }],
  };
}

export const FILE_SUITE: Suite = {
  title: "A CSV file of 40 MB and its statistics, ns a byte",
  cases: [
    reading("Dates, words and numbers", { day, city, id, price, units, degrees, share }),
    reading("The same, and quoted text", { day, city, note, id, price, units, degrees, share }),
    reading("Words and numbers", { city, id, price, units, degrees, share }),
  ],
};
