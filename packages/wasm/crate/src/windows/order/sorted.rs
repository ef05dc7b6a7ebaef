//! A short window as a sorted list. Each step rewrites all of it, and no branch depends on a value.

use super::Order;
use crate::simd::Pair;

/// Up to here that is quicker than heaps.
pub const MAX_WINDOW: usize = 24;

pub struct Sorted<'a> {
    /// A whole number of pairs, with at least one more than the window needs. NaN and no value are infinite here.
    pub list: &'a mut [f64],
    /// The value in each slot.
    pub values: &'a mut [f64],
}

impl Order for Sorted<'_> {
    fn clear(&mut self) {
        self.list.fill(f64::INFINITY);
        self.values.fill(f64::NAN);
    }

    #[inline(always)]
    fn exchange(&mut self, slot: u32, value: f64) -> f64 {
        let leaving = core::mem::replace(&mut self.values[slot as usize], value);
        let [taken, added] =
            [leaving, value].map(|each| Pair::splat(f64::INFINITY).least(Pair::splat(each)));
        let pairs = self.list.as_chunks_mut::<2>().0;
        let (mut earlier, mut own) = (Pair::splat(f64::NEG_INFINITY), Pair::load(&pairs[0]));
        for index in 1..pairs.len() {
            let next = Pair::load(&pairs[index]);
            // From the value that leaves on, the list moves down; and from the one that enters on, up again.
            let kept = own.or_else(own.less_than(taken), own.followed_by(next));
            kept.least(earlier.followed_by(kept).greatest(added))
                .store(&mut pairs[index - 1]);
            (earlier, own) = (kept, next);
        }
        leaving
    }

    #[inline(always)]
    fn neighbours(&mut self, rank: u32) -> [f64; 2] {
        [self.list[rank as usize], self.list[rank as usize + 1]]
    }
}
