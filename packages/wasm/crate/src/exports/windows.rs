//! The kernels for windows. Each address is that of the struct of its name.

use crate::simd::GROUP;
use crate::windows::{counts, extremes, order, sums, variances};
use core::slice::{from_raw_parts as view, from_raw_parts_mut as view_mut};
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

/// `room` has 32 bytes for the progress, and then the `Room`: 28 bytes for each place in the window, and 192 more.
#[wasm_bindgen]
pub unsafe fn select_in_windows(
    room: *mut f64,
    window: usize,
    ranks: *const u32,
    length: usize,
    lower: *mut f64,
    upper: *mut f64,
    counts: *mut f64,
) {
    let nodes = 2 * (window + GROUP);
    let slots: *mut u32 = room.add(4 + nodes).cast();
    let lists = order::Room {
        keys: view_mut(room.add(4), nodes),
        slots: view_mut(slots, nodes),
        places: view_mut(slots.add(nodes), window),
    };
    let found = order::Found {
        lower: view_mut(lower, length),
        upper: view_mut(upper, length),
        counts: view_mut(counts, length),
    };
    order::select(lists, &mut *room.cast(), view(ranks, window + 1), found);
}
