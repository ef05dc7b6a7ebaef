import type { Callable } from "../../functions/type-level/fn.ts";
import type { Unread } from "../../functions/type-level/judging.ts";
import { BIGINT, NUMBER } from "../../types/primitives.ts";
import { define } from "../declare/define.ts";
import { DEFAULT, parameter, REQUIRED, restOfValues, SKIP_MISSING } from "../declare/parameters.ts";
import type {
  Collection,
  CommonOptions,
  CommonParameters,
  Defaulted,
  Last,
  MaybeMissing,
  Numeric,
  NumericArgs,
  NumericInput,
  Refusal,
  Skipping,
  ValuesOr,
  ValuesParameter,
} from "../declare/type-level.ts";
import { anyOf, COLLECTION } from "../declare/types.ts";
import { GrowableBuffer, gather } from "../input/buffer.ts";
import { emptyFault } from "../input/faults.ts";
import { Reader } from "../input/reader.ts";
import { estimateLength } from "../input/sources.ts";
import { horner, hornerAt } from "../kernels/elementwise.ts";

/** What `polynomial` returns. */
export interface Polynomial {
  (x: number): number;
  (x: Collection, options?: Last<Partial<Skipping>>): Float64Array;
  (x: Collection<MaybeMissing>, options: Last<Skipping>): Float64Array;
  (x: bigint): number;
  (x: Numeric | Collection): number | Float64Array;
  // Last as well as first, because a callback's type is taken from the last.
  (x: number): number;
}

/** The type of `polynomial`. */
export type MakePolynomial = Callable<
  [ValuesParameter<"coefficients">, ...CommonParameters<Polynomial>],
  Polynomial
> & {
  (...coefficients: ValuesOr<CommonOptions<never>>[]): Polynomial;
  (
    ...args: [
      ...coefficients: NumericInput<MaybeMissing>[],
      options: Skipping & { readonly default?: undefined },
    ]
  ): Polynomial;
  <Default = never>(...args: PolynomialArgs<Default>): Polynomial | Defaulted<Default>;
  <Args extends unknown[] = Unread, Default = never>(
    ...args: Refusal<Args, PolynomialArgs<Default>, [ValuesParameter<"coefficients">]>
  ): Polynomial | Defaulted<Default>;
};

type PolynomialArgs<Default> = NumericArgs<CommonOptions<Default>, "coefficients">;

function evaluate(reader: Reader, coefficients: Float64Array): Float64Array {
  const results = new GrowableBuffer(estimateLength(reader.sources));
  try {
    while (reader.next()) {
      horner(reader.space, reader.values, reader.length, coefficients);
      results.append(reader.space.output, reader.length);
    }
  } finally {
    reader.close();
  }
  return results.toResult();
}

function evaluator(coefficients: Float64Array): Polynomial {
  return define(
    "polynomial",
    [parameter("param", "x", anyOf([NUMBER, BIGINT, COLLECTION]), REQUIRED), SKIP_MISSING],
    ([x], options) => {
      if (typeof x === "number") return hornerAt(x, coefficients);
      const results = evaluate(new Reader("x", [x], options.get(SKIP_MISSING)), coefficients);
      return typeof x === "bigint" ? results[0] : results;
    },
    {
      // So that `xs.map(p)` works.
      ignoresSurplus: true,
      shortcut: (args) =>
        args.length === 1 && typeof args[0] === "number"
          ? hornerAt(args[0], coefficients)
          : undefined,
    },
  );
}

function declarePolynomial(): MakePolynomial {
  return define(
    "polynomial",
    [restOfValues("coefficients"), SKIP_MISSING, DEFAULT],
    (sources, options) => {
      const coefficients = gather(new Reader("coefficients", sources, options.get(SKIP_MISSING)));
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
