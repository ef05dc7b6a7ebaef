// Generated files: reports whose derived rows are known, and plain data that has none.

import fc from "fast-check";

function createRandom(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

const ITEMS = "Rent Power Food Fuel Books Water Travel Phone Repairs Tools Paper Wages".split(" ");
const GROUPS = "North South East West Coast Hills Lakes Islands".split(" ");
const LABELS = [
  () => "",
  () => "Subtotal",
  (group) => `Total ${group}`,
  (group) => `${group} total`,
  () => "I alt",
  (group) => `Yhteensä ${group}`,
  (group) => `${group} razem`,
  (group) => group,
];
const SUMMARIES = {
  Average: (values) => values.reduce((a, b) => a + b) / values.length,
  Durchschnitt: (values) => values.reduce((a, b) => a + b) / values.length,
  Höchstwert: (values) => Math.max(...values),
  Anzahl: (values) => 100 * values.length,
};

export const reportRecipes = fc.record({
  sizes: fc.array(fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 30 })), {
    minLength: 1,
    maxLength: 8,
  }),
  label: fc.nat(LABELS.length - 1),
  grandLabel: fc.constantFrom(undefined, "", "Total", "Alles", "Grand total"),
  summaries: fc.subarray(Object.keys(SUMMARIES)),
  digits: fc.integer({ min: 4, max: 7 }),
  isRounded: fc.boolean(),
  hasRefunds: fc.boolean(),
  hasBlankLines: fc.boolean(),
  hasQuantities: fc.boolean(),
  seed: fc.nat(),
});

/** Its text, the sum of its items, and the numbers of the rows that are derived from those. */
export function reportOf({
  sizes,
  label,
  grandLabel,
  summaries,
  digits,
  isRounded,
  hasRefunds,
  hasBlankLines,
  hasQuantities,
  seed,
}) {
  const random = createRandom(seed);
  const lines = [hasQuantities ? "Item;Amount;Units" : "Item;Amount"];
  const derived = [];
  const write = (name, cents, units = "") =>
    lines.push(
      [
        name,
        (Math.round(cents) / 100).toFixed(2).replace(".", ","),
        ...(hasQuantities ? [units] : []),
      ].join(";"),
    );
  const writeTotal = (name, items) =>
    derived.push(
      write(name, ...[0, 1].map((at) => items.reduce((total, item) => total + item[at], 0))),
    );
  const all = sizes.flatMap((size, group) => {
    const items = Array.from({ length: size }, () => {
      const cents =
        (hasRefunds && random() < 0.15 ? -1 : 1) * (0.1 + 0.9 * random()) * 10 ** digits;
      return [isRounded ? cents : Math.round(cents), 1 + Math.floor(9 * random())];
    });
    for (const item of items) write(ITEMS[Math.floor(random() * ITEMS.length)], ...item);
    writeTotal(LABELS[label](GROUPS[group]), items);
    if (hasBlankLines) lines.push("");
    return items;
  });
  if (grandLabel !== undefined) writeTotal(grandLabel, all);
  for (const name of summaries)
    derived.push(write(name, SUMMARIES[name](all.map(([cents]) => cents))));
  const sum = all.reduce((total, [cents]) => total + Math.round(cents), 0) / 100;
  return { text: lines.join("\n"), sum, derived };
}

const COLUMNS = [
  (random) => 1 + Math.floor(5 * random()),
  (random) => Math.floor(100 * random()),
  (random) => 1 + Math.floor(1000 * random()),
  (random) => (1000 * random()).toFixed(2),
  (random) => Math.exp(8 * random()).toFixed(2),
  (random) => (200 * random() - 100).toFixed(2),
  (random) => Math.floor(21 * random()) - 10,
  (random) => (18 + 5 * random()).toFixed(1),
  (random) => (random() < 0.7 ? 0 : (20 * random()).toFixed(1)),
  (random) => [4.99, 9.99, 19.99, 50, 100][Math.floor(5 * random())],
  (_, row) => row + 1,
  (_, row) => 250 * (row + 1),
];

/** A table of 5 to 300 rows, with one to three columns of numbers and no totals. */
export function plainTable(seed) {
  const random = createRandom(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const columns = Array.from({ length: pick([1, 1, 2, 3]) }, () => pick(COLUMNS));
  const labelAt = pick([
    () => pick(ITEMS),
    (row) => `Item ${row}`,
    () => (random() < 0.1 ? "" : pick(GROUPS)),
    (row) => `2024-01-${10 + (row % 19)}`,
  ]);
  const rows = Array.from({ length: Math.floor(5 * 60 ** random()) }, (_, row) => [
    labelAt(row),
    ...columns.map((next) => next(random, row)),
  ]);
  return [["name", ...columns.map((_, at) => `x${at}`)], ...rows].join("\n");
}
