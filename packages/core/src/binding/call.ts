import type { TypeNode } from "../types/type.ts";
import { type Fields, isList, isObject, isPlainObject } from "../values/objects.ts";
import { Fault } from "./fault.ts";
import { type Marker, markerKind } from "./markers.ts";
import { fits, type Notes } from "./question.ts";

/** A call with its markers opened. An overload set reads it once for all its members. */
export interface Call {
  readonly values: ArrayLike<unknown>;
  /** The `named(...)` that it ended in. */
  readonly marker: Marker<Fields> | undefined;
  readonly hasSpread: boolean;
  /** Set only where `spread` unpacked an object that would mean more, had it been written. */
  readonly written: readonly number[] | undefined;
  /** The keys of its names or its options object, once a signature has read them. */
  keys: string[] | undefined;
  notes: Notes;
  /** It is only being explained, so an error from a guard is a fault like any other. */
  isTrial: boolean;
}

export function readCall(args: ArrayLike<unknown>): Call | Fault {
  for (let index = 0; index < args.length; index++) {
    if (markerKind(args[index])) return openMarkers(args);
  }
  return {
    values: args,
    marker: undefined,
    hasSpread: false,
    written: undefined,
    keys: undefined,
    notes: undefined,
    isTrial: false,
  };
}

function openMarkers(args: ArrayLike<unknown>): Call | Fault {
  const values: unknown[] = [];
  let marker: Call["marker"];
  let hasSpread = false;
  let needsWritten = false;
  const written: number[] = [];
  for (let index = 0; index < args.length; index++) {
    const arg = args[index];
    const kind = markerKind(arg);
    if (kind === "spread") {
      hasSpread = true;
      for (const value of (arg as Marker<Iterable<unknown>>).content) {
        needsWritten ||=
          isObject(value) && (isPlainObject(value) || isList(value) || !!markerKind(value));
        values.push(value);
      }
    } else if (!kind) written.push(values.push(arg) - 1);
    else if (index === args.length - 1) marker = arg as Marker<Fields>;
    else return new Fault("type", undefined, () => "named(...) must be the last argument");
  }
  return {
    values,
    marker,
    hasSpread,
    written: needsWritten ? written : undefined,
    keys: undefined,
    notes: undefined,
    isTrial: false,
  };
}

/** What `spread` unpacks is only ever a value: never an options object or a whole rest. */
export function isWritten({ written }: Call, position: number): boolean {
  return !written || written.includes(position);
}

/** Whether a type accepts the argument at a position. */
export function fitsAt({ notes, values }: Call, type: TypeNode, position: number): boolean {
  return fits(notes, type, values[position], position);
}
