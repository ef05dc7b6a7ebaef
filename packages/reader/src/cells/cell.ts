import { hashesOf, isLetter, wordHash } from "./words.ts";

const MAX_LENGTH = 400;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const FLAG = String.raw` [bcdefnprsuz]{1,3}| ?\([a-z]{1,3}\)| ?[*†]{1,3}`;
const FLAGGED = new RegExp(String.raw`(?<=\d)(${FLAG})$`);
const MISSING_WORDS = ["", "na", "n/a", "#na", "#n/a", "n.a.", "n.d.", "null", "nan", "none"];
const MISSING_MARK = new RegExp(`^[-–—−:.*?…_/]+(${FLAG})?$`, "i");
const DATE =
  /^(\d{1,4}([-/.])\d{1,2}\2\d{1,4}|\d{4}(-\d\d|[- ]?[QTSHMW]\d\d?)$|\d{1,2}:\d\d|\d{1,2}[ -]\p{L}{3}|\p{L}{3,9}\.? \d{1,2},? \d{4})/u;

const SIGN = "[-+−–]";
const CURRENCIES = String.raw`USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|INR|SEK|NOK|DKK|PLN|kr\.?|zł|Kč`;
const UNIT = String.raw`[A-Z]{0,2}\p{Sc}|%|${CURRENCIES}`;
const DIGITS = String.raw`[.,]?\d(?:[\d.,'’\s]*\d)?\.?`;
const NUMBER = new RegExp(
  String.raw`^(${SIGN})?\s?(${UNIT})?\s*(${SIGN})?(${DIGITS})(?:[eE](${SIGN}?\d+))?\s*(${UNIT})?(-)?$`,
  "u",
);
const FIRST_WORDS = hashesOf(`${CURRENCIES} ${MISSING_WORDS}`, false);
const POWERS = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** Groups of three after the first, or of two as in India, with one kind of separator. */
function grammar(decimalMark: string, groupMark: string): RegExp {
  const mark = `[${groupMark}'’\\s]`;
  const grouped = String.raw`[1-9]\d{0,2}(${mark})\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3}`;
  return new RegExp(String.raw`^(\d*|${grouped})(?:[${decimalMark}](\d*))?$`);
}

const [WITH_POINT, WITH_COMMA] = [grammar(".", ","), grammar(",", ".")];

function readDigits(digits: string, exponent: string, pattern: RegExp): number {
  const [, whole, , fraction = ""] = pattern.exec(digits) ?? [];
  if (whole === undefined || (pattern === WITH_COMMA && whole.includes(","))) return NaN;
  const value = Number(`${whole.replace(/\D/g, "")}.${fraction}e${exponent}`);
  return Number.isFinite(value) ? value : NaN;
}

const DOLLAR = 36;
const COMMA = 44;
const MINUS = 45;
const POINT = 46;
const SLASH = 47;
const ZERO = 48;
const COLON = 58;
const isDigit = (code: number) => code >= ZERO && code < COLON;

type Kind = "number" | "missing" | "text";

/** What a cell holds. One object reads cell after cell. */
export class Cell {
  kind: Kind = "missing";
  /** A number's value with each decimal mark, or NaN where that mark cannot read it. */
  point = NaN;
  comma = NaN;
  /** Its currency or percent sign. */
  unit = "";
  /** A statistician's note after it, such as "p" for provisional. */
  flag = "";
  /** The hash of a text's first word. */
  word = 0;

  read(raw: string): this {
    this.unit = this.flag = "";
    this.word = 0;
    this.kind = this.readPlain(raw) ?? this.readPlain(raw.trim()) ?? this.readDecorated(raw);
    return this;
  }

  /** Bare numbers, dates and words, without a pattern. A property test holds it to `readDecorated`. */
  readPlain(raw: string): Kind | undefined {
    const { length } = raw;
    if (length === 0) return "missing";
    const start = raw.charCodeAt(0) === MINUS ? 1 : 0;
    let at = start;
    let markAt = -1;
    let digits = 0;
    let code = 0;
    for (; at < length; at++) {
      code = raw.charCodeAt(at);
      if (isDigit(code)) digits = digits * 10 + (code - ZERO);
      else if (markAt < 0 && at > start && (code === POINT || code === COMMA)) markAt = at;
      else break;
    }
    if (at === start || markAt === at - 1) return at === 0 ? this.readWord(raw) : undefined;
    const places = markAt < 0 ? 0 : at - markAt - 1;
    const hasComma = markAt > 0 && raw.charCodeAt(markAt) === COMMA;
    if (at < length) {
      const isDate =
        code === MINUS || code === SLASH || code === COLON || (code === POINT && places < 3);
      return isDate && !hasComma && at + 1 < length && isDigit(raw.charCodeAt(at + 1))
        ? "text"
        : undefined;
    }
    if (length > 40) return undefined;
    if (start > 0) digits = -digits;
    // Up to 15 digits, both sides of the division are exact, so it rounds once.
    const value =
      length <= 15 ? digits / POWERS[places]! : Number(hasComma ? raw.replace(",", ".") : raw);
    const isGrouped = places === 3 && markAt - start <= 3 && raw.charCodeAt(start) !== ZERO;
    const other = markAt < 0 ? value : isGrouped ? digits : NaN;
    this.point = hasComma ? other : value;
    this.comma = hasComma ? value : other;
    return "number";
  }

  private readWord(raw: string): Kind | undefined {
    this.word = wordHash(raw, false);
    if (this.word === 0 || FIRST_WORDS[this.word])
      return raw.length < 5 && MISSING_WORDS.includes(raw.toLowerCase()) ? "missing" : undefined;
    // As in "R$ 5" and "US$5".
    for (let at = 1; at < 3 && at < raw.length; at++) {
      const code = raw.charCodeAt(at);
      if (code === DOLLAR || (code > 127 && !isLetter(code))) return undefined;
    }
    return "text";
  }

  readDecorated(raw: string): Kind {
    const whole = tidy(raw).replace(FULL_WIDTH, (character) => character.normalize("NFKC"));
    if (MISSING_WORDS.includes(whole.toLowerCase()) || MISSING_MARK.test(whole)) return "missing";
    if (whole.length > MAX_LENGTH) return "text";
    const flag = FLAGGED.exec(whole)?.[0] ?? "";
    const text = whole.slice(0, whole.length - flag.length);
    // Accountants write a negative amount in brackets.
    const bracketed = /^\((.*)\)$/.exec(text)?.[1]?.trim();
    const [, early, before, late, digits, power = "0", after, trailing] =
      NUMBER.exec(bracketed ?? text) ?? [];
    const signs = [early, late, trailing, bracketed && "-"].filter(Boolean);
    if (digits === undefined || signs.length > 1 || (before && after)) return "text";
    const sign = signs.length > 0 && signs[0] !== "+" ? -1 : 1;
    const exponent = power.replace(/[−–]/, "-");
    this.point = sign * readDigits(digits, exponent, WITH_POINT);
    this.comma = sign * readDigits(digits, exponent, WITH_COMMA);
    this.unit = before ?? after ?? "";
    this.flag = flag.trim();
    return Number.isNaN(this.point) && Number.isNaN(this.comma) ? "text" : "number";
  }
}

/** Without spaces, invisible marks, and the quotes that keep a spreadsheet from changing a value. */
export function tidy(raw: string): string {
  return raw
    .replace(/[\u200b-\u200f\u202a-\u202e\ufeff]/g, "")
    .trim()
    .replace(/^=?"(.*)"$|^'(?=[-\d])/, "$1")
    .trim();
}

const scratch = new Cell();

export const kindOf = (raw = ""): Kind => scratch.read(raw).kind;
export const isNumber = (raw = ""): boolean => kindOf(raw) === "number";
export const isBlank = (raw = ""): boolean => raw.trim() === "";
export const isDate = (raw = ""): boolean => DATE.test(tidy(raw));
export const isYear = (raw = ""): boolean => /^(1[6-9]|2[01])\d\d$/.test(tidy(raw));
export const isValue = (raw = ""): boolean => isNumber(raw) || isDate(raw);
export const isLabel = (raw = ""): boolean => kindOf(raw) === "text" && !isDate(raw);

export function significantDigits(raw: string): string {
  return raw.replace(/[eE].\d*\D*$|\D/g, "").replace(/^0+|0+$/g, "");
}
