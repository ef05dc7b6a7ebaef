import type { Spread } from "../../binding/marker-types.ts";
import type { AnyParam, Declared, PlainRest } from "./declared.ts";
import type { Given } from "./names.ts";
import type { Argument } from "./ordinary.ts";

/** What the parameters have taken before the last argument, and those still `open`. */
export interface Progress<Before extends unknown[], Open> {
  before: Before;
  open: Open;
}

/** `Advance<[host, port, label], 3>` => `Progress<[string, number | undefined], label>` */
export type Advance<Todo extends Declared[], Count, Before extends unknown[] = []> = [
  ...Before,
  0,
]["length"] extends Count
  ? Progress<Before, Todo[number]>
  : Todo extends [infer P extends AnyParam, ...infer Later extends Declared[]]
    ? Advance<Later, Count, [...Before, ...Argument<P, Given<P>>]>
    : Todo extends [infer Rest extends Declared & PlainRest]
      ? Progress<[...Before, ...(Rest["in"] | Spread<Rest["in"]>)[]], never>
      : never;
