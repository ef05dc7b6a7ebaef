import type { Callable } from "../../functions/type-level/fn.ts";
import type { Unread } from "../../functions/type-level/judging.ts";
import { t } from "../../types/t.ts";
import {
  collectionType,
  emptyFault,
  forOneNumber,
  implementNumeric,
  signatureNamed,
  takingValues,
  toInput,
  withDefault,
  withSkipMissing,
} from "../declare/define.ts";
import type {
  CommonOptions,
  CommonParameters,
  Last,
  MaybeMissing,
  NumericArgs,
  Refusal,
  Skipping,
  Values,
  ValuesParameter,
} from "../declare/type-level.ts";
import { gather } from "../input/blocks.ts";
import { hornerAt } from "../kernels/js-elementwise.ts";

/** What `polynomial` returns. */
export interface Polynomial {
  (x: number): number;
  (x: Iterable<number>, options?: Last<Partial<Skipping>>): Float64Array;
  (x: Iterable<MaybeMissing>, options: Last<Skipping>): Float64Array;
  (x: number | Iterable<number>): number | Float64Array;
  // Last as well as first, because a callback's type is taken from the last.
  (x: number): number;
}

/** The type of `polynomial`. */
export type MakePolynomial = Callable<
  [ValuesParameter<"coefficients">, ...CommonParameters<Polynomial>],
  Polynomial
> & {
  (...coefficients: Values[]): Polynomial;
  (
    ...args: [
      ...coefficients: Values<MaybeMissing>[],
      options: Skipping & { readonly default?: undefined },
    ]
  ): Polynomial;
  <Default = never>(...args: PolynomialArgs<Default>): Polynomial | NoInfer<Default>;
  <Args extends unknown[] = Unread, Default = never>(
    ...args: Refusal<Args, PolynomialArgs<Default>, [ValuesParameter<"coefficients">]>
  ): Polynomial | NoInfer<Default>;
};

type PolynomialArgs<Default> = NumericArgs<CommonOptions<Default>, "coefficients">;

function evaluator(coefficients: Float64Array): Polynomial {
  const x = t.union(t.number, collectionType());
  return implementNumeric(
    // It ignores surplus arguments so that `xs.map(p)` works.
    withSkipMissing(signatureNamed("polynomial").param("x", x)).ignoreSurplus(),
    (args: { x: unknown; skipMissing: boolean }) => {
      if (typeof args.x === "number") return hornerAt(args.x, coefficients);
      const input = toInput([args.x], args.skipMissing, "x");
      return gather(input, (block, kernels) => kernels.horner(block, coefficients));
    },
    forOneNumber((value) => hornerAt(value, coefficients)),
  );
}

function declarePolynomial(): MakePolynomial {
  return implementNumeric(
    withDefault(withSkipMissing(takingValues("polynomial", "coefficients"))),
    (args: { coefficients: unknown[]; skipMissing: boolean }) => {
      const coefficients = gather(toInput(args.coefficients, args.skipMissing, "coefficients"));
      return coefficients.length > 0 ? evaluator(coefficients) : emptyFault("coefficients");
    },
  );
}

/**
 * A polynomial with these coefficients, lowest degree first. It takes a number or a collection.
 *
 * @example
 * polynomial(1, 2, 3)(2); // 17
 */
export const polynomial: MakePolynomial = /* @__PURE__ */ declarePolynomial();
