import type { Group, Input, IsExact, Output } from "../../types/static.ts";

/** One parameter, as the compiler knows it. For a rest or extras, `In` is one element. */
export interface Declared<
  Kind extends string = string,
  Name extends string = string,
  Out = unknown,
  In = unknown,
  Traits = unknown,
> {
  readonly kind: Kind;
  readonly name: Name;
  readonly out: Out;
  readonly in: In;
  readonly traits: Traits;
}

/** `Keys` are the names that it answers to. `Exact`: every `In` binds, with no conversion. */
export type Traits<Required, Keys, Exact> = { required: Required; keys: Keys; exact: Exact };
export type RestTraits<Min, Max, IsGroup> = { min: Min; max: Max; group: IsGroup };

export type Trait<P, Name extends string> = P extends { traits: { [Key in Name]: infer Value } }
  ? Value
  : never;
export type OfKind<P, Kind> = Extract<P, { kind: Kind }>;
export type RequiredOf<P> = Extract<P, { traits: { required: true } }>;
export type IsNever<T> = [T] extends [never] ? true : false;
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

type Has<Settings, Key extends string, Value> = Settings extends { [K in Key]: Value }
  ? true
  : false;
type IsFilled<Settings> =
  Has<Settings, "default", NonNullable<unknown> | null> | Has<Settings, "derive", object>;
type MayLack<Settings> = Has<Settings, "optional", true> | Has<Settings, "default", unknown>;
type Aliases<Settings> = Settings extends { aliases: readonly (infer Alias)[] } ? Alias : never;
type Limit<Settings, Key extends string, Otherwise> = Settings extends { [K in Key]: infer Count }
  ? number extends Count
    ? Otherwise
    : Count
  : Otherwise;

export type DeclareOne<Kind extends string, Name extends string, T, Settings> = Declared<
  Kind,
  Name,
  true extends IsFilled<Settings>
    ? Output<T>
    : true extends MayLack<Settings>
      ? Output<T> | undefined
      : Output<T>,
  Settings extends { nullIsAbsent: true } ? Input<T> | null : Input<T>,
  Traits<
    true extends IsFilled<Settings> | MayLack<Settings> ? false : true,
    Settings extends { positionalOnly: true } ? never : Name | Aliases<Settings>,
    IsExact<T>
  >
>;

export type DeclareRest<Name extends string, T, Settings> = Declared<
  "rest",
  Name,
  Output<T>[],
  Input<T>,
  Traits<
    Limit<Settings, "min", 0> extends 0 ? false : true,
    Name,
    Settings extends { min: number } | { max: number } ? false : IsExact<T>
  > &
    RestTraits<
      Limit<Settings, "min", 0>,
      Limit<Settings, "max", -1>,
      T extends Group ? true : false
    >
>;

export type DeclareExtras<Name extends string, T> = Declared<
  "extras",
  Name,
  Record<string, Output<T>>,
  Input<T>,
  Traits<false, never, false>
>;

/** Marks a signature with a rule that only the run time checks or applies. */
export type DeclareRule<Kind extends "constraint" | "surplus"> = Declared<
  Kind,
  never,
  never,
  never,
  Traits<false, never, Kind extends "surplus" ? true : false>
>;

export type BodyRecord<Ps extends readonly Declared[]> = {
  [P in Ps[number] as P["name"]]: P["out"];
} & {};

/** The parameters that are assignable to `Keep` and not to `Drop`, in order. */
export type Filter<Ps, Keep, Drop = never, Kept extends Declared[] = []> = Ps extends readonly [
  infer P extends Declared,
  ...infer Later,
]
  ? Filter<Later, Keep, Drop, P extends Drop ? Kept : P extends Keep ? [...Kept, P] : Kept>
  : Kept;

export type Positional<Ps> = Filter<Ps, { kind: "param" | "rest" }>;
