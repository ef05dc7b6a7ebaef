//! The exact sum of a block, as a few doubles that add up to it or, failing that, as limbs.

pub mod decimals;
mod levels;
pub mod narrow;
mod terms;
mod wide;

use crate::element::Float;
use levels::extract;
use terms::{Products, Terms};
use wide::LIMB_COUNT;

pub type Parts = [f64; LIMB_COUNT + 1];

/// How far above the sampled values the first attempt expects the largest one, in bits.
const MARGIN: i32 = 4;
const SAMPLES: usize = 16;

/// Writes parts whose exact sum is that of `values`, and returns how many.
/// For 0 it has written the sum of the non-finite values, and then the limbs of the others.
#[inline(never)]
pub fn sum(values: &[f64], output: &mut Parts) -> usize {
    let guess = guess_top(values);
    let span = extract::<2>(values, guess, output);
    if span.is_all_zero() {
        let is_negative = values.iter().all(|value| value.is_sign_negative());
        output[0] = if is_negative { -0.0 } else { 0.0 };
        return 1;
    }
    if span.levels_from(guess).is_some_and(|levels| levels <= 2) {
        return 2;
    }
    let top = span.top();
    match span.levels_from(top) {
        Some(..=2) => extract_again::<2>(values, top, output),
        Some(3) => extract_again::<3>(values, top, output),
        Some(4..=5) => extract_again::<5>(values, top, output),
        _ => {
            wide::sum(values, output);
            0
        }
    }
}

/// The span is known by now, so the compiler drops the work of finding it.
fn extract_again<const LEVELS: usize>(values: &[f64], top: i32, output: &mut Parts) -> usize {
    extract::<LEVELS>(values, top, output);
    LEVELS
}

/// As `sum`, of the rounded products. Only those that two levels cannot hold go through `scratch`.
pub fn dot<T: Float>(a: &[T], b: &[T], scratch: &mut [f64], output: &mut Parts) -> usize {
    let guess = guess_top(Products(a, b));
    let span = extract::<2>(Products(a, b), guess, output);
    if !span.is_all_zero() && span.levels_from(guess).is_some_and(|levels| levels <= 2) {
        return 2;
    }
    crate::elementwise::multiply(a, b, false, scratch);
    sum(scratch, output)
}

fn guess_top(values: impl Terms) -> i32 {
    let stride = values.count() / SAMPLES + 1;
    let sampled = (0..values.count())
        .rev()
        .step_by(stride)
        .map(|index| values.at(index));
    let largest = sampled.map(|value| value.abs().to_bits()).max();
    levels::top_of((largest.unwrap_or(0) >> 32) as i32) + MARGIN
}

#[cfg(test)]
pub mod tests {
    use super::*;
    use crate::testing::{exact, random_values, LENGTHS};
    use num_bigint::BigInt;

    fn exact_output(values: &[f64]) -> (usize, BigInt) {
        total_of(parts_of(values))
    }

    fn parts_of(values: &[f64]) -> (usize, Parts) {
        let mut output = [0.0; LIMB_COUNT + 1];
        (sum(values, &mut output), output)
    }

    pub fn total_of((count, output): (usize, Parts)) -> (usize, BigInt) {
        let limbs = output[1..].iter().enumerate();
        let total = match count {
            0 => limbs
                .map(|(i, limb)| BigInt::from(*limb as i64) << (32 * i))
                .sum(),
            _ => output[..count].iter().map(|part| exact(*part)).sum(),
        };
        (count, total)
    }

    #[test]
    fn the_parts_add_up_exactly_on_every_path() {
        let mut counts = std::collections::BTreeSet::new();
        for lowest in [0, 1, 900, 1023, 1980, 2030] {
            for width in [0, 10, 24, 28, 32, 60, 70, 140, 160, 2046] {
                for length in LENGTHS {
                    let values = random_values(length, lowest..=(lowest + width).min(2046));
                    let (count, total) = exact_output(&values);
                    assert_eq!(total, values.iter().map(|value| exact(*value)).sum());
                    counts.insert(count);
                }
            }
        }
        assert!([0, 2, 3, 5].iter().all(|count| counts.contains(count)));
    }

    #[test]
    fn a_dot_product_is_the_sum_of_the_products_on_both_paths() {
        for (length, width) in LENGTHS.into_iter().flat_map(|n| [(n, 3), (n, 90)]) {
            let a = random_values(length, 1000..=1000 + width);
            let b: Vec<f64> = a.iter().rev().copied().collect();
            let mut output = [0.0; LIMB_COUNT + 1];
            let count = dot(&a, &b, &mut vec![0.0; length], &mut output);
            let products = a.iter().zip(&b).map(|(a, b)| exact(a * b));
            assert_eq!(total_of((count, output)).1, products.sum());
        }
    }

    #[test]
    fn a_full_block_of_the_largest_significand_is_exact() {
        for (length, small) in [8, 9, 64, 2048, 8192]
            .into_iter()
            .flat_map(|n| (0..64).map(move |bits| (n, bits)))
        {
            let mut values = vec![2.0 - f64::EPSILON; length];
            values[5] = (1.0 + f64::EPSILON) / 2f64.powi(small);
            assert_eq!(
                exact_output(&values).1,
                values.iter().map(|value| exact(*value)).sum()
            );
        }
    }

    #[test]
    fn only_negative_zeros_give_negative_zero() {
        let mut output = [1.0; LIMB_COUNT + 1];
        assert_eq!(sum(&[-0.0; 9], &mut output), 1);
        assert_eq!(output[0].to_bits(), (-0f64).to_bits());
        sum(&[-0.0, 0.0], &mut output);
        assert_eq!(output[0].to_bits(), 0);
    }

    #[test]
    fn non_finite_values_are_summed_apart() {
        let mut output = [0.0; LIMB_COUNT + 1];
        assert_eq!(sum(&[1.0, f64::INFINITY], &mut output), 0);
        assert_eq!(output[0], f64::INFINITY);
        sum(&[f64::NEG_INFINITY, 1.0, f64::INFINITY], &mut output);
        assert!(output[0].is_nan());
    }
}
