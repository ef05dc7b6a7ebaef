// How a route reads the parts of a call: its markers, its names, its rests and its check results.

import { type Marker, markerKind } from "../binding/markers.ts";
import { type NameTable, sortNames, withOther } from "../binding/pass.ts";
import { formType } from "../binding/trace.ts";
import type { Arguments } from "../binding/unpack.ts";
import { endOfRun } from "../types/array.ts";
import { breaksLimit, type CheckResult, type Mode, metInstance } from "../types/check-result.ts";
import type { TestedType, TypeNode } from "../types/type.ts";
import { type Fields, sliceOf } from "../values/objects.ts";
import { call, Expression, evaluate, inline, type Scope } from "./expression.ts";

const isMarker = (value: unknown) => !!markerKind(value);
export const ANY_MARKER = /* @__PURE__ */ formType(isMarker);

export function hasMarker(all: Arguments, end: number): boolean {
  for (let index = 0; index < end; index++) if (markerKind(all[index])) return true;
  return false;
}

/** `named(...)` from the same builder, or from none. */
export function namedLike({ builder }: Marker): TestedType {
  const isNamed = (value: Marker) => markerKind(value) === "named" && value.builder === builder;
  return formType(isNamed);
}

export function checking(type: TypeNode, value: Expression, mode: Mode): Expression {
  const check = (input: unknown) => type.check(input, mode);
  return inline(
    check,
    ([source], scope) => `${scope.checker(type)}(${source}, ${scope.refer(mode, "mode")})`,
    value,
  );
}

/** Whether another result binds as this one did. */
export function hasStatus(result: Expression, recorded: CheckResult): Expression {
  const { status, converts, isShaped } = recorded;
  const [isOutOfRange, hasMet] = [breaksLimit(recorded), metInstance(recorded)];
  const hasNotices = recorded.notices.length > 0;
  const isAccepted = (other: CheckResult) => other.status === "accepted";
  const isRejectedAlike = (other: CheckResult) =>
    other.status === "rejected" &&
    other.value.isOutOfRange === isOutOfRange &&
    other.value.metInstance === hasMet;
  const hasSameStatus = (other: CheckResult) =>
    other.status === status &&
    other.converts === converts &&
    other.isShaped === isShaped &&
    hasNotices === other.notices.length > 0;
  return call(
    status === "accepted" ? isAccepted : status === "rejected" ? isRejectedAlike : hasSameStatus,
    result,
  );
}

/** A check result's output. */
export function valueIn(result: Expression): Expression {
  return new Expression(
    (from) => evaluate<CheckResult>(result, from).value,
    ([source]) => `${source}.value`,
    [result],
  );
}

/** A property by its name, or by the index that an expression gives. */
export function fieldOf(object: Expression, key: string | Expression): Expression {
  const index = key instanceof Expression && key;
  return new Expression(
    (from) =>
      evaluate<Fields>(object, from)[index ? evaluate<number>(index, from) : (key as string)],
    ([source, at = JSON.stringify(key)]) => `${source}[${at}]`,
    index ? [object, index] : [object],
  );
}

export function areKeys(actual: Expression, keys: readonly string[]): Expression {
  const each = (list: string) =>
    keys.map((key, at) => ` && ${list}[${at}] === ${JSON.stringify(key)}`);
  return new Expression(
    (from) => {
      const list = evaluate<string[]>(actual, from);
      return list.length === keys.length && keys.every((key, at) => key === list[at]);
    },
    ([list]) => `${list}.length === ${keys.length}${each(list!).join("")}`,
    [actual],
  );
}

/** A copy of the arguments between two positions, if each passes the type's test. */
export function sliceIf(type: TypeNode, ...inputs: Expression[]): Expression {
  return inline(
    (all: Arguments, start: number, end: number) =>
      endOfRun(type, all, start, end, 1) === end && sliceOf(all, start, end),
    (parts, scope) => `${scope.slicer(type)}(${parts.join(", ")})`,
    ...inputs,
  );
}

/** Up to so many keys, comparing with each is quicker than a Map. */
const MAX_SWITCH_CASES = 24;

/** The pass over an object's keys. */
export function sortedBy(table: NameTable, object: Expression): Expression {
  const sort = (names: Fields) => sortNames(table, names);
  const { keys } = table;
  if (keys.length > MAX_SWITCH_CASES) return call(sort, object);
  const variables = [...keys.map((_, place) => `value${place}`), "others"].join(", ");
  const declare = (scope: Scope) =>
    scope.declare("sort", "object", [
      `let ${variables};`,
      "for (const key in object) {",
      "  if (!Object.prototype.hasOwnProperty.call(object, key)) continue;",
      "  const value = object[key];",
      "  switch (key) {",
      ...keys.map((key, place) => `    case ${JSON.stringify(key)}: value${place} = value; break;`),
      `    default: if (value !== undefined) others = ${scope.refer(withOther, "withOther")}(others, key, value);`,
      "  }",
      "}",
      `return [${variables}];`,
    ]);
  return inline(sort, ([source], scope) => `${declare(scope)}(${source})`, object);
}
