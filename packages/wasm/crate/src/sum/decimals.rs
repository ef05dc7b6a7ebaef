//! The sum of decimals in units of their last place. `decimals.ts` in the core has the rule.

use crate::simd::{last_group, load_group, Pair, GROUP};
use core::hint::black_box;

const UNIT_LIMIT: f64 = 1e15;
/// Adding this leaves a whole number of up to 51 bits, with its sign, in the low bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// Two doubles that add up to the sum, and the count of the values that are not NaN.
/// `None` if one of those is no such decimal. A block's sum is under `2^63`.
pub fn sum_decimals(values: &[f64], scale: f64) -> Option<([f64; 2], usize)> {
    let [scales, rounder] = black_box([scale, ROUNDER].map(Pair::splat));
    let [mut negated, mut counts, mut highs, mut lows] = [Pair::splat(0.0); 4];
    let mut are_decimals = scales.equals(scales);
    let mut add = |group: &[f64; GROUP]| {
        for pair in load_group(group) {
            let is_number = pair.equals(pair);
            let value = pair.and(is_number);
            let shifted = value * scales + rounder;
            let units = shifted - rounder;
            are_decimals = are_decimals.and((units / scales).equals(value));
            (lows, highs) = (lows.least(units), highs.greatest(units));
            negated = negated.sub_bits(shifted.sub_bits(rounder));
            counts = counts.sub_bits(is_number);
        }
    };
    if let Some(group) = last_group(values, f64::NAN) {
        add(&group);
    }
    for group in values.as_chunks::<GROUP>().0 {
        add(group);
    }

    let sizes = highs.greatest(Pair::splat(0.0) - lows).lanes();
    let [total, count] = [negated, counts].map(|pair| {
        pair.lanes()
            .iter()
            .fold(0i64, |sum, lane| sum.wrapping_add(lane.to_bits() as i64))
    });
    let total = total.wrapping_neg();
    let parts = [(total & !0xffff) as f64, (total & 0xffff) as f64];
    (are_decimals.mask_bits() == 0b11 && sizes.iter().all(|size| *size < UNIT_LIMIT))
        .then_some((parts, count as usize))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_full_block_of_the_largest_decimal_is_exact() {
        for sign in [1, -1] {
            let values = [9_999_999_999_999.99 * sign as f64; 8192];
            let ([high, low], count) = sum_decimals(&values, 100.0).unwrap();
            assert_eq!(
                (high as i64 + low as i64, count),
                (sign * 8192 * 999_999_999_999_999, 8192)
            );
        }
    }

    #[test]
    fn nan_is_left_out_and_any_other_value_is_refused() {
        assert_eq!(
            sum_decimals(&[0.29, f64::NAN, 0.1], 100.0),
            Some(([0.0, 39.0], 2))
        );
        for value in [0.1 + 0.2, 0.001, 1e13, -1e13, f64::INFINITY] {
            assert_eq!(sum_decimals(&[0.5, value], 100.0), None);
        }
    }
}
