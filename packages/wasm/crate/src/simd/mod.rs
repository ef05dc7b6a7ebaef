//! Two lanes of doubles: `simd128` in WebAssembly, and plain arrays elsewhere for `cargo test`.

#[cfg(not(target_arch = "wasm32"))]
mod portable;
#[cfg(target_arch = "wasm32")]
mod wasm;

#[cfg(not(target_arch = "wasm32"))]
pub use portable::{Pair, Words};
#[cfg(target_arch = "wasm32")]
pub use wasm::{Pair, Words};

/// Kernels take this many values in a step: four pairs, enough to hide an addition's latency.
pub const GROUP: usize = 8;

#[inline(always)]
pub fn load_group(group: &[f64; GROUP]) -> [Pair; 4] {
    let (pairs, _) = group.as_chunks::<2>();
    [0, 1, 2, 3].map(|index| Pair::load(&pairs[index]))
}

/// Visits all the values in groups, the last one filled up with `padding`.
#[inline(always)]
pub fn for_each_group(values: &[f64], padding: f64, mut visit: impl FnMut([Pair; 4])) {
    let (groups, tail) = values.as_chunks::<GROUP>();
    if !tail.is_empty() {
        let mut padded = [padding; GROUP];
        for (slot, value) in padded.iter_mut().zip(tail) {
            *slot = *value;
        }
        visit(load_group(&padded));
    }
    for group in groups {
        visit(load_group(group));
    }
}
