import { Fault } from "../faults/fault.ts";
import type { Expected } from "../faults/secrecy.ts";
import { SignatureError } from "../values/errors.ts";
import { described, type JSONSchema, keywordsOf } from "../values/json-schema.ts";
import { suggestName } from "../values/nearest-name.ts";
import { isPlainObject, tagOf } from "../values/objects.ts";
import { patternOf } from "../values/pattern.ts";
import { preview, quote } from "../values/preview.ts";
import {
  ACCEPTED,
  after,
  type Check,
  isRefusal,
  isRejected,
  REJECTED,
  regrounded,
  rejected,
} from "./check-result.ts";
import { refinedCheck } from "./guard.ts";
import {
  bracketed,
  checkedType,
  type Description,
  type TypeNode,
  type TypeTest,
  testedType,
} from "./type.ts";
import { unionType } from "./union.ts";

type LimitName = "min" | "max" | "minLength" | "maxLength" | "pattern";

/** One limit of a type. */
export interface Rule {
  readonly name: LimitName;
  readonly bound: number | bigint | RegExp;
  readonly holds: TypeTest;
}

const isNumber = (bound: unknown) =>
  typeof bound === "bigint" || (typeof bound === "number" && !Number.isNaN(bound));
const isLength = (bound: unknown) => Number.isSafeInteger(bound) && (bound as number) >= 0;

/** For each limit: the values that it is for, and what its bound has to be. */
const LIMITS: Record<LimitName, [kinds: string[], expected: string, isBound: TypeTest]> = {
  min: [["number", "bigint"], "a number", isNumber],
  max: [["number", "bigint"], "a number", isNumber],
  minLength: [["string", "array"], "a whole number", isLength],
  maxLength: [["string", "array"], "a whole number", isLength],
  pattern: [["string"], "a RegExp", (bound) => tagOf(bound) === "RegExp"],
};

/** What the body can get from a type, other than `null` and `undefined`. */
function outputKinds({ kind, members, subject }: TypeNode): string[] {
  if (kind === "union") return members.flatMap(outputKinds);
  if (kind === "guard" || kind === "limit" || kind === "convert") return outputKinds(members[0]!);
  if (kind === "literal") return subject === null || subject === undefined ? [] : [typeof subject];
  return [kind === "int" ? "number" : kind === "tuple" ? "array" : kind];
}

/** Whether a list has so many items, or a string so many code points. Each of those takes one or two units. */
function hasLength(value: string | unknown[], least: number): boolean {
  if (value.length < least) return false;
  return typeof value !== "string" || value.length >= 2 * least || [...value].length >= least;
}

function testFor(name: LimitName, bound: never): (value: never) => boolean {
  if (name === "min") return (value) => value >= bound;
  if (name === "max") return (value) => value <= bound;
  if (name === "minLength") return (value) => hasLength(value, bound);
  if (name === "maxLength") return (value) => !hasLength(value, (bound as number) + 1);
  // A copy that keeps no state. `search` starts at 0 even for a sticky one, but is slower.
  const { source, flags, sticky } = bound as RegExp;
  const pattern = new RegExp(source, flags.replace("g", ""));
  return sticky ? (text: string) => text.search(pattern) >= 0 : (text) => pattern.test(text);
}

function boundOf(rules: readonly Rule[], name: LimitName): number | undefined {
  return rules.find((rule) => rule.name === name)?.bound as number | undefined;
}

function refuse(reason: string): never {
  throw new SignatureError(`t.limit: ${reason}`);
}

function rulesFrom(limits: unknown, type: TypeNode): Rule[] {
  if (!isPlainObject(limits)) refuse(`expected an object of limits, got ${preview(limits)}`);
  const kinds = outputKinds(type);
  const known = Object.keys(LIMITS) as LimitName[];
  const stray = Object.keys(limits).find((name) => !Object.hasOwn(LIMITS, name));
  if (stray !== undefined) refuse(`unknown limit ${quote(stray)}${suggestName(stray, known)}`);
  return known.flatMap((name) => {
    const bound = Object.hasOwn(limits, name) ? (limits[name] as Rule["bound"]) : undefined;
    if (bound === undefined) return [];
    const [fitting, expected, isBound] = LIMITS[name];
    if (!isBound(bound)) refuse(`${name} must be ${expected}, got ${preview(bound)}`);
    if (kinds.length === 0 || !kinds.every((kind) => fitting.includes(kind)))
      refuse(
        `${name} is for ${fitting.map((kind) => `${kind}s`).join(" and ")}, not for ${type.text}`,
      );
    return { name, bound, holds: testFor(name, bound as never) as TypeTest };
  });
}

/** `rules` are those that `type` is about to get. */
function refuseContradictions(type: TypeNode, rules: readonly Rule[]): void {
  const { kind, members, subject } = type;
  if (kind === "guard" || kind === "limit" || kind === "convert") {
    refuseContradictions(
      members[0]!,
      kind === "limit" ? [...rules, ...(subject as Rule[])] : rules,
    );
    return;
  }
  for (const low of rules.filter(({ name }) => name.startsWith("min")))
    for (const high of rules.filter(({ name }) => name.startsWith("max"))) {
      const isWhole = typeof low.bound === "number" && (kind === "int" || kind === "bigint");
      if ((isWhole ? Math.ceil(low.bound as number) : low.bound) > high.bound)
        refuse(`no ${type.text} has ${low.name} ${low.bound} and ${high.name} ${high.bound}`);
    }
  const broken = kind === "tuple" && rules.find(({ holds }) => !holds(members));
  if (broken) refuse(`no ${type.text} has ${broken.name} ${broken.bound}`);
}

/** `int(1..65535)`, `string(length 1.., /^a/)` */
function limitText(type: TypeNode, rules: readonly Rule[]): string {
  const span = (label: string, least: LimitName, most: LimitName) => {
    const text = `${boundOf(rules, least) ?? ""}..${boundOf(rules, most) ?? ""}`;
    return text === ".." ? "" : label + text;
  };
  const parts = [
    span("", "min", "max"),
    span("length ", "minLength", "maxLength"),
    boundOf(rules, "pattern"),
  ];
  return `${bracketed(type)}(${parts.filter(Boolean).join(", ")})`;
}

/** What a value that breaks a limit must do, such as "have" and "at most 3 items". */
export function demandOf(
  { name, bound }: Pick<Rule, "name" | "bound">,
  isOfString: boolean,
): { verb: string; expected: Expected } {
  const side = name.startsWith("min") ? "at least" : "at most";
  const unit = `${isOfString ? "character" : "item"}${bound === 1 ? "" : "s"}`;
  const [verb, text] =
    name === "pattern"
      ? ["match", String(bound)]
      : name.endsWith("Length")
        ? ["have", `${side} ${bound} ${unit}`]
        : ["be", `${side} ${bound}`];
  return { verb, expected: { text, quotesValues: name === "pattern" } };
}

function faultFor(rule: Rule, value: unknown): Fault {
  const demand = demandOf(rule, typeof value === "string");
  return new Fault("range", [], { kind: "limit", ...demand, value });
}

/** The same limits for another type. */
export function withRules(parent: TypeNode, rules: readonly Rule[]): TypeNode {
  if (rules.length === 0 || outputKinds(parent).length === 0) return parent;
  if (parent.kind === "union")
    return unionType(parent.members.map((member) => withRules(member, rules)));
  refuseContradictions(parent, rules);
  const text = limitText(parent, rules);
  const quotesValues = parent.quotesValues || rules.some(({ name }) => name === "pattern");
  const brokenBy = (value: unknown) =>
    value === null || value === undefined ? undefined : rules.find(({ holds }) => !holds(value));
  const holds: Check = (value) => {
    const rule = brokenBy(value);
    return rule
      ? regrounded(REJECTED, { fault: faultFor(rule, value), isOutOfRange: true })
      : ACCEPTED;
  };
  const refined = refinedCheck(parent, holds, { text, quotesValues });
  // A list has its length before its items are converted.
  const ofList: Check = (list, mode) =>
    after(parent.check(list, mode), (result) => {
      if (isRefusal(result)) return isRejected(result) ? rejected([result]) : result;
      return brokenBy(list) ? holds(list) : result;
    });
  const check = parent.kind === "array" || parent.kind === "tuple" ? ofList : refined;
  const { test } = parent;
  const type = test
    ? testedType("limit", text, (value) => test(value) && !brokenBy(value), [parent], rules, check)
    : checkedType("limit", text, check, [parent], rules, parent.plain);
  return { ...type, quotesValues, isLimited: true };
}

/** A fault for each limit that a value of the right kind breaks. */
export function limitFaults({ subject }: TypeNode, value: unknown): Fault[] {
  return (subject as Rule[])
    .filter(({ holds }) => !holds(value))
    .map((rule) => faultFor(rule, value));
}

export function limitType(type: TypeNode, limits: unknown): TypeNode {
  return withRules(type, rulesFrom(limits, type));
}

function withKeyword(schema: JSONSchema, keyword: string, bound: number): JSONSchema {
  const earlier = (keywordsOf(schema)[keyword] ?? bound) as number;
  const tighter = keyword.startsWith("min") ? Math.max(earlier, bound) : Math.min(earlier, bound);
  return Number.isFinite(tighter) ? { ...schema, [keyword]: tighter } : schema;
}

function withPattern(schema: JSONSchema, expression: RegExp): JSONSchema {
  const pattern = patternOf(expression);
  if (pattern === undefined) return described(schema, [`Matches ${expression}`]);
  return Object.hasOwn(schema, "pattern")
    ? { allOf: [schema, { pattern }] }
    : { ...schema, pattern };
}

export const LIMIT_DESCRIPTION: Description = {
  phrase: undefined,
  json(type, { jsonOf, isHidden }) {
    const kinds = outputKinds(type);
    let schema = jsonOf(type.members[0]!);
    for (const { name, bound } of type.subject as Rule[]) {
      const limit = (keyword: string) => withKeyword(schema, keyword, Number(bound));
      if (name === "pattern") schema = isHidden ? schema : withPattern(schema, bound as RegExp);
      else if (name === "min" || name === "max") schema = limit(`${name}imum`);
      else {
        if (kinds.includes("string")) schema = limit(name);
        if (kinds.includes("array")) schema = limit(name.replace("Length", "Items"));
      }
    }
    return schema;
  },
};
