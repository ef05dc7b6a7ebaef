//! Kernels that give one result for each value. `output` must be as long as the input.

use crate::element::{is_nan, Float};
use crate::simd::{load_group, Pair, GROUP};

/// Writes the products. With `skip_nan`, a pair that holds NaN gives -0, and is not counted.
#[inline(never)]
pub fn multiply<T: Float>(a: &[T], b: &[T], skip_nan: bool, output: &mut [f64]) -> usize {
    let ((lefts, left_tail), (rights, right_tail)) = (a.as_chunks::<2>(), b.as_chunks::<2>());
    let (slots, slot_tail) = output.as_chunks_mut::<2>();
    let keeps_all = Pair::splat(f64::from_bits(if skip_nan { 0 } else { u64::MAX }));
    let (nothing, mut counts) = (core::hint::black_box(Pair::splat(-0.0)), Pair::splat(0.0));
    for ((left, right), slot) in lefts.iter().zip(rights).zip(slots) {
        let (left, right) = (T::widen(left), T::widen(right));
        let is_kept = left.equals(left).and(right.equals(right)).or(keeps_all);
        (left * right).or_else(is_kept, nothing).store(slot);
        counts = counts.sub_bits(is_kept);
    }
    let mut kept = counts
        .lanes()
        .iter()
        .map(|lane| lane.to_bits() as usize)
        .sum();
    for ((&left, &right), slot) in left_tail.iter().zip(right_tail).zip(slot_tail) {
        let is_kept = !(skip_nan && (is_nan(left) || is_nan(right)));
        *slot = if is_kept {
            left.into() * right.into()
        } else {
            -0.0
        };
        kept += usize::from(is_kept);
    }
    kept
}

/// Puts -0, which no sum notices, in the place of each NaN, and counts the other values.
pub fn blank_nan<T: Float>(values: &mut [T]) -> usize {
    let mut kept = 0;
    for value in values {
        let is_kept = !is_nan(*value);
        *value = if is_kept { *value } else { T::NEGATIVE_ZERO };
        kept += usize::from(is_kept);
    }
    kept
}

/// Horner's rule for `leading * x^n + lower[n - 1] * x^(n - 1) + ... + lower[0]`.
pub fn horner(values: &[f64], leading: f64, lower: &[f64], output: &mut [f64]) {
    let (groups, tail) = values.as_chunks::<GROUP>();
    let (slots, slot_tail) = output.as_chunks_mut::<GROUP>();
    for (group, slot) in groups.iter().zip(slots) {
        let xs = load_group(group);
        let results = lower
            .iter()
            .rfold([Pair::splat(leading); 4], |results, coefficient| {
                [0, 1, 2, 3].map(|lane| results[lane] * xs[lane] + Pair::splat(*coefficient))
            });
        store_group(results, slot);
    }
    for (x, slot) in tail.iter().zip(slot_tail) {
        *slot = lower
            .iter()
            .rfold(leading, |result, coefficient| result * x + coefficient);
    }
}

#[inline(always)]
fn store_group(pairs: [Pair; 4], group: &mut [f64; GROUP]) {
    for (pair, slot) in pairs.into_iter().zip(group.as_chunks_mut::<2>().0) {
        pair.store(slot);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn multiply_skips_missing_pairs_but_not_a_nan_that_it_makes() {
        let mut output = [0.0; 3];
        let (a, b) = ([2.0, f64::NAN, 0.0], [3.0, 1.0, f64::INFINITY]);
        assert_eq!(multiply(&a, &b, true, &mut output), 2);
        assert!(output[0] == 6.0 && output[1].is_sign_negative() && output[2].is_nan());
    }

    #[test]
    fn blanking_leaves_the_numbers_in_their_places() {
        let mut values = [1f32, f32::NAN, 0.0];
        assert_eq!(blank_nan(&mut values), 2);
        assert_eq!(
            values.map(f32::to_bits),
            [1f32, -0.0, 0.0].map(f32::to_bits)
        );
    }

    #[test]
    fn both_kernels_reach_the_groups_and_the_tail() {
        let xs: Vec<f64> = (0..19).map(f64::from).collect();
        let mut output = vec![0.0; 19];
        horner(&xs, 3.0, &[1.0, 2.0], &mut output);
        assert!(xs
            .iter()
            .zip(&output)
            .all(|(x, y)| *y == 1.0 + 2.0 * x + 3.0 * x * x));
        multiply(&xs, &xs, false, &mut output);
        assert!(xs.iter().zip(&output).all(|(x, y)| *y == x * x));
    }
}
