//! What JavaScript calls. It owns all the memory past the module's own, and passes addresses in it.
//!
//! # Safety
//! Every address is aligned and has room for the stated length, an `output` for one block.
//! Nothing that is written overlaps anything else that is passed.

use crate::{elementwise, extremes, histogram, sift, squares, sum};
use core::slice::{from_raw_parts as view, from_raw_parts_mut as view_mut};
use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen]
pub unsafe fn sum(values: *const f64, length: usize, output: *mut f64) -> usize {
    sum::sum(view(values, length), &mut *output.cast())
}

#[wasm_bindgen]
pub unsafe fn min(values: *const f64, length: usize, skip_nan: bool) -> f64 {
    extremes::extreme::<false>(view(values, length), skip_nan)
}

#[wasm_bindgen]
pub unsafe fn max(values: *const f64, length: usize, skip_nan: bool) -> f64 {
    extremes::extreme::<true>(view(values, length), skip_nan)
}

#[wasm_bindgen]
pub unsafe fn index_of(values: *const f64, length: usize, wanted: f64) -> i32 {
    extremes::index_of(view(values, length), wanted).map_or(-1, |index| index as i32)
}

#[wasm_bindgen]
pub unsafe fn squares(values: *const f64, length: usize, center: f64, scale: f64) -> f64 {
    squares::squares(view(values, length), center, scale)
}

#[wasm_bindgen]
pub unsafe fn drop_nan(values: *mut f64, length: usize) -> usize {
    sift::drop_nan(view_mut(values, length))
}

/// The count under `low` in the upper 16 bits, and the count kept in the lower.
#[wasm_bindgen]
pub unsafe fn between(
    values: *const f64,
    length: usize,
    low: f64,
    high: f64,
    output: *mut f64,
) -> usize {
    let (below, kept) = sift::between(view(values, length), low, high, view_mut(output, length));
    below << 16 | kept
}

#[wasm_bindgen]
pub unsafe fn multiply(
    a: *const f64,
    b: *const f64,
    length: usize,
    skip_nan: bool,
    output: *mut f64,
) -> usize {
    elementwise::multiply(
        view(a, length),
        view(b, length),
        skip_nan,
        view_mut(output, length),
    )
}

#[wasm_bindgen]
pub unsafe fn horner(
    values: *const f64,
    length: usize,
    coefficients: *const f64,
    degree: usize,
    output: *mut f64,
) {
    let (leading, lower) = (*coefficients.add(degree), view(coefficients, degree));
    elementwise::horner(
        view(values, length),
        leading,
        lower,
        view_mut(output, length),
    );
}

#[wasm_bindgen]
pub unsafe fn tally(
    values: *const f64,
    length: usize,
    edges: *const f64,
    bins: usize,
    counts: *mut u32,
) {
    histogram::tally(
        view(values, length),
        view(edges, bins + 1),
        view_mut(counts, bins),
    );
}
