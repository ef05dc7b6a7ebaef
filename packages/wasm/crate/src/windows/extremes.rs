//! The greatest value of each window, as `slideExtremes` in the core gives it.
//! `kernels/chunks.ts` there explains the chunks.

use super::{Areas, AREA, MAX_CHUNK};
use crate::simd::Pair;
use core::hint::black_box;

/// At `place + 1`, the greatest of what leaves after that place in its chunk.
pub type Scratch = [f64; AREA];

/// As `Math.max`, of numbers. The two orders differ only on zeros, and then +0 wins.
#[inline(always)]
fn greater(a: Pair, b: Pair) -> Pair {
    a.greatest(b).and(b.greatest(a))
}

/// The remainder is the place itself, and spares a check of bounds.
#[inline(always)]
fn pair_at(area: &mut [f64], place: usize) -> &mut [f64; 2] {
    area[place % MAX_CHUNK..].first_chunk_mut().unwrap()
}

/// It takes two places at a time. At the end of an odd chunk it writes one more, and the next chunk puts that right.
pub fn slide_extremes(
    areas: &mut Areas,
    length: usize,
    chunk: usize,
    sign: f64,
    middle: f64,
    ends: &mut Scratch,
) {
    let [sign, middle, lowest] = black_box([sign, middle, f64::NEG_INFINITY].map(Pair::splat));
    let chunk = chunk.clamp(1, MAX_CHUNK);
    let length = length.div_ceil(chunk).min(MAX_CHUNK / chunk) * chunk;

    let mut end = length;
    while end > 0 {
        let (mut greatest, mut later, mut place) = (middle, lowest, end - 1);
        end -= chunk;
        middle.store(pair_at(ends, place));
        while place > end {
            let values = lowest.greatest(Pair::load(pair_at(&mut areas.leaving, place - 1)) * sign);
            greatest = greater(greatest, greater(values, values.followed_by(later)));
            greatest.store(pair_at(ends, place - 1));
            (later, place) = (values, place.saturating_sub(2));
        }
    }
    while end < length {
        let (mut greatest, mut earlier, mut place) = (lowest, lowest, end);
        end += chunk;
        while place < end {
            let values = lowest.greatest(Pair::load(pair_at(&mut areas.entering, place)) * sign);
            greatest = greater(greatest, greater(values, earlier.followed_by(values)));
            let entries = greater(greatest, Pair::load(pair_at(&mut ends[1..], place))) * sign;
            (entries * Pair::load(pair_at(&mut areas.divisors, place)))
                .store(pair_at(&mut areas.output, place));
            (earlier, place) = (values, place + 2);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::random_values;

    #[test]
    fn each_entry_is_the_end_of_its_windows_sorted_order() {
        let mut values = random_values(70, 1000..=1030);
        values[20..30].copy_from_slice(&[0.0, -0.0, -0.0, 0.0, 0.0, -0.0, -0.0, -0.0, 0.0, -0.0]);
        for (window, sign) in [1, 2, 3, 4, 5, 10]
            .into_iter()
            .flat_map(|w| [(w, 1.0), (w, -1.0)])
        {
            let areas = &mut Areas::of(&values, window, &[1.0; 60]);
            let scratch = &mut [0.0; AREA];
            slide_extremes(areas, 60, window, sign, f64::NEG_INFINITY, scratch);
            for (entry, held) in areas.output[..60].iter().zip(values[1..].windows(window)) {
                let greatest = held.iter().map(|value| sign * value).max_by(f64::total_cmp);
                assert_eq!(Some((sign * entry).to_bits()), greatest.map(f64::to_bits));
            }
        }
    }
}
