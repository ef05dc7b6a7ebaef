import type { NamesOffered } from "../../binding/marker-types.ts";
import type { Declared, IsNever, OfKind, OrElse, Positional } from "./declared.ts";
import type { Merged } from "./merged.ts";
import type { FieldsAndExtras, OptionalFields, Settable } from "./names.ts";
import type { Advance, Progress } from "./progress.ts";
import type { AnyFunction } from "./skip.ts";

// The compiler types `named(...)` once, by the first signature that it tries. These types give it
// the names to complete, and the context for literals and callbacks.

/** A template key gives a passed parameter's value its context, yet is not completed. */
type Passed<P extends Declared> = { [Each in P as `${Each["name"]}${string}`]: Each["in"] };

/** `NamesAt<[host, port, label], 2>` => `{ port?: number; label?: string }`. In doubt, all names. */
type NamesAt<Ps extends readonly Declared[], Count> = Names<
  | OrElse<Advance<Positional<Ps>, Count>, Progress<[], Settable<Ps>>>["open"]
  | OfKind<Ps[number], "option">,
  Ps[number]
>;

/** All are optional, as the compiler checks a first draft of the names against these. */
type Names<Open, All extends Declared> = Passed<Exclude<All, Open>> &
  ("extras" extends All["kind"] ? Partial<FieldsAndExtras<Open, All>> : OptionalFields<Open>);

/** `Each` is the parameters of a function, or a union of those of each overload. */
interface Offer<Each extends readonly Declared[], Count> {
  readonly [Symbol.search]: Each extends unknown ? NamesAt<Each, Count> : never;
}

/** The names that `named` can give at each position. As interfaces they cost nothing until then. */
export interface Offers<Each extends readonly Declared[]>
  extends ReadonlyArray<NamesOffered<unknown>> {
  readonly "~error": "no call fits";
  readonly 0: Offer<Each, 1>;
  readonly 1: Offer<Each, 2>;
  readonly 2: Offer<Each, 3>;
  readonly 3: Offer<Each, 4>;
  readonly 4: Offer<Each, 5>;
  readonly 5: Offer<Each, 6>;
  readonly 6: Offer<Each, 7>;
  readonly 7: Offer<Each, 8>;
  readonly [later: number]: Offer<Each, never>;
}

type Sharing<P extends Declared, All extends Declared> =
  IsNever<Extract<P["in"], AnyFunction>> extends true
    ? P
    : Declared<
        P["kind"],
        P["name"],
        P["out"],
        Merged<Extract<All, { name: P["name"] }>["in"]>,
        P["traits"]
      >;

/** `named` is typed before an overload is picked, so the callbacks of one name get one context. */
export type SharingCallbacks<
  Each extends readonly Declared[],
  All extends Declared = Each[number],
> = {
  [Index in keyof Each]: Sharing<Each[Index], All>;
};
