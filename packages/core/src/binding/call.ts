import { type Fields, sliceOf } from "../values/objects.ts";
import { type Entry, Fault } from "./fault.ts";
import { isSpread, type Marker, markerKind } from "./markers.ts";

/** A call with its markers opened. An overload set reads it once for all its members. */
export interface Call {
  readonly values: ArrayLike<unknown>;
  readonly names: Fields | undefined;
  readonly builder: Entry | undefined;
  /** The positions that no `spread` filled, or `undefined` in a call without one. */
  readonly written: ReadonlySet<number> | undefined;
}

export function positionalCall(values: ArrayLike<unknown>): Call {
  return { values, names: undefined, builder: undefined, written: undefined };
}

export function readCall(args: ArrayLike<unknown>): Call | Fault {
  for (let index = 0; index < args.length; index++) {
    if (markerKind(args[index])) return openMarkers(sliceOf(args));
  }
  return positionalCall(args);
}

function openMarkers(args: readonly unknown[]): Call | Fault {
  const values: unknown[] = [];
  const written = args.some(isSpread) ? new Set<number>() : undefined;
  for (let index = 0; index < args.length; index++) {
    const arg = args[index];
    const kind = markerKind(arg);
    if (kind === "spread") {
      for (const value of (arg as Marker<Iterable<unknown>>).content) values.push(value);
    } else if (!kind) {
      written?.add(values.length);
      values.push(arg);
    } else if (index === args.length - 1) {
      const { content, builder } = arg as Marker<Fields>;
      return { values, names: content, builder, written };
    } else {
      return new Fault("type", undefined, () => "named(...) must be the last argument");
    }
  }
  return { values, names: undefined, builder: undefined, written };
}

/** What `spread` unpacks is only ever a value: never an options object or a whole rest. */
export function isWritten({ written }: Call, position: number): boolean {
  return !written || written.has(position);
}
