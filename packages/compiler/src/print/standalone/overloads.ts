import { coreTypeOf, isAsNarrow } from "../../model/core.ts";
import type { Callable, Parameter, Type } from "../../model/model.ts";
import { Problem } from "../../model/problem.ts";
import { alternativesOf, isRequired, union, withoutLimits } from "../../model/types.ts";
import { partsOf } from "./calls.ts";
import { isAnything } from "./tests.ts";

// Under `skipByType`: an overload for each set of parameters that a call can skip.

/** As many as six optional parameters need, with options, a rest or a required one after them. */
export const MAX_OVERLOADS = 64;

/** A parameter within one overload. */
export interface Slot {
  /** Its place in the header. */
  readonly index: number;
  /** A call may leave it out, or give `undefined`. */
  readonly isOptional: boolean;
  /** The places of the skipped parameters that would take some of its values first. */
  readonly rivals: readonly number[];
}

interface Candidate {
  readonly index: number;
  readonly type: Type;
  readonly form: "required" | "optional" | "rest" | "options";
  readonly isOptional: boolean;
}

/** A limit does not make a parameter pass an argument on. */
function kindsOf({ type }: Parameter): Type {
  return union(alternativesOf(type).map(withoutLimits));
}

function isCovered({ type }: Candidate, skipped: readonly Candidate[]): boolean {
  const all = skipped.map((each) => each.type);
  return all.length > 0 && isAsNarrow(coreTypeOf(type), coreTypeOf(union(all)));
}

/** The `typeof` of a value of the type, where arrays and all that may have properties are apart from functions. */
function sortsOf(type: Type): string[] {
  if (type.kind === "literal") return [type.value === null ? "null" : typeof type.value];
  if (type.kind === "array" || type.kind === "tuple") return ["array"];
  if (type.kind === "int") return ["number"];
  if (type.kind === "object") return ["object", "array"];
  return /^(string|number|bigint|boolean|symbol|function)$/.test(type.kind)
    ? [type.kind]
    : ["object"];
}

function mayOverlap(a: Type, b: Type): boolean {
  if (isAnything(a) || isAnything(b)) return true;
  const overlap = (ours: Type, theirs: Type) =>
    ours.kind === "literal" && theirs.kind === "literal"
      ? ours.value === theirs.value
      : sortsOf(ours).some((sort) => sortsOf(theirs).includes(sort));
  return alternativesOf(a).some((ours) =>
    alternativesOf(b).some((theirs) => overlap(ours, theirs)),
  );
}

/** The overloads of these parameters, for a call that has just skipped some. */
function* layouts(
  all: readonly Candidate[],
  skipped: readonly Candidate[] = [],
): Generator<Slot[]> {
  const [first, ...later] = all;
  if (!first) {
    if (skipped.length === 0) yield [];
    return;
  }
  const rivals = skipped
    .filter(({ type }) => mayOverlap(type, first.type))
    .map(({ index }) => index);
  // `undefined` would have gone to a skipped one.
  const slot: Slot = {
    index: first.index,
    isOptional: first.isOptional && skipped.length === 0,
    rivals: [],
  };
  const required = later.filter(({ form }) => form === "required");
  const options = later.find(({ form }) => form === "options");
  if (first.form === "required" && rivals.length > 0) {
    // A rival gets its turn only in a call that has arguments to spare.
    const least = [first, ...required].map(({ index }) => ({ ...slot, index }));
    if (!options || options.isOptional) yield least;
    if (options) yield [...least, { ...slot, index: options.index }];
    if (later.every((each) => each === options || required.includes(each))) return;
  }
  // A rival that takes an argument moves the later ones up. That harms only if one of them then misses a required parameter.
  const isContested = ({ type, index }: Candidate) =>
    all.some(
      (each) => each.form === "optional" && each.index < index && mayOverlap(each.type, type),
    );
  const rivalsMatter = first.form === "required" || required.some(isContested);
  if (!isCovered(first, skipped))
    for (const tail of layouts(later)) yield [rivalsMatter ? { ...slot, rivals } : slot, ...tail];
  if (first.form === "optional") yield* layouts(later, [...skipped, first]);
}

/** The first is the function's own signature. */
export function overloadsOf({ name, place, signatures: [signature] }: Callable): Slot[][] {
  const { positional, options } = partsOf(signature!);
  const candidates = positional.map((each, index): Candidate => {
    const form = each.kind === "rest" ? "rest" : isRequired(each) ? "required" : "optional";
    return { index, type: kindsOf(each), form, isOptional: form !== "required" };
  });
  if (options.length > 0)
    candidates.push({
      index: positional.length,
      type: { kind: "shape", options },
      form: "options",
      isOptional: !options.some(isRequired),
    });
  const overloads: Slot[][] = [];
  for (const layout of layouts(candidates))
    if (overloads.push(layout) > MAX_OVERLOADS)
      throw new Problem(
        place,
        `to skip by type, ${name} needs over ${MAX_OVERLOADS} overloads, which is the most that a standalone output writes. Make some of its optional parameters options, or remove skipByType`,
      );
  return overloads;
}
