import type { Limits, Type } from "../../model/model.ts";
import { alternativesOf } from "../../model/types.ts";
import { call, constant, list, operation, quote } from "../layout.ts";
import { identifierFor, type StandaloneFile } from "./file.ts";

// Expressions that tell whether a value is of a kind, or within a limit.

/** A condition and its opposite. Either can stand beside `&&` or `||`. */
export interface Test {
  readonly holds: string;
  readonly fails: string;
}

/** More literals than these are looked up in a Set. */
const MAX_COMPARISONS = 8;

export function truth(expression: string): Test {
  return { holds: expression, fails: `!${expression}` };
}

export function equality(left: string, right: string): Test {
  return { holds: `${left} === ${right}`, fails: `${left} !== ${right}` };
}

export function someHolds(tests: readonly Test[]): string {
  return operation(
    "||",
    tests.map(({ holds }) => holds),
  );
}

export function allFail(tests: readonly Test[]): string {
  return operation(
    "&&",
    tests.map(({ fails }) => fails),
  );
}

export function isAnything({ kind }: Type): boolean {
  return kind === "any" || kind === "defined";
}

/** Whether the test of its kind is all that there is to it. */
export function isSimple(type: Type): boolean {
  if (type.kind === "union") return type.members.every(isSimple);
  if (type.kind === "map" && !isAnything(type.key)) return false;
  if ("item" in type) return isAnything(type.item);
  return type.kind === "fields"
    ? type.fields.length === 0
    : !/^(tuple|shape|limit)$/.test(type.kind);
}

function instanceTests(
  file: StandaloneFile,
  { of }: Type & { kind: "instance" },
  value: string,
): Test[] {
  const holds = `${value} instanceof ${file.refer(of)}`;
  const inAnyRealm = of.from ? [] : [truth(file.call("hasTag", value, quote(of.name)))];
  return [{ holds, fails: `!(${holds})` }, ...inAnyRealm];
}

function unionTests(file: StandaloneFile, members: readonly Type[], value: string): Test[] {
  const literals = members.flatMap((each) => (each.kind === "literal" ? constant(each.value) : []));
  if (literals.length <= MAX_COMPARISONS)
    return members.flatMap((each) => kindTests(file, each, value));
  const set = `/* @__PURE__ */ new ${file.global("Set")}<unknown>(${list("[", literals, "]")})`;
  const others = members.filter(({ kind }) => kind !== "literal");
  return [
    ...unionTests(file, others, value),
    truth(`${file.constant(identifierFor(value, "choices"), set)}.has(${value})`),
  ];
}

/** A value is of the type's kind, whatever it holds, if one of them holds. */
export function kindTests(file: StandaloneFile, type: Type, value: string): Test[] {
  const by = (helper: string) => [truth(file.call(helper, value))];
  switch (type.kind) {
    case "literal":
      return [equality(value, constant(type.value))];
    case "union":
      return unionTests(file, alternativesOf(type), value);
    case "instance":
      return instanceTests(file, type, value);
    case "array":
    case "tuple":
      return [truth(`${file.global("Array")}.isArray(${value})`)];
    case "int":
      return by("isInteger");
    case "object":
      return by("isObject");
    case "date":
      return by("isAnyDate");
    case "record":
      return by("isOrdinaryObject");
    case "set":
      return by(type.isReadonly ? "isSetLike" : "isSet");
    case "map":
      return by(type.isReadonly ? "isMapLike" : "isMap");
    case "fields":
      return by("hasProperties");
    default:
      return [equality(`typeof ${value}`, quote(type.kind))];
  }
}

/** The condition under which a value of the right kind breaks a limit. */
export function breach(
  file: StandaloneFile,
  name: keyof Limits,
  bound: number | bigint | RegExp,
  value: string,
  { kind }: Type,
): string {
  if (bound instanceof RegExp) {
    const parts = [bound.source, bound.flags.replace("g", "")].filter(Boolean).map(quote);
    // TypeScript checks a literal against the project's target, and refuses some that are valid.
    const pattern = file.constant(
      identifierFor(value, "pattern"),
      `/* @__PURE__ */ ${call(`new ${file.global("RegExp")}`, ...parts)}`,
    );
    return bound.sticky ? `${value}.search(${pattern}) < 0` : `!${pattern}.test(${value})`;
  }
  const isLeast = name.startsWith("min");
  const comparison = `${isLeast ? "<" : ">"} ${constant(bound)}`;
  if (name === "min" || name === "max")
    // NaN is within no limit.
    return kind === "number"
      ? `!(${value} ${isLeast ? ">=" : "<="} ${constant(bound)})`
      : `${value} ${comparison}`;
  // A string's length counts its code points.
  if (kind === "array" || kind === "tuple" || (isLeast && bound <= 1))
    return `${value}.length ${comparison}`;
  return isLeast
    ? `!${file.call("hasLength", value, `${bound}`)}`
    : file.call("hasLength", value, `${Number(bound) + 1}`);
}
