import type {
  AnyParam,
  Declared,
  HasOptions,
  IsNever,
  Mandatory,
  OfKind,
  Positional,
  RequiredOf,
} from "./declared.ts";
import type { FieldsAndExtras } from "./names.ts";
import type { ShortestRun } from "./runs.ts";

interface Labelled {
  traits: { label: [unknown] };
}

type OptionalRetyped<Label, Value> = { [Index in keyof Label]?: Value };
type Retyped<Label, Value> = { [Index in keyof Label]: Value };

/** One argument, under the name that `wrap` took from the function, if it did. */
export type Argument<P, Value> = P extends Labelled
  ? Retyped<P["traits"]["label"], Value>
  : [Value];

export type OptionalArgument<P, Value> = P extends Labelled
  ? OptionalRetyped<P["traits"]["label"], Value>
  : [Value?];

type Options<All extends Declared> = FieldsAndExtras<OfKind<All, "option">, All>;

export type OptionsArgument<All extends Declared> =
  HasOptions<All> extends false
    ? []
    : IsNever<RequiredOf<OfKind<All, "option">>> extends true
      ? [options?: Options<All> | undefined]
      : [options: Options<All>];

/** A tuple has one open run, and nothing optional after it. */
type PrependRest<P extends Declared, After extends unknown[]> = number extends After["length"]
  ? [...ShortestRun<P, false>, ...After]
  : [...ShortestRun<P, true>, ...WithoutOptional<After>];

type WithoutOptional<Args> = Args extends [infer First, ...infer Later]
  ? [First, ...WithoutOptional<Later>]
  : [];

/** It runs from the last parameter, because one is optional only if all after it are. */
type Prepend<Todo, After extends unknown[]> = Todo extends [...infer Earlier, infer P]
  ? Prepend<
      Earlier,
      P extends Mandatory
        ? [...Argument<P, P["in"]>, ...After]
        : P extends AnyParam
          ? [] extends After
            ? [...OptionalArgument<P, P["in"] | undefined>, ...After]
            : [...Argument<P, P["in"] | undefined>, ...After]
          : PrependRest<P & Declared, After>
    >
  : After;

/**
 * The call as a plain function would declare it. Each call that fits it is one of `Calls`.
 * As a condition, it is looked up and not worked out again.
 *
 * `host`, `port = 1`, option `timeout = 30` => `[string, number?, options?: { timeout?: number }]`
 */
export type Ordinary<Ps extends readonly Declared[]> = Ps extends unknown
  ? Prepend<Positional<Ps>, OptionsArgument<Ps[number]>>
  : never;
