//! What JavaScript calls. It owns all the memory past the module's own, and passes addresses in it.
//!
//! # Safety
//! Every address is aligned and has room for the stated length, an `output` for one block.
//! Nothing that is written overlaps anything else that is passed. A flag is 0 or 1, as wasm-bindgen's
//! glue is not there to convert a `bool`.

mod windows;

use crate::{columns, elementwise, extremes, histogram, product_errors, sift, squares, sum};
use core::slice::{from_raw_parts as view, from_raw_parts_mut as view_mut};
use wasm_bindgen::prelude::wasm_bindgen;

macro_rules! integer_kernels {
    ($($element:ty: $sum:ident, $extent:ident;)*) => {$(
        #[wasm_bindgen]
        pub unsafe fn $sum(values: *const $element, length: usize) -> f64 {
            sum::narrow::sum_integers(view(values, length))
        }

        #[wasm_bindgen]
        pub unsafe fn $extent(values: *const $element, length: usize, output: *mut f64) {
            *output.cast() = extremes::extent::<_, true, true>(view(values, length), false);
        }
    )*};
}

integer_kernels! {
    i8: sum_i8, extent_i8;
    u8: sum_u8, extent_u8;
    i16: sum_i16, extent_i16;
    u16: sum_u16, extent_u16;
    i32: sum_i32, extent_i32;
    u32: sum_u32, extent_u32;
}

macro_rules! float_kernels {
    ($($element:ty: $extent:ident, $blank_nan:ident, $multiply:ident, $dot:ident;)*) => {$(
        /// `sides` is 1 for the least, 2 for the greatest, and 3 for both.
        #[wasm_bindgen]
        pub unsafe fn $extent(
            values: *const $element,
            length: usize,
            output: *mut f64,
            sides: u32,
            skip_nan: u32,
        ) {
            let (values, skip_nan) = (view(values, length), skip_nan != 0);
            *output.cast() = match sides {
                1 => extremes::extent::<_, true, false>(values, skip_nan),
                2 => extremes::extent::<_, false, true>(values, skip_nan),
                _ => extremes::extent::<_, true, true>(values, skip_nan),
            };
        }

        #[wasm_bindgen]
        pub unsafe fn $blank_nan(values: *mut $element, length: usize) -> usize {
            elementwise::blank_nan(view_mut(values, length))
        }

        /// It skips the pairs that hold NaN.
        #[wasm_bindgen]
        pub unsafe fn $multiply(
            a: *const $element,
            b: *const $element,
            length: usize,
            output: *mut f64,
        ) -> usize {
            elementwise::multiply(view(a, length), view(b, length), true, view_mut(output, length))
        }

        #[wasm_bindgen]
        pub unsafe fn $dot(
            a: *const $element,
            b: *const $element,
            length: usize,
            parts: *mut f64,
            output: *mut f64,
        ) -> usize {
            let (a, b) = (view(a, length), view(b, length));
            sum::dot(a, b, view_mut(output, length), &mut *parts.cast())
        }
    )*};
}

float_kernels! {
    f32: extent_f32, blank_nan_f32, multiply_f32, dot_f32;
    f64: extent_f64, blank_nan_f64, multiply_f64, dot_f64;
}

#[wasm_bindgen]
pub unsafe fn sum_f64(values: *const f64, length: usize, parts: *mut f64) -> usize {
    sum::sum(view(values, length), &mut *parts.cast())
}

#[wasm_bindgen]
pub unsafe fn sum_f32(
    values: *const f32,
    length: usize,
    parts: *mut f64,
    output: *mut f64,
) -> usize {
    sum::narrow::sum_singles(
        view(values, length),
        view_mut(output, length),
        &mut *parts.cast(),
    )
}

#[wasm_bindgen]
pub unsafe fn index_of(values: *const f64, length: usize, wanted: f64) -> i32 {
    extremes::index_of(view(values, length), wanted).map_or(-1, |index| index as i32)
}

#[wasm_bindgen]
pub unsafe fn squares(values: *const f64, length: usize, center: f64, scale: f64) -> f64 {
    squares::squares::<false>(view(values, length), center, scale).0
}

#[wasm_bindgen]
pub unsafe fn squares_and_extent(
    values: *const f64,
    length: usize,
    center: f64,
    output: *mut f64,
) -> f64 {
    let (total, extent) = squares::squares::<true>(view(values, length), center, 1.0);
    *output.cast() = extent;
    total
}

#[wasm_bindgen]
pub unsafe fn drop_nan(values: *mut f64, length: usize) -> usize {
    sift::drop_nan(view_mut(values, length))
}

#[wasm_bindgen]
pub unsafe fn whole_pairs(
    a: *const f64,
    b: *const f64,
    length: usize,
    left: *mut f64,
    right: *mut f64,
) -> usize {
    sift::whole_pairs(
        view(a, length),
        view(b, length),
        view_mut(left, length + 1),
        view_mut(right, length + 1),
    )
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

#[wasm_bindgen]
pub unsafe fn tally_bytes(
    values: *const u8,
    length: usize,
    lowest: i32,
    edges: *const f64,
    bins: usize,
    counts: *mut u32,
) {
    let (edges, counts) = (view(edges, bins + 1), view_mut(counts, bins));
    histogram::tally_bytes(view(values, length), lowest, edges, counts);
}

#[wasm_bindgen]
pub unsafe fn cross(
    a: *const f64,
    b: *const f64,
    length: usize,
    a_center: f64,
    a_scale: f64,
    b_center: f64,
    b_scale: f64,
) -> f64 {
    let sides = [(a_center, a_scale), (b_center, b_scale)]
        .map(|(center, scale)| squares::Centering { center, scale });
    squares::cross(view(a, length), view(b, length), sides)
}

#[wasm_bindgen]
pub unsafe fn product_errors(a: *const f64, b: *const f64, length: usize, output: *mut f64) -> u32 {
    product_errors::product_errors(view(a, length), view(b, length), view_mut(output, length))
        .into()
}

/// The count of the values that are not NaN, or -1.
#[wasm_bindgen]
pub unsafe fn sum_decimals(values: *const f64, length: usize, scale: f64, parts: *mut f64) -> i32 {
    sum::decimals::sum_decimals(view(values, length), scale).map_or(-1, |(sum, count)| {
        *parts.cast() = sum;
        count as i32
    })
}

#[wasm_bindgen]
pub unsafe fn widen_integers(values: *mut f64, length: usize, is_signed: u32) -> u32 {
    columns::widen_integers(view_mut(values, length), is_signed != 0).into()
}

/// `first` is under 8, and `bitmap` has room for one byte more than its bits need.
#[wasm_bindgen]
pub unsafe fn blank_nulls(values: *mut f64, length: usize, bitmap: *const u8, first: usize) {
    columns::blank_nulls(
        view_mut(values, length),
        view(bitmap, length / 8 + 2),
        first,
    );
}
