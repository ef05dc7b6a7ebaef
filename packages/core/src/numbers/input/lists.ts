// A user's array may be of a subclass, whose methods, getters and constructor can do anything. So what
// it holds is asked of the engine alone.

import { isArray } from "../../values/objects.ts";
import { lengthOfTyped, TYPED_PROTOTYPE, type Typed, typedGetter } from "../kernels/typed.ts";

const tagOf = /* @__PURE__ */ typedGetter<string | undefined>(Symbol.toStringTag);
const bufferOf = /* @__PURE__ */ typedGetter<ArrayBuffer>("buffer");
const byteOffsetOf = /* @__PURE__ */ typedGetter<number>("byteOffset");

/** The name of a typed array's kind, such as "BigInt64Array". `undefined` for any other value. */
export function typedName(value: unknown): string | undefined {
  return tagOf.call(value);
}

/** Of an array or a typed array. */
export function lengthOf(list: ArrayLike<unknown>): number {
  return isArray(list) ? list.length : lengthOfTyped(list);
}

/** The first `length` items of a new view of a typed array's memory. */
export function viewOf<View>(
  Kind: new (buffer: ArrayBuffer, byteOffset: number, length: number) => View,
  typed: object,
  length: number,
): View {
  // No view can be made of a detached buffer.
  return length > 0
    ? new Kind(bufferOf.call(typed), byteOffsetOf.call(typed), length)
    : new Kind(new ArrayBuffer(0), 0, 0);
}

/** A typed array with the same memory, whose methods are the built-in ones. Mostly that is the array itself. */
export function plainTyped(typed: ArrayLike<unknown>): Typed {
  const length = lengthOfTyped(typed);
  // The built-in kinds have the base class for their parent, and a subclass has one of them.
  const isPlain =
    typed.length === length &&
    (typed as Typed).subarray === TYPED_PROTOTYPE.subarray &&
    (typed.constructor === Float64Array ||
      Object.getPrototypeOf(typed.constructor ?? {}) === TYPED_PROTOTYPE.constructor);
  if (isPlain) return typed as Typed;
  const kinds = globalThis as unknown as Record<string, Float64ArrayConstructor>;
  return viewOf(kinds[typedName(typed)!]!, typed, length);
}

/** Whether a typed array has lost its buffer, or the part of it that it lay in. */
export function isDetached(typed: unknown): boolean {
  try {
    TYPED_PROTOTYPE.keys.call(typed);
    return false;
  } catch {
    return true;
  }
}
