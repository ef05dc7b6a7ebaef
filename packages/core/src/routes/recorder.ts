// Turns the interpreter's trace into the instructions that decide whether another call is like it.
// For `(url: string, { retries: int })` and the call `("a", { retries: 1 })`:
//
//   The interpreter                        The route
//   tests that a1 is a plain object        inheritsNothing(a1)
//   lists its keys                         typeof a0 === "string"
//   reads "retries"                        effect0 = keys(a1), which has to be ["retries"]
//   tests that neither value is undefined  effect1 = a1["retries"]
//   checks a0, and then "retries"          isSafeInteger(effect1)
//
// A test moves up to where its value first exists, and goes if another implies it. An effect keeps
// its turn, so it runs only for a call for which the interpreter would run it at that point too.

import type { Call } from "../binding/call.ts";
import { SEPARATE_COUNT } from "../binding/runner.ts";
import { isEffect, type Place, type Tracer } from "../binding/trace.ts";
import { isNotFromSpread } from "../binding/unpack.ts";
import type { Parameter } from "../signature/declaration.ts";
import { isRejected, parsed } from "../types/check-result.ts";
import type { TestedType } from "../types/type.ts";
import {
  ALL,
  COUNT,
  call,
  constant,
  type Expression,
  effect,
  offset,
  register,
  toExpression,
} from "./expression.ts";
import { type Fact, type Implies, isNever, prune } from "./implies.ts";
import type { Lengths } from "./lengths.ts";
import {
  ANY_MARKER,
  areKeys,
  fieldOf,
  hasMarker,
  hasStatus,
  namedLike,
  sliceIf,
  valueIn,
} from "./reads.ts";
import { type Condition, condition } from "./route.ts";

/** A value, with the tests that were made of it. */
type Operand = [value: Expression, facts: Fact[]];

/** The start of the call or an effect, and then what is asked of the values that it gives. */
type Block = (Condition | Operand)[];

export interface Recorder extends Tracer {
  valueAt(place: Place): Expression;
  /** Adds an effect after all the checks, and gives its result. */
  store(value: unknown): Expression;
  /** The same for an effect that gives a parsed result, or one to wait for. It gives the output. */
  storeParsed(result: Expression): Expression;
  /** Ends the recording. */
  conditions(implies: Implies): Condition[];
}

/** `admits` tells whether a route may be made for such names. */
export function createRecorder(
  traced: Call,
  { reach, longLike }: Lengths,
  admits: (keys: readonly string[]) => boolean,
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
    if (typeof place !== "number")
      return addOperand(place, constant((place as Parameter).bound), start);
    const isSeparate = place < SEPARATE_COUNT && (!isLong || place <= reach);
    const value = isSeparate ? register(place, `a${place}`) : fieldOf(ALL, locate(place));
    return addOperand(place, value, start);
  };
  const valueAt = (place: Place) => operandAt(place)[0];

  /** A call has to have the same markers, which the interpreter looked for before all else. */
  const traceMarkers = () => {
    const [from, to] = cleared;
    if (marker && traced.testAt(namedLike(marker), count)) traced.isNotFromSpread(count);
    if (isLong && !to) start.push(condition(call(hasMarker, ALL, locate(count)), false));
    else
      for (let at = 0; at < count; at++) if (at < from! || at >= to!) traced.testAt(ANY_MARKER, at);
  };

  const recorder: Recorder = {
    isRepeatable: true,
    valueAt,
    store: (value) => addEffect(toExpression(value))[0],

    storeParsed(result) {
      const [answer, block] = addEffect(result);
      if (canWait) block.push(condition(hasStatus(answer, parsed(0))));
      return valueIn(answer);
    },

    checked(type, place, result) {
      const { status } = result;
      recorder.isRepeatable &&= status !== "waiting";
      if (!recorder.isRepeatable) return;
      const [value, facts] = operandAt(place);
      if (isEffect(type)) {
        const [answer, block] = addEffect(call(type.check, value, constant(traced.mode)));
        block.push(condition(hasStatus(answer, result)));
        if (status !== "accepted") addOperand(result, valueIn(answer), block);
        return;
      }
      // A conversion takes what its `to` accepts, or else what its `from` does.
      const [to, from] = (type.test ? [type] : type.members) as TestedType[];
      facts.push([to!, status === "accepted"]);
      if (from && status !== "accepted") facts.push([from, !isRejected(result)]);
    },

    readNames(keys, list) {
      recorder.isRepeatable &&= admits(keys);
      if (!recorder.isRepeatable) return;
      const last = valueAt(marker ? count : traced.count - 1);
      const object = marker ? fieldOf(last, "content") : last;
      const [actual, block] = addEffect(call(list, object));
      block.push(condition(areKeys(actual, keys)));
      for (const key of keys)
        if (!operands.has(key)) addOperand(key, ...addEffect(fieldOf(object, key)));
    },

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
