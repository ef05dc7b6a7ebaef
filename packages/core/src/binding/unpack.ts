import { type Fault, remarkFault } from "../faults/fault.ts";
import { type Fields, sliceOf } from "../values/objects.ts";
import { type Marker, markerKind } from "./markers.ts";

const WRITTEN = /* @__PURE__ */ Symbol();

/** Once spreads are unpacked, it lists the positions that are not from a spread. */
export type Arguments = ArrayLike<unknown> & { [WRITTEN]?: number[] };

/** What `spread` unpacks is only ever a value: never names, an options object or a whole rest. */
export function isNotFromSpread(args: Arguments | undefined, position: number): boolean {
  return args?.[WRITTEN]?.includes(position) !== false;
}

/** The `named(...)` that a call ends in. */
export function namesAtEnd(args: Arguments): Marker<Fields> | undefined {
  const last = args.length - 1;
  const isNamed = markerKind(args[last]) === "named" && isNotFromSpread(args, last);
  return isNamed ? (args[last] as Marker<Fields>) : undefined;
}

/** The arguments with each `spread(...)` unpacked. It is `args` itself if that changes nothing. */
export function unpack(args: Arguments): Arguments | Fault {
  let hasSpread = false;
  for (let index = 0; index < args.length && !args[WRITTEN]; index++) {
    const kind = markerKind(args[index]);
    if (kind === "named" && index < args.length - 1)
      return sliceOf(args, index + 1).every((arg) => arg === undefined)
        ? unpack(sliceOf(args, 0, index + 1))
        : remarkFault("type", [], "named(...) must be the last argument");
    hasSpread ||= kind === "spread";
  }
  if (!hasSpread) return args;

  const values: unknown[] & Arguments = [];
  const written: number[] = [];
  for (let index = 0; index < args.length; index++) {
    const arg = args[index];
    if (markerKind(arg) !== "spread") written.push(values.push(arg) - 1);
    else for (const value of (arg as Marker<Iterable<unknown>>).content) values.push(value);
  }
  values[WRITTEN] = written;
  return values;
}
