// The usual signatures. Each reads its input, and hands it to one of the function's two algorithms.

import { amend, type Fault } from "../../faults/fault.ts";
import type { Parameter } from "../../signature/declaration.ts";
import { Accessor } from "../input/accessor.ts";
import { emptyFault } from "../input/faults.ts";
import { openSources } from "../input/open.ts";
import { Pairs } from "../input/pairs.ts";
import { Reader, readerOf } from "../input/reader.ts";
import { readShort, readShortSource } from "../input/short.ts";
import { isCollection, workspaceFor } from "../input/sources.ts";
import { closeGaps, closePairGaps } from "../kernels/elementwise.ts";
import type { Workspace } from "../kernels/kernels.ts";
import { plainWorkspace } from "../kernels/workspace.ts";
import { define } from "./define.ts";
import type { Option, Options } from "./options.ts";
import { BY, DEFAULT, parameter, REQUIRED, restOfValues, SKIP_MISSING } from "./parameters.ts";
import { COLLECTION } from "./types.ts";

/** For a short input, in a block that it may reorder. Where it gives `undefined`, `compute` gets that block. */
export type OfShort = (
  space: Workspace,
  block: Float64Array,
  length: number,
  options: Options,
  accessor: Accessor | undefined,
) => unknown;

/** A function of `...values`. */
interface Reducing {
  readonly ownOptions: readonly Option[];
  /** For any input. It gives `undefined` for no values. `accessor` is the one that has read the items, or will. */
  readonly compute: (reader: Reader, options: Options, accessor: Accessor | undefined) => unknown;
  readonly ofShort: OfShort | undefined;
  /** The values to skip are still in the block of `ofShort`, as NaN. */
  readonly keepsPlaces: boolean;
  /** For a function with another option that reads the items. */
  readonly accessorFor: (options: Options) => Accessor | undefined;
  /** See `define`. */
  readonly shortcut: ((args: readonly unknown[]) => unknown) | undefined;
  /** The result for no values, where one follows from the definition. */
  readonly identity: (() => unknown) | undefined;
}

export function accessorFor(options: Options): Accessor | undefined {
  const by = options.get(BY);
  return by === undefined ? undefined : new Accessor("by", by, options.get(SKIP_MISSING));
}

function reduceBlocks(
  { compute, identity }: Reducing,
  reader: Reader,
  options: Options,
  accessor: Accessor | undefined,
): unknown {
  try {
    return (
      compute(reader, options, accessor) ??
      (options.get(DEFAULT) === undefined ? identity?.() : undefined) ??
      emptyFault("values")
    );
  } finally {
    reader.close();
  }
}

function reduce(values: unknown[], options: Options, _self: unknown, family: Reducing): unknown {
  const skips = options.get(SKIP_MISSING);
  const accessor = family.accessorFor(options);
  const space = plainWorkspace();
  const block = space.staging[0];
  let length = family.ofShort ? readShort(values, block, skips, accessor) : -1;
  if (length < 0)
    return reduceBlocks(family, new Reader("values", values, skips, accessor), options, accessor);
  if (skips && !family.keepsPlaces) length = closeGaps(block, 0, length);
  const result = length > 0 ? family.ofShort!(space, block, length, options, accessor) : undefined;
  return (
    result ?? reduceBlocks(family, readerOf(block.subarray(0, length), skips), options, accessor)
  );
}

/** For `mean(rows, (row) => row.a)`, as d3 and lodash have it. */
export function adviseBy(fault: Fault, args: readonly unknown[]): Fault {
  const [name, index] = fault.path;
  const stray =
    name === "values" &&
    !fault.origin &&
    !fault.hint &&
    (index as number) > 0 &&
    args[index as number];
  const isPicker =
    (typeof stray === "function" || typeof stray === "string") && isCollection(args[0]);
  return isPicker && fault.code === "type"
    ? amend(fault, { hint: "; to pick a number from each item, pass it as { by }" })
    : fault;
}

/** Declares `name(...values, { ...ownOptions, skipMissing, default, by })`. */
export function reduction<Declared>(
  name: string,
  given: Pick<Reducing, "compute"> & Partial<Reducing>,
): Declared {
  // Every field is its own, so that a polluted Object.prototype cannot supply one.
  const family: Reducing = {
    ownOptions: [],
    ofShort: undefined,
    keepsPlaces: false,
    accessorFor,
    shortcut: undefined,
    identity: undefined,
    ...given,
  };
  const { ownOptions, shortcut } = family;
  const parameters = [restOfValues("values"), ...ownOptions, SKIP_MISSING, DEFAULT, BY];
  return define(name, parameters, reduce, { data: family, shortcut, advise: adviseBy });
}

/** The parameters of a function that keeps its values, and so has no default. */
export function collectorParameters(): Parameter[] {
  return [restOfValues("values"), SKIP_MISSING, BY];
}

/** Reads the input of a call with `collectorParameters`. */
export function collect<Result>(
  values: unknown[],
  options: Options,
  read: (reader: Reader) => Result,
): Result {
  const reader = new Reader("values", values, options.get(SKIP_MISSING), accessorFor(options));
  try {
    return read(reader);
  } finally {
    reader.close();
  }
}

/** As `Reducing`, for two collections. */
interface Pairing {
  readonly ownOptions: readonly Option[];
  readonly compute: (pairs: Pairs, options: Options) => unknown;
  /** It gets whole pairs only, and may not change them. */
  readonly ofShort: (
    space: Workspace,
    a: Float64Array,
    b: Float64Array,
    length: number,
    options: Options,
  ) => unknown;
}

function pairBlocks({ compute }: Pairing, args: unknown[], options: Options): unknown {
  const skips = options.get(SKIP_MISSING);
  const [a, b] = openSources(args);
  const space = workspaceFor([a, b], false);
  const pairs = new Pairs(
    new Reader("a", [a], skips, undefined, space),
    new Reader("b", [b], skips, undefined, space, 1),
  );
  try {
    return compute(pairs, options) ?? emptyFault("a");
  } finally {
    pairs.close();
  }
}

function pair(args: unknown[], options: Options, _self: unknown, family: Pairing): unknown {
  const skips = options.get(SKIP_MISSING);
  const space = plainWorkspace();
  const a = space.staging[0];
  const b = space.staging[1];
  let length = readShortSource(args[0], a, 0, skips);
  if (length < 0 || readShortSource(args[1], b, 0, skips) !== length) length = 0;
  if (skips) length = closePairGaps(a, b, length, a, b);
  const result = length > 0 ? family.ofShort(space, a, b, length, options) : undefined;
  return result ?? pairBlocks(family, args, options);
}

/** Declares `name(a, b, { ...ownOptions, skipMissing, default })`. */
export function pairwise<Declared>(name: string, family: Pairing): Declared {
  const sides = ["a", "b"].map((side) => parameter("param", side, COLLECTION, REQUIRED));
  return define(name, [...sides, ...family.ownOptions, SKIP_MISSING, DEFAULT], pair, {
    data: family,
  });
}
