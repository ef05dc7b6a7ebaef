//! What an exact sum can add up, without first writing it to memory.

use crate::element::Float;
use crate::simd::{last_group, load_group, Pair, GROUP};

pub trait Terms: Copy {
    fn count(self) -> usize;
    /// How many of a double's lowest bits are zero in every term.
    fn spare_bits(self) -> i32 {
        0
    }
    /// 0 past the end.
    fn at(self, index: usize) -> f64;
    /// Visits all the terms in groups, one of them filled up with zeros.
    fn for_each_group(self, visit: impl FnMut([Pair; 4]));
}

impl Terms for &[f64] {
    fn count(self) -> usize {
        self.len()
    }

    fn at(self, index: usize) -> f64 {
        *self.get(index).unwrap_or(&0.0)
    }

    #[inline(always)]
    fn for_each_group(self, mut visit: impl FnMut([Pair; 4])) {
        if let Some(group) = last_group(self, 0.0) {
            visit(load_group(&group));
        }
        for group in self.as_chunks::<GROUP>().0 {
            visit(load_group(group));
        }
    }
}

/// The rounded products of two equally long arrays.
#[derive(Clone, Copy)]
pub struct Products<'a, T>(pub &'a [T], pub &'a [T]);

impl<T: Float> Terms for Products<'_, T> {
    fn count(self) -> usize {
        self.0.len()
    }

    /// The product of two `f32` has 48 bits.
    fn spare_bits(self) -> i32 {
        if size_of::<T>() == 4 {
            5
        } else {
            0
        }
    }

    fn at(self, index: usize) -> f64 {
        let both = self.0.get(index).zip(self.1.get(index));
        both.map_or(0.0, |(a, b)| (*a).into() * (*b).into())
    }

    #[inline(always)]
    fn for_each_group(self, mut visit: impl FnMut([Pair; 4])) {
        let times = |a: &[T; GROUP], b: &[T; GROUP]| {
            let (a, b) = (load_group(a), load_group(b));
            [0, 1, 2, 3].map(|lane| a[lane] * b[lane])
        };
        let [a, b] = [self.0, self.1].map(|values| last_group(values, T::NEGATIVE_ZERO));
        if let Some((a, b)) = a.zip(b) {
            visit(times(&a, &b));
        }
        let [a, b] = [self.0, self.1].map(|values| values.as_chunks::<GROUP>().0);
        for (a, b) in a.iter().zip(b) {
            visit(times(a, b));
        }
    }
}
