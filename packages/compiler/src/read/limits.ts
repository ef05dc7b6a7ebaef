import type { Limits, Settings, Type } from "../model/model.ts";
import { Problem } from "../model/problem.ts";
import { membersOf, union } from "../model/types.ts";
import { type Tag, valueOfTag } from "./comments.ts";
import { refusalOfType } from "./trial.ts";

// The tags that narrow a type.

type Sort = "number" | "string" | "array";

/** For each tag: what it is for, and its name in `t.limit`. */
const LIMIT_TAGS = new Map<string, [Sort, keyof Limits | undefined]>([
  ["integer", ["number", undefined]],
  ["minimum", ["number", "min"]],
  ["maximum", ["number", "max"]],
  ["minLength", ["string", "minLength"]],
  ["maxLength", ["string", "maxLength"]],
  ["pattern", ["string", "pattern"]],
  ["minItems", ["array", "minLength"]],
  ["maxItems", ["array", "maxLength"]],
]);

export function isLimitTag({ name }: Tag): boolean {
  return LIMIT_TAGS.has(name);
}

export function countsItems({ name }: Tag): boolean {
  return LIMIT_TAGS.get(name)?.[0] === "array";
}

function sortOf(type: Type): Sort | undefined {
  if (type.kind === "limit") return sortOf(membersOf(type.type)[0]!);
  const kind = type.kind === "literal" ? typeof type.value : type.kind;
  if (kind === "number" || kind === "int" || kind === "bigint") return "number";
  return kind === "string" ? kind : kind === "array" || kind === "tuple" ? "array" : undefined;
}

function numberIn(tag: Tag, isCount: boolean): number | bigint {
  const word = valueOfTag(tag).split(/\s/)[0]!.replaceAll("_", "");
  const value = Number(word.replace(/(?<=\d)n$/, "") || Number.NaN);
  const isValid = isCount ? Number.isSafeInteger(value) && value >= 0 : !Number.isNaN(value);
  if (!isValid)
    throw new Problem(
      tag.place,
      `@${tag.name} needs a ${isCount ? "whole " : ""}number. Write one after it, as in @${tag.name} 1`,
    );
  return /^-?\d+n?$/.test(word) && !Number.isSafeInteger(value)
    ? BigInt(word.replace("n", ""))
    : value;
}

/** Either a literal with its flags, or a bare pattern. As in JSON Schema, that is read by code points if it can be. */
function patternIn(tag: Tag): Limits["pattern"] {
  const text = valueOfTag(tag);
  const [, source = text, written] = /^\/(.+)\/([dgimsuvy]*)$/.exec(text) ?? [];
  let cause = "it is empty";
  for (const flags of source === "" ? [] : written ? [written] : ["u", ""])
    try {
      new RegExp(source, flags);
      return { source, flags };
    } catch (error) {
      cause = (error as Error).message;
    }
  throw new Problem(
    tag.place,
    `@pattern needs a regular expression (${cause}). Write one after it, as in @pattern ^[a-z]+$`,
  );
}

function whole(type: Type): Type {
  if (type.kind === "limit") return { ...type, type: union(membersOf(type.type).map(whole)) };
  return type.kind === "number" ? { kind: "int" } : type;
}

function limited(type: Type, name: keyof Limits, tag: Tag): Type {
  const bound = name === "pattern" ? patternIn(tag) : numberIn(tag, name.endsWith("Length"));
  if (type.kind !== "limit" || name in type.limits)
    return { kind: "limit", type, limits: { [name]: bound } };
  return { ...type, limits: { ...type.limits, [name]: bound } };
}

function misfit(tag: Tag, sort: Sort, members: readonly Type[]): Problem {
  const sorts = members.map(sortOf);
  const cure = sorts.includes("array")
    ? "For its length write @minItems or @maxItems, and for its items tag an alias of their type"
    : sorts.includes("string") && sort === "array"
      ? "Write @minLength or @maxLength"
      : "Remove the tag, or change the type";
  return new Problem(tag.place, `@${tag.name} is for ${sort}s, and this type has none. ${cure}`);
}

/** Of a union, a tag narrows the members that it is for. */
function withTag(type: Type, tag: Tag): Type {
  const [sort, name] = LIMIT_TAGS.get(tag.name)!;
  const members = membersOf(type);
  const fitting = members.filter((member) => sortOf(member) === sort);
  if (fitting.length === 0) throw misfit(tag, sort, members);
  const narrowed = name ? limited(union(fitting), name, tag) : union(fitting.map(whole));
  // One limit alone contradicts nothing, except the length of a tuple.
  const refusal =
    fitting.some(({ kind }) => kind === "limit" || kind === "tuple") && refusalOfType(narrowed);
  if (refusal) throw new Problem(tag.place, `${refusal}. Change one of its limits`);
  return union(
    members.flatMap((each) =>
      each === fitting[0] ? narrowed : fitting.includes(each) ? [] : each,
    ),
  );
}

export function withLimits(type: Type, tags: readonly Tag[]): Type {
  return tags.filter(isLimitTag).reduce((narrowed, tag) => {
    try {
      return withTag(narrowed, tag);
    } catch (error) {
      if (error instanceof Problem && tag.isForeign) return narrowed;
      throw error;
    }
  }, type);
}

/** The limits of a rest's count. */
export function countSettings(tags: readonly Tag[]): Settings {
  const entries = tags
    .filter(countsItems)
    .map((tag) => [tag.name.slice(0, 3), numberIn(tag, true)]);
  return Object.fromEntries(entries);
}
