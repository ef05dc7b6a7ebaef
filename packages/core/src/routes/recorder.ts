// Turns the interpreter's trace into the instructions that decide whether another call is like it.
// For `(url: string, id: guard)` and the call `("a", 1)`:
//
//   The interpreter                        The route
//   tests that a0 is not undefined         typeof a0 === "string"
//   tests that a1 is not undefined         a1 !== undefined
//   checks a0, and then a1                 effect0 = check(a1), which has to be accepted
//
// A test moves up to where its value first exists, and goes if another implies it. An effect keeps
// its turn, so it runs only for a call for which the interpreter would run it at that point too.

import type { Call } from "../binding/call.ts";
import { SEPARATE_COUNT } from "../binding/runner.ts";
import type { Place } from "../binding/slot.ts";
import { isEffect, type Tracer } from "../binding/trace.ts";
import { isNotFromSpread } from "../binding/unpack.ts";
import type { Parameter } from "../signature/declaration.ts";
import { type CheckResult, isRejected } from "../types/check-result.ts";
import type { TestedType } from "../types/type.ts";
import { later } from "./branches.ts";
import {
  ALL,
  COUNT,
  call,
  constant,
  type Expression,
  effect,
  offset,
  register,
  SELF,
  toExpression,
} from "./expression.ts";
import { type Fact, type Implies, isNever, prune } from "./implies.ts";
import type { Lengths } from "./lengths.ts";
import { OpenSlots } from "./open-slots.ts";
import {
  ANY_MARKER,
  areKeys,
  checking,
  fieldOf,
  hasMarker,
  hasStatus,
  namedLike,
  sliceIf,
  sortedBy,
  valueIn,
} from "./reads.ts";
import { type Condition, condition } from "./route.ts";

/** A value, with the tests that were made of it. */
type Operand = [value: Expression, facts: Fact[]];

/** The start of the call or an effect, and then what is asked of the values that it gives. */
type Block = (Condition | Operand)[];

export interface Recorder extends Tracer {
  /** Once the call's names have been sorted. */
  open: OpenSlots | undefined;
  /** What the body gets as its `this`. */
  readonly self: Expression;
  valueAt(place: Place): Expression;
  /** The result of a check, if that was an effect. */
  resultOf(result: CheckResult): Expression | undefined;
  /** A function that gives what `record` does. Only that function runs the effects that `record` adds. */
  putOff(record: () => Expression | undefined): Expression | undefined;
  /** Adds a test after all the checks. */
  demand(test: Expression): void;
  /** Adds an effect after all the checks, and gives its result. */
  store(value: unknown): Expression;
  /** The same for an effect that gives a parsed result, or one to wait for. It gives the output. */
  storeParsed(result: Expression): Expression;
  /** Ends the recording. */
  conditions(implies: Implies): Condition[];
}

const isParsed = ({ status }: CheckResult) => status === "parsed";

/** `admits` tells whether a route may be made for such names. A call of nothing but names has them from `entrance`. */
export function createRecorder(
  traced: Call,
  { reach, longLike }: Lengths,
  admits: (keys: readonly string[]) => boolean,
  entrance?: (value: Expression) => Expression,
): Recorder {
  const { args, count, marker, isLong, canWait } = traced;
  const start: Block = isLong ? [condition(call(longLike(args.length), COUNT))] : [];
  const blocks = [start];
  const operands = new Map<Place, Operand>();
  /** The arguments that the first effect shows to be no markers. Never the last: names would come first. */
  let cleared = [0, 0];

  const addEffect = (value: Expression): [Expression, Block] => {
    const [result, run] = effect(blocks.length - 1, value);
    const block = [condition(run)];
    blocks.push(block);
    return [result, block];
  };
  const results = new Map<CheckResult, Expression>();
  /** Where the tests of names stand, once those are sorted. */
  let ofNames = start;
  let entered: Expression | undefined;
  if (entrance) {
    const [names, block] = addEffect(entrance(register(0, "a0")));
    block.push(condition(names));
    entered = names;
  }
  const addOperand = (place: Place, value: Expression, block: Block) => {
    const operand: Operand = [value, []];
    operands.set(place, operand);
    block.push(operand);
    return operand;
  };
  /** In a long call, a position is counted from the nearer end. */
  const locate = (position: number) => {
    if (!isLong || position <= reach) return offset(position);
    recorder.isRepeatable &&= args.length - position <= reach;
    return offset(position - args.length, COUNT);
  };
  /** Arguments and bound values become operands when they are first used. */
  const operandAt = (place: Place): Operand => {
    if (operands.has(place)) return operands.get(place)!;
    if (typeof place === "string") return addOperand(place, recorder.open!.valueAt(place), ofNames);
    if (typeof place !== "number")
      return addOperand(place, constant((place as Parameter).bound), start);
    const isSeparate = place < SEPARATE_COUNT && (!isLong || place <= reach);
    const value = isSeparate ? register(place, `a${place}`) : fieldOf(ALL, locate(place));
    return addOperand(place, value, start);
  };
  const valueAt = (place: Place) => operandAt(place)[0];

  const objectOfNames = () =>
    entered ?? (marker ? fieldOf(valueAt(count), "content") : valueAt(traced.count - 1));

  /** A call has to have the same markers, which the interpreter looked for before all else. */
  const traceMarkers = () => {
    const [from, to] = cleared;
    if (entered) return;
    if (marker && traced.testAt(namedLike(marker), count)) traced.isNotFromSpread(count);
    if (isLong && !to) start.push(condition(call(hasMarker, ALL, locate(count)), false));
    else
      for (let at = 0; at < count; at++) if (at < from! || at >= to!) traced.testAt(ANY_MARKER, at);
  };

  const recorder: Recorder = {
    isRepeatable: true,
    open: undefined,
    self: entered ?? SELF,
    valueAt,
    resultOf: (result) => results.get(result),
    demand: (test) => blocks.at(-1)!.push(condition(test)),

    putOff(record) {
      const first = blocks.length;
      const result = record();
      const runs = blocks.splice(first).map(([run]) => (run as Condition).value);
      return result && later(runs, result);
    },

    store: (value) => addEffect(toExpression(value))[0],

    storeParsed(result) {
      const [answer, block] = addEffect(result);
      if (canWait) block.push(condition(call(isParsed, answer)));
      return valueIn(answer);
    },

    checked(type, place, result) {
      const { status } = result;
      recorder.isRepeatable &&= status !== "waiting";
      if (!recorder.isRepeatable) return;
      const [value, facts] = operandAt(place);
      if (isEffect(type)) {
        const [answer, block] = addEffect(checking(type, value, traced.mode));
        block.push(condition(hasStatus(answer, result)));
        if (status === "accepted") return;
        addOperand(result, valueIn(answer), block);
        results.set(result, answer);
        return;
      }
      // A conversion takes what its `to` accepts, or else what its `from` does.
      const [to, from] = (type.test ? [type] : type.members) as TestedType[];
      facts.push([to!, status === "accepted"]);
      if (from && status !== "accepted") facts.push([from, !isRejected(result)]);
    },

    listedKeys(keys, list) {
      recorder.isRepeatable &&= admits(keys);
      if (!recorder.isRepeatable) return;
      const [actual, block] = addEffect(call(list, objectOfNames()));
      block.push(condition(areKeys(actual, keys)));
    },

    readValues(keys) {
      for (const key of recorder.isRepeatable ? keys : [])
        if (!operands.has(key)) addOperand(key, ...addEffect(fieldOf(objectOfNames(), key)));
    },

    sortedNames(table) {
      const [sorted, block] = addEffect(sortedBy(table, objectOfNames()));
      ofNames = block;
      recorder.open = new OpenSlots(table, sorted, {
        mode: traced.mode,
        demand: (test) => block.push(test),
        addEffect(value) {
          const [result, own] = addEffect(value);
          return [result, (test) => own.push(test)];
        },
      });
    },

    checkedOpen: (parameter) => recorder.open!.check(parameter),
    checkedDefault: (parameter) => recorder.open!.checkDefault(parameter),
    ruled: (slots) => (traced.table ? recorder.open?.keepRules(slots) : undefined),

    askedOrigin(position, answer) {
      start.push(condition(call(isNotFromSpread, ALL, locate(position)), answer));
    },

    sliced(type, from, to, slice) {
      if (slice && blocks.length === 1 && isNever("object", type))
        cleared = [from, Math.min(to, count - 1)];
      const [rest, block] = addEffect(sliceIf(type, ALL, locate(from), locate(to)));
      block.push(condition(rest, !!slice));
      if (slice) addOperand(slice, rest, block);
    },

    conditions(implies) {
      traceMarkers();
      return blocks
        .flat()
        .flatMap((entry) =>
          Array.isArray(entry)
            ? prune(entry[1], implies).map(([type, passes]) => condition(entry[0], passes, type))
            : entry,
        );
    },
  };
  return recorder;
}
