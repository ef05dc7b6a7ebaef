import { accelerator } from "#backend";
import { isSpread } from "../../binding/markers.ts";
import { isArray, isIterable, isList, isObject, peek } from "../../values/objects.ts";
import type { Backend, Kernels } from "../kernels/kernels.ts";
import { withKernels } from "../kernels/pool.ts";
import { kindOf, type Typed } from "../kernels/typed.ts";

// A registered symbol, so that every copy of the library can read a pin.
export const PINNED = /* @__PURE__ */ Symbol.for("variadic.pinned");

export interface PinStore {
  readonly values: Typed;
  /** The kernels in whose memory `values` lies, and the back end that they are from. */
  readonly kernels: Kernels | undefined;
  readonly backend: Backend;
}

export function pinStoreOf(source: object): PinStore | undefined {
  return (source as { [PINNED]?: () => PinStore })[PINNED]?.();
}

export function isCollection(value: unknown): value is Iterable<unknown> {
  return isObject(value) && isIterable(value);
}

export function isStream(value: unknown): boolean {
  return isObject(value) && !isIterable(value) && peek(value, Symbol.asyncIterator) !== undefined;
}

/** The array behind a source, or `undefined` for one that has to be iterated. */
export function listOf(source: object): ArrayLike<unknown> | undefined {
  return isList(source) ? source : pinStoreOf(source)?.values;
}

/** The typed array that a source is, or that a pin holds. */
export function typedOf(source: unknown): Typed | undefined {
  const list = isObject(source) && listOf(source);
  return kindOf(list) && (list as Typed);
}

/** How many values the sources hold. Infinity if an iterator does not tell. */
export function estimateLength(sources: readonly unknown[]): number {
  let length = 0;
  for (const source of sources) {
    if (!isObject(source)) length++;
    else length += listOf(source)?.length ?? (source instanceof Set ? source.size : Infinity);
  }
  return length;
}

/** Runs `work` with the best kernels for an input: a pin's own, if no user's code can run. */
export function withKernelsFor<Result>(
  { sources, by }: { readonly sources: readonly unknown[]; readonly by?: unknown },
  work: (kernels: Kernels) => Result,
): Result {
  let own: Kernels | undefined;
  for (const source of sources) {
    if (!isObject(source)) continue;
    const store = isList(source) ? undefined : pinStoreOf(source);
    if (!store || by) return withKernels(estimateLength(sources), work);
    if (store.backend === accelerator) own ??= store.kernels;
  }
  return own ? work(own) : withKernels(estimateLength(sources), work);
}

function* flatten(items: Iterable<unknown>): Iterable<unknown> {
  for (const item of items) {
    if (isCollection(item)) yield* item;
    else yield item;
  }
}

/** A `spread` as one source with the same values, so that they are never gathered in memory. */
export function openSpread(arg: unknown): unknown {
  if (!isSpread(arg)) return arg;
  const { content } = arg;
  const isFlat = isArray(content)
    ? !content.some(isCollection)
    : isObject(content) && listOf(content);
  return isFlat ? content : flatten(content);
}
