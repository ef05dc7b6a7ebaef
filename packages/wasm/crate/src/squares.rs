//! The sum of squared deviations, in the order that `js-squares.ts` defines and bounds.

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

/// With `EXTENT`, the same pass also gives the least and the greatest value, if none is NaN.
pub fn squares<const EXTENT: bool>(values: &[f64], center: f64, scale: f64) -> (f64, [f64; 2]) {
    let offset = center * scale;
    let (scales, offsets) = (Pair::splat(scale), Pair::splat(offset));
    let (groups, tail) = values.as_chunks::<GROUP>();
    let (mut sums, mut errors) = (Pair::splat(0.0), Pair::splat(0.0));
    let (mut lows, mut highs) = (Pair::splat(f64::INFINITY), Pair::splat(f64::NEG_INFINITY));
    for group in groups {
        let pairs = load_group(group);
        if EXTENT {
            let [a, b, c, d] = pairs;
            lows = lows.least(a.least(b).least(c.least(d)));
            highs = highs.greatest(a.greatest(b).greatest(c.greatest(d)));
        }
        let [a, b, c, d] = pairs.map(|pair| {
            let deviation = pair * scales - offsets;
            deviation * deviation
        });
        let terms = a + b + (c + d);
        errors = errors + addition_error(sums, terms);
        sums = sums + terms;
    }

    let ([even, odd], [even_error, odd_error]) = (sums.lanes(), errors.lanes());
    let mut total = even + odd;
    let mut error = even_error + odd_error + addition_error(even, odd);
    for value in tail {
        let deviation = value * scale - offset;
        let term = deviation * deviation;
        error += addition_error(total, term);
        total += term;
        lows = lows.least(Pair::splat(*value));
        highs = highs.greatest(Pair::splat(*value));
    }
    if !EXTENT {
        return (total + error, [0.0; 2]);
    }
    let [least, _] = lows.least(lows.swapped()).lanes();
    let [greatest, _] = highs.greatest(highs.swapped()).lanes();
    let extent = [
        with_best_zero(least, -0.0, values),
        with_best_zero(greatest, 0.0, values),
    ];
    (total + error, extent)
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
            let error: BigInt = (exact(found) << 1074) - &truth;
            assert!(error.magnitude() << 53 <= truth.magnitude() * 6u32);
        }
    }
}
