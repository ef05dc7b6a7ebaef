import { amend, ruleFault, type Saying, says } from "../../../faults/fault.ts";
import { isPlainObject } from "../../../values/objects.ts";
import type { Dyadic } from "../../arithmetic/dyadic.ts";
import type { Digest } from "./digest.ts";
import { scatter } from "./moments.ts";

const VERSION = 1;

/** An accumulator as JSON. `docs/numbers.md` defines the format. */
export interface AccumulatorState {
  readonly version: number;
  readonly count: number;
  readonly sum: string;
  readonly sumOfSquares: string;
  readonly min: string;
  readonly max: string;
  readonly checksum: string;
}

const FIELDS = ["version", "count", "sum", "sumOfSquares", "min", "max", "checksum"];

// The limits are past any real sum, and keep a damaged state from making a huge BigInt.
const DYADIC = /^(-?)0x([\da-f]{1,1400})p(-?\d{1,4})$/;

/** With odd digits, so that a number has one spelling. */
function dyadicText({ digits, exponent }: Dyadic): string {
  if (digits === 0n) return "0x0p0";
  const zeros = (digits & -digits).toString(2).length - 1;
  const odd = (digits < 0n ? -digits : digits) >> BigInt(zeros);
  return `${digits < 0n ? "-" : ""}0x${odd.toString(16)}p${exponent + zeros}`;
}

/** JSON has no -0, NaN or Infinity, so doubles are stored as text. */
function doubleText(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value);
}

/** 32-bit FNV-1a. It catches accidents, such as a changed digit, and is no defence against intent. */
function checksumOf({
  version,
  count,
  sum,
  sumOfSquares,
  min,
  max,
}: Omit<AccumulatorState, "checksum">): string {
  let hash = 0x811c9dc5;
  for (const character of [version, count, sum, sumOfSquares, min, max].join(" ")) {
    hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  }
  return (hash >>> 0).toString(16).padStart(8, "0");
}

export function writeState({ moments, min, max }: Digest): AccumulatorState {
  const fields = {
    version: VERSION,
    count: moments.count,
    sum: dyadicText(moments.sum),
    sumOfSquares: dyadicText(moments.sumOfSquares),
    min: doubleText(min),
    max: doubleText(max),
  };
  return { ...fields, checksum: checksumOf(fields) };
}

/** Throws a `Fault` for the parameter `name` unless the state is whole and of a known version. */
export function readState(given: unknown, name: string): Digest {
  const refuse = (words: Saying | string, code: "type" | "range" = "type"): never => {
    throw ruleFault(code, [name], words);
  };
  if (!isPlainObject(given)) {
    const fault = ruleFault(
      "type",
      [name],
      says`must be an accumulator or its state, got ${given}`,
    );
    const hint = typeof given === "string" ? "; pass it through JSON.parse first" : "";
    throw amend(fault, { hint });
  }
  const state: AccumulatorState = Object.assign(Object.create(null), given);
  if (!FIELDS.some((field) => field in state))
    refuse(
      says`must be an accumulator or its state, got ${given}; an accumulator has no options, but its add takes skipMissing and by`,
    );
  const damaged = (field: keyof AccumulatorState) =>
    refuse({ parts: [`is damaged: its ${field} is `, ""], values: [state[field]] });
  const { version, count } = state;
  if (Number.isInteger(version) && version > VERSION) {
    refuse(
      `has format version ${version}, newer than the version ${VERSION} that this release reads; upgrade Variadic`,
      "range",
    );
  }
  if (version !== VERSION) damaged("version");
  if (!Number.isSafeInteger(count) || count < 0) damaged("count");

  const readDyadic = (field: "sum" | "sumOfSquares"): Dyadic => {
    const [, sign, hex, exponent] =
      (typeof state[field] === "string" && DYADIC.exec(state[field])) || damaged(field);
    return { digits: BigInt(`0x${hex}`) * (sign ? -1n : 1n), exponent: Number(exponent) };
  };
  const readDouble = (field: "min" | "max"): number => {
    const text = state[field];
    return typeof text === "string" && doubleText(Number(text)) === text
      ? Number(text)
      : damaged(field);
  };
  const [min, max] = [readDouble("min"), readDouble("max")];
  const finite = count === 0 || (Number.isFinite(min) && Number.isFinite(max));
  const moments = {
    count,
    sum: readDyadic("sum"),
    sumOfSquares: readDyadic("sumOfSquares"),
    finite,
  };
  if (state.checksum !== checksumOf(state))
    refuse("is damaged: its checksum does not match its fields");
  if (count > 0 && finite && (min > max || scatter(moments).digits < 0n)) {
    refuse("is damaged: no values have these sums and extremes");
  }
  return { moments, min, max };
}
