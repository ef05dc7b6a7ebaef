// The keys of these interfaces exist for the compiler only. They are well-known symbols because
// editors never complete those, and every copy of the library can name them.

/** Arguments by name, as `named` returns them. */
export interface Named<Values = unknown, Keys = keyof Values> {
  /** The keys stand apart so that a misspelt one does not compile. */
  readonly [Symbol.match]: { readonly values: Values; readonly keys: Keys };
}

/** Values to unpack among the positional arguments, as `spread` returns them. */
export interface Spread<Item = unknown> {
  readonly [Symbol.split]: { readonly item: Item };
}

export type AnyNamed = Named<unknown, unknown>;

/** Tells `named` which names can be given where it stands. No value has this type. */
export interface NamesOffered<Values> {
  readonly [Symbol.search]: Values;
}

/**
 * Where the keys are not known, only the run time can check them.
 * The last branch is never taken, but the compiler infers from the expected type through it.
 * A condition on just `keyof Values` would merge a union, such as that of a name and its alias.
 */
export type NamedOf<Values, Expected> = string extends keyof Values
  ? Named<never, never>
  : keyof Values | 0 extends PropertyKey
    ? Named<{ [Key in keyof Values]: Values[Key] }, keyof Values>
    : Named<never, never> & ({ readonly [Symbol.search]: Values } | Expected);

/** As a context, it keeps `"cover"` from widening to `string`, and `[0, 1]` to an array. */
export type Literals = "" | 0 | 0n | false | [Literals] | Literals[] | { [key: string]: Literals };

/**
 * The compiler types `named(...)` once, by the first signature that it tries. A wrapped function's
 * own signature knows no names, so this makes the most of the type that it `Expected` there.
 * It is only a context: no value fits it.
 *
 * `HintFrom<{ fit?: "cover" }>` => those options; `HintFrom<number>` => keep every literal
 */
export type HintFrom<Expected, Whole = Expected> =
  Expected extends NamesOffered<unknown>
    ? never
    : Extract<Whole, NamesOffered<unknown>> extends never
      ? NamesOffered<never> & ContextFrom<Expected, Extract<Whole, AnyNamed>>
      : never;

type ContextFrom<Expected, Names> = [keyof Expected] extends [never]
  ? unknown
  : [Names] extends [never]
    ? NonNullable<unknown> extends Expected
      ? NoInfer<Expected>
      : { [key: string]: Literals }
    : unknown;
