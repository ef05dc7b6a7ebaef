//! Exact sums of values that are narrower than doubles.

use super::levels::{least_lane, unsigned_mask};
use super::Parts;
use crate::element::Integer;
use crate::simd::{for_each_stride, last_group, load_group, Pair, Vector, Words, GROUP};
use core::hint::black_box;

/// At most 32,768 values, so that the sum of their lower 16 bits fits in 31. That sum is then what
/// the wrapped sum leaves once the sum of the upper halves is taken off.
pub fn sum_integers<T: Integer>(values: &[T]) -> f64 {
    let (mut wrapped, mut uppers) = (Words::splat(0), Words::splat(0));
    let add = |[a, b, c, d]: [Words; 4]| a.wrapping_add(b).wrapping_add(c.wrapping_add(d));
    let tail = for_each_stride(values, |vectors| {
        wrapped = wrapped.wrapping_add(add(vectors.map(Vector::word_sums)));
        uppers = uppers.wrapping_add(add(vectors.map(Vector::upper_halves)));
    });
    let [wrapped, upper] =
        [wrapped, uppers].map(|words| words.lanes().into_iter().fold(0, i32::wrapping_add));
    let total = f64::from(upper) * 65536.0 + f64::from(wrapped.wrapping_sub(upper << 16));
    tail.iter()
        .fold(total, |total, value| total + (*value).into())
}

/// As `sum`. A double has 29 bits more than an `f32`, so plain addition is exact while the range of
/// the exponents and the bits of the count fit in those. Other blocks are widened into `scratch`.
pub fn sum_singles(values: &[f32], scratch: &mut [f64], output: &mut Parts) -> usize {
    let mut sums = [Pair::splat(-0.0); 4];
    let (mut largest, mut smallest) = (Words::splat(0), Words::splat(i32::MAX));
    let (unsigned, minus_one) = (unsigned_mask(), black_box(Words::splat(-1)));
    let mut add = |group: &[f32; GROUP]| {
        for half in [0, 4] {
            let bits = Vector::load(&group[half..]).bits();
            largest = largest.greatest(bits.and(unsigned));
            // One bit less wraps a zero around to the top.
            smallest = smallest.least(bits.wrapping_add(minus_one).and(unsigned));
        }
        let pairs = load_group(group);
        sums = [0, 1, 2, 3].map(|lane| sums[lane] + pairs[lane]);
    };
    if let Some(group) = last_group(values, -0.0) {
        add(&group);
    }
    for group in values.as_chunks::<GROUP>().0 {
        add(group);
    }

    let [even, odd] = (sums[0] + sums[1] + (sums[2] + sums[3])).lanes();
    output[0] = even + odd;
    let top = largest.lanes().into_iter().fold(0, i32::max) >> 23;
    let range = top - (least_lane(smallest) >> 23).max(1);
    let count_bits = values.len().next_power_of_two().trailing_zeros() as i32;
    if range + count_bits <= 29 || !output[0].is_finite() {
        return 1;
    }
    for (slot, value) in scratch.iter_mut().zip(values) {
        *slot = f64::from(*value);
    }
    super::sum(scratch, output)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sum::{tests::total_of, LIMB_COUNT};
    use crate::testing::{exact, random_values, LENGTHS};

    fn check_integers<T: Integer>() {
        for length in LENGTHS.into_iter().chain([32768]) {
            for period in [1, 3, usize::MAX] {
                let values: Vec<T> = (1..=length)
                    .map(|i| T::BOUNDS[usize::from(i % period == 0)])
                    .collect();
                assert_eq!(
                    sum_integers(&values),
                    values.iter().map(|value| (*value).into()).sum::<f64>()
                );
            }
        }
    }

    #[test]
    fn the_most_extreme_integers_add_up_exactly() {
        check_integers::<i8>();
        check_integers::<u8>();
        check_integers::<i16>();
        check_integers::<u16>();
        check_integers::<i32>();
        check_integers::<u32>();
    }

    #[test]
    fn singles_add_up_exactly_on_either_side_of_the_limit() {
        let mut counts = std::collections::BTreeSet::new();
        for (lowest, width) in [870, 1023]
            .into_iter()
            .flat_map(|low| (0..36).map(move |width| (low, width)))
        {
            for length in LENGTHS {
                let doubles = random_values(length, lowest..=lowest + width);
                let values: Vec<f32> = doubles.iter().map(|value| value.abs() as f32).collect();
                let mut output = [0.0; LIMB_COUNT + 1];
                let count = sum_singles(&values, &mut vec![0.0; length], &mut output);
                assert_eq!(
                    total_of((count, output)).1,
                    values.iter().map(|value| exact((*value).into())).sum()
                );
                counts.insert(count);
            }
        }
        assert!(counts.contains(&1) && counts.contains(&2));
    }
}
