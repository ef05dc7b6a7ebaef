import type { Group, Input, IsExact, Output } from "../../types/type-level.ts";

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

// Written out in a condition, the compiler would build these anew on each use.
export type AnyDeclared = Declared;
export type AnyParam = Declared<"param">;
type AnyOption = Declared<"option">;
type Skip = Declared<"skip">;
type AllPositional = Declared<"param" | "rest">[];

/** `Keys` are the names that it answers to. `Exact`: every `In` binds, with no conversion. */
export interface Traits<Required, Keys, Exact> {
  required: Required;
  keys: Keys;
  exact: Exact;
}
export type RestTraits<Min, Max, IsGroup> = { min: Min; max: Max; group: IsGroup };
export type NoUnpacking = { unpack: false };

export type Trait<P, Name extends string> = P extends { traits: { [Key in Name]: infer Value } }
  ? Value
  : never;
export type OfKind<P, Kind> = P extends { kind: Kind } ? P : never;
export type HasOptions<All extends Declared> = All["kind"] & ("option" | "extras") extends never
  ? false
  : true;
export type RequiredOf<P> = P extends IsRequired ? P : never;
export type OptionalOf<P> = P extends IsRequired ? never : P;
interface IsRequired {
  traits: { required: true };
}
export interface Mandatory extends Declared<"param"> {
  readonly traits: { required: true };
}
export type PlainRest = { kind: "rest"; traits: { min: 0; max: -1; group: false } };
export type IsNever<T> = [T] extends [never] ? true : false;
export type OrElse<T, Otherwise> = [T] extends [never] ? Otherwise : T;
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

type Filled = { default: NonNullable<unknown> | null } | { derive: object };
type Omissible = { optional: true } | { default: unknown };

/** `{ default: 1 }` => "filled"; `{ optional: true }` => "optional"; `{ doc: "" }` => never */
type WhenAbsent<Settings> = Settings extends Filled
  ? "filled"
  : Settings extends Omissible
    ? "optional"
    : never;

type Aliases<Settings> = Settings extends { aliases: readonly (infer Alias)[] } ? Alias : never;
/** Only text with no letters is both. A key that ends in it is a pattern, which the editor does not offer. */
type Caseless = Lowercase<string> & Uppercase<string>;
type FormerNames<Settings> = Settings extends { formerly: readonly (infer Name extends string)[] }
  ? `${Name}${Caseless}`
  : never;
type Limit<Settings, Key extends string, Otherwise> = Settings extends { [K in Key]: infer Count }
  ? number extends Count
    ? Otherwise
    : Count
  : Otherwise;

/** Through a condition, the result is a finished type that the compiler never has to revisit. */
type Declare<
  Kind extends string,
  Name extends string,
  Out,
  In,
  Required,
  Keys,
  Exact,
> = Kind extends unknown ? Declared<Kind, Name, Out, In, Traits<Required, Keys, Exact>> : never;

/** What the body gets: `OutOf<typeof t.int, "optional">` => `number | undefined` */
type OutOf<T, Absence> = "filled" extends Absence
  ? Output<T>
  : "optional" extends Absence
    ? Output<T> | undefined
    : Output<T>;

/**
 * `DeclareOne<"param", "port", typeof t.int, { default: 1 }>`
 * => `Declared<"param", "port", number, number, Traits<false, "port", false>>`
 */
export type DeclareOne<
  Kind extends string,
  Name extends string,
  T,
  Settings,
  Absence = WhenAbsent<Settings>,
> = keyof Settings extends "default" | "derive" | "optional" | "doc" | "secret"
  ? Declare<Kind, Name, OutOf<T, Absence>, Input<T>, IsNever<Absence>, Name, IsExact<T>>
  : Declare<
      Kind,
      Name,
      OutOf<T, Absence>,
      Settings extends { nullIsAbsent: true } ? Input<T> | null : Input<T>,
      IsNever<Absence>,
      Settings extends { positionalOnly: true }
        ? never
        : Name | Aliases<Settings> | FormerNames<Settings>,
      IsExact<T>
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
    (Settings extends { unpack: false } ? NoUnpacking : unknown) &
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
export type DeclareRule<Kind extends "constraint" | "surplus" | "async" | "skip"> = Declared<
  Kind,
  never,
  never,
  never,
  Traits<false, never, Kind extends "constraint" | "skip" ? false : true>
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

/** Options mostly come last and rules first, and then it is cheaper to cut them off than to filter. */
export type Positional<Ps> = Ps extends AllPositional
  ? Ps
  : Ps extends [...infer Earlier, AnyOption]
    ? Positional<Earlier>
    : Ps extends [Skip, ...infer Later]
      ? Positional<Later>
      : Filter<Ps, { kind: "param" | "rest" }>;
