//! The SIMD kernels of `@variadic/wasm`. Each gives the same bits as its TypeScript twin;
//! `kernels.ts` in the core states what they must do.
#![cfg(any(target_arch = "wasm32", test))]

mod columns;
mod element;
mod elementwise;
#[cfg(target_arch = "wasm32")]
mod exports;
mod extremes;
mod histogram;
mod product_errors;
mod sift;
mod simd;
mod squares;
mod sum;
#[cfg(test)]
mod testing;
mod windows;
