// The twin of `crate/src/windows/order`.

import { accelerator } from "#backend";
import type { Selector, Workspace } from "./kernels.ts";

/** The place of a value that is NaN. */
const NOWHERE = 0;

/**
 * A heap with its least key at index 1. Each key belongs to a slot of the window, and `places` has for each
 * slot its index here, times `sign`.
 */
class Heap {
  size = 0;
  readonly keys: Float64Array;
  readonly slots: Int32Array;

  constructor(
    readonly places: Int32Array,
    readonly sign: number,
  ) {
    this.keys = new Float64Array(places.length + 2);
    this.slots = new Int32Array(places.length + 2);
  }

  /** Puts a key in the place of the one at `start`, and then where it belongs. */
  replace(start: number, key: number, slot: number): void {
    const { keys, slots, places, sign, size } = this;
    let at = start;
    for (let parent = at >> 1; parent > 0 && key < keys[parent]!; parent >>= 1) {
      keys[at] = keys[parent]!;
      slots[at] = slots[parent]!;
      places[slots[at]!] = sign * at;
      at = parent;
    }
    for (let child = at === start ? 2 * at : size + 1; child <= size; child *= 2) {
      child += +(child < size) & +(keys[child + 1]! < keys[child]!);
      if (!(keys[child]! < key)) break;
      keys[at] = keys[child]!;
      slots[at] = slots[child]!;
      places[slots[at]!] = sign * at;
      at = child;
    }
    keys[at] = key;
    slots[at] = slot;
    places[slot] = sign * at;
  }

  add(key: number, slot: number): void {
    this.replace(++this.size, key, slot);
  }

  remove(at: number): void {
    const last = this.size--;
    if (at < last) this.replace(at, this.keys[last]!, this.slots[last]!);
  }

  moveTopTo(other: Heap): void {
    other.add(-this.keys[1]!, this.slots[1]!);
    this.remove(1);
  }
}

/** 1 for a negative number or -0, and otherwise 0. */
function signBit(value: number): number {
  return +(value + 1 / value < 0);
}

/** The low heap has the numbers up to the wanted rank, negated, and the high one the others. */
class HeapSelector implements Selector {
  readonly #ranks: Int32Array;
  readonly #places: Int32Array;
  readonly #low: Heap;
  readonly #high: Heap;
  /** The slot of the value that leaves next. */
  #slot = 0;
  /** Comparisons cannot tell the zeros apart. A zero is -0 if its rank is under this count of set sign bits. */
  #signed = 0;

  constructor(
    ranks: Int32Array,
    readonly counts: Float64Array,
    readonly lower: Float64Array,
    readonly upper: Float64Array,
  ) {
    this.#ranks = ranks;
    this.#places = new Int32Array(ranks.length - 1);
    this.#low = new Heap(this.#places, -1);
    this.#high = new Heap(this.#places, 1);
  }

  select(values: Float64Array, length: number): void {
    const { counts, lower, upper } = this;
    const [ranks, low, high] = [this.#ranks, this.#low, this.#high];
    for (let index = 0; index < length; index++) {
      this.#exchange(values[index]!);
      const count = low.size + high.size;
      const rank = ranks[count]!;
      counts[index] = count;
      if (rank < 0) continue;
      while (low.size > rank + 1) low.moveTopTo(high);
      while (low.size <= rank) high.moveTopTo(low);
      lower[index] = -low.keys[1]! || (rank < this.#signed ? -0 : 0);
      upper[index] = high.keys[1]! || (rank + 1 < this.#signed ? -0 : 0);
    }
  }

  close(): void {}

  /** Lets a value enter in the slot of the one that leaves. */
  #exchange(value: number): void {
    const [places, low, high] = [this.#places, this.#low, this.#high];
    const slot = this.#slot;
    this.#slot = slot + 1 < places.length ? slot + 1 : 0;
    const place = places[slot]!;
    const own = place < 0 ? low : high;
    const at = Math.abs(place);
    this.#signed += signBit(value) - (place === NOWHERE ? 0 : signBit(own.sign * own.keys[at]!));

    if (Number.isNaN(value)) {
      if (place !== NOWHERE) own.remove(at);
      places[slot] = NOWHERE;
    } else if (place === NOWHERE) {
      if (high.size > 0 && value > high.keys[1]!) high.add(value, slot);
      else low.add(-value, slot);
    } else {
      const other = place < 0 ? high : low;
      const key = own.sign * value;
      if (other.size > 0 && -key > other.keys[1]!) {
        // It belongs in the other heap, whose top takes the place that is free.
        own.replace(at, -other.keys[1]!, other.slots[1]!);
        other.replace(1, -key, slot);
      } else own.replace(at, key, slot);
    }
  }
}

/** `ranks` has the wanted rank for each count of numbers up to the window, or -1 where nothing is wanted. */
export function createSelector(
  { kernels, divisors, staging, output }: Workspace,
  ranks: Int32Array,
): Selector {
  return (
    (kernels && accelerator?.createSelector(ranks)) ||
    new HeapSelector(ranks, divisors, output, staging[1])
  );
}
