//! The forms in which a column holds its values, as doubles. Both kernels work in place.

use crate::simd::{Pair, GROUP};
use core::hint::black_box;

const MAX_SAFE_INTEGER: f64 = 9007199254740991.0;
/// A word in the lowest bits of the first counts in ones, and of the second in 2^32s.
const LOW_BASE: f64 = (1u128 << 52) as f64;
const HIGH_BASE: f64 = (1u128 << 84) as f64;

/// Visits the values a group at a time. What is too few for a group is visited in a copy, filled up with zeros.
#[inline(always)]
fn for_each_group(values: &mut [f64], mut visit: impl FnMut(&mut [[f64; 2]])) {
    let (groups, tail) = values.as_chunks_mut::<GROUP>();
    for group in groups {
        visit(group.as_chunks_mut().0);
    }
    let mut last = [0.0; GROUP];
    last[..tail.len()].copy_from_slice(tail);
    visit(last.as_chunks_mut().0);
    tail.copy_from_slice(&last[..tail.len()]);
}

/// Turns the bits of 64-bit integers into the nearest doubles, and tells whether all are safe.
/// Each word becomes a double exactly, so only their sum is rounded.
pub fn widen_integers(values: &mut [f64], is_signed: bool) -> bool {
    // Flipping the top bit adds 2^63, which makes a signed integer an unsigned one.
    let flip = u64::from(is_signed) << 31;
    let [lower, low_base, high_base, bases] = black_box(
        [
            f64::from_bits(u32::MAX.into()),
            LOW_BASE,
            f64::from_bits(HIGH_BASE.to_bits() | flip),
            HIGH_BASE + LOW_BASE + (flip << 32) as f64,
        ]
        .map(Pair::splat),
    );
    let mut largest = [Pair::splat(0.0); GROUP / 2];
    for_each_group(values, |pairs| {
        for (pair, largest) in pairs.iter_mut().zip(&mut largest) {
            let bits = Pair::load(pair);
            let doubles =
                (bits.upper_words().xor(high_base) - bases) + bits.and(lower).or(low_base);
            *largest = largest.greatest(doubles.abs());
            doubles.store(pair);
        }
    });
    let mut sizes = largest.into_iter().flat_map(Pair::lanes);
    sizes.all(|size| size <= MAX_SAFE_INTEGER)
}

/// By the two bits of a pair, the mask of its nulls.
static BLANKS: [[f64; 2]; 4] = {
    let all = f64::from_bits(u64::MAX);
    [[all, all], [0.0, all], [all, 0.0], [0.0, 0.0]]
};

/// Puts NaN in the place of each value whose bit is 0. The first value has the bit `first` of the first byte.
pub fn blank_nulls(values: &mut [f64], bitmap: &[u8], first: usize) {
    let mut bytes = bitmap.windows(2);
    let nan = black_box(Pair::splat(f64::NAN));
    for_each_group(values, |pairs| {
        let Some(&[low, high]) = bytes.next() else {
            return;
        };
        let bits = usize::from(u16::from_le_bytes([low, high])) >> first;
        if bits & 0xff == 0xff {
            return;
        }
        for (index, pair) in pairs.iter_mut().enumerate() {
            let is_null = Pair::load(&BLANKS[(bits >> (2 * index)) & 3]);
            nan.or_else(is_null, Pair::load(pair)).store(pair);
        }
    });
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::LENGTHS;

    #[test]
    fn each_integer_becomes_the_nearest_double() {
        let mut random = fastrand::Rng::with_seed(1);
        for (length, shift) in LENGTHS
            .into_iter()
            .flat_map(|n| [(n, 0), (n, 10), (n, 11), (n, 40)])
        {
            let integers: Vec<i64> = (0..length).map(|_| random.i64(..) >> shift).collect();
            for is_signed in [true, false] {
                let nearest = |n: &i64| {
                    if is_signed {
                        *n as f64
                    } else {
                        *n as u64 as f64
                    }
                };
                let expected: Vec<f64> = integers.iter().map(nearest).collect();
                let mut values: Vec<f64> =
                    integers.iter().map(|n| f64::from_bits(*n as u64)).collect();
                let are_safe = widen_integers(&mut values, is_signed);
                assert_eq!(values, expected);
                assert_eq!(
                    are_safe,
                    expected.iter().all(|n| n.abs() <= MAX_SAFE_INTEGER)
                );
            }
        }
    }

    #[test]
    fn just_the_values_whose_bits_are_0_are_blanked() {
        let mut random = fastrand::Rng::with_seed(2);
        for (length, first) in LENGTHS.into_iter().flat_map(|n| [(n, 0), (n, 3), (n, 7)]) {
            let bitmap: Vec<u8> = (0..length / 8 + 2).map(|_| random.u8(..)).collect();
            let mut values = vec![1.5; length];
            blank_nulls(&mut values, &bitmap, first);
            for (value, bit) in values.iter().zip(first..) {
                let is_null = bitmap[bit / 8] >> (bit % 8) & 1 == 0;
                assert!(if is_null {
                    value.is_nan()
                } else {
                    *value == 1.5
                });
            }
        }
    }
}
