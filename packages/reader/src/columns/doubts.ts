import { extent } from "@variadic/wasm";
import { rowsIn, type Settings } from "../settings.ts";
import type { Warning } from "../warnings.ts";
import type { Column } from "./column.ts";
import { favoured } from "./decimals.ts";

const MAX_NAMES = 8;
/** What loggers write for no value: a run of one digit, mostly nines, or the end of a 16-bit range. */
const CODE =
  /^-0?9*\.?9{2,}$|^99\.9+$|^-9+\.9$|^-\d9{3,}$|^-?(\d)\1{3,}$|^-?([89])\2\2+(\.\2+)?$|^-?3276[78]$|^65535$/;

/** What casts doubt on one column, worded to follow its name. */
type Doubt = (column: Column, all: readonly Column[], settings: Settings) => Warning | false;

/** How often a column's least or greatest value comes, and the value nearest to it. */
function endOf(values: Float64Array, value: number) {
  let times = 0;
  let distance = Infinity;
  for (let index = 0; index < values.length; index++) {
    const each = Math.abs(values[index]! - value);
    if (each === 0) times++;
    else if (each < distance) distance = each;
  }
  return { value, times, distance };
}

/** A value far from all the others. It need be less far if it comes again, or is a logger's usual code. */
const sentinel: Doubt = (column) => {
  const [min, max] = extent(column.values());
  const ends = [min, max].map((value) => endOf(column.values(), value));
  const marks = ends.flatMap(({ value, times, distance }, side) => {
    const near = side === 0 ? value + distance : value - distance;
    const isApart =
      side === 0
        ? value < 0 && (value < 2 * near || (times > 1 && value <= -999))
        : value > 0 && value > 3 * near;
    // A constant at the other end may be one too, so it does not count towards the spread.
    const other = ends[1 - side]!;
    const spread = max - min - distance;
    const inner =
      other.times > 1 && spread - other.distance > 1e-9 * spread ? spread - other.distance : spread;
    const isFew = column.count - times < 10;
    const factor = times > 1 ? (isFew ? 10 : 4) : column.count > 3 ? 200 : Infinity;
    const isFar = inner > 0 && distance > factor * inner;
    return min < max && (isFar || (isApart && CODE.test(String(value)))) ? value : [];
  });
  const text = `${marks.join(" and ")} may stand for a missing value, and was counted.`;
  return marks.length > 0 && { text, remedy: ["If it does", "missing", marks[0]!] };
};

const loneGiant: Doubt = (column, all, settings) => {
  const { peak, peakRow, count } = column;
  const values = column.values();
  const isAtEdge = peak === Math.abs(values.at(-1)!) || peak === Math.abs(values[0]!);
  if (count < 3 || !isAtEdge || rowsIn(settings.keep)(peakRow)) return false;
  const isNear = (value: number) => Math.abs(value) < peak && peak <= 10_000 * Math.abs(value);
  const isAlone =
    values.some((value) => value !== 0 && Math.abs(value) < peak) && !values.some(isNear);
  const text = `row ${peakRow} is over 10,000 times any other value.`;
  return (
    isAlone &&
    !sentinel(column, all, settings) && { text, remedy: ["If it is no data", "skip", peakRow] }
  );
};

const decimalMark: Doubt = (column, all, settings) => {
  const { ambiguous, decimal } = column;
  if (!ambiguous || settings.decimal || favoured([column])) return false;
  // 1.234 beside columns with clear decimal points is not worth a warning.
  if (ambiguous.text.includes(".") && favoured(all) === "point") return false;
  const other = decimal === "point" ? "comma" : "point";
  return {
    text: `${ambiguous.text} in row ${ambiguous.row} could mean ${ambiguous[decimal]} or ${ambiguous[other]}. It was read as ${ambiguous[decimal]}.`,
    remedy: ["If that is wrong", "decimal", other],
  };
};

const DOUBTS: Doubt[] = [
  decimalMark,
  ({ notNumbers }) =>
    notNumbers.count > 0 && { text: `left out for not being numbers: ${notNumbers}.` },
  ({ units }) =>
    units.size > 1 && {
      text: `its values have different units (${[...units].join(", ")}), and none was converted.`,
    },
  ({ flagged }) =>
    flagged.count > 0 && { text: `values with a flag were counted without it: ${flagged}.` },
  ({ rounded }) =>
    rounded.count > 0 && {
      text: `a double cannot hold all the digits of ${rounded}, so the figures are for rounded values.`,
    },
  sentinel,
  loneGiant,
];

/** One warning for each kind of doubt and remedy, with the first column that has it in full. */
export function columnWarnings(all: readonly Column[], settings: Settings): Warning[] {
  const numeric = all.filter((column) => !column.whyNotNumeric());
  return DOUBTS.flatMap((doubt) => {
    const found = new Map<string, [Warning, ...names: string[]]>();
    for (const column of numeric) {
      const warning = doubt(column, all, settings);
      if (!warning) continue;
      const key = found.size < MAX_NAMES ? String(warning.remedy) : [...found.keys()].at(-1)!;
      found.set(key, [...(found.get(key) ?? [warning]), column.name]);
    }
    return Array.from(found.values(), ([warning, name, ...others]) => {
      const more = others.length > MAX_NAMES ? `, and ${others.length - MAX_NAMES} more` : "";
      const likewise = others[0]
        ? ` Likewise in ${others.slice(0, MAX_NAMES).join(", ")}${more}.`
        : "";
      return { ...warning, text: `${name}: ${warning.text}${likewise}` };
    });
  });
}
