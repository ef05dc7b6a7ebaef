import { extent, sum } from "@variadic/wasm";
import type { Column } from "./column.ts";
import { decimalDoubt } from "./decimals.ts";
import { type Settings, setting } from "./settings.ts";

const MAX_NAMES = 8;

/** What casts doubt on one column, worded to follow its name. */
type Doubt = (
  column: Column,
  all: readonly Column[],
  settings: Settings,
) => string | false | undefined;

/** A run of nines, such as -999, far from all the other values. */
const sentinel: Doubt = (column) => {
  const values = column.values();
  const mark = extent(values).find((value) => {
    if (!/^-0?9*\.?9{2,}$|^9{3,}(\.9+)?$|^99\.9+$|^-9+\.9$/.test(String(value))) return false;
    const [least, greatest] = extent(
      values.filter((other) => other !== value),
      { default: [0, 0] },
    );
    return value < 0 ? value < 2 * least : value > 3 * greatest;
  });
  return (
    mark !== undefined &&
    `${mark} may stand for a missing value, and was counted. If it does, set ${setting("missing", mark)}.`
  );
};

const loneGiant: Doubt = (column, all, settings) => {
  const values = column.values();
  const { size, row } = column.peak;
  if (values.length < 3 || size === 0 || sentinel(column, all, settings)) return false;
  const remedy = `If it is no data, set ${setting("skip", row)}.`;
  const isAtEdge = [values[0]!, values.at(-1)!].some((value) => Math.abs(value) === size);
  const second = values.reduce(
    (most, value) => (Math.abs(value) < size ? Math.max(most, Math.abs(value)) : most),
    0,
  );
  if (isAtEdge && second > 0 && size > 10_000 * second)
    return `row ${row} is over 10,000 times any other value. ${remedy}`;
  // The last row is the collector's to judge.
  const isTotal =
    size > second &&
    second > 0 &&
    size !== Math.abs(values.at(-1)!) &&
    Math.abs(Math.abs(sum(values)) - 2 * size) <= 1e-9 * size;
  return isTotal && all.length > 1 && `row ${row} equals the sum of all the others. ${remedy}`;
};

const DOUBTS: Doubt[] = [
  (column, all, { decimal }) => !decimal && decimalDoubt(column, all),
  ({ notNumbers }) => notNumbers.count > 0 && `left out for not being numbers: ${notNumbers}.`,
  ({ units }) =>
    units.size > 1 &&
    `its values have different units (${[...units].join(", ")}), and none was converted.`,
  ({ flagged }) =>
    flagged.count > 0 && `values with a flag after them were counted without it: ${flagged}.`,
  ({ rounded }) =>
    rounded.count > 0 &&
    `a double cannot hold all the digits of ${rounded}, so the figures are for rounded values.`,
  sentinel,
  loneGiant,
];

/** One warning for each kind of doubt, with the first column that has it in full. */
export function columnWarnings(all: readonly Column[], settings: Settings): string[] {
  const numeric = all.filter((column) => !column.whyNotNumeric());
  return DOUBTS.flatMap((doubt) => {
    const [first, ...others] = numeric
      .map((column) => ({ name: column.name, text: doubt(column, all, settings) }))
      .filter(({ text }) => text);
    const names = others
      .slice(0, MAX_NAMES)
      .map(({ name }) => name)
      .join(", ");
    const more = others.length > MAX_NAMES ? `, and ${others.length - MAX_NAMES} more` : "";
    return first ? `${first.name}: ${first.text}${names && ` Likewise in ${names}${more}.`}` : [];
  });
}
