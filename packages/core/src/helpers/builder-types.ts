import type { Spread } from "../binding/marker-types.ts";
import type { Declared, IsNever, OfKind, RequiredOf } from "../functions/type-level/declared.ts";
import type { ItemOf, ListOf, NamesOf, Settable } from "../functions/type-level/names.ts";
import type { MissingArgument } from "../functions/type-level/problems.ts";

type Answering<P, Name> = P extends Declared ? (Name extends NamesOf<P> ? P : never) : never;

type SetterArgs<P> = P extends Declared
  ? P["kind"] extends "rest"
    ? (ItemOf<P> | Spread<ItemOf<P>>)[] | [values: ListOf<P>]
    : [value: P extends RequiredOf<P> ? P["in"] : P["in"] | undefined]
  : never;

/** What `builder` returns. `Unset` holds the names that `build` still needs. */
export type Builder<
  Ps extends readonly Declared[],
  Result,
  Unset = RequiredOf<Ps[number]>["name"],
> = {
  readonly [P in Settable<Ps> as Exclude<NamesOf<P>, "build" | "set" | "then">]: (
    ...args: SetterArgs<P>
  ) => Builder<Ps, Result, Exclude<Unset, P["name"]>>;
} & {
  /** Sets any name: one for the extras, or one that a builder uses itself. */
  set<
    Name extends
      | NamesOf<Settable<Ps>>
      | (IsNever<OfKind<Ps[number], "extras">> extends true ? never : string),
  >(
    name: Name,
    ...args: SetterArgs<
      Name extends NamesOf<Settable<Ps>>
        ? Answering<Settable<Ps>, Name>
        : OfKind<Ps[number], "extras">
    >
  ): Builder<Ps, Result, Exclude<Unset, Answering<Settable<Ps>, Name>["name"]>>;
  /** Calls the function. */
  readonly build: IsNever<Unset> extends true ? () => Result : MissingArgument<Unset>;
};
