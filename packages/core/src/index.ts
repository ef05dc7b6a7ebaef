export type { Named, Spread } from "./binding/marker-types.ts";
export { named, spread } from "./binding/markers.ts";
export { fromStrings } from "./boundaries/from-strings.ts";
export { toJSONSchema } from "./boundaries/to-json-schema.ts";
export { type SignatureSchema, toStandardSchema } from "./boundaries/to-standard-schema.ts";
export { configure } from "./compile/configure.ts";
export type { Deprecation } from "./faults/deprecation.ts";
export { fn } from "./functions/fn.ts";
export { overload } from "./functions/overload.ts";
export type { AsWritten, Checked } from "./functions/type-level/as-written.ts";
export type { Declared, Traits } from "./functions/type-level/declared.ts";
export type { Callable, Described, Fn } from "./functions/type-level/fn.ts";
export type {
  ArgsOf,
  NamedArgsOf,
  Overloaded,
  OverloadSet,
  PlainArgsOf,
  RecordOf,
} from "./functions/type-level/overloaded.ts";
export type { MissingArgument } from "./functions/type-level/problems.ts";
export type { Signature } from "./functions/type-level/signature.ts";
export type { Wrapped, WrappedClass } from "./functions/type-level/wrapped.ts";
export { wrapClass } from "./functions/wrap-class.ts";
export { wrapOverloads } from "./functions/wrap-overloads.ts";
export { bind } from "./helpers/bind.ts";
export { builder } from "./helpers/builder.ts";
export type { Builder } from "./helpers/builder-types.ts";
export { type Explanation, explain } from "./helpers/explain.ts";
export { partial } from "./helpers/partial.ts";
export {
  type OverloadSetDescription,
  type SignatureDescription,
  signatureOf,
} from "./helpers/signature-of.ts";
export type { Summary } from "./numbers/algorithms/moments/digest.ts";
export type { AccumulatorState } from "./numbers/algorithms/moments/state.ts";
export type { QuantileMethod } from "./numbers/algorithms/order/places.ts";
export { type Accumulator, accumulator } from "./numbers/api/accumulator.ts";
export { backend } from "./numbers/api/backend.ts";
export { correlation, covariance } from "./numbers/api/covariance.ts";
export { cumsum } from "./numbers/api/cumsum.ts";
export { type Dot, dot } from "./numbers/api/dot.ts";
export { argmax, argmin, extent, max, min } from "./numbers/api/extremes.ts";
export { type Histogram, histogram } from "./numbers/api/histogram.ts";
export { mode } from "./numbers/api/mode.ts";
export { norm } from "./numbers/api/norm.ts";
export { type Pin, type Pinned, pin } from "./numbers/api/pin.ts";
export { type MakePolynomial, type Polynomial, polynomial } from "./numbers/api/polynomial.ts";
export { product } from "./numbers/api/product.ts";
export { median, type Quantile, quantile } from "./numbers/api/quantile.ts";
export { type Rolling, rolling } from "./numbers/api/rolling.ts";
export { mean, sum } from "./numbers/api/sum.ts";
export { summary } from "./numbers/api/summary.ts";
export { stddev, variance } from "./numbers/api/variance.ts";
export type { Reduction, Values } from "./numbers/declare/type-level.ts";
export type { Pairwise } from "./numbers/declare/type-level-pairs.ts";
export { shape } from "./shape/shape.ts";
export { t } from "./types/t.ts";
export type { Group, StandardSchema, Type, Types } from "./types/type-level.ts";
export {
  ArgumentError,
  type ArgumentErrorCode,
  ResultError,
  SignatureError,
} from "./values/errors.ts";
