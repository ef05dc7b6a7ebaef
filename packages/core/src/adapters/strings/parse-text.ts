import { Fault } from "../../binding/fault.ts";
import type { Parameter } from "../../signature/declaration.ts";
import {
  type CheckResult,
  converts,
  isRejected,
  outputOf,
  REJECTED,
  Status,
} from "../../types/check-result.ts";
import type { TypeNode } from "../../types/type.ts";
import { rethrowGuardError } from "../../types/user-check.ts";
import { peek, tagOf } from "../../values/objects.ts";
import { preview, quote } from "../../values/preview.ts";

/** What a text that is no number or boolean stands for as one. */
const NOTHING = /* @__PURE__ */ Symbol();

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

function toNumber(word: string): unknown {
  return DECIMAL.test(word) && Number.isFinite(Number(word)) ? Number(word) : NOTHING;
}

function toBoolean(word: string): unknown {
  if (/^(true|yes|on|1)$/i.test(word)) return true;
  return /^(false|no|off|0)$/i.test(word) ? false : NOTHING;
}

/** What a text could stand for in a type, most likely first. */
function meanings(type: TypeNode, text: string): unknown[] {
  const word = text.trim();
  switch (type.kind) {
    case "number":
    case "int":
      return [toNumber(word)];
    case "boolean":
      return [toBoolean(word)];
    case "bigint":
      return /^[+-]?\d+$/.test(word) ? [BigInt(word)] : [];
    case "literal":
      if (typeof type.subject === "boolean") return [toBoolean(word)];
      return String(type.subject) === word ? [type.subject] : [text, toNumber(word)];
    case "any":
    case "schema":
      return [text, toNumber(word), toBoolean(word)];
    case "union":
    case "guard":
    case "convert":
      return type.members.flatMap((member) =>
        meanings(member, text).filter((value) => fits(member, value)),
      );
    default:
      return [text];
  }
}

/** A promise where none is waited for counts as passed here, and is reported when the value is checked. */
function resultOf(type: TypeNode, value: unknown): CheckResult {
  const result = type.check(value);
  rethrowGuardError(result);
  return result.status === Status.Failed && (result.value.thrown || isBlank(value))
    ? REJECTED
    : result;
}

function fits(type: TypeNode, value: unknown): boolean {
  return value !== NOTHING && !isRejected(resultOf(type, value));
}

/** Whether a type wants a blank as text. A schema that takes 0 too would only coerce it. */
function takesBlank(type: TypeNode, blank: string): boolean {
  const result = resultOf(type, blank);
  if (isRejected(result) || converts(result)) return false;
  if (type.kind === "union" || type.kind === "guard")
    return type.members.some((member) => takesBlank(member, blank));
  const isText = result.status !== Status.Waiting && typeof outputOf(result, blank) === "string";
  return isText || !fits(type, 0);
}

/** What a browser sends for a file input that was left alone. */
function isNoFile(value: unknown): boolean {
  return peek(value, "name") === "" && peek(value, "size") === 0 && tagOf(value) === "File";
}

function isBlank(text: unknown): boolean {
  return typeof text === "string" ? text.trim() === "" : isNoFile(text);
}

/** The value that a text stands for: `undefined` for a blank, or else the text if nothing fits. */
function parseText(type: TypeNode, text: unknown): unknown {
  if (typeof text !== "string") return isNoFile(text) ? undefined : text;
  if (isBlank(text)) return takesBlank(type, text) ? text : undefined;
  const fitting = meanings(type, text).filter((value) => fits(type, value));
  if (fitting.length > 0) return fitting[0];
  // So that the fault is the guard's, and not that text is no number.
  return type.kind === "guard" ? parseText(type.members[0]!, text) : text;
}

function parseEach(type: TypeNode, texts: unknown[]): unknown[] {
  return texts.map((text) => parseText(type, text)).filter((value) => value !== undefined);
}

/** A blank keeps its place in a group, or the values after it would shift. A blank group is dropped. */
function parseGroups({ name, type }: Parameter, texts: unknown[]): unknown[] | Fault {
  const { members } = type;
  const values: unknown[] = [];
  for (let start = 0; start < texts.length; start += members.length) {
    const row = texts.slice(start, start + members.length);
    const group = row.map((text, place) => parseText(members[place]!, text));
    const gap = group.indexOf(undefined);
    if (gap < 0) values.push(...group);
    else if (!row.every(isBlank)) {
      const reason = () => `${quote(name)} is blank at index ${start + gap}, inside a group`;
      return new Fault("missing", name, reason);
    }
  }
  return values;
}

/** The element type, if the type takes an array. */
function elementOf(type: TypeNode): TypeNode | undefined {
  if (type.kind === "array") return type.members[0];
  return type.members.map(elementOf).find(Boolean);
}

/** A schema does not tell whether it wants an array, or of what. */
function guessList(type: TypeNode, texts: unknown[]): unknown[] | undefined {
  const words = texts.map((text) => (typeof text === "string" ? text.trim() : preview(text)));
  const guesses = [
    texts.filter((text) => !isNoFile(text)),
    words.map(toNumber),
    words.map(toBoolean),
  ];
  return guesses.find((guess) => !guess.includes(NOTHING) && fits(type, guess));
}

function split(texts: unknown[], separator: string): unknown[] {
  return texts.flatMap((text) =>
    typeof text === "string" ? text.split(separator).map((piece) => piece.trim()) : [text],
  );
}

export interface Listing {
  readonly separator: string | undefined;
  /** The key ended in `[]`. */
  readonly isList: boolean;
}

/** What one key's texts give a parameter: one value, or several that ought to be equal. */
export function parseAll(
  parameter: Parameter,
  texts: unknown[],
  { separator, isList }: Listing,
): unknown[] | Fault {
  const { kind, type } = parameter;
  const pieces = separator ? split(texts, separator) : texts;
  const items = separator ? pieces.filter((piece) => piece !== "") : pieces;
  if (kind === "rest") {
    const list = type.kind === "group" ? parseGroups(parameter, pieces) : parseEach(type, items);
    return list instanceof Fault ? list : list.length > 0 ? [list] : [];
  }

  const singles = parseEach(type, texts);
  const element = elementOf(type);
  const looksSingle = !isList && !(element && pieces.length > texts.length);
  if (singles.length === 0) return [];
  if (singles.length === 1 && looksSingle && fits(type, singles[0])) return singles;
  const list = element ? parseEach(element, items) : guessList(type, items);
  return list ? [list] : singles;
}
