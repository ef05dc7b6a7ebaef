import type { Decimal } from "./settings.ts";

/** A number as it was written. NaN where a convention cannot read it. */
export type Written = Readonly<Record<Decimal, number>> & {
  /** Its currency or percent sign, or "". */
  readonly unit: string;
  /** A statistician's note after it, such as "p" for provisional. */
  readonly flag?: string;
};

export type Cell = Written | "missing" | "text";

const MAX_LENGTH = 400;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const FLAG = String.raw` [bcdefnprsuz]{1,3}| ?\([a-z]{1,3}\)| ?[*†]{1,3}`;
const FLAGGED = new RegExp(String.raw`(?<=\d)(${FLAG})$`);
const MISSING = new RegExp(
  String.raw`^(|#?n\/?a|n\.[ad]\.|null|nan|none|[-–—−:.*?…_/]+(${FLAG})?)$`,
  "i",
);
const DATE =
  /^(\d{1,4}([-/.])\d{1,2}\2\d{1,4}|\d{4}(-\d\d|[- ]?[QTSHMW]\d\d?)$|\d{1,2}:\d\d|\d{1,2}[ -]\p{L}{3}|\p{L}{3,9}\.? \d{1,2},? \d{4})/u;
const COMPACT_DATE = /^(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])$/;

const SIGN = "[-+−–]";
const UNIT = String.raw`[A-Z]{0,2}\p{Sc}|%|USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|INR|SEK|NOK|DKK|PLN|kr\.?|zł|Kč`;
const DIGITS = String.raw`[.,]?\d(?:[\d.,'’\s]*\d)?\.?`;
const NUMBER = new RegExp(
  String.raw`^(${SIGN})?\s?(${UNIT})?\s*(${SIGN})?(${DIGITS})(?:[eE](${SIGN}?\d+))?\s*(${UNIT})?(-)?$`,
  "u",
);

/** Groups of three after the first, or of two as in India, with one kind of separator. */
function grammar(decimalMark: string, groupMark: string): RegExp {
  const mark = `[${groupMark}'’\\s]`;
  const grouped = String.raw`[1-9]\d{0,2}(${mark})\d{3}(?:\2\d{3})*|[1-9]\d?(?:[${groupMark}]\d\d)+[${groupMark}]\d{3}`;
  return new RegExp(String.raw`^(\d*|${grouped})(?:[${decimalMark}](\d*))?$`);
}

const GRAMMARS: Record<Decimal, RegExp> = { point: grammar(".", ","), comma: grammar(",", ".") };

function readDigits(digits: string, exponent: string, decimal: Decimal): number {
  const [, whole, , fraction = ""] = GRAMMARS[decimal].exec(digits) ?? [];
  const value =
    whole === undefined ? NaN : Number(`${whole.replace(/\D/g, "")}.${fraction}e${exponent}`);
  return Number.isFinite(value) ? value : NaN;
}

function readDecorated(text: string): Cell {
  // Accountants write a negative amount in brackets.
  const bracketed = /^\((.*)\)$/.exec(text)?.[1]?.trim();
  const [, early, before, late, digits, power = "0", after, trailing] =
    NUMBER.exec(bracketed ?? text) ?? [];
  const signs = [early, late, trailing, bracketed && "-"].filter(Boolean);
  if (digits === undefined || signs.length > 1 || (before && after)) return "text";
  const sign = signs.length > 0 && signs[0] !== "+" ? -1 : 1;
  const exponent = power.replace(/[−–]/, "-");
  const [point, comma] = [
    readDigits(digits, exponent, "point"),
    readDigits(digits, exponent, "comma"),
  ];
  if (Number.isNaN(point) && Number.isNaN(comma)) return "text";
  return { point: sign * point, comma: sign * comma, unit: before ?? after ?? "" };
}

/** Without spaces, invisible marks, and the quotes that keep a spreadsheet from changing a value. */
export function tidy(raw: string): string {
  return raw
    .replace(/[\u200b-\u200f\u202a-\u202e\ufeff]/g, "")
    .trim()
    .replace(/^=?"(.*)"$|^'(?=[-\d])/, "$1")
    .trim();
}

export function readCell(raw: string): Cell {
  // Most cells are plain, and these have one meaning. Three decimals could be thousands.
  if (/^-?\d{1,20}(\.(\d\d?|\d{4,30}))?$/.test(raw)) {
    const value = Number(raw);
    return { point: value, comma: raw.includes(".") ? NaN : value, unit: "" };
  }
  const text = tidy(raw).replace(FULL_WIDTH, (character) => character.normalize("NFKC"));
  if (MISSING.test(text)) return "missing";
  if (text.length > MAX_LENGTH || !/\d/.test(text)) return "text";
  const flag = FLAGGED.exec(text)?.[0];
  const cell = readDecorated(flag ? text.slice(0, -flag.length) : text);
  return flag && typeof cell === "object" ? { ...cell, flag: flag.trim() } : cell;
}

export function isNumber(raw: string): boolean {
  return typeof readCell(raw) === "object";
}

export function isDate(raw: string): boolean {
  return DATE.test(tidy(raw));
}

/** Such as 20240131. */
export function isCompactDate(raw: string): boolean {
  return COMPACT_DATE.test(raw.trim());
}

export function isBlank(raw: string): boolean {
  return raw.trim() === "";
}

export function isYear(raw: string): boolean {
  return /^(1[6-9]|2[01])\d\d$/.test(tidy(raw));
}

/** Neither a number, a date nor a mark for a missing value. */
export function isLabel(raw: string): boolean {
  return readCell(raw) === "text" && !isDate(raw);
}

export function significantDigits(raw: string): string {
  return raw.replace(/[eE].\d*\D*$|\D/g, "").replace(/^0+|0+$/g, "");
}
