// All that a back end needs from the core.
export type { ExactSum } from "../../core/src/numbers/arithmetic/exact-sum.ts";
export { LIMB_COUNT } from "../../core/src/numbers/arithmetic/limbs.ts";
export * from "../../core/src/numbers/kernels/kernels.ts";
export * from "../../core/src/numbers/kernels/typed.ts";
