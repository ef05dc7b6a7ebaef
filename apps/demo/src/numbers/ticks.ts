import { ticks } from "d3-array";

/** Of a digit at the charts' size, and of the space between two labels. */
const [DIGIT_WIDTH, SPACE] = [8, 14];
const MAX_TICKS = 6;
/** A wider label at an end of the axis would be cut off. */
const MAX_LABEL = 102;

function textOf(value: number, digits: number): string {
  const size = Math.abs(value);
  const isExtreme = size >= 1e15 || (size > 0 && size < 1e-4);
  const notation = isExtreme ? "scientific" : size >= 1e5 && digits < 5 ? "compact" : "standard";
  return value.toLocaleString("en", {
    notation,
    maximumSignificantDigits: digits,
    useGrouping: false,
  });
}

/** Round values and their labels: as many as fit in `width`, with the digits that tell them apart. */
export function axisTicks(from: number, to: number, width: number): Map<number, string> {
  for (let count = MAX_TICKS; count > 0; count--) {
    const values = ticks(from, to, count);
    const step = values[1]! - values[0]!;
    const greatest = Math.max(Math.abs(from), Math.abs(to));
    const digits = Math.min(
      17,
      Math.floor(Math.log10(greatest)) - Math.floor(Math.log10(1.01 * step)) + 1,
    );
    if (!(digits > 0)) continue;
    const labels = values.map((value) => textOf(value, digits));
    const needed = DIGIT_WIDTH * Math.max(...labels.map(({ length }) => length)) + SPACE;
    const fits = needed <= (width * step) / (to - from) && new Set(labels).size === labels.length;
    if (fits && needed <= MAX_LABEL)
      return new Map(values.map((value, index) => [value, labels[index]!]));
  }
  const middle = from / 2 + to / 2;
  return new Map([[middle, textOf(middle, 15)]]);
}
