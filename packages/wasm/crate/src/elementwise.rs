//! Kernels that give one result for each value. `output` must be as long as the input.

use crate::simd::{load_group, Pair, GROUP};

/// Writes the products and counts them. With `skip_nan`, only of the pairs that hold no NaN.
pub fn multiply(a: &[f64], b: &[f64], skip_nan: bool, output: &mut [f64]) -> usize {
    if skip_nan {
        let mut kept = 0;
        for (left, right) in a.iter().zip(b) {
            if let Some(slot) = output.get_mut(kept) {
                *slot = left * right;
            }
            kept += usize::from(!left.is_nan() & !right.is_nan());
        }
        return kept;
    }
    let ((lefts, left_tail), (rights, right_tail)) =
        (a.as_chunks::<GROUP>(), b.as_chunks::<GROUP>());
    let (slots, slot_tail) = output.as_chunks_mut::<GROUP>();
    for ((left, right), slot) in lefts.iter().zip(rights).zip(slots) {
        let (left, right) = (load_group(left), load_group(right));
        store_group([0, 1, 2, 3].map(|lane| left[lane] * right[lane]), slot);
    }
    for ((left, right), slot) in left_tail.iter().zip(right_tail).zip(slot_tail) {
        *slot = left * right;
    }
    a.len()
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
        assert!(output[0] == 6.0 && output[1].is_nan());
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
