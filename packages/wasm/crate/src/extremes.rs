//! The least and greatest value, and where a value stands.

use crate::element::{is_nan, Element};
use crate::simd::{for_each_stride, load_group, Pair, Vector, GROUP};

/// It has no early exit, so that the compiler can use SIMD.
#[inline(never)]
fn any<T: Element>(values: &[T], holds: impl Fn(T) -> bool) -> bool {
    values
        .iter()
        .fold(false, |found, value| found | holds(*value))
}

/// As `Math.min` and `Math.max`, in one pass. A side that is not wanted means nothing.
pub fn extent<T: Element, const LEAST: bool, const GREATEST: bool>(
    values: &[T],
    skip_nan: bool,
) -> [f64; 2] {
    let [lowest, highest] = T::BOUNDS.map(|bound| Vector::load(&[bound; 16]));
    let (mut lows, mut highs) = ([highest; 4], [lowest; 4]);
    // The comparisons pass over NaN, and a sum is the cheapest thing that does not.
    let mut probe = Vector::load(&[*values.first().unwrap_or(&T::BOUNDS[0]); 16]);
    let tail = for_each_stride(values, |vectors| {
        if LEAST {
            lows = [0, 1, 2, 3].map(|lane| lows[lane].least(vectors[lane]));
        }
        if GREATEST {
            highs = [0, 1, 2, 3].map(|lane| highs[lane].greatest(vectors[lane]));
        }
        if T::IS_FLOAT {
            probe = probe.plus(
                vectors[0]
                    .plus(vectors[1])
                    .plus(vectors[2].plus(vectors[3])),
            );
        }
    });

    let may_have_nan = T::IS_FLOAT && (any(probe.lanes(), is_nan) || any(tail, is_nan));
    if may_have_nan && !skip_nan && any(values, is_nan) {
        return [f64::NAN; 2];
    }
    let low = lows[0].least(lows[1]).least(lows[2].least(lows[3]));
    let high = highs[0]
        .greatest(highs[1])
        .greatest(highs[2].greatest(highs[3]));
    let least = LEAST.then(|| with_best_zero(bounds([low.lanes(), tail])[0], -0.0, values));
    let greatest = GREATEST.then(|| with_best_zero(bounds([high.lanes(), tail])[1], 0.0, values));
    [least, greatest].map(|side| side.unwrap_or(0.0))
}

/// Of a few values, without NaN. It is kept out of line and in doubles, for the size of the module.
#[inline(never)]
fn bounds<T: Element>(parts: [&[T]; 2]) -> [f64; 2] {
    let [mut least, mut greatest] = [f64::INFINITY, f64::NEG_INFINITY];
    for value in parts[0].iter().chain(parts[1]) {
        let value: f64 = (*value).into();
        least = if value < least { value } else { least };
        greatest = if value > greatest { value } else { greatest };
    }
    [least, greatest]
}

/// Comparisons cannot tell the zeros apart.
#[inline(never)]
pub fn with_best_zero<T: Element>(found: f64, winning: f64, values: &[T]) -> f64 {
    let is_losing = T::IS_FLOAT && found.to_bits() == (-winning).to_bits();
    if is_losing && any(values, |value| value.into().to_bits() == winning.to_bits()) {
        winning
    } else {
        found
    }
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

    fn extreme<const GREATEST: bool>(values: &[f64], skip_nan: bool) -> f64 {
        let both = extent::<_, true, true>(values, skip_nan)[usize::from(GREATEST)];
        let alone = match GREATEST {
            true => extent::<_, false, true>(values, skip_nan)[1],
            false => extent::<_, true, false>(values, skip_nan)[0],
        };
        assert_eq!(both.to_bits(), alone.to_bits());
        both
    }

    fn check_bounds<T: Element>(others: T) {
        for place in 0..130 {
            let mut values = [others; 131];
            values[place..place + 2].copy_from_slice(&T::BOUNDS);
            assert_eq!(
                extent::<T, true, true>(&values, false),
                T::BOUNDS.map(Into::into)
            );
        }
    }

    #[test]
    fn the_bounds_of_each_width_are_found_wherever_they_stand() {
        check_bounds(1i8);
        check_bounds(1u8);
        check_bounds(1i16);
        check_bounds(1u16);
        check_bounds(1i32);
        check_bounds(1u32);
        check_bounds(1f32);
    }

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
