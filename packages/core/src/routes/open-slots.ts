// The part of a route that holds whether or not a name gives a slot. It is made from the parameter alone, and has
// the effects that the interpreter has for an open slot, in its order.

import { checkValues } from "../binding/check-slot.ts";
import { breaks, isGiven } from "../binding/constraints.ts";
import { isExtrasKey, type NameTable } from "../binding/pass.ts";
import type { Slot } from "../binding/slot.ts";
import { isEffect, NULL, UNDEFINED } from "../binding/trace.ts";
import { namesOf, type Parameter } from "../signature/declaration.ts";
import { ACCEPTED, type CheckResult, type Mode } from "../types/check-result.ts";
import { recordType } from "../types/collections.ts";
import type { TestedType, TypeNode } from "../types/type.ts";
import { unionType } from "../types/union.ts";
import type { Fields } from "../values/objects.ts";
import { either, not, passing, someOf } from "./branches.ts";
import { call, constant, type Expression, itemAt } from "./expression.ts";
import { checking } from "./reads.ts";
import { type Condition, condition } from "./route.ts";

/** How open slots add to a recording. */
export interface Recording {
  readonly mode: Mode;
  /** Adds a test right after the pass. */
  demand(test: Condition): void;
  /** Adds an effect. It gives the result, and what adds a test right after it. */
  addEffect(value: Expression): [Expression, (test: Condition) => void];
}

function hasPassed({ status }: CheckResult): boolean {
  return status === "accepted" || status === "parsed" || status === "deferred";
}

const havePassed = (results: CheckResult[]) => results.every(hasPassed);
const isSilent = ({ notices }: CheckResult) => notices.length === 0;
const areSilent = (results: CheckResult[]) => results.every(isSilent);

/** A route keeps the function, so it is made where it cannot hold a call's values. */
function hasWarned(warned: ReadonlySet<string>, subject: string): Expression {
  const isWarnedOf = (name: string) => warned.has(name);
  return call(isWarnedOf, subject);
}

/** Of a type whose check is no effect. A conversion takes what either of its sides does. */
function testOf(type: TypeNode): TestedType {
  return (type.test ? type : unionType(type.members)) as TestedType;
}

function orUndefined(type: TestedType): TestedType {
  const { test } = type;
  return { ...unionType([UNDEFINED, type]), test: (value) => value === undefined || test(value) };
}

/** The result of an effect that checks a slot, and what adds a test right after it. */
type Checked = ReturnType<Recording["addEffect"]>;

export class OpenSlots {
  readonly #table: NameTable;
  readonly #sorted: Expression;
  readonly #recording: Recording;
  readonly #results = new Map<Parameter, Checked>();
  readonly #defaults = new Map<Parameter, Expression>();

  constructor(table: NameTable, sorted: Expression, recording: Recording) {
    this.#table = table;
    this.#sorted = sorted;
    this.#recording = recording;
    const { plan } = table;
    const others = itemAt(sorted, table.keys.length);
    const areExtras = (names: Fields = {}) =>
      Object.keys(names).every((key) => isExtrasKey(plan, key));
    if (plan.extrasIndex < 0) recording.demand(condition(others, true, UNDEFINED));
    else if (plan.parameters[plan.extrasIndex]!.keys)
      recording.demand(condition(call(areExtras, others)));
  }

  valueAt(key: string): Expression {
    return itemAt(this.#sorted, this.#table.places.get(key)!);
  }

  /** Those of its names that can give it. */
  #keysOf(parameter: Parameter): string[] {
    const { plan, owners, places } = this.#table;
    return namesOf(parameter).filter(
      (key) => places.has(key) && plan.parameters[owners[places.get(key)!]!] === parameter,
    );
  }

  #lacks(key: string, { nullIsAbsent }: Parameter): Expression {
    return passing(nullIsAbsent ? unionType([UNDEFINED, NULL]) : UNDEFINED, this.valueAt(key));
  }

  /** What the first of its names that is given gives, by `pick`, or else `undefined`. */
  #first(parameter: Parameter, pick: (key: string) => Expression): Expression {
    return this.#keysOf(parameter).reduceRight(
      (otherwise, key) => either(this.#lacks(key, parameter), otherwise, pick(key)),
      constant(undefined),
    );
  }

  /** What the call gives a slot, or `undefined`. For the extras it is a new object. */
  given(parameter: Parameter): Expression {
    if (parameter.kind === "extras") return itemAt(this.#sorted, this.#table.keys.length);
    const [key, other] = this.#keysOf(parameter);
    const isSimple = key !== undefined && other === undefined && !parameter.nullIsAbsent;
    return isSimple ? this.valueAt(key) : this.#first(parameter, (each) => this.valueAt(each));
  }

  isAbsent(parameter: Parameter): Expression {
    return passing(UNDEFINED, this.given(parameter));
  }

  /** The name that the call gives it by, for an error. */
  keyOf(parameter: Parameter): Expression {
    return namesOf(parameter).length > 1 ? this.#first(parameter, constant) : constant(undefined);
  }

  /** The result of its check if that is an effect, and for the extras a list of them. */
  resultOf(parameter: Parameter): Expression | undefined {
    return this.#results.get(parameter)?.[0];
  }

  defaultOf(parameter: Parameter): Expression | undefined {
    return this.#defaults.get(parameter);
  }

  #checkExtras(parameter: Parameter): void {
    const { type } = parameter;
    const { mode, demand, addEffect } = this.#recording;
    const given = this.given(parameter);
    if (!isEffect(type)) {
      const each = recordType(testOf(type), function isAnything() {
        return true;
      });
      if (type.kind !== "any")
        demand(condition(someOf([this.isAbsent(parameter), passing(each, given)])));
      return;
    }
    const check = (others: Fields = {}) => checkValues(type, Object.values(others), mode);
    const checked = addEffect(call(check, given));
    checked[1](condition(call(havePassed, checked[0])));
    this.#results.set(parameter, checked);
  }

  check(parameter: Parameter): void {
    if (parameter.kind === "extras") {
      this.#checkExtras(parameter);
      return;
    }
    const { type, isRequired } = parameter;
    const { mode, demand, addEffect } = this.#recording;
    const [given, isAbsent] = [this.given(parameter), this.isAbsent(parameter)];
    const areGiven = this.#keysOf(parameter).map((key) => not(this.#lacks(key, parameter)));
    if (areGiven.length > 1) demand(condition(call(breaks, "exclusive", areGiven), false));
    const refusesUndefined = !isEffect(type) && !testOf(type).test(undefined);
    if (isRequired && !refusesUndefined) demand(condition(given, false, UNDEFINED));
    if (isEffect(type)) {
      const checked = addEffect(either(isAbsent, constant(ACCEPTED), checking(type, given, mode)));
      checked[1](condition(call(hasPassed, checked[0])));
      this.#results.set(parameter, checked);
    } else if (type.kind !== "any")
      demand(condition(given, true, isRequired ? testOf(type) : orUndefined(testOf(type))));
  }

  checkDefault(parameter: Parameter): void {
    const { mode, addEffect } = this.#recording;
    const checking = call(parameter.defaultType!.check, undefined, constant(mode));
    const [result, demand] = addEffect(
      either(this.isAbsent(parameter), checking, constant(ACCEPTED)),
    );
    demand(condition(call(hasPassed, result)));
    this.#defaults.set(parameter, result);
  }

  keepRules(slots: readonly Slot[]): void {
    for (const { kind, indexes } of this.#table.plan.constraints) {
      const areGiven = indexes
        .map((index) => slots[index]!)
        .map((slot) => (slot.isOpen ? not(this.isAbsent(slot.parameter)) : isGiven(slot)));
      this.#recording.demand(condition(call(breaks, kind, areGiven), false));
    }
  }

  /** Only the interpreter warns. So the call may give no name that is not yet among those `warned` of. */
  demandSilence(parameter: Parameter, warned: ReadonlySet<string>): void {
    const { kind, name, deprecated, formerly } = parameter;
    const demand = (subject: string, isUnused: Expression) => {
      if (!warned.has(subject))
        this.#recording.demand(condition(someOf([isUnused, hasWarned(warned, subject)])));
    };
    for (const key of formerly) demand(key, this.#lacks(key, parameter));
    const isFormer = formerly.map((key) => not(this.#lacks(key, parameter)));
    if (deprecated !== false) demand(name, someOf([this.isAbsent(parameter), ...isFormer]));
    const checked = this.#results.get(parameter);
    if (checked && !parameter.type.plain)
      checked[1](condition(call(kind === "extras" ? areSilent : isSilent, checked[0])));
  }
}
