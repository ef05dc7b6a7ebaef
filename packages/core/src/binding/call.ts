import type { Parameter } from "../signature/declaration.ts";
import { endOfRun } from "../types/array.ts";
import {
  ACCEPTED,
  type CheckResult,
  isRejected,
  type Mode,
  metInstance,
  modeOf,
  REJECTED,
} from "../types/check-result.ts";
import type { TestedType, TypeNode } from "../types/type.ts";
import { rethrowGuardError } from "../types/user-check.ts";
import type { Fields } from "../values/objects.ts";
import { Marker } from "./markers.ts";
import { type NameTable, type Sorted, unsortNames } from "./pass.ts";
import { type Place, refusalFault } from "./slot.ts";
import { isEffect, type KeyLister, type Tracer } from "./trace.ts";
import { type Arguments, isNotFromSpread, namesAtEnd } from "./unpack.ts";

export type Names = [keys: string[], values: unknown[]];

/** The results of the effects that a call has had so far, in their order. */
export type Effects = unknown[];

/** One call, with its spreads unpacked. The members of an overload set share it, and its effects. */
export class Call {
  /** The `named(...)` that it ends in. */
  readonly marker: Marker<Fields> | undefined;
  /** How many arguments stand before that, without those that a second try leaves off. */
  count: number;
  mode: Mode;
  tracer: Tracer | undefined = undefined;
  /** Its faults are reported and not thrown, so an error from a guard is one like any other. */
  isTrial = false;
  /** One of its checks gave a result to wait for. */
  hasWaited = false;
  /** It is a shape's, so the call that holds it decides on a second try. */
  isNested = false;
  /** A shape refused one of its values only for not being a plain object. */
  metInstance = false;
  /** A fault was with an argument before the last. */
  blamesEarlier = false;
  /** Several overloads may bind it, so which names it has can decide between them. */
  hasRivals = false;
  /** By this a route sorts its names, while it has open slots. */
  table: NameTable | undefined = undefined;
  #inherited: Map<string, unknown> | undefined = undefined;
  #knownNames: Names | undefined = undefined;
  #knownResults: Map<TypeNode, Map<Place, CheckResult>> | undefined = undefined;
  #effectCount = 0;
  /** Those that a route had before it turned the call away. */
  readonly #effects: Effects;

  constructor(
    readonly args: Arguments,
    readonly canWait: boolean,
    /** Its rests are checked as lists, and not value by value. */
    readonly isLong = false,
    effects: Effects = [],
  ) {
    this.#effects = effects;
    this.mode = modeOf(canWait);
    this.marker = namesAtEnd(args);
    this.count = args.length - (this.marker ? 1 : 0);
  }

  /** Runs work that the user could notice, unless a route has done so. */
  effect<Result>(run: () => Result): Result {
    const index = this.#effectCount++;
    return index < this.#effects.length ? (this.#effects[index] as Result) : run();
  }

  /** For an open slot, in the place of an effect that it does not have in this call. */
  skipEffect(): void {
    this.#effectCount++;
  }

  /** Does work that a route has in another form. */
  untraced<Result>(work: () => Result): Result {
    const { tracer } = this;
    this.tracer = undefined;
    try {
      return work();
    } finally {
      this.tracer = tracer;
    }
  }

  /**
   * The own keys and values of `named(...)`, or else of the last argument. A getter runs once. With a `table`
   * they are one effect, and a route holds for any keys. Without, it holds for just these.
   */
  names(table?: NameTable): Names {
    if (this.#knownNames) return this.#knownNames;
    const object = this.marker?.content ?? (this.args[this.count - 1] as Fields);
    this.table = table;
    if (table) {
      const sorted = this.effect<Sorted | undefined>(() => undefined);
      const keys = sorted ? [] : Object.keys(object);
      this.#knownNames = sorted
        ? unsortNames(table, sorted, object)
        : [keys, keys.map((key) => object[key])];
      this.tracer?.sortedNames(table);
    } else {
      const keys = this.listKeys(Object.keys, object);
      this.#knownNames = [keys, keys.map((key) => this.effect(() => object[key]))];
      this.tracer?.readValues(keys);
    }
    return this.#knownNames;
  }

  listKeys(list: KeyLister, object = this.args[this.count - 1] as object): string[] {
    const keys = this.effect(() => list(object));
    this.tracer?.listedKeys(keys, list);
    return keys;
  }

  /** The values of further keys of the last argument. */
  inheritedValues(keys: readonly string[]): unknown[] {
    const object = this.args[this.count - 1] as Fields;
    this.#inherited ??= new Map();
    const known = this.#inherited;
    const read = (key: string) => this.effect(() => object[key]);
    for (const key of keys) if (!known.has(key)) known.set(key, read(key));
    this.tracer?.readValues(keys);
    return keys.map((key) => known.get(key));
  }

  /** After a fault. A route would not know which of the open slots had it, so a further try gets none. */
  closeSlots(): void {
    if (this.table) this.forgoRoute();
    this.table = undefined;
  }

  /** Whether the result of a check is known for a position in this range. */
  hasChecked(start: number, end: number): boolean {
    const isWithin = (place: Place) => typeof place === "number" && start <= place && place < end;
    return [...(this.#knownResults?.values() ?? [])].some((known) =>
      [...known.keys()].some(isWithin),
    );
  }

  #known(type: TypeNode, place: Place): CheckResult | undefined {
    const known = this.#knownResults?.get(type)?.get(place);
    return known && this.mode.takesInstances && metInstance(known) ? undefined : known;
  }

  /** No other call could follow this one's trace. */
  forgoRoute(): void {
    if (this.tracer) this.tracer.isRepeatable = false;
  }

  test(type: TestedType, place: Place, value: unknown): boolean {
    const passes = type.test(value);
    this.tracer?.checked(type, place, passes ? ACCEPTED : REJECTED);
    return passes;
  }

  testAt(type: TestedType, position: number): boolean {
    return this.test(type, position, this.args[position]);
  }

  /** A check that is an effect runs once for each type and place. It is `ready` if it was part of a larger one. */
  resultFor(type: TypeNode, place: Place, value: unknown, ready?: CheckResult): CheckResult {
    if (!isEffect(type)) return type.check(value, this.mode);
    this.#knownResults ??= new Map();
    const known = this.#knownResults.get(type) ?? new Map<Place, CheckResult>();
    const result =
      this.#known(type, place) ?? ready ?? this.effect(() => type.check(value, this.mode));
    this.#knownResults.set(type, known.set(place, result));
    return result;
  }

  /** Checks a value for a parameter. A failure is thrown as a `Fault`. */
  check(
    parameter: Parameter,
    type: TypeNode,
    place: Place,
    value: unknown,
    ready?: CheckResult,
  ): CheckResult {
    const known = this.#known(type, place);
    if (known) return known;
    const result = this.resultFor(type, place, value, ready);
    if (result.status === "failed") {
      if (!this.isTrial) rethrowGuardError(result);
      throw refusalFault(parameter, type, value, result);
    }
    this.metInstance ||= metInstance(result);
    this.hasWaited ||= result.status === "waiting";
    this.tracer?.checked(type, place, result);
    return result;
  }

  /** A check that has not answered counts as passed. */
  fitsAt(parameter: Parameter, type: TypeNode, position: number): boolean {
    return !isRejected(this.check(parameter, type, position, this.args[position]));
  }

  isNotFromSpread(position: number): boolean {
    const answer = isNotFromSpread(this.args, position);
    this.tracer?.askedOrigin(position, answer);
    return answer;
  }

  /** Where the run of fitting arguments ends, looking at every `stride`th from `start`. */
  scan(parameter: Parameter, type: TypeNode, start: number, limit: number, stride: number): number {
    let end = start;
    if (this.isLong) this.forgoRoute();
    if (this.isLong && type.test) end = endOfRun(type, this.args, start, limit, stride);
    else while (end < limit && this.fitsAt(parameter, type, end)) end += stride;
    return Math.min(end, limit);
  }

  /** A long rest's values, if each passes the type's test. A route copies and tests them in one loop. */
  sliceIf(type: TypeNode, start: number, values: unknown[]): unknown[] | false {
    const { length } = values;
    const slice = this.effect(() => endOfRun(type, values, 0, length, 1) === length && values);
    this.tracer?.sliced(type, start, start + length, slice);
    return slice;
  }
}

/** A call of nothing but names, for the helpers that check some. */
export function callWithNames(names: Fields, canWait: boolean): Call {
  return new Call([new Marker("named", names)], canWait);
}
