// The values of open slots. A route keeps the functions here, so they are made where they cannot hold a call's values.

import type { Plan } from "../binding/plan.ts";
import {
  earlierThan,
  fillerFor,
  finish,
  mayBuild,
  type OnFault,
  type Refuse,
  refuserFor,
} from "../binding/record.ts";
import type { Parameter } from "../signature/declaration.ts";
import { type CheckResult, checkItems, parsed, WAITING } from "../types/check-result.ts";
import { threw } from "../types/user-check.ts";
import { type Fields, setOwn } from "../values/objects.ts";
import { either, not, orElse, passing, someOf } from "./branches.ts";
import { call, constant, type Expression, toExpression } from "./expression.ts";
import type { OpenSlots } from "./open-slots.ts";
import type { Recorder } from "./recorder.ts";

/** What building a slot's value is like in a call. Each is `undefined` where it never holds. */
export interface Building {
  /** It runs a conversion or a `derive`. */
  readonly runsUserCode: Expression | undefined;
  readonly converts: Expression | undefined;
}

const isDeferred = ({ status }: CheckResult) => status === "deferred";
const converts = (result: CheckResult) => result.converts;

function withValues(others: Fields = {}, values: unknown[]): Fields {
  const extras: Fields = {};
  let index = 0;
  for (const key of Object.keys(others)) setOwn(extras, key, values[index++]);
  return extras;
}

/** The result for all the extras together, which a route finds again where their checks are no effects. */
function extrasResult(open: OpenSlots, parameter: Parameter): Expression {
  const check = (others: Fields = {}) =>
    checkItems(Object.values(others), (value) => parameter.type.check(value, WAITING));
  const join = (others: Fields = {}, results: CheckResult[]) =>
    checkItems(Object.values(others), (_, index) => results[index]!);
  const results = open.resultOf(parameter);
  return results ? call(join, open.given(parameter), results) : call(check, open.given(parameter));
}

/** Gives the parsed result for a value that has passed its check. `key` is the name that it was given by. */
function finisherFor(parameter: Parameter, onFault: OnFault) {
  const refuserBy = (key: string | undefined): Refuse => refuserFor({ parameter, key }, onFault);
  const { type } = parameter;
  return {
    complete(result: CheckResult, given: unknown, key: string | undefined): CheckResult {
      if (result.status === "parsed") return result;
      return isDeferred(result) ? finish(result, given, refuserBy(key)) : parsed(given);
    },
    convert(given: unknown, key: string | undefined): CheckResult {
      try {
        return parsed(type.convertAtOnce!(given));
      } catch (error) {
        return refuserBy(key)(threw("conversion", error));
      }
    },
  };
}

export function buildingOf(open: OpenSlots, parameter: Parameter): Building {
  const { kind, type, derive } = parameter;
  const isAbsent = open.isAbsent(parameter);
  const own =
    kind === "extras" && !type.plain
      ? extrasResult(open, parameter)
      : kind !== "extras" && open.resultOf(parameter);
  const results = [!type.plain && own, open.defaultOf(parameter)].filter((each) => !!each);
  const needsConversion =
    type.convertAtOnce && kind !== "extras"
      ? [not(someOf([isAbsent, passing(type.members[0]!, open.given(parameter))]))]
      : [];
  const any = (all: Expression[]) => (all.length > 0 ? someOf(all) : undefined);
  return {
    runsUserCode: any([
      ...(derive ? [isAbsent] : []),
      ...needsConversion,
      ...results.map((each) => call(isDeferred, each)),
    ]),
    converts: any([...needsConversion, ...results.map((each) => call(converts, each))]),
  };
}

/** The value of the open slot with this index. `record` has those of the earlier ones. */
export function openValue(
  recorder: Recorder,
  plan: Plan,
  index: number,
  record: Fields,
  onFault: OnFault,
): Expression {
  const open = recorder.open!;
  const parameter = plan.parameters[index]!;
  const { kind, type } = parameter;
  const [given, isAbsent] = [open.given(parameter), open.isAbsent(parameter)];
  if (!mayBuild(parameter)) {
    if (kind === "extras") return either(isAbsent, toExpression({}), given);
    return parameter.default === undefined ? given : orElse(given, parameter.default);
  }
  const { complete, convert } = finisherFor(parameter, onFault);
  if (kind === "extras")
    return call(
      withValues,
      given,
      recorder.storeParsed(call(complete, extrasResult(open, parameter), undefined, undefined)),
    );

  const key = open.keyOf(parameter);
  const result =
    open.resultOf(parameter) ??
    (type.convertAtOnce && plan.isAsync && call(type.check, given, constant(WAITING)));
  let ifGiven = result ? call(complete, result, given, key) : call(parsed, given);
  if (type.convertAtOnce && !result)
    ifGiven = either(passing(type.members[0]!, given), ifGiven, call(convert, given, key));
  const fill = fillerFor(plan, parameter, refuserFor({ parameter, key: undefined }, onFault));
  const ofDefault = open.defaultOf(parameter);
  const ifAbsent = ofDefault
    ? call(complete, ofDefault, undefined, undefined)
    : fill
      ? call(fill, earlierThan(index, plan, record))
      : constant(parsed(parameter.default));
  return recorder.storeParsed(either(isAbsent, ifAbsent, ifGiven));
}
