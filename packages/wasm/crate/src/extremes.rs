//! The least and greatest value, and where a value stands.

use crate::simd::{for_each_group, load_group, Pair, GROUP};

/// As `Math.max`, or with `GREATEST` false as `Math.min`.
pub fn extreme<const GREATEST: bool>(values: &[f64], skip_nan: bool) -> f64 {
    let better = |a: Pair, b: Pair| if GREATEST { a.greatest(b) } else { a.least(b) };
    let mut best = [Pair::splat(if GREATEST {
        f64::NEG_INFINITY
    } else {
        f64::INFINITY
    }); 4];
    // The comparisons pass over NaN, and a sum is the cheapest thing that does not.
    let mut probe = Pair::splat(0.0);
    for_each_group(
        values,
        values.first().copied().unwrap_or(f64::NAN),
        |pairs| {
            best = [0, 1, 2, 3].map(|lane| better(best[lane], pairs[lane]));
            probe = probe + (pairs[0] + pairs[1] + (pairs[2] + pairs[3]));
        },
    );

    let may_have_nan = probe.lanes().iter().any(|lane| lane.is_nan());
    if may_have_nan && !skip_nan && index_of(values, f64::NAN).is_some() {
        return f64::NAN;
    }
    let [even, odd] = better(better(best[0], best[1]), better(best[2], best[3])).lanes();
    let [found, _] = better(Pair::splat(even), Pair::splat(odd)).lanes();
    let winning_zero: f64 = if GREATEST { 0.0 } else { -0.0 };
    let is_losing_zero = found.to_bits() == (-winning_zero).to_bits();
    if is_losing_zero && index_of(values, winning_zero).is_some() {
        return winning_zero;
    }
    found
}

/// The first index at which JavaScript's `Object.is` holds.
pub fn index_of(values: &[f64], wanted: f64) -> Option<usize> {
    let target = Pair::splat(wanted);
    let (groups, _) = values.as_chunks::<GROUP>();
    let mut groups = groups.iter().map(load_group);
    let any = |[a, b, c, d]: [Pair; 4]| a.or(b).or(c.or(d)).mask_bits() != 0;
    let first_hit = if wanted.is_nan() {
        groups.position(|pairs| {
            let [a, b, c, d] = pairs.map(|pair| pair.equals(pair));
            a.and(b).and(c.and(d)).mask_bits() != 0b11
        })
    } else if wanted.is_sign_negative() {
        // `mask_bits` reads sign bits, so this leaves out a +0 that compares equal to -0.
        groups.position(|pairs| any(pairs.map(|pair| pair.equals(target).and(pair))))
    } else {
        groups.position(|pairs| any(pairs.map(|pair| pair.equals(target))))
    };
    let start = first_hit.unwrap_or(values.len() / GROUP) * GROUP;
    let is_wanted =
        |value: &f64| value.to_bits() == wanted.to_bits() || (value.is_nan() && wanted.is_nan());
    Some(start + values.get(start..)?.iter().position(is_wanted)?)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{random_values, LENGTHS};

    #[test]
    fn the_extremes_are_the_ends_of_the_sorted_order() {
        for length in LENGTHS {
            let values = random_values(length, 0..=2046);
            let mut sorted = values.clone();
            sorted.sort_by(f64::total_cmp);
            assert_eq!(extreme::<false>(&values, false), sorted[0]);
            assert_eq!(extreme::<true>(&values, false), sorted[length - 1]);
        }
    }

    #[test]
    fn a_nan_or_the_other_zero_is_found_wherever_it_stands() {
        for place in 0..19 {
            let with = |odd_one: f64, others: f64| -> Vec<f64> {
                (0..19)
                    .map(|i| if i == place { odd_one } else { others })
                    .collect()
            };
            assert!(extreme::<true>(&with(f64::NAN, 1.0), false).is_nan());
            assert_eq!(extreme::<true>(&with(f64::NAN, 1.0), true), 1.0);
            assert!(extreme::<true>(&with(0.0, -0.0), false).is_sign_positive());
            assert!(extreme::<false>(&with(-0.0, 0.0), false).is_sign_negative());
            assert_eq!(index_of(&with(-0.0, 0.0), -0.0), Some(place));
            assert_eq!(index_of(&with(0.0, -0.0), 0.0), Some(place));
        }
    }

    #[test]
    fn opposite_infinities_are_not_taken_for_nan() {
        let values = [f64::INFINITY, 0.0, f64::NEG_INFINITY];
        assert_eq!(extreme::<true>(&values, false), f64::INFINITY);
    }
}
