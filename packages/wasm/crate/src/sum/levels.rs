//! Error-free extraction, after Rump, Ogita and Oishi.
//!
//! Take at most `2^H` values, each at most `2^top` in size. A running sum that starts at
//! `1.5 * 2^(top + H)` stays between two powers of two in each of the four lanes, so it moves in
//! steps of `2^(top + H - 52)`. Adding `x` to it takes a multiple `q` of that step, and both `q`
//! and `x - q` are exact (Fast2Sum). All the `q` together are at most `2^52` steps, so the lanes
//! add up exactly too.
//!
//! What is left is at most `2^(top - (53 - H))`, and goes to the next level in the same way.
//! The last level adds plainly. That is exact if its sum, at most `2^(top - (L - 1)(53 - H) + H)`
//! after `L` levels, is at most `2^53` times the last bit of the smallest value, which is when
//! `top - L(53 - H)` is at most the exponent of that bit.

use super::{Parts, Terms};
use crate::simd::{Pair, Words};
use core::hint::black_box;

/// `H`, which is 13 for a full block.
fn headroom(terms: impl Terms) -> i32 {
    (32 - (terms.count().max(8) as u32 - 1).leading_zeros()) as i32
}

/// The upper word of the largest value, and at most that of the smallest that is not zero.
pub struct Span {
    largest: i32,
    smallest: i32,
    headroom: i32,
    /// How many of a double's lowest bits are zero in every term.
    spare_bits: i32,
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
        let last_bit = (self.smallest >> 20).max(1) - 1075 + self.spare_bits;
        let bits_per_level = 53 - self.headroom;
        let is_bound = self.top() <= top && top <= 1022 - self.headroom;
        is_bound.then(|| (top - last_bit + bits_per_level - 1) / bits_per_level)
    }
}

fn start_of(level: usize, top: i32, headroom: i32) -> f64 {
    // Among the subnormals every addition is exact, so the start need not go lower.
    let exponent = (top + headroom - level as i32 * (53 - headroom)).clamp(-1022, 1022);
    f64::from_bits(((exponent + 1023) as u64) << 52 | 1 << 51)
}

/// Writes one part for each level. They are exact if the returned span says so.
#[inline(always)]
pub fn extract<const LEVELS: usize>(values: impl Terms, top: i32, output: &mut Parts) -> Span {
    let starts: [Pair; LEVELS] = core::array::from_fn(|level| {
        Pair::splat(if level + 1 < LEVELS {
            start_of(level, top, headroom(values))
        } else {
            0.0
        })
    });
    // With more than two pairs for a level, V8 runs out of registers.
    let mut sums = starts.map(|start| [start; 2]);
    let (mut largest, mut smallest) = (Words::splat(0), Words::splat(i32::MAX));
    let unsigned = unsigned_mask();

    values.for_each_group(
        #[inline(always)]
        |pairs| {
            for half in [0, 2] {
                let (a, b) = (pairs[half], pairs[half + 1]);
                largest = largest.greatest(Words::of(a, b, unsigned));
                smallest = smallest.least(Words::of(a, b, unsigned));
                for lane in [0, 1] {
                    let mut left = pairs[half + lane];
                    for level in &mut sums {
                        let next = level[lane] + left;
                        left = left - (next - level[lane]);
                        level[lane] = next;
                    }
                }
            }
        },
    );

    for (level, part) in output[..LEVELS].iter_mut().enumerate() {
        let [a, b] = sums[level].map(|sum| sum - starts[level]);
        let [even, odd] = (a + b).lanes();
        *part = even + odd;
    }
    Span {
        headroom: headroom(values),
        spare_bits: values.spare_bits(),
        largest: largest.lanes().into_iter().fold(0, i32::max),
        smallest: match least_lane(smallest) {
            0 => smallest_non_zero(values),
            word => word,
        },
    }
}

/// Opaque to the compiler, because V8 would build a constant again in every step of a loop.
pub fn unsigned_mask() -> Words {
    black_box(Words::splat(i32::MAX))
}

pub fn least_lane(words: Words) -> i32 {
    words.lanes().into_iter().fold(i32::MAX, i32::min)
}

/// A pass of its own, so that blocks without a zero do not pay for it.
#[inline(always)]
fn smallest_non_zero(values: impl Terms) -> i32 {
    let (unsigned, one_bit) = (unsigned_mask(), black_box(Pair::splat(f64::from_bits(1))));
    let mut smallest = Words::splat(i32::MAX);
    values.for_each_group(|pairs| {
        // One bit less wraps a zero around to the top.
        let [a, b, c, d] = pairs.map(|pair| pair.sub_bits(one_bit));
        smallest = smallest.least(Words::of(a, b, unsigned).least(Words::of(c, d, unsigned)));
    });
    least_lane(smallest)
}
