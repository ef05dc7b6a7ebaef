import type { Named, Spread } from "../../binding/markers.ts";
import type { Declared, Flat, IsNever, OfKind, RequiredOf, Trait } from "./declared.ts";

export type KeysOf<P> = Trait<P, "keys"> & string;

/** `builder` and `partial` reach positional-only parameters too. */
export type NamesOf<P> = P extends Declared ? P["name"] | KeysOf<P> : never;
export type Settable<Ps extends readonly Declared[]> = OfKind<
  Ps[number],
  "param" | "rest" | "option"
>;

/** One argument of a rest: for a group, any of its members. */
export type ItemOf<P> = P extends Declared
  ? [Trait<P, "group">, P["in"]] extends [true, readonly (infer Member)[]]
    ? IsNever<Trait<P, "group">> extends true
      ? P["in"]
      : Member
    : P["in"]
  : never;

/** An array or typed array that stands for a whole rest. */
export type ListOf<P extends Declared> =
  readonly P["in"][] | readonly ItemOf<P>[] | (ArrayLike<ItemOf<P>> & ArrayBufferView);

export type ValueOf<P> = P extends Declared
  ? P["kind"] extends "rest"
    ? ListOf<P> | Spread<ItemOf<P>>
    : P["in"]
  : never;

type Unaliased<P> = P extends Declared ? (KeysOf<P> extends P["name"] ? P : never) : never;

type OneOf<Keys extends string, Value, Each extends string = Keys> = Each extends unknown
  ? { [Key in Each]: Value } & { [Key in Exclude<Keys, Each>]?: undefined }
  : never;

/** A parameter with aliases is given under one name at most. Inference intersects the choices. */
type AliasedFields<P> = (
  P extends unknown
    ? (
        fields:
          | OneOf<KeysOf<P>, ValueOf<P>>
          | (P extends RequiredOf<P> ? never : { [Key in KeysOf<P>]?: undefined }),
      ) => void
    : never
) extends (fields: infer All) => void
  ? All
  : never;

type Fields<Open> = Flat<
  { [P in RequiredOf<Unaliased<Open>> as KeysOf<P>]: ValueOf<P> } & {
    [P in Exclude<Unaliased<Open>, RequiredOf<Open>> as KeysOf<P>]?: ValueOf<P> | undefined;
  }
> &
  AliasedFields<Exclude<Open, Unaliased<Open>>>;

/** An index signature must cover the declared names too, so extras are checked a little loosely. */
export type FieldsAndExtras<Open, All> =
  IsNever<OfKind<All, "extras">> extends true
    ? Fields<Open>
    : Fields<Open> & { [Key in Exclude<KeysOf<All>, KeysOf<Open>>]?: undefined } & {
        readonly [key: string]: ValueOf<OfKind<All, "extras"> | Open> | undefined;
      };

export type NamedFor<Open, All> = Named<
  FieldsAndExtras<Open, All>,
  IsNever<OfKind<All, "extras">> extends true ? KeysOf<Open> : string | number
>;

/** The last arguments that can give names, when the positional parameters `Open` are still free. */
export type Ending<Open, All> =
  | (IsNever<Extract<RequiredOf<Open>, { traits: { keys: never } }>> extends true
      ? NamedFor<Open | OfKind<All, "option">, All>
      : never)
  | ([IsNever<RequiredOf<Open>>, IsNever<OfKind<All, "option" | "extras">>] extends [true, false]
      ? FieldsAndExtras<OfKind<All, "option">, All>
      : never);
