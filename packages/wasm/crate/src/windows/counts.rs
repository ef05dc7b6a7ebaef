//! How many numbers each window holds, as `countWindows` in the core gives it.

use super::{Areas, Running};
use crate::simd::{load_group, Pair, GROUP};
use core::hint::black_box;

pub struct Counting {
    pub count: f64,
    pub before: f64,
    pub fewest: f64,
    pub most: f64,
    pub divisor: f64,
}

/// Of whole groups of places.
pub fn count_windows(areas: &mut Areas, length: usize, counting: Counting) -> f64 {
    let Counting {
        mut count,
        before,
        fewest,
        most,
        divisor,
    } = counting;
    let [one, nan, fewest, most, divisor] =
        black_box([1.0, f64::NAN, fewest, most, divisor].map(Pair::splat));
    let divisor_for = |counts: Pair, needed: Pair| {
        nan.or_else(
            counts.less_than(needed),
            counts.and(divisor.less_than(one)).or(divisor),
        )
    };
    let mut latest = divisor_for(Pair::splat(count), most);
    let groups = areas
        .entering
        .as_chunks()
        .0
        .iter()
        .zip(areas.leaving.as_chunks().0)
        .take(length.div_ceil(GROUP));
    for (index, ((added, taken), slots)) in groups
        .zip(areas.divisors.as_chunks_mut::<GROUP>().0)
        .enumerate()
    {
        let ([a, b, c, d], [e, f, g, h]) = (load_group(added), load_group(taken));
        let probe = a + b + (c + d) + (e + f + (g + h));
        let slots = slots.as_chunks_mut().0;
        // Mostly a number enters for each that leaves.
        if !probe.differs_from(probe).any() {
            slots.iter_mut().for_each(|slot| latest.store(slot));
            continue;
        }
        let mut seen = Pair::of(1.0, 2.0) + Pair::splat(before + (GROUP * index) as f64);
        let mut counts = Running::from(count);
        for ((added, taken), slot) in [a, b, c, d].into_iter().zip([e, f, g, h]).zip(slots) {
            counts = counts.plus(added.equals(added).and(one) - taken.equals(taken).and(one));
            divisor_for(counts.sums, seen.least(most).greatest(fewest)).store(slot);
            seen = seen + (one + one);
        }
        count = counts.last();
        latest = divisor_for(Pair::splat(count), most);
    }
    count
}

#[cfg(test)]
mod tests {
    use super::*;

    fn counted(fewest: f64, most: f64, divisor: f64) -> String {
        let mut values = [5.0; 19];
        for place in [0, 1, 2, 6] {
            values[place] = f64::NAN;
        }
        let areas = &mut Areas::of(&values, 3, &[]);
        let counting = Counting {
            count: 0.0,
            before: 0.0,
            fewest,
            most,
            divisor,
        };
        assert_eq!(count_windows(areas, 16, counting), 3.0);
        assert_eq!(areas.divisors[8..16], [areas.divisors[7]; 8]);
        format!("{:?}", &areas.divisors[..8])
    }

    #[test]
    fn a_window_with_too_few_numbers_gets_nan() {
        assert_eq!(
            counted(2.0, 2.0, 0.0),
            "[NaN, 2.0, 3.0, 2.0, 2.0, 2.0, 3.0, 3.0]"
        );
        assert_eq!(
            counted(1.0, 3.0, 7.0),
            "[7.0, 7.0, 7.0, NaN, NaN, NaN, 7.0, 7.0]"
        );
    }
}
