import type { Literal, Parameter, Type } from "./model.ts";

export const ANY: Type = { kind: "any" };
export const STRING: Type = { kind: "string" };
export const NUMBER: Type = { kind: "number" };
export const FUNCTION: Type = { kind: "function" };
export const UNDEFINED: Type = { kind: "literal", value: undefined };
export const NULL: Type = { kind: "literal", value: null };
/** As in TypeScript, a function is an object. */
export const ANY_OBJECT: Type = { kind: "union", members: [{ kind: "object" }, FUNCTION] };

export function literal(value: Literal): Type {
  return { kind: "literal", value };
}

export function membersOf(type: Type): readonly Type[] {
  return type.kind === "union" ? type.members : [type];
}

/** The members of a union, where each has its limits to itself. */
export function alternativesOf(type: Type): readonly Type[] {
  if (type.kind === "union") return type.members.flatMap(alternativesOf);
  if (type.kind !== "limit") return [type];
  const members = alternativesOf(type.type);
  return members.length === 1 ? [type] : members.map((member) => ({ ...type, type: member }));
}

export function withoutLimits(type: Type): Type {
  return type.kind === "limit" ? withoutLimits(type.type) : type;
}

function isLiteral(type: Type, value: Literal): boolean {
  return type.kind === "literal" && type.value === value;
}

function isSame(a: Type, b: Type): boolean {
  if (a.kind !== b.kind) return false;
  if (a.kind === "literal") return isLiteral(b, a.value);
  const keyOf = (type: Type) =>
    JSON.stringify(type, (_, value) => (typeof value === "bigint" ? [`${value}`] : value));
  return keyOf(a) === keyOf(b);
}

/** Without repeats, and without the members that another plainly covers. */
export function union(types: readonly Type[]): Type {
  if (types.length === 1) return types[0]!;
  let members = types.flatMap(membersOf);
  const has = (value: Literal) => members.some((member) => isLiteral(member, value));
  if (has(true) && has(false))
    members = members.map((each) => (isLiteral(each, true) ? { kind: "boolean" } : each));
  const kinds = new Set<string>(members.map(({ kind }) => kind));
  if (kinds.has("any") || (kinds.has("defined") && has(undefined))) return ANY;
  if (kinds.has("defined")) return { kind: "defined" };
  const isCovered = (member: Type) =>
    member.kind === "literal" && member.value !== null && kinds.has(typeof member.value);
  const isRepeat = (member: Type, index: number) =>
    members.some((other, at) => at < index && isSame(other, member));
  const distinct = members.filter(
    (member, index) => !isCovered(member) && !isRepeat(member, index),
  );
  const isNullish = (member: Type) =>
    Number(isLiteral(member, null) || isLiteral(member, undefined));
  distinct.sort((a, b) => isNullish(a) - isNullish(b));
  return distinct.length === 1 ? distinct[0]! : { kind: "union", members: distinct };
}

export function admitsUndefined(type: Type): boolean {
  return membersOf(type).some((member) => member.kind === "any" || isLiteral(member, undefined));
}

/** For a place where `undefined` means that there is no value. */
export function withoutUndefined(type: Type): Type {
  const others = membersOf(type).filter((member) => !isLiteral(member, undefined));
  return others.length > 0 ? union(others) : type;
}

export function isRequired({ kind, settings }: Parameter): boolean {
  return (kind === "param" || kind === "option") && !settings.optional && !("default" in settings);
}

export function isPositional({ kind }: Parameter): boolean {
  return kind === "param" || kind === "rest";
}

/** Its name and its former ones. */
export function namesOf({ name, settings }: Parameter): string[] {
  return [name, ...(settings.formerly ?? [])];
}
