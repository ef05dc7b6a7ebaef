//! A window that moves over a block. At each place one value enters and one leaves, and NaN is no value.

pub mod counts;
pub mod extremes;
pub mod order;
pub mod sums;
pub mod variances;

use crate::simd::Pair;

/// A block.
const MAX_CHUNK: usize = 8192;
/// A block, and what is read ahead.
const AREA: usize = MAX_CHUNK + 256;

/// The areas of a `Workspace` in the core, with an item for each place.
#[repr(C)]
pub struct Areas {
    entering: [f64; AREA],
    leaving: [f64; AREA],
    /// NaN for a window whose entry is NaN.
    divisors: [f64; AREA],
    output: [f64; AREA],
}

#[cfg(test)]
impl Areas {
    /// The first `window` values are the window before the block.
    fn of(values: &[f64], window: usize, divisors: &[f64]) -> Self {
        let area =
            |items: &[f64]| core::array::from_fn(|place| *items.get(place).unwrap_or(&f64::NAN));
        Self {
            entering: area(&values[window..]),
            leaving: area(values),
            divisors: area(divisors),
            output: [0.0; AREA],
        }
    }
}

/// The sums so far at two places in a row. Each lane moves on by two steps, so neither waits for the other.
#[derive(Clone, Copy)]
struct Running {
    sums: Pair,
    steps: Pair,
}

impl Running {
    fn from(sum: f64) -> Self {
        Self {
            sums: Pair::splat(sum),
            steps: Pair::splat(0.0),
        }
    }

    #[inline(always)]
    fn plus(self, steps: Pair) -> Self {
        let sums = self.sums + (steps + self.steps.followed_by(steps));
        Self { sums, steps }
    }

    fn last(self) -> f64 {
        self.sums.lanes()[1]
    }
}
