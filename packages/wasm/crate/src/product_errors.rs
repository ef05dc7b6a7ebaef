//! What rounding takes from products (Dekker), as `productErrors` in the core gives it.

use crate::simd::Pair;
use core::hint::black_box;

/// Under this, the error of a product may be too small for a double.
const MIN_EXACT_PRODUCT: f64 = 1e-280;

/// Writes each error, and tells whether all of them are exact.
pub fn product_errors(a: &[f64], b: &[f64], output: &mut [f64]) -> bool {
    let [splitter, unsigned, least, zero] = black_box(
        [
            134217729.0,
            f64::from_bits(u64::MAX >> 1),
            MIN_EXACT_PRODUCT,
            0.0,
        ]
        .map(Pair::splat),
    );
    let mut are_exact = zero.equals(zero);
    let mut error_of = |a: Pair, b: Pair| {
        let [a_high, b_high] = [a, b].map(|pair| pair * splitter - (pair * splitter - pair));
        let (a_low, b_low, product) = (a - a_high, b - b_high, a * b);
        let error = a_high * b_high - product + a_high * b_low + a_low * b_high + a_low * b_low;
        let is_large = least.less_than(product.and(unsigned));
        let is_finite = (error * zero).equals(zero);
        are_exact = are_exact.and(is_finite.and(is_large.or(a.equals(zero)).or(b.equals(zero))));
        error
    };
    let ((lefts, left_tail), (rights, right_tail)) = (a.as_chunks::<2>(), b.as_chunks::<2>());
    let (slots, slot_tail) = output.as_chunks_mut::<2>();
    for ((left, right), slot) in lefts.iter().zip(rights).zip(slots) {
        error_of(Pair::load(left), Pair::load(right)).store(slot);
    }
    if let ([left], [right], [slot]) = (left_tail, right_tail, slot_tail) {
        *slot = error_of(Pair::splat(*left), Pair::splat(*right)).lanes()[0];
    }
    are_exact.mask_bits() == 0b11
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{exact, random_values, LENGTHS};

    #[test]
    fn a_product_and_its_error_add_up_exactly() {
        for length in LENGTHS {
            let (a, b) = (
                random_values(length, 800..=1200),
                random_values(length, 800..=1201),
            );
            let mut errors = vec![0.0; length];
            assert!(product_errors(&a, &b, &mut errors));
            for ((a, b), error) in a.iter().zip(b).zip(errors) {
                assert_eq!((exact(a * b) + exact(error)) << 1074, exact(*a) * exact(b));
            }
        }
    }

    #[test]
    fn overflow_and_underflow_are_reported_but_not_a_zero() {
        let is_exact =
            |a: f64, b: f64| product_errors(&[1.0, 1.0, a], &[1.0, 1.0, b], &mut [0.0; 3]);
        assert!(is_exact(0.0, 1e-300));
        assert!(!is_exact(1e-200, 1e-200) && !is_exact(1e305, 1.0) && !is_exact(f64::NAN, 0.0));
    }
}
