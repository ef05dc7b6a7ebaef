import type { Literals, Named, NamesOffered, Spread } from "../../binding/marker-types.ts";
import type { Declared, RestTraits, Traits } from "../../functions/type-level/declared.ts";
import type { Callable } from "../../functions/type-level/fn.ts";
import type { Judging, Unread } from "../../functions/type-level/judging.ts";
import type { Problem } from "../../functions/type-level/problems.ts";

/** One argument of a numeric function: a number, or any collection of them. */
export type Values<Item = number> = Item | Iterable<Item> | Spread<Item | Iterable<Item>>;

export type MaybeMissing = number | null | undefined;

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
  ...values: Values<Item>[],
  options: Last<Options, { readonly [Name in Rest]?: Iterable<Values<Item>> }, Tolerated>,
];

/** Missing values compile only along with `skipMissing`. */
export type NumericArgs<Options, Rest extends string = "values", Tolerated = never> =
  | (object extends Options ? Values[] : never)
  | WithOptions<number, Options, Rest, Tolerated>
  | WithOptions<MaybeMissing, Options & Skipping, Rest, Tolerated>;

type FieldOf<Item, Value, Key extends keyof Item = keyof Item> = Key extends unknown
  ? Item[Key] extends Value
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
  ...items: (Iterable<Item> | number)[],
  options:
    | Last<Options & By<Item, number>, unknown, Tolerated>
    | Last<Options & Skipping & By<Item, MaybeMissing>, unknown, Tolerated>,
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
        | Last<Omit<Own, "weights"> & Others & Weighing<Item, number>>
        | Last<Omit<Own, "weights"> & Others & Skipping & Weighing<Item, MaybeMissing>>,
    ]
  : never;

/**
 * No value has this type. The compiler types `named(...)` once, by the first signature that it tries,
 * and there this gives it the names to complete.
 */
export type Offer<Options> = NamesOffered<{ [Name in keyof Options]?: Options[Name] | Literals }>;

export type ValuesOr<Options> = Values | Offer<Options>;

/** The names that every function of `...values` has. */
export interface Reading {
  /** Leave out NaN, `null`, `undefined` and holes. */
  readonly skipMissing?: boolean;
  /** The field, or the function, that gives each item's value. */
  readonly by?: Literals;
}

export type OptionOf<Name extends string, Value, IsRequired = false> = Declared<
  "option",
  Name,
  Value,
  Value,
  Traits<IsRequired, Name, false>
>;

export type DecimalsParameter = OptionOf<"decimals", number | undefined>;

export type ValuesParameter<Name extends string = "values"> = Declared<
  "rest",
  Name,
  unknown[],
  MaybeMissing | Iterable<MaybeMissing>,
  Traits<false, Name, false> & RestTraits<0, -1, false>
>;

/** Through `partial` and `builder` the result's type is fixed, so a default has to share it. */
export type CommonParameters<Result> = [
  OptionOf<"skipMissing", boolean>,
  OptionOf<"default", Result | undefined>,
];

/** Makes a default such as `[0, 0]` count as a `Result`. */
export type DefaultFor<Result> = Result | NonNullable<unknown> | null;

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

/** A function of any number of values. */
export interface Reduction<Result, Options = unknown, Own extends Declared[] = [NoOption, NoOption]>
  extends Callable<[ValuesParameter, ...Own, ...CommonParameters<Result>], Result> {
  /** As a callback, it would take the index for a value: write `(row) => f(row)`. */
  (...values: Argument<Options>[]): Result;
  // This one is alike in every reduction, so that a union of reductions can be called.
  (
    ...args:
      | Values[]
      | [
          ...values: Values<MaybeMissing>[],
          options: Skipping & { readonly default?: undefined; readonly by?: undefined },
        ]
  ): Result;
  <Default extends DefaultFor<Result> = never, Item = never>(
    ...args:
      | NumericArgs<Options & CommonOptions<Default>, "values", WhenCompared<Default>>
      | ArgsBy<Item, Options & CommonOptions<Default>, WhenCompared<Default>>
      | ArgsWeighed<Item, Options, CommonOptions<Default>>
  ): Result | NoInfer<Default>;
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
    ...args: [...values: Values<MaybeMissing>[], options: Skipping & { readonly by?: undefined }]
  ): Result;
  <Item = never>(
    ...args: SkipOnly | ArgsBy<Item, Pick<CommonOptions<never>, "skipMissing">>
  ): Result;
  <Args extends unknown[] = Unread>(
    ...args: Judging<
      Args,
      SkipOnly,
      NumericProblem<[ValuesParameter], Args, [OptionOf<"skipMissing", boolean>]>
    >
  ): Result;
}
