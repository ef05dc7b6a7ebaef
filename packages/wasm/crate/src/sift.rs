//! Keeping some of the values.

use crate::simd::{load_group, Pair, GROUP};

/// Moves what is not NaN to the front, and counts it.
pub fn drop_nan(values: &mut [f64]) -> usize {
    let start = crate::extremes::index_of(values, f64::NAN).unwrap_or(values.len());
    let mut kept = start;
    let (base, mut index) = (values.as_mut_ptr(), start);
    while index + 2 <= values.len() {
        // SAFETY: `kept` never passes `index`, and two values from there are in the slice.
        let pair = Pair::load(unsafe { &*base.add(index).cast() });
        let is_number = pair.equals(pair);
        // Where the first is NaN, the second takes its place. What follows the kept ones is spare.
        let packed = pair.or_else(is_number, pair.swapped());
        // SAFETY: as above.
        packed.store(unsafe { &mut *base.add(kept).cast() });
        kept += is_number.mask_bits().count_ones() as usize;
        index += 2;
    }
    if let Some(&value) = values.get(index).filter(|value| !value.is_nan()) {
        // SAFETY: `kept` is at most `index`, which is in the slice.
        unsafe { *values.get_unchecked_mut(kept) = value };
        kept += 1;
    }
    kept
}

/// Writes the pairs that hold no NaN, and counts them. Each output must be longer than the input.
pub fn whole_pairs(a: &[f64], b: &[f64], left: &mut [f64], right: &mut [f64]) -> usize {
    let ((a_pairs, a_tail), (b_pairs, b_tail)) = (a.as_chunks::<2>(), b.as_chunks::<2>());
    let mut kept = 0;
    let mut keep = |x: Pair, y: Pair| {
        let is_whole = x.equals(x).and(y.equals(y));
        // As in `drop_nan`.
        x.or_else(is_whole, x.swapped())
            .store(left[kept..].first_chunk_mut().unwrap());
        y.or_else(is_whole, y.swapped())
            .store(right[kept..].first_chunk_mut().unwrap());
        kept += is_whole.mask_bits().count_ones() as usize;
    };
    for (x, y) in a_pairs.iter().zip(b_pairs) {
        keep(Pair::load(x), Pair::load(y));
    }
    for (x, y) in a_tail.iter().zip(b_tail) {
        keep(Pair::of(*x, f64::NAN), Pair::of(*y, f64::NAN));
    }
    kept
}

/// Counts the values under `low`, and writes those neither under `low` nor over `high`.
/// Returns both counts. `output` must be as long as `values`.
pub fn between(values: &[f64], low: f64, high: f64, output: &mut [f64]) -> (usize, usize) {
    const STRETCH: usize = 4 * GROUP;
    let (lows, highs) = (Pair::splat(low), Pair::splat(high));
    let (stretches, tail) = values.as_chunks::<STRETCH>();
    let mut under = Pair::splat(0.0);
    let mut slots = output.iter_mut();
    let mut keep = |value: f64| {
        if let Some(slot) = slots.next() {
            *slot = value;
        }
    };

    for stretch in stretches {
        let mut outside = 0u32;
        for (group_index, group) in stretch.as_chunks::<GROUP>().0.iter().enumerate() {
            for (pair_index, pair) in load_group(group).into_iter().enumerate() {
                let is_under = pair.less_than(lows);
                under = under.sub_bits(is_under);
                let bits = is_under.or(highs.less_than(pair)).mask_bits() as u32;
                outside |= bits << (GROUP * group_index + 2 * pair_index);
            }
        }
        let mut inside = !outside;
        while inside != 0 {
            keep(stretch[inside.trailing_zeros() as usize % STRETCH]);
            inside &= inside - 1;
        }
    }

    let mut below = under
        .lanes()
        .iter()
        .map(|lane| lane.to_bits() as usize)
        .sum();
    for &value in tail {
        if value < low {
            below += 1;
        } else if value <= high || value.is_nan() {
            keep(value);
        }
    }
    let unused = slots.len();
    (below, output.len() - unused)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{random_values, LENGTHS};

    fn with_gaps(length: usize) -> Vec<f64> {
        let values = random_values(length, 1020..=1026).into_iter();
        values
            .map(|value| if value > 6.0 { f64::NAN } else { value })
            .collect()
    }

    #[test]
    fn drop_nan_keeps_the_order() {
        for length in LENGTHS {
            let mut values = with_gaps(length);
            let expected: Vec<f64> = values
                .iter()
                .copied()
                .filter(|value| !value.is_nan())
                .collect();
            let kept = drop_nan(&mut values);
            assert_eq!(values[..kept], expected);
        }
    }

    #[test]
    fn between_counts_the_low_values_and_keeps_the_middle_and_nan() {
        for length in LENGTHS {
            let values = with_gaps(length);
            let mut output = vec![0.0; length];
            let (below, kept) = between(&values, -1.0, 2.0, &mut output);
            let middle = values
                .iter()
                .filter(|value| value.is_nan() || (-1.0..=2.0).contains(*value));
            assert_eq!(below, values.iter().filter(|value| **value < -1.0).count());
            assert!(output[..kept]
                .iter()
                .map(|v| v.to_bits())
                .eq(middle.map(|v| v.to_bits())));
        }
    }

    #[test]
    fn a_nan_takes_its_partner_with_it() {
        let (a, b) = (
            [f64::NAN, 1.0, 2.0, 3.0, 4.0],
            [5.0, 6.0, 7.0, f64::NAN, 8.0],
        );
        let (mut left, mut right) = ([0.0; 6], [0.0; 6]);
        assert_eq!(whole_pairs(&a, &b, &mut left, &mut right), 3);
        assert_eq!(
            [&left[..3], &right[..3]],
            [[1.0, 2.0, 4.0], [6.0, 7.0, 8.0]]
        );
    }
}
