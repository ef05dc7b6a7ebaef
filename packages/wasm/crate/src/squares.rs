//! The sum of squared deviations, in the order that `js-squares.ts` defines and bounds.

use crate::simd::{load_group, Pair, GROUP};
use core::ops::{Add, Sub};

/// What rounding takes from `a + b` (Knuth's TwoSum).
#[inline(always)]
fn addition_error<T: Copy + Add<Output = T> + Sub<Output = T>>(a: T, b: T) -> T {
    let sum = a + b;
    let taken = sum - a;
    a - (sum - taken) + (b - taken)
}

pub fn squares(values: &[f64], center: f64, scale: f64) -> f64 {
    let offset = center * scale;
    let (scales, offsets) = (Pair::splat(scale), Pair::splat(offset));
    let (groups, tail) = values.as_chunks::<GROUP>();
    let (mut sums, mut errors) = (Pair::splat(0.0), Pair::splat(0.0));
    for group in groups {
        let [a, b, c, d] = load_group(group).map(|pair| {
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
    }
    total + error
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
            let error: BigInt = (exact(squares(&values, 0.3, 1.0)) << 1074) - &truth;
            assert!(error.magnitude() << 53 <= truth.magnitude() * 6u32);
        }
    }
}
