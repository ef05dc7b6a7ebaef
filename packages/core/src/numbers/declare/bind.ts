// Binds a call of a numeric function: one rest or a few parameters, and then options. It gives what
// `binding/match.ts` gives for such a signature, faults included, and a property test holds it to that.
// A step with nothing to do makes nothing, as each object costs about as much as summing ten values.

import {
  duplicateFault,
  missingFault,
  optionNames,
  surplusFault,
  unknownFault,
} from "../../binding/faults.ts";
import { markerKind } from "../../binding/markers.ts";
import { ITEMS } from "../../binding/rest.ts";
import { refusalFault } from "../../binding/slot.ts";
import { isNotFromSpread, namesAtEnd, unpack } from "../../binding/unpack.ts";
import { Fault } from "../../faults/fault.ts";
import type { Declaration, Parameter } from "../../signature/declaration.ts";
import { outputOf, type Refusal } from "../../types/check-result.ts";
import { inheritedKeys, isInstanceWith, withInherited } from "../../values/inheritance.ts";
import { type Fields, isPlainObject } from "../../values/objects.ts";
import { openSpread } from "../input/open.ts";
import { isSource, isUsualCollection } from "../input/sources.ts";
import { NO_OPTIONS, Options } from "./options.ts";

/** What binding needs to know of a declaration, whose positional parameters come first. */
export interface Binder {
  readonly declaration: Declaration;
  readonly parameters: readonly Parameter[];
  /** How many are positional, and how many of those a call has to give. */
  readonly arity: number;
  readonly requiredCount: number;
  readonly hasRest: boolean;
  /** The options that a call has to give. */
  readonly requiredOptions: readonly Parameter[];
}

/** How many of the first arguments are known to be values at a glance. */
export function countUsual({ hasRest }: Binder, args: unknown[]): number {
  for (let index = 0; index < args.length; index++) {
    const arg = args[index];
    if (typeof arg === "number" ? !hasRest : !isUsualCollection(arg)) return index;
  }
  return args.length;
}

/** The arguments with no `spread(...)` left. A rest gets each as one source. */
export function openMarkers({ hasRest }: Binder, args: unknown[], usual: number): unknown[] {
  let index = usual;
  while (index < args.length && !markerKind(args[index])) index++;
  const opened = index < args.length ? unpack(hasRest ? args.map(openSpread) : args) : args;
  if (opened instanceof Fault) throw opened;
  return opened as unknown[];
}

function endsWithOptions(
  { parameters, arity, requiredCount, hasRest }: Binder,
  args: unknown[],
): boolean {
  const last = args.length - 1;
  if (last < requiredCount || parameters.length === arity || !isPlainObject(args[last]))
    return false;
  return hasRest ? !isSource(args[last]) : isNotFromSpread(args, last);
}

function inherits(parameters: readonly Parameter[], options: Fields, key: string): boolean {
  return inheritedKeys(options, optionNames(parameters)).includes(key);
}

function readNames({ parameters, arity }: Binder, names: Fields, isNamed: boolean): Options {
  let given = NO_OPTIONS;
  // Engines make this loop, with this test for an own key, three times as fast as `Object.keys`.
  for (const key in names) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: see above.
    const isOwn = Object.prototype.hasOwnProperty.call(names, key);
    const value = isOwn || (!isNamed && inherits(parameters, names, key)) ? names[key] : undefined;
    if (value === undefined) continue;
    let index = isNamed ? 0 : arity;
    while (index < parameters.length && parameters[index]!.name !== key) index++;
    if (index === parameters.length)
      throw unknownFault({ parameters, extrasIndex: -1 }, key, isNamed ? "named" : "options");
    given = given.with(parameters[index]!, value);
  }
  return given;
}

function typeFault(parameter: Parameter, value: unknown): Fault {
  const { wholeType } = parameter;
  return refusalFault(parameter, wholeType, value, wholeType.check(value) as Refusal);
}

function placePositions(
  { declaration, parameters, arity, hasRest }: Binder,
  args: unknown[],
  given: unknown[],
): void {
  const values = hasRest && args.length > 0 ? [args] : args;
  if (hasRest) given[0] = outputOf(ITEMS.check(given[0]), given[0]);
  values.forEach((value, index) => {
    if (value === undefined) return;
    if (index < arity) {
      if (given[index] !== undefined) throw duplicateFault(parameters[index]!.name);
      given[index] = value;
    } else if (!declaration.ignoresSurplus) throw surplusFault(arity, args.length, value);
  });
}

/** The whole of the rules, for a call that is not sound at a glance. */
function checkCall(binder: Binder, args: unknown[], named: Options, names: Fields = {}): void {
  const { parameters, arity, hasRest } = binder;
  const given = parameters.map((parameter) => named.get(parameter));
  placePositions(binder, args, given);
  let mistyped: Fault | undefined;
  parameters.forEach((parameter, index) => {
    const value = given[index];
    if (value !== undefined) {
      if (!parameter.wholeType.test!(value)) mistyped ??= typeFault(parameter, value);
    } else if (parameter.isRequired) {
      const isInPlace = parameter.kind === "param" && index < args.length;
      throw missingFault(parameter, isInPlace || Object.hasOwn(names, parameter.name));
    }
  });
  if (mistyped) throw mistyped;
  const values = hasRest ? ((given[0] ?? []) as unknown[]) : given.slice(0, arity);
  for (let index = 0; index < values.length; index++) args[index] = values[index];
}

function isSound(
  { requiredCount, hasRest, requiredOptions }: Binder,
  count: number,
  usual: number,
  given: Options,
): boolean {
  for (let index = 0; index < requiredOptions.length; index++)
    if (given.get(requiredOptions[index]!) === undefined) return false;
  return usual === count && (hasRest || count === requiredCount);
}

function match(binder: Binder, args: unknown[], usual: number): Options {
  const hasOptions = endsWithOptions(binder, args);
  const marker = hasOptions ? undefined : namesAtEnd(args);
  const last = hasOptions || marker ? (args.pop() as Fields) : undefined;
  const names = marker ? marker.content : last;
  const given = readNames(binder, names ?? {}, !!marker);
  if (marker || !given.areValid() || !isSound(binder, args.length, usual, given))
    checkCall(binder, args, given, names);
  return given;
}

function tryMatch(binder: Binder, args: unknown[]): Options | Fault {
  try {
    return match(binder, args, 0);
  } catch (error) {
    if (error instanceof Fault) return error;
    throw error;
  }
}

/** The further tries of `binding/retry.ts`, for a refused call with no names. */
function recover(binder: Binder, args: unknown[], first: Fault): Options | Fault {
  const { parameters, requiredCount, hasRest } = binder;
  const count = args.length;
  while (args.length > 0 && args.at(-1) === undefined && isNotFromSpread(args, args.length - 1))
    args.pop();
  const at = args.length - 1;
  const last = args[at];
  const shorter = args.length < count && tryMatch(binder, args);
  if (shorter instanceof Options) return shorter;

  const names = optionNames(parameters);
  if (at < requiredCount || !isInstanceWith(last, names) || !isNotFromSpread(args, at))
    return first;
  args[at] = withInherited(last as object, names);
  const second = tryMatch(binder, args);
  const blamesEarlier =
    !hasRest &&
    parameters.slice(0, Math.min(binder.arity, at)).some(({ name }) => name === first.path[0]);
  const isMeant = at === count - 1 && !blamesEarlier;
  return second instanceof Fault && !isMeant ? first : second;
}

function matchOrRecover(binder: Binder, args: unknown[], usual: number): Options {
  const last = args.length > 0 ? args[args.length - 1] : undefined;
  try {
    return match(binder, args, usual);
  } catch (error) {
    if (!(error instanceof Fault) || args.at(-1) !== last) throw error;
    const outcome = recover(binder, args, error);
    if (outcome instanceof Fault) throw outcome;
    return outcome;
  }
}

/** It leaves the positional values in `args`, or throws a `Fault`. `usual` is from `countUsual`. */
export function bindCall(binder: Binder, args: unknown[], usual: number): Options {
  return isSound(binder, args.length, usual, NO_OPTIONS)
    ? NO_OPTIONS
    : matchOrRecover(binder, args, usual);
}
