// All the texts of one key, as one value or as a list.

import { Fault, ruleFault } from "../../faults/fault.ts";
import type { Parameter } from "../../signature/declaration.ts";
import { outputOf } from "../../types/check-result.ts";
import type { TypeNode } from "../../types/type.ts";
import { peek } from "../../values/objects.ts";
import {
  fits,
  isBlank,
  isNoFile,
  isRounded,
  parseText,
  readText,
  resultOf,
  unread,
} from "./parse-text.ts";
import { asBigint, asBoolean, asNumber, NOTHING } from "./readings.ts";

type Texts = readonly unknown[];

const isDefined = (value: unknown) => value !== undefined;

function parseEach(type: TypeNode, texts: Texts): unknown[] {
  return texts.map((text) => parseText(type, text)).filter(isDefined);
}

/** A blank keeps its place in a group, or the values after it would shift. A blank group is dropped. */
function parseGroups({ name, type }: Parameter, texts: Texts): unknown[] | Fault {
  const { members } = type;
  const values: unknown[] = [];
  for (let start = 0; start < texts.length; start += members.length) {
    const row = texts.slice(start, start + members.length);
    const group = row.map((text, place) => parseText(members[place]!, text));
    const gap = group.indexOf(undefined);
    if (gap < 0) values.push(...group);
    else if (!row.every(isBlank))
      return ruleFault("missing", [name], `is blank at index ${start + gap}, inside a group`);
  }
  return values;
}

/** The array, tuple or Set that a type takes, if any. */
function listIn(type: TypeNode): TypeNode | undefined {
  if (type.kind === "array" || type.kind === "tuple" || type.kind === "set") return type;
  return type.isHolder ? undefined : type.members.map(listIn).find(Boolean);
}

function parseList({ kind, members }: TypeNode, texts: Texts): unknown {
  // A blank keeps its place in a tuple.
  if (kind === "tuple")
    return texts.map((text, at) => (at < members.length ? parseText(members[at]!, text) : text));
  const values = parseEach(members[0]!, texts);
  return kind === "set" ? new Set(values) : values;
}

/** Whether a schema that takes these texts makes something else of a blank, as a coercion to 0 does. */
function coercesBlank(type: TypeNode, texts: Texts): boolean {
  const index = texts.findIndex(isBlank);
  if (index < 0 || typeof peek(outputOf(resultOf(type, texts), texts), index) === "string")
    return false;
  return fits(
    type,
    texts.map((text) => (isBlank(text) ? 0 : text)),
  );
}

/** A schema does not tell whether it wants an array, or of what. Only a list of texts keeps its blanks. */
function guessList(type: TypeNode, given: Texts): Texts | undefined {
  const texts = given.filter((text) => !isNoFile(text));
  if (fits(type, texts) && !coercesBlank(type, texts)) return texts;
  const filled = texts.filter((text) => !isBlank(text));
  if (filled.length < texts.length && fits(type, filled)) return filled;
  const isInexact = filled.some(
    (text) => typeof text === "string" && isRounded(asNumber(text), text),
  );
  for (const reading of isInexact ? [asBigint, asNumber] : [asNumber, asBoolean, asBigint]) {
    const guess = filled.map((text) => (typeof text === "string" ? reading(text) : text));
    if (!guess.includes(NOTHING) && fits(type, guess)) return guess;
  }
  return undefined;
}

function split(texts: Texts, separator: string): unknown[] {
  return texts.flatMap((text) =>
    typeof text === "string" ? text.split(separator).map((piece) => piece.trim()) : [text],
  );
}

/** What one key's texts give a parameter. */
export interface Parsed {
  /** One value, or several that ought to be equal. */
  readonly values: readonly unknown[];
  /** Reading them has shown that they fit. */
  readonly havePassed: boolean;
}

/** The texts as a value each. */
function parseSingles(type: TypeNode, texts: Texts): Parsed {
  const values = new Array<unknown>(texts.length);
  let havePassed = true;
  let hasBlank = false;
  for (let index = 0; index < texts.length; index++) {
    const text = texts[index];
    const read = typeof text === "string" ? readText(type, text) : NOTHING;
    values[index] = read === NOTHING ? unread(type, text) : read;
    havePassed &&= read !== NOTHING;
    hasBlank ||= values[index] === undefined;
  }
  return { values: hasBlank ? values.filter(isDefined) : values, havePassed };
}

/** `isList`: the key ended in `[]`. */
export function parseAll(
  parameter: Parameter,
  texts: Texts,
  separator: string | undefined,
  isList: boolean,
): Parsed | Fault {
  const { kind, type } = parameter;
  const pieces = separator ? split(texts, separator) : texts;
  const items = separator ? pieces.filter((piece) => piece !== "") : pieces;
  if (kind === "rest") {
    const list = type.kind === "group" ? parseGroups(parameter, pieces) : parseEach(type, items);
    if (list instanceof Fault) return list;
    return { values: list.length > 0 ? [list] : [], havePassed: false };
  }

  const singles = parseSingles(type, texts);
  const { values, havePassed } = singles;
  const looksSingle = !isList && !(pieces.length > texts.length && listIn(type));
  if (values.length === 0) return singles;
  if (values.length === 1 && looksSingle && (havePassed || fits(type, values[0]))) return singles;
  const listType = listIn(type);
  const list = listType
    ? parseList(listType, listType.kind === "tuple" ? pieces : items)
    : guessList(type, items);
  return list ? { values: [list], havePassed: false } : singles;
}
