import type { Parameter } from "../signature/declaration.ts";
import { cycleOf } from "../types/composites.ts";
import { REJECTED, type TypeNode } from "../types/type.ts";

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

function toNumber(word: string): unknown {
  return DECIMAL.test(word) && Number.isFinite(Number(word)) ? Number(word) : REJECTED;
}

function toBoolean(word: string): unknown {
  if (/^(true|yes|on|1)$/i.test(word)) return true;
  return /^(false|no|off|0)$/i.test(word) ? false : REJECTED;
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

function fits(type: TypeNode, value: unknown): boolean {
  return value !== REJECTED && type.accepts(value);
}

/** The value that a text stands for: `undefined` for a blank, or else the text if nothing fits. */
function parseText(type: TypeNode, text: unknown): unknown {
  if (typeof text !== "string") return text;
  // A blank is a value only where it stays text. A coercing schema would make it 0.
  if (text.trim() === "") return typeof type.read(text) === "string" ? text : undefined;
  const fitting = meanings(type, text).filter((value) => fits(type, value));
  return fitting.length > 0 ? fitting[0] : text;
}

/** The element type, if the type takes an array. */
function elementOf(type: TypeNode): TypeNode | undefined {
  if (type.kind === "array") return type.members[0];
  return type.members.map(elementOf).find(Boolean);
}

/** What one key's texts give a parameter: one value, or several that ought to be equal. */
export function parseAll({ kind, type }: Parameter, texts: unknown[]): unknown[] {
  const listOf = (cycle: readonly TypeNode[]) =>
    texts
      .map((text, index) => parseText(cycle[index % cycle.length]!, text))
      .filter((value) => value !== undefined);
  if (kind === "rest") return [listOf(cycleOf(type))].filter((list) => list.length > 0);

  const singles = listOf([type]);
  if (singles.length === 0 || (singles.length === 1 && type.accepts(singles[0]))) return singles;
  const element = elementOf(type);
  if (element) return [listOf([element])];
  // A schema does not tell whether it wants an array, or of what.
  const words = texts.map((text) => String(text).trim());
  const guesses = [texts, words.map(toNumber), words.map(toBoolean)];
  const list = guesses.find((guess) => !guess.includes(REJECTED) && type.accepts(guess));
  return list ? [list] : singles;
}
