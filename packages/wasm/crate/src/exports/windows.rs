//! The kernels for windows. Each address is that of the struct of its name.

use crate::windows::{counts, extremes, sums, variances};
use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen]
pub unsafe fn count_windows(
    areas: *mut f64,
    length: usize,
    count: f64,
    before: f64,
    fewest: f64,
    most: f64,
    divisor: f64,
) -> f64 {
    let counting = counts::Counting {
        count,
        before,
        fewest,
        most,
        divisor,
    };
    counts::count_windows(&mut *areas.cast(), length, counting)
}

#[wasm_bindgen]
pub unsafe fn run_sums(
    areas: *mut f64,
    start: usize,
    end: usize,
    grids: *mut f64,
    scratch: *mut f64,
) -> usize {
    sums::run_sums(
        &mut *areas.cast(),
        start..end,
        &mut *grids.cast(),
        &mut *scratch.cast(),
    )
}

#[wasm_bindgen]
pub unsafe fn slide_extremes(
    areas: *mut f64,
    length: usize,
    chunk: usize,
    sign: f64,
    middle: f64,
    scratch: *mut f64,
) {
    let (areas, scratch) = (&mut *areas.cast(), &mut *scratch.cast());
    extremes::slide_extremes(areas, length, chunk, sign, middle, scratch);
}

#[wasm_bindgen]
pub unsafe fn slide_variances(
    areas: *mut f64,
    length: usize,
    chunk: usize,
    measuring: *const f64,
    scratch: *mut f64,
) {
    let (areas, scratch) = (&mut *areas.cast(), &mut *scratch.cast());
    variances::slide_variances(areas, length, chunk, &*measuring.cast(), scratch);
}
