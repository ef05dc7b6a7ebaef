import { isArray } from "../values/objects.ts";
import { preview, quote } from "../values/preview.ts";
import {
  ACCEPTED,
  after,
  type Check,
  type CheckResult,
  checkItems,
  convert,
  converts,
  deferred,
  failed,
  isRefusal,
  isRejected,
  outputOf,
  parsed,
  REJECTED,
  type Refusal,
  rejected,
  unlessRefused,
} from "./check-result.ts";
import { mismatch } from "./mismatch.ts";
import { checkedType, type TypeNode, type TypeTest, testedType } from "./type.ts";
import { asyncHint, threw, userCheck } from "./user-check.ts";

const isTested = ({ test }: TypeNode) => test;
const isPlain = ({ plain }: TypeNode) => plain;

/**
 * Where the run of values that pass a test ends, looking at every `stride`th from `start`.
 * A primitive's test is written out, as a call costs more than it.
 */
export function endOfRun(
  { kind, test }: TypeNode,
  list: ArrayLike<unknown>,
  start: number,
  end: number,
  stride: number,
): number {
  let at = start;
  if (kind === "string") while (at < end && typeof list[at] === "string") at += stride;
  else if (kind === "number") while (at < end && typeof list[at] === "number") at += stride;
  else if (kind === "int") while (at < end && Number.isSafeInteger(list[at])) at += stride;
  else while (at < end && test!(list[at])) at += stride;
  return Math.min(at, end);
}

/** An array whose items cycle through the members. Only a rest of groups has more than one. */
export function arrayType(members: readonly TypeNode[]): TypeNode {
  const { length } = members;
  const itemText = members[0]!.text;
  const text = itemText.includes(" ") ? `(${itemText})[]` : `${itemText}[]`;
  const plain = members.every(isPlain);
  const check: Check = (list, canWait) => {
    if (!isArray(list)) return REJECTED;
    const result = checkItems(list, (item, index) => members[index % length]!.check(item, canWait));
    if (!plain) return result;
    // The body gets the array itself, unless it changed while its items were waited for.
    return after(result, (answer) =>
      answer.status === "parsed" && (answer === result || areSame(list, answer.value as unknown[]))
        ? ACCEPTED
        : answer,
    );
  };
  const test: TypeTest = (list) => {
    if (!isArray(list)) return false;
    for (let start = 0; start < length; start++)
      if (endOfRun(members[start]!, list, start, list.length, length) < list.length) return false;
    return true;
  };
  return members.every(isTested)
    ? testedType("array", text, test, members, undefined, check)
    : checkedType("array", text, check, members, undefined, plain);
}

function areSame(list: readonly unknown[], copy: unknown[]): boolean {
  return list.length === copy.length && copy.every((item, index) => Object.is(item, list[index]));
}

export function unionType(types: readonly TypeNode[]): TypeNode {
  const members = types.flatMap((type) => (type.kind === "union" ? type.members : type));
  if (members.length === 1) return members[0]!;
  const text = members.map((member) => member.text).join(" | ");
  // A member that takes the value as it is goes before one that would convert it.
  const check = (value: unknown, canWait?: boolean, tried: CheckResult[] = []): CheckResult => {
    if (tried.length === members.length) return tried.find(converts) ?? rejected(tried);
    return after(members[tried.length]!.check(value, canWait), (result) =>
      isRejected(result) || converts(result) ? check(value, canWait, [...tried, result]) : result,
    );
  };
  return members.every(isTested)
    ? testedType("union", text, (value) => members.some(({ test }) => test!(value)), members)
    : checkedType("union", text, check, members, undefined, members.every(isPlain));
}

function conversionError(output: unknown, text: string): TypeError {
  return new TypeError(
    `expected ${text}, but the conversion gave ${preview(output)}${asyncHint(output)}`,
  );
}

/** Checks what a conversion gave. It is too late for a rejection, so that is a failure. */
function checkConverted(conversion: CheckResult, to: TypeNode, canWait?: boolean): CheckResult {
  return unlessRefused(conversion, (converted) =>
    after(to.check(converted.value, canWait), (result) => {
      if (isRejected(result)) return threw("conversion", conversionError(converted.value, to.text));
      return result.status === "accepted" ? converted : convert(result);
    }),
  );
}

export function guardType(
  text: string,
  predicate: (value: never) => unknown,
  parent: TypeNode,
): TypeNode {
  const { test } = parent;
  const holds = userCheck(
    "guard",
    predicate as TypeTest,
    (answer) => (answer ? ACCEPTED : REJECTED),
    `the guard ${quote(text)} is asynchronous`,
  );
  const afterParent: Check = (value, canWait) => {
    const ask = (taken: CheckResult, ifNot: () => Refusal) => {
      const judge = (verdict: CheckResult) =>
        isRejected(verdict) ? ifNot() : isRefusal(verdict) ? verdict : taken;
      return after(holds(outputOf(taken, value), canWait), judge, taken);
    };
    return after(parent.check(value, canWait), (result) => {
      if (isRefusal(result)) return isRejected(result) ? rejected([result]) : result;
      if (result.status !== "deferred") return ask(result, () => rejected([result]));
      // By the time that it can be asked, it is too late for a rejection.
      const askLate = (built: CheckResult) => ask(built, () => failed(mismatch(type, value)));
      return deferred(() => unlessRefused(convert(result), askLate), result);
    });
  };
  const afterTest: Check = (value, canWait) => (test!(value) ? holds(value, canWait) : REJECTED);
  const check = test ? afterTest : afterParent;
  const type = checkedType("guard", text, check, [parent], predicate, parent.plain);
  return type;
}

export function convertType(
  from: TypeNode,
  to: TypeNode,
  conversion: (value: unknown) => unknown,
): TypeNode {
  const run = userCheck("conversion", conversion, parsed);
  const check: Check = (value, canWait) => {
    const finish = (source: CheckResult) =>
      checkConverted(run(outputOf(source, value), canWait), to, canWait);
    return after(to.check(value, canWait), (direct) => {
      if (!isRejected(direct)) return direct;
      const offered = from.check(value, canWait);
      const traits = { converts: true, isShaped: offered.isShaped };
      const offer = (source: CheckResult) => {
        if (isRefusal(source)) return isRejected(source) ? rejected([direct, source]) : source;
        return deferred(() => unlessRefused(convert(source), finish), traits);
      };
      return after(offered, offer, traits);
    });
  };
  const { test } = to;
  const convertDirectly = (value: unknown) => {
    const output = conversion(value);
    if (test!(output)) return output;
    throw conversionError(output, to.text);
  };
  const type = checkedType("convert", `${to.text} | ${from.text}`, check, [to, from]);
  return { ...type, convertAtOnce: test && from.test && convertDirectly };
}

/** A group is never checked as one value: the binder checks each argument against its member. */
export function groupType(members: readonly TypeNode[]): TypeNode {
  const text = `[${members.map((member) => member.text).join(", ")}]`;
  return checkedType("group", text, () => REJECTED, members);
}

/** The types that a rest's arguments cycle through. */
export function cycleOf(type: TypeNode): readonly TypeNode[] {
  return type.kind === "group" ? type.members : [type];
}
