import { type Entry, refuseValues } from "../faults/error.ts";
import { isIterable, isObject, isPromise } from "../values/objects.ts";
import type { HintFrom, NamedOf, Spread } from "./marker-types.ts";

// JSON cannot hold a symbol, and every copy of the library shares a registered one.
export const MARKER = /* @__PURE__ */ Symbol.for("variadic.marker");

export class Marker<Content = unknown> {
  // Only declared, as a computed field would keep the class in every bundle.
  declare readonly [MARKER]: "named" | "spread";

  constructor(
    kind: "named" | "spread",
    readonly content: Content,
    /** The `build` that made it. A builder reaches positional-only parameters too. */
    readonly builder?: Entry,
  ) {
    this[MARKER] = kind;
  }
}

export function markerKind(value: unknown): "named" | "spread" | undefined {
  try {
    // Unlike a read, `in` stays quick after objects of thousands of layouts.
    const kind = isObject(value) && MARKER in value ? value[MARKER] : undefined;
    return kind === "named" || kind === "spread" ? kind : undefined;
  } catch {
    return undefined;
  }
}

export function isSpread(value: unknown): value is Marker<Iterable<unknown>> {
  return markerKind(value) === "spread";
}

/**
 * Passes arguments by name. It must be the last argument.
 *
 * @example
 * connect("db", named({ label: "main" }));
 */
export function named<
  Values extends object,
  Expected extends NonNullable<unknown> | null | undefined = never,
>(values: Values | HintFrom<Expected>): NamedOf<Values, Expected>;
export function named(values: object): unknown {
  // An array, a Map or a promise has no own keys to serve as names.
  if (!isObject(values) || Symbol.iterator in values || ("then" in values && isPromise(values)))
    refuseValues(named, "an object of names", values);
  return new Marker("named", values);
}

/**
 * Unpacks any number of values among the positional arguments, without using the stack.
 *
 * @example
 * log("first", spread(lines));
 */
export function spread<Item>(values: Iterable<Item>): Spread<Item>;
export function spread(values: unknown): unknown {
  if (!isIterable(values)) refuseValues(spread, "an iterable", values);
  return new Marker("spread", values);
}
