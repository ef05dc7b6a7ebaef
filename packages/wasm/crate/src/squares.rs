//! The sum of squared deviations, in the order that the core's `squares.ts` defines and bounds.

use crate::extremes::with_best_zero;
use crate::simd::{load_group, Pair, GROUP};
use core::ops::{Add, Sub};

/// What rounding takes from `a + b` (Knuth's TwoSum).
#[inline(always)]
fn addition_error<T: Copy + Add<Output = T> + Sub<Output = T>>(a: T, b: T) -> T {
    let sum = a + b;
    let taken = sum - a;
    a - (sum - taken) + (b - taken)
}

/// Adds the terms of whole groups in two lanes, and then those of the `tail` one by one.
#[inline(always)]
fn add_in_order(groups: impl Iterator<Item = [Pair; 4]>, tail: impl Iterator<Item = f64>) -> f64 {
    let (mut sums, mut errors) = (Pair::splat(0.0), Pair::splat(0.0));
    for [a, b, c, d] in groups {
        let terms = a + b + (c + d);
        errors = errors + addition_error(sums, terms);
        sums = sums + terms;
    }
    let ([even, odd], [even_error, odd_error]) = (sums.lanes(), errors.lanes());
    let mut total = even + odd;
    let mut error = even_error + odd_error + addition_error(even, odd);
    for term in tail {
        error += addition_error(total, term);
        total += term;
    }
    total + error
}

/// What makes a value's deviation: `x * scale - center * scale`.
#[derive(Clone, Copy)]
pub struct Centering {
    pub center: f64,
    pub scale: f64,
}

impl Centering {
    #[inline(always)]
    fn of(self, value: f64) -> f64 {
        value * self.scale - self.center * self.scale
    }

    #[inline(always)]
    fn of_group(self, pairs: [Pair; 4]) -> [Pair; 4] {
        pairs.map(|pair| pair * Pair::splat(self.scale) - Pair::splat(self.center * self.scale))
    }
}

/// With `EXTENT`, the same pass also gives the least and the greatest value, if none is NaN.
pub fn squares<const EXTENT: bool>(values: &[f64], center: f64, scale: f64) -> (f64, [f64; 2]) {
    let centering = Centering { center, scale };
    let (groups, tail) = values.as_chunks::<GROUP>();
    let (mut lows, mut highs) = (Pair::splat(f64::INFINITY), Pair::splat(f64::NEG_INFINITY));
    let terms = groups.iter().map(|group| {
        let pairs = load_group(group);
        if EXTENT {
            let [a, b, c, d] = pairs;
            lows = lows.least(a.least(b).least(c.least(d)));
            highs = highs.greatest(a.greatest(b).greatest(c.greatest(d)));
        }
        centering
            .of_group(pairs)
            .map(|deviation| deviation * deviation)
    });
    let total = add_in_order(
        terms,
        tail.iter()
            .map(|value| centering.of(*value) * centering.of(*value)),
    );
    if !EXTENT {
        return (total, [0.0; 2]);
    }
    for value in tail {
        lows = lows.least(Pair::splat(*value));
        highs = highs.greatest(Pair::splat(*value));
    }
    let [least, _] = lows.least(lows.swapped()).lanes();
    let [greatest, _] = highs.greatest(highs.swapped()).lanes();
    (
        total,
        [
            with_best_zero(least, -0.0, values),
            with_best_zero(greatest, 0.0, values),
        ],
    )
}

/// The sum of the products of two equally long blocks' deviations.
pub fn cross(a: &[f64], b: &[f64], [left, right]: [Centering; 2]) -> f64 {
    let ((xs, x_tail), (ys, y_tail)) = (a.as_chunks::<GROUP>(), b.as_chunks::<GROUP>());
    let terms = xs.iter().zip(ys).map(|(x, y)| {
        let (x, y) = (left.of_group(load_group(x)), right.of_group(load_group(y)));
        [0, 1, 2, 3].map(|lane| x[lane] * y[lane])
    });
    add_in_order(
        terms,
        x_tail
            .iter()
            .zip(y_tail)
            .map(|(x, y)| left.of(*x) * right.of(*y)),
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{exact, random_values, LENGTHS};
    use num_bigint::BigInt;

    #[test]
    fn the_error_is_within_six_roundings() {
        for length in LENGTHS {
            let values = random_values(length, 1000..=1030);
            let deviations = values.iter().map(|value| exact(*value) - exact(0.3));
            let truth: BigInt = deviations.map(|deviation| deviation.pow(2)).sum();
            let (found, extent) = squares::<true>(&values, 0.3, 1.0);
            assert_eq!(
                extent,
                crate::extremes::extent::<_, true, true>(&values, false)
            );
            assert_eq!(
                found,
                cross(
                    &values,
                    &values,
                    [Centering {
                        center: 0.3,
                        scale: 1.0
                    }; 2]
                )
            );
            let error: BigInt = (exact(found) << 1074) - &truth;
            assert!(error.magnitude() << 53 <= truth.magnitude() * 6u32);
        }
    }
}
