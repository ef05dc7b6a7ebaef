//! Error-free extraction, after Rump, Ogita and Oishi.
//!
//! Take at most `2^H` values, each at most `2^top` in size. A running sum that starts at
//! `1.5 * 2^(top + H)` stays between two powers of two in each of the eight lanes, so it moves in
//! steps of `2^(top + H - 52)`. Adding `x` to it takes a multiple `q` of that step, and both `q`
//! and `x - q` are exact (Fast2Sum). All the `q` together are at most `2^52` steps, so the lanes
//! add up exactly too.
//!
//! What is left is at most `2^(top - (53 - H))`, and goes to the next level in the same way.
//! The last level adds plainly. That is exact if its sum, at most `2^(top - (L - 1)(53 - H) + H)`
//! after `L` levels, is at most `2^53` times the last bit of the smallest value, which is when
//! `top - L(53 - H)` is at most the exponent of that bit.

use super::LIMB_COUNT;
use crate::simd::{for_each_group, Pair, Words};
use core::hint::black_box;

/// `H`: a block holds at most 8192 values.
const HEADROOM: i32 = 13;
const BITS_PER_LEVEL: i32 = 53 - HEADROOM;
const MAX_TOP: i32 = 1022 - HEADROOM;

/// The upper words of the largest value, and of the double just under the smallest non-zero one.
pub struct Span {
    largest: i32,
    smallest: i32,
}

/// An exponent whose power of two exceeds every double with this upper word.
pub fn top_of(word: i32) -> i32 {
    (word >> 20) - 1022
}

impl Span {
    pub fn is_all_zero(&self) -> bool {
        self.largest == 0 && self.smallest == i32::MAX
    }

    pub fn top(&self) -> i32 {
        top_of(self.largest)
    }

    /// How many levels make an extraction from `top` exact, if any do.
    pub fn levels_from(&self, top: i32) -> Option<i32> {
        let last_bit = (self.smallest >> 20).max(1) - 1075;
        let is_bound = self.top() <= top && top <= MAX_TOP;
        is_bound.then(|| (top - last_bit + BITS_PER_LEVEL - 1) / BITS_PER_LEVEL)
    }
}

fn start_of(level: usize, top: i32) -> f64 {
    // Among the subnormals every addition is exact, so the start need not go lower.
    let exponent = (top + HEADROOM - level as i32 * BITS_PER_LEVEL).clamp(-1022, 1022);
    f64::from_bits(((exponent + 1023) as u64) << 52 | 1 << 51)
}

/// Writes one part for each level. They are exact if the returned span says so.
#[inline(always)]
pub fn extract<const LEVELS: usize>(
    values: &[f64],
    top: i32,
    output: &mut [f64; LIMB_COUNT + 1],
) -> Span {
    let starts: [Pair; LEVELS] = core::array::from_fn(|level| {
        Pair::splat(if level + 1 < LEVELS {
            start_of(level, top)
        } else {
            0.0
        })
    });
    let mut sums = starts.map(|start| [start; 4]);
    let (mut largest, mut smallest) = (Words::splat(0), Words::splat(i32::MAX));
    // V8 would build these constants again in every step.
    let (unsigned, one_bit) = black_box((Words::splat(i32::MAX), Pair::splat(f64::from_bits(1))));

    for_each_group(values, 0.0, |pairs| {
        for half in [0, 2] {
            let (a, b) = (pairs[half], pairs[half + 1]);
            largest = largest.greatest(Words::of(a, b, unsigned));
            // One bit less wraps a zero around to the top, so it never counts as the smallest.
            smallest = smallest.least(Words::of(
                a.sub_bits(one_bit),
                b.sub_bits(one_bit),
                unsigned,
            ));
            for lane in [half, half + 1] {
                let mut left = pairs[lane];
                for level in &mut sums {
                    let next = level[lane] + left;
                    left = left - (next - level[lane]);
                    level[lane] = next;
                }
            }
        }
    });

    for (level, part) in output[..LEVELS].iter_mut().enumerate() {
        let [a, b, c, d] = sums[level].map(|sum| sum - starts[level]);
        let [even, odd] = (a + b + (c + d)).lanes();
        *part = even + odd;
    }
    Span {
        largest: largest.lanes().into_iter().fold(0, i32::max),
        smallest: smallest.lanes().into_iter().fold(i32::MAX, i32::min),
    }
}
