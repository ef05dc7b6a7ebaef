import type { Literals, Named, NamesOffered, Spread } from "../../binding/marker-types.ts";
import type { Declared, RestTraits, Traits } from "../../functions/type-level/declared.ts";
import type { Callable } from "../../functions/type-level/fn.ts";
import type { Judging, Unread } from "../../functions/type-level/judging.ts";
import type { Problem } from "../../functions/type-level/problems.ts";

/** One argument of a numeric function: a number, or any collection of them. */
export type Values<Item = number> = Item | Iterable<Item> | Spread<Item | Iterable<Item>>;

export type Numeric = number | bigint;
export type MaybeMissing = Numeric | null | undefined;

/**
 * A vector of Apache Arrow's that has numbers, or decimals in words. Its type does not tell whether it has nulls.
 * It is known by symbols alone, as an editor would offer any other key among the options.
 */
export type ArrowVector = Iterable<Numeric | Uint32Array | null> & {
  readonly [Symbol.isConcatSpreadable]: true;
};

export type Collection<Item = Numeric> = Iterable<Item> | ArrowVector;

export type NumericInput<Item = Numeric> = Values<Item> | ArrowVector;

export type CommonOptions<Default> = {
  /** Leave out NaN, `null`, `undefined` and holes. */
  readonly skipMissing?: boolean | undefined;
  /** The result when there are no values. */
  readonly default?: Default | undefined;
};

export type DecimalsOption = {
  /** From 0 to 15. Each value stands for the decimal with so many places, and the result is that of the decimals. */
  readonly decimals?: number | undefined;
};

export type DdofOption = {
  /** The divisor is `count - ddof`: 1 for a sample, which is the default, and 0 for a population. */
  readonly ddof?: number | undefined;
};

export type Skipping = {
  readonly skipMissing: boolean;
};

/** An options object, or the same names in `named(...)`. */
export type Last<Options, Others = unknown, Tolerated = never> =
  Options | Named<Options & Others, keyof Options | keyof Others | Tolerated>;

type WithOptions<Item, Options, Rest extends string, Tolerated> = [
  ...values: NumericInput<Item>[],
  options: Last<Options, { readonly [Name in Rest]?: Iterable<NumericInput<Item>> }, Tolerated>,
];

/** Missing values compile only along with `skipMissing`. */
export type NumericArgs<Options, Rest extends string = "values", Tolerated = never> =
  | (object extends Options ? NumericInput[] : never)
  | WithOptions<Numeric, Options, Rest, Tolerated>
  | WithOptions<MaybeMissing, Options & Skipping, Rest, Tolerated>;

/** In a row of Arrow's, a decimal has the type of its words. */
type DecimalIn<Item> = Item extends { toArray(): unknown; toJSON(): unknown } ? Uint32Array : never;

type FieldOf<Item, Value, Key extends keyof Item = keyof Item> = Key extends unknown
  ? Item[Key] extends Value | DecimalIn<Item>
    ? Key | (Key extends `${infer Place extends number}` ? Place : never)
    : never
  : never;

/** `Picker<{ id: string; price: number }, number>` => `"price" | ((item, index) => number)` */
type Picker<Item, Value> =
  | (([Item] extends [NonNullable<Item> | Value] ? FieldOf<NonNullable<Item>, Value> : never) &
      (string | number))
  | ((item: NoInfer<Item>, index: number) => Value);

interface By<Item, Value> {
  /** The field, or the function, that gives each item's value. */
  readonly by: Picker<Item, Value>;
}

/** With `by`, the items may be anything. A nullable field compiles only along with `skipMissing`. */
export type ArgsBy<Item, Options, Tolerated = never> = [
  ...items: (Iterable<Item> | Numeric)[],
  options:
    | Last<Options & By<Item, Numeric>, unknown, Tolerated>
    | Last<Options & Skipping & By<Item, MaybeMissing>, unknown, Tolerated>,
];

export type FieldName = string | number;

/** For a field whose name is a type parameter, which `FieldOf` cannot see through. */
export type ArgsByKey<Key extends FieldName, Options> =
  | [...rows: Iterable<NoInfer<Record<Key, Numeric>>>[], options: Options & { readonly by: Key }]
  | [
      ...rows: Iterable<NoInfer<Record<Key, MaybeMissing>>>[],
      options: Options & Skipping & { readonly by: Key },
    ];

type Weighing<Item, Value> = {
  /** The field, or the function, that gives each item's weight. */
  readonly weights: Picker<Item, Value>;
} & (By<Item, Value> | ([Item] extends [Value] ? { readonly by?: undefined } : never));

/** Where `Own` has `weights`, they may be picked from the items. Numbers need no `by` for that. */
type ArgsWeighed<Item, Own, Others> = "weights" extends keyof Own
  ? [
      ...items: Iterable<Item>[],
      options:
        | Last<Omit<Own, "weights"> & Others & Weighing<Item, Numeric>>
        | Last<Omit<Own, "weights"> & Others & Skipping & Weighing<Item, MaybeMissing>>,
    ]
  : never;

type ArgsWeighedByKey<Key extends FieldName, Own, Others> = "weights" extends keyof Own
  ? ArgsByKey<Key, Omit<Own, "weights"> & Others & { readonly weights: Key }>
  : never;

/**
 * No value has this type. The compiler types `named(...)` once, by the first signature that it tries,
 * and there this gives it the names to complete.
 */
export type Offer<Options> = NamesOffered<{ [Name in keyof Options]?: Options[Name] | Literals }>;

export type ValuesOr<Options> = NumericInput | Offer<Options>;

/** The names that every function of `...values` has. */
export interface Reading {
  /** Leave out NaN, `null`, `undefined` and holes. */
  readonly skipMissing?: boolean;
  /** The field, or the function, that gives each item's value. */
  readonly by?: Literals;
}

export type OptionOf<Name extends string, Value, IsRequired = false, Given = Value> = Declared<
  "option",
  Name,
  Value,
  Given,
  Traits<IsRequired, Name, false>
>;

export type DecimalsParameter = OptionOf<"decimals", number | undefined>;

export type ValuesParameter<Name extends string = "values"> = Declared<
  "rest",
  Name,
  unknown[],
  MaybeMissing | Collection<MaybeMissing>,
  Traits<false, Name, false> & RestTraits<0, -1, false>
>;

/** Through `partial` and `builder` the result's type is fixed, so a default has to share it. */
export type CommonParameters<Result> = [
  OptionOf<"skipMissing", boolean>,
  OptionOf<"default", Result | undefined>,
];

/** Makes a default such as `[0, 0]` count as a `Result`. */
export type DefaultFor<Result> = Result | NonNullable<unknown> | null | undefined;

/** What a default adds to the result. One of `undefined` is not given. */
export type Defaulted<Default> = Exclude<NoInfer<Default>, undefined>;

/** `Ps` take missing values and any default, so where they find no fault, the missing values are it. */
type NumericProblem<
  Ps extends Declared[],
  Args,
  Common extends Declared[] = CommonParameters<unknown>,
> = [Args, Ps[0]["kind"]] extends [
  [...unknown[], { by: unknown } | Named<{ by: unknown }, unknown>],
  "rest",
]
  ? `${Args extends [...unknown[], { weights: unknown }] ? "each of by and weights" : "by"} must be a function or a numeric field, and a nullable one needs { skipMissing: true }`
  : Problem<[...Ps, ...Common], Args> extends infer Found
    ? Found extends "these arguments do not bind"
      ? "null and undefined need { skipMissing: true }"
      : Found
    : never;

/**
 * The parameters of a numeric function's last signature, which names the cause of a bad call.
 * An error quotes it alone only if three others have failed before it.
 */
export type Refusal<
  Args extends unknown[],
  Every extends unknown[],
  Ps extends Declared[],
> = Judging<Args, Every, NumericProblem<Ps, Args>>;

/** It holds an option's place, so that the parameters of `max`, `sum` and `mean` compare. It has no name to be given by. */
export type NoOption = OptionOf<never, never>;

/** The compiler compares two reductions with `any` for each type parameter. Their own parameters then decide, and not the keys of `named`. */
type WhenCompared<Parameter> = 0 extends 1 & Parameter ? string : never;

type Argument<Options> = ValuesOr<Options & Reading & CommonOptions<never>>;

type ArgsWith<Options, Default, Item, Key extends FieldName> =
  | NumericArgs<Options & CommonOptions<Default>, "values", WhenCompared<Default>>
  | ArgsBy<Item, Options & CommonOptions<Default>, WhenCompared<Default>>
  | ArgsByKey<Key, Options & CommonOptions<Default>>;

/** A function of any number of values. */
export interface Reduction<Result, Options = unknown, Own extends Declared[] = [NoOption, NoOption]>
  extends Callable<[ValuesParameter, ...Own, ...CommonParameters<Result>], Result> {
  /** As a callback, it would take the index for a value: write `(row) => f(row)`. */
  (...values: Argument<Options>[]): Result;
  // This one is alike in every reduction, so that a union of reductions can be called.
  (
    ...args:
      | NumericInput[]
      | [
          ...values: NumericInput<MaybeMissing>[],
          options: Skipping & { readonly default?: undefined; readonly by?: undefined },
        ]
  ): Result;
  <Default extends DefaultFor<Result> = never, Item = never, Key extends FieldName = never>(
    ...args:
      | ArgsWith<Options, Default, Item, Key>
      | ArgsWeighed<Item, Options, CommonOptions<Default>>
      | ArgsWeighedByKey<Key, Options, CommonOptions<Default>>
  ): Result | Defaulted<Default>;
  // A union has only the generic signatures that are the same in its members, so these two have the options that many share.
  <Default extends DefaultFor<Result> = never, Item = never, Key extends FieldName = never>(
    ...args: ArgsWith<unknown, Default, Item, Key>
  ): Result | Defaulted<Default>;
  <Default extends DefaultFor<Result> = never, Item = never, Key extends FieldName = never>(
    ...args: ArgsWith<
      "decimals" extends keyof Options ? DecimalsOption : unknown,
      Default,
      Item,
      Key
    >
  ): Result | Defaulted<Default>;
  <Args extends unknown[] = Unread>(
    ...args: Refusal<
      Args,
      NumericArgs<Options & CommonOptions<Result>, "values", WhenCompared<Args>>,
      [ValuesParameter, ...Own]
    >
  ): Result;
}

type SkipOnly = NumericArgs<Pick<CommonOptions<never>, "skipMissing">>;

/** A function that keeps any number of values, and so has no default. */
export interface Collector<Result> {
  (...values: ValuesOr<Reading>[]): Result;
  (
    ...args: [
      ...values: NumericInput<MaybeMissing>[],
      options: Skipping & { readonly by?: undefined },
    ]
  ): Result;
  <Item = never, Key extends FieldName = never>(
    ...args:
      | SkipOnly
      | ArgsBy<Item, Pick<CommonOptions<never>, "skipMissing">>
      | ArgsByKey<Key, Pick<CommonOptions<never>, "skipMissing">>
  ): Result;
  <Args extends unknown[] = Unread>(
    ...args: Judging<
      Args,
      SkipOnly,
      NumericProblem<[ValuesParameter], Args, [OptionOf<"skipMissing", boolean>]>
    >
  ): Result;
}
