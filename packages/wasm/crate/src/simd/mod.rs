//! Lanes of numbers: `simd128` in WebAssembly, and plain arrays elsewhere for `cargo test`.

#[cfg_attr(target_arch = "wasm32", path = "wasm.rs")]
#[cfg_attr(not(target_arch = "wasm32"), path = "portable.rs")]
mod pair;
#[cfg_attr(target_arch = "wasm32", path = "wasm_vector.rs")]
#[cfg_attr(not(target_arch = "wasm32"), path = "portable_vector.rs")]
mod vector;

pub use pair::{Pair, Words};
pub use vector::{FloatLane, IntegerLane, Lane, Vector};

/// Kernels take this many values in a step: four pairs, enough to hide an addition's latency.
pub const GROUP: usize = 8;

#[inline(always)]
pub fn load_group<T: FloatLane>(group: &[T; GROUP]) -> [Pair; 4] {
    let ([a, b, c, d], _) = group.as_chunks::<2>() else {
        unreachable!()
    };
    [T::widen(a), T::widen(b), T::widen(c), T::widen(d)]
}

/// The values that are too few for a group, filled up with `padding`.
#[inline(always)]
pub fn last_group<T: Copy>(values: &[T], padding: T) -> Option<[T; GROUP]> {
    let (_, tail) = values.as_chunks::<GROUP>();
    (!tail.is_empty()).then(|| core::array::from_fn(|index| *tail.get(index).unwrap_or(&padding)))
}

/// Visits the values four vectors at a time, and gives those that are left over.
#[inline(always)]
pub fn for_each_stride<T: Lane>(values: &[T], mut visit: impl FnMut([Vector<T>; 4])) -> &[T] {
    let strides = values.chunks_exact(4 * Vector::<T>::LANES);
    let tail = strides.remainder();
    for stride in strides {
        visit([0, 1, 2, 3].map(|index| Vector::load(&stride[index * Vector::<T>::LANES..])));
    }
    tail
}
