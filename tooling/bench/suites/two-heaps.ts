/**
 * Rolling quantiles as one would write them by hand: two heaps in one array, with the place of each value, so that
 * the one that enters takes over from the one that leaves. It knows no NaN.
 */
export function twoHeaps(values: ArrayLike<number>, window: number, p: number): Float64Array {
  const entries = new Float64Array(values.length - window + 1);
  const rank = Math.floor((window - 1) * p);
  const fraction = (window - 1) * p - rank;
  // The low heap has the keys from 0, negated, and the high one those from `split`.
  const split = rank + 1;
  const keys = new Float64Array(window + 1);
  const slots = Int32Array.from({ length: window }, (_, slot) => slot).sort(
    (a, b) => values[a]! - values[b]!,
  );
  const places = new Int32Array(window);
  slots.subarray(0, split).reverse();
  slots.forEach((slot, at) => {
    keys[at] = at < split ? -values[slot]! : values[slot]!;
    places[slot] = at;
  });

  const sift = (base: number, size: number, start: number, key: number, slot: number) => {
    let at = start;
    while (at > 0 && key < keys[base + ((at - 1) >> 1)]!) {
      const parent = (at - 1) >> 1;
      keys[base + at] = keys[base + parent]!;
      slots[base + at] = slots[base + parent]!;
      places[slots[base + at]!] = base + at;
      at = parent;
    }
    for (let child = 2 * at + 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[base + child + 1]! < keys[base + child]!) child++;
      if (keys[base + child]! >= key) break;
      keys[base + at] = keys[base + child]!;
      slots[base + at] = slots[base + child]!;
      places[slots[base + at]!] = base + at;
      at = child;
    }
    keys[base + at] = key;
    slots[base + at] = slot;
    places[slot] = base + at;
  };

  const highSize = window - split;
  for (let index = 0, slot = 0; index < entries.length; index++) {
    entries[index] = fraction === 0 ? -keys[0]! : -keys[0]! + (keys[split]! + keys[0]!) * fraction;
    if (index + 1 === entries.length) break;
    const at = places[slot]!;
    const value = values[index + window]!;
    if (at < split) sift(0, split, at, -value, slot);
    else sift(split, highSize, at - split, value, slot);
    if (highSize > 0 && -keys[0]! > keys[split]!) {
      const [lowKey, lowSlot] = [keys[0]!, slots[0]!];
      sift(0, split, 0, -keys[split]!, slots[split]!);
      sift(split, highSize, 0, -lowKey, lowSlot);
    }
    slot = slot + 1 < window ? slot + 1 : 0;
  }
  return entries;
}
