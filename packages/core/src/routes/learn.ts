// Completes a recording to a route. The record is built once more, with expressions for its values:
// for `(host: string, port: int = 5432)` and the call `("db")` it is `{ host: a0, port: 5432 }`.

import { writtenCount } from "../binding/as-written.ts";
import type { Call } from "../binding/call.ts";
import type { Match } from "../binding/match.ts";
import type { Plan } from "../binding/plan.ts";
import {
  collect,
  earlierThan,
  fillerFor,
  finish,
  type OnFault,
  type Refuse,
  refuserFor,
  runsUserCode,
} from "../binding/record.ts";
import { inGroups } from "../binding/rest.ts";
import type { ResultCheck } from "../binding/returns.ts";
import type { TakingSelf } from "../binding/runner.ts";
import type { Checked } from "../binding/slot.ts";
import { UNDEFINED } from "../binding/trace.ts";
import { argumentsOf, passOn, SPREADABLE } from "../binding/wrapped.ts";
import type { Fault } from "../faults/fault.ts";
import {
  ACCEPTED,
  type CheckResult,
  checkItems,
  deferred,
  WAITING,
} from "../types/check-result.ts";
import type { TypeNode } from "../types/type.ts";
import { threw } from "../types/user-check.ts";
import type { Fields } from "../values/objects.ts";
import { not, someOf } from "./branches.ts";
import { ALL, call, callSpreading, constant, type Expression, SELF } from "./expression.ts";
import { type Implies, isNever } from "./implies.ts";
import { isSure, layOut } from "./layout.ts";
import { type Building, buildingOf, openValue } from "./open-values.ts";
import type { Recorder } from "./recorder.ts";
import type { Route } from "./route.ts";

/** A function's body. `wrappedBody` is the user's own, if the body only passes the record on to it. */
export interface Callee {
  readonly body: (self: unknown, record: Fields) => unknown;
  readonly wrappedBody: TakingSelf | undefined;
  readonly checkResult: ResultCheck | undefined;
  /** Of a shape, whose body is held back if building its record would run users' code. `build` throws a `Fault`. */
  readonly hold:
    | ((build: () => unknown, runsUserCode: boolean, converts: boolean) => unknown)
    | undefined;
}

// A route keeps the next two functions, so they are made where they cannot hold a call's values.

/** Takes what a deferred result holds, or the value itself where tests alone showed it to be one. */
function finisher(type: TypeNode, refuse: Refuse): (input: never) => CheckResult {
  const convert = (input: never) =>
    finish(type.convertAtOnce ? type.check(input, WAITING) : deferred(input), undefined, refuse);
  return convert;
}

function converter({ convertAtOnce }: TypeNode, refuse: Refuse): (input: never) => unknown {
  const convert = (value: unknown) => {
    try {
      return convertAtOnce!(value);
    } catch (error) {
      return refuse(threw("conversion", error));
    }
  };
  return convert;
}

/** For an `.async()` call, where converting all the values of a rest is one effect. */
function listFinisher(refuse: Refuse): (values: unknown[], results: CheckResult[]) => CheckResult {
  const convertAll = (values: unknown[], results: CheckResult[]) =>
    finish(
      checkItems(values, (_, index) => results[index]!),
      values,
      refuse,
    );
  return convertAll;
}

function throwFault(fault: Fault): never {
  throw fault;
}

/** The route that the interpreter took to `match`, unless no other call could take it. `warned` is the function's. */
export function learn(
  traced: Call,
  recorder: Recorder,
  match: Match,
  callee: Callee,
  warned: ReadonlySet<string>,
  onFault: OnFault,
  implies: Implies,
): Route | undefined {
  if (!recorder.isRepeatable) return undefined;
  for (const { isOpen, parameter } of match.slots)
    if (isOpen) recorder.open!.demandSilence(parameter, warned);
  const laidOut = (callee.hold ? held : withRecord)(traced, recorder, match, callee, onFault);
  const written = laidOut && callee.wrappedBody && writtenCount(match, traced);
  const result =
    written === undefined
      ? laidOut
      : asWritten(traced, recorder, match.plan, callee.wrappedBody!, written);
  if (!result || !recorder.isRepeatable) return undefined;
  return {
    count: traced.isLong ? -1 : traced.args.length,
    conditions: recorder.conditions(implies),
    result,
    checkResult: callee.checkResult,
    hits: 0,
  };
}

/** The result of a shape. An `.async()` one that runs users' code may have to wait, which only the interpreter can. */
function held(
  traced: Call,
  recorder: Recorder,
  match: Match,
  callee: Callee,
): Expression | undefined {
  const all = match.slots.map((slot): Building => {
    if (slot.isOpen) return buildingOf(recorder.open!, slot.parameter);
    const known = (holds: boolean) => (holds ? constant(true) : undefined);
    return {
      runsUserCode: known(runsUserCode({ ...match, slots: [slot] })),
      converts: known(slot.result.converts),
    };
  });
  const [runs, converts] = (["runsUserCode", "converts"] as const).map((name) =>
    all.flatMap((each) => each[name] ?? []),
  );
  const build = () => withRecord(traced, recorder, match, callee, throwFault);
  if (runs!.length + converts!.length === 0) return build();
  if (match.plan.isAsync) {
    recorder.isRepeatable &&= !runsUserCode(match);
    recorder.demand(not(someOf([...runs!, ...converts!])));
    return build();
  }
  const builder = recorder.putOff(build);
  return builder && call(callee.hold!, builder, someOf(runs!), someOf(converts!));
}

/** The call of a wrapped function with the first `count` of the caller's own arguments. */
function asWritten(
  traced: Call,
  recorder: Recorder,
  plan: Plan,
  body: TakingSelf,
  count: number,
): Expression {
  if (traced.isLong && count === traced.args.length)
    return call(passOn, constant(plan), body, SELF, ALL);
  return call(body, SELF, ...Array.from({ length: count }, (_, at) => recorder.valueAt(at)));
}

/** The call of the body with what the record holds. It records the conversions, defaults and `derive`. */
function withRecord(
  traced: Call,
  recorder: Recorder,
  { plan, slots, hasOptionsObject }: Match,
  { body, wrappedBody }: Callee,
  onFault: OnFault,
): Expression | undefined {
  /** Whether the route knows which arguments a wrapped function gets. An `undefined` could end them early. */
  let isLaidOut = !!wrappedBody;
  let endsInList = false;
  /** An `.async()` route goes back to the interpreter to wait, which has one effect for a whole parameter. */
  const keep = (value: unknown) => {
    recorder.isRepeatable &&= !plan.isAsync;
    return recorder.store(value);
  };
  const outputOf = ([type, place, result]: Checked, refuse: Refuse, isItem?: boolean) => {
    const { status } = result;
    const value = recorder.valueAt(status === "accepted" || type.convertAtOnce ? place : result);
    if (status !== "deferred")
      return status === "parsed" && traced.test(UNDEFINED, result, result.value)
        ? undefined
        : value;
    isLaidOut &&= isNever("undefined", type);
    if (type.convertAtOnce && !plan.isAsync) return keep(call(converter(type, refuse), value));
    recorder.isRepeatable &&= !(isItem && plan.isAsync);
    return recorder.storeParsed(call(finisher(type, refuse), value));
  };

  const record = { ...plan.blankRecord };
  /** The open slots whose values may be `undefined`. */
  const unsure = new Set<string>();
  const hasDerive = plan.parameters.some(({ derive }) => derive);
  for (const [index, slot] of slots.entries()) {
    if (!recorder.isRepeatable) return undefined;
    const { parameter, input, origin, itemSources } = slot;
    const { kind, name, type, derive } = parameter;
    const refuse = refuserFor(slot, onFault);
    const fill = input === undefined && !origin && fillerFor(plan, parameter, refuse);
    let value = input === undefined ? parameter.default : input;
    if (slot.isOpen) {
      value = openValue(recorder, plan, index, record, onFault);
      if (!isSure(parameter)) unsure.add(name);
    } else if (fill) {
      isLaidOut &&= isNever("undefined", type) || !derive;
      value = recorder.storeParsed(call(fill, earlierThan(index, plan, record)));
    } else if (origin) {
      value = outputOf(origin, refuse);
      if (type.kind === "group") value = call(inGroups, constant(type), value);
      if (kind === "rest" && isLaidOut) {
        const isLast = index === slots.length - 1 && !plan.takesOptions && origin[2] === ACCEPTED;
        isLaidOut = endsInList = isLast && traced.test(SPREADABLE, origin[1], input);
      }
    } else if (
      itemSources &&
      kind === "rest" &&
      plan.isAsync &&
      slot.result.status === "deferred"
    ) {
      const values = itemSources.map(([, place]) => recorder.valueAt(place));
      const results = itemSources.map(
        ([own, , result], at) =>
          recorder.resultOf(result) ??
          (own.convertAtOnce ? call(own.check, values[at], constant(WAITING)) : constant(ACCEPTED)),
      );
      value = call(
        inGroups,
        constant(type),
        recorder.storeParsed(call(listFinisher(refuse), values, results)),
      );
      isLaidOut = false;
    } else if (itemSources) {
      const items = itemSources.map((item) => outputOf(item, refuse, true));
      value = collect(slot, items);
    }

    if (hasDerive && (kind === "rest" || kind === "extras")) {
      // A `derive` has to see the very collection that the body gets, and may change it.
      value = keep(value);
      isLaidOut = false;
    }
    record[name] = endsInList && isLaidOut ? [value] : value;
  }
  if (!recorder.isRepeatable) return undefined;
  const args = isLaidOut && layOut(plan, slots, record, hasOptionsObject, unsure);
  const { self } = recorder;
  if (args) return (endsInList ? callSpreading : call)(wrappedBody!, self, ...args);
  if (!plan.asWritten || !wrappedBody) return call(body, self, record);
  const list = call(argumentsOf, constant(plan), record, hasOptionsObject);
  return call(passOn, constant(plan), wrappedBody, self, list);
}
