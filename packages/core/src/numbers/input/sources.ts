import { accelerator } from "#backend";
import { isArray, isObject } from "../../values/objects.ts";
import type { Backend, Workspace } from "../kernels/kernels.ts";
import { kindOf, type Typed } from "../kernels/typed.ts";
import { plainWorkspace, workspaceForLength } from "../kernels/workspace.ts";
import { Column } from "./column.ts";
import { lengthOf, plainTyped } from "./lists.ts";

// A registered symbol, so that every copy of the library can read a pin.
export const PINNED = /* @__PURE__ */ Symbol.for("variadic.pinned");

/** For a shorter pin, the copy that it would save is not worth any WASM memory. */
export const MIN_RESIDENT_LENGTH = 65536;

export interface PinStore {
  readonly values: Typed;
  /** The workspace in whose memory `values` lies, and the back end that it is from. */
  readonly space: Workspace | undefined;
  readonly backend: Backend | undefined;
}

export function pinStoreOf(source: object): PinStore | undefined {
  return (source as { [PINNED]?: () => PinStore })[PINNED]?.();
}

/** An array, a typed array or a Set, which tell at once what they are. */
export function isUsualCollection(value: unknown): boolean {
  try {
    return (
      Array.isArray(value) || (ArrayBuffer.isView(value) ? "length" in value : value instanceof Set)
    );
  } catch {
    return false;
  }
}

// The next two read their symbols by themselves, as a read that serves every key is slow.

export function isCollection(value: unknown): value is Iterable<unknown> {
  try {
    return isObject(value) && typeof (value as Iterable<unknown>)[Symbol.iterator] === "function";
  } catch {
    return false;
  }
}

/** For an object that is no collection. */
export function isStream(value: unknown): boolean {
  try {
    return isObject(value) && (value as AsyncIterable<unknown>)[Symbol.asyncIterator] !== undefined;
  } catch {
    return false;
  }
}

export function isMissing(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/** The number that a value stands for, where that is no number itself. A missing one is NaN if it is kept. */
export function standIn(value: unknown, keepsMissing: boolean): number | undefined {
  if (typeof value !== "bigint") return keepsMissing && isMissing(value) ? NaN : undefined;
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : undefined;
}

/** What may stand for values. Missing ones and streams pass, so that the reader can skip them or say what to do. */
export function isSource(value: unknown): boolean {
  if (!isObject(value))
    return typeof value === "number" || typeof value === "bigint" || isMissing(value);
  return isCollection(value) || isStream(value);
}

/** The array behind a source, or `undefined` for one that has to be iterated. It may only be indexed. */
export function storageOf(source: object): ArrayLike<unknown> | undefined {
  const isList = Array.isArray(source) || ArrayBuffer.isView(source);
  return isList ? (source as ArrayLike<unknown>) : pinStoreOf(source)?.values;
}

/** As `storageOf`, but the methods of a typed array can be trusted. */
export function listOf(source: object): ArrayLike<unknown> | undefined {
  const list = storageOf(source);
  return list === source && !isArray(list) ? plainTyped(list) : list;
}

/** The typed array that a source is, or that a pin holds, if it has so many values. */
export function typedOf(source: unknown, minLength: number): Typed | undefined {
  const list = isObject(source) && listOf(source);
  return list && list.length >= minLength && kindOf(list) ? (list as Typed) : undefined;
}

function sizeOf(source: object): number {
  const list = storageOf(source);
  if (list) return lengthOf(list);
  if (source instanceof Column) return source.length;
  return source instanceof Set ? source.size : Infinity;
}

/** How many values the sources hold. Infinity if an iterator does not tell. */
export function estimateLength(sources: readonly unknown[]): number {
  let length = 0;
  for (let index = 0; index < sources.length; index++) {
    const source = sources[index];
    length += isObject(source) ? sizeOf(source) : 1;
  }
  return length;
}

/** The best workspace for some sources: a pin's own, if no user's code can run while it is in use. */
export function workspaceFor(sources: readonly unknown[], hasBy: boolean): Workspace {
  if (!accelerator) return plainWorkspace();
  const length = estimateLength(sources);
  const mayBePinned = length >= MIN_RESIDENT_LENGTH && !hasBy;
  return (mayBePinned && workspaceOfPins(sources)) || workspaceForLength(length);
}

function workspaceOfPins(sources: readonly unknown[]): Workspace | undefined {
  const stores = sources.filter(isObject).map(pinStoreOf);
  if (stores.includes(undefined)) return undefined;
  return stores.find((store) => store!.backend === accelerator && store!.space)?.space;
}
