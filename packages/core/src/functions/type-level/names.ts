import type { Named, Spread } from "../../binding/marker-types.ts";
import type {
  AnyDeclared,
  Declared,
  Flat,
  HasOptions,
  IsNever,
  Mandatory,
  NoUnpacking,
  OfKind,
  OptionalOf,
  RequiredOf,
  Trait,
} from "./declared.ts";

export type KeysOf<P> = [P] extends [Keyed] ? P["traits"]["keys"] : never;

/** `builder` and `partial` reach positional-only parameters too. */
export type NamesOf<P> = P extends AnyDeclared ? P["name"] | KeysOf<P> : never;
export type Settable<Ps extends readonly Declared[]> = OfKind<
  Ps[number],
  "param" | "rest" | "option"
>;

/** One argument of a rest: for `t.group(t.string, t.int)`, it is `string | number`. */
export type ItemOf<P> = P extends AnyDeclared
  ? [Trait<P, "group">, P["in"]] extends [true, readonly (infer Member)[]]
    ? IsNever<Trait<P, "group">> extends true
      ? P["in"]
      : Member
    : P["in"]
  : never;

/** An array or typed array that stands for a whole rest. */
export type ListOf<P extends Declared> = P extends unknown
  ? readonly P["in"][] | readonly ItemOf<P>[] | (ArrayLike<ItemOf<P>> & ArrayBufferView)
  : never;

/** The array that stands for a whole rest by position, if one may. */
export type LoneList<P extends Declared> = P["traits"] extends NoUnpacking ? never : [ListOf<P>];

export type ValueOf<P> = P extends AnyDeclared
  ? P["kind"] extends "rest"
    ? ListOf<P> | Spread<ItemOf<P>>
    : P["in"]
  : never;

/** What a parameter takes by position. */
export type Given<P extends Declared> = P extends Mandatory ? P["in"] : P["in"] | undefined;

/** The keys that are no patterns, as those of former names are. */
type Spelt<Keys> = Keys extends string
  ? Record<never, never> extends Record<Keys, 0>
    ? never
    : Keys
  : never;

/** Former names count as aliases only where one name has to be given. */
type Unaliased<P> = P extends Keyed
  ? (P extends RequiredOf<P> ? KeysOf<P> : Spelt<KeysOf<P>>) extends P["name"]
    ? P
    : never
  : never;

/** `OneOf<"a" | "b", T>` => `{ a: T; b?: undefined } | { b: T; a?: undefined }` */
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

/** A condition, so that a hover shows the fields and not this name. */
export type OptionalFields<Open> = [Open] extends [Keyed]
  ? { [P in Open as P["traits"]["keys"]]?: ValueOf<P> | undefined }
  : never;

type UnaliasedFields<Open extends Keyed> = true extends Open["traits"]["required"]
  ? Flat<
      { [P in RequiredOf<Open> as P["traits"]["keys"]]: ValueOf<P> } & OptionalFields<
        OptionalOf<Open>
      >
    >
  : OptionalFields<Open>;

interface Unnamed {
  traits: { keys: never };
}

interface Keyed extends Declared {
  readonly traits: { required: boolean; keys: string };
}

/** `Fields<host | port>` => `{ host: string; port?: number }` */
type Fields<Open> = [Open] extends [Keyed]
  ? Open["traits"]["keys"] extends Open["name"]
    ? UnaliasedFields<Open>
    : UnaliasedFields<Unaliased<Open>> & AliasedFields<Exclude<Open, Unaliased<Open>>>
  : never;

/** An index signature must cover the declared names too, so extras are checked a little loosely. */
export type FieldsAndExtras<Open, All extends Declared> = "extras" extends All["kind"]
  ? Fields<Open> & { [Key in Exclude<KeysOf<All>, KeysOf<Open>>]?: undefined } & {
      readonly [key: string]: ValueOf<OfKind<All, "extras"> | Open> | undefined;
    }
  : Fields<Open>;

export type NamedFor<Open, All extends Declared> = "extras" extends All["kind"]
  ? Named<FieldsAndExtras<Open, All>, string | number>
  : Named<Fields<Open>, KeysOf<Open>>;

/** `named(...)`, unless one of the free parameters `Open` is required and positional-only. */
export type NamedIfAny<Open, All extends Declared> =
  Extract<RequiredOf<Open>, Unnamed> extends never
    ? NamedFor<Open | OfKind<All, "option">, All>
    : never;

/** The options object, if there are options and none of the free parameters `Open` is required. */
export type OptionsIfAny<Open, All extends Declared> = [RequiredOf<Open>, HasOptions<All>] extends [
  never,
  true,
]
  ? FieldsAndExtras<OfKind<All, "option">, All>
  : never;

/** The last arguments that can give names. */
export type Ending<Open, All extends Declared> = NamedIfAny<Open, All> | OptionsIfAny<Open, All>;
