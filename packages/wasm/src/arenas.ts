import { type Backend, KINDS, type Workspace } from "./core.ts";
import type { Instance } from "./instance.ts";
import { createWorkspace } from "./wasm-kernels.ts";

/** An engine sets some 10 GB of address space aside for each WASM memory, however small it is. */
const MAX_ARENAS = 3;
/** Pages that are never written cost nothing. */
const MIN_ARENA_BYTES = 0x200_0000;
const MAX_SHARED_BYTES = 0x2000_0000;
const PINS_PER_ARENA = 8;
/** With the kernels' own areas, it has to fit in 4 GiB. */
const MAX_PIN_BYTES = 0xfff0_0000;

interface Arena {
  readonly space: Workspace;
  readonly buffer: ArrayBufferLike;
  readonly end: number;
  next: number;
  /** How many of its pins may still be in use. It does not refer back, so the arena can be freed. */
  readonly usage: { pins: number };
}

/** Calls `onFreed` once the collector has freed a value: late, and on some hosts never. */
function watching<Held>(onFreed: (held: Held) => void): FinalizationRegistry<Held> | undefined {
  return typeof FinalizationRegistry === "function" ? new FinalizationRegistry(onFreed) : undefined;
}

/**
 * Pins share a few memories. No room is used twice, and the collector frees an arena with the last of
 * its pins. That works in a synchronous loop too, where no finalizer runs.
 */
export function createReserve(
  instantiate: (residentBytes: number) => Instance | undefined,
): Backend["reserve"] {
  let open: Arena | undefined;
  let count = 0;
  const arenas = watching<void>(() => count--);
  const pins = watching<Arena["usage"]>((usage) => {
    if (--usage.pins === 0 && open?.usage === usage) open = undefined;
  });

  function createArena(bytes: number): Arena | undefined {
    if (count === MAX_ARENAS || bytes > MAX_PIN_BYTES) return undefined;
    const room = Math.max(
      bytes,
      MIN_ARENA_BYTES,
      Math.min(PINS_PER_ARENA * bytes, MAX_SHARED_BYTES),
    );
    const instance = instantiate(room);
    if (!instance) return undefined;
    const { buffer } = instance.output;
    const next = instance.residentStart;
    count++;
    arenas?.register(buffer);
    return {
      space: createWorkspace(instance, true),
      buffer,
      next,
      end: next + room,
      usage: { pins: 0 },
    };
  }

  return (kind, length) => {
    const Values = KINDS[kind] as Float64ArrayConstructor;
    const bytes = 64 * Math.ceil((length * Values.BYTES_PER_ELEMENT) / 64);
    const roomIn = (arena: Arena | undefined) => (arena ? arena.end - arena.next : 0);
    const arena = roomIn(open) >= bytes ? open : createArena(bytes);
    if (!arena) return undefined;
    const values = new Values(arena.buffer, arena.next, length);
    arena.next += bytes;
    arena.usage.pins++;
    pins?.register(values, arena.usage);
    if (roomIn(arena) > roomIn(open)) open = arena;
    return { space: arena.space, values };
  };
}
