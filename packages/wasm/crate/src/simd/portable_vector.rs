//! The operations of `wasm_vector.rs`, lane by lane.

use super::{Pair, Words};
use core::array::from_fn;

/// Only the first `LANES` count.
#[derive(Clone, Copy)]
pub struct Vector<T>([T; 16]);

pub trait Lane: Copy + Into<f64> {
    fn add(self, other: Self) -> Self;
}

pub trait IntegerLane: Lane {}

pub trait FloatLane: Lane {
    fn widen(values: &[Self; 2]) -> Pair {
        Pair::load(&values.map(Into::into))
    }
}

macro_rules! lanes {
    ($kind:ident, $add:path: $($name:ty),*) => {$(
        impl Lane for $name {
            fn add(self, other: Self) -> Self {
                $add(self, other)
            }
        }
        impl $kind for $name {}
    )*};
}

fn wrapping_add<T>(a: T, b: T) -> T
where
    core::num::Wrapping<T>: core::ops::Add<Output = core::num::Wrapping<T>>,
{
    (core::num::Wrapping(a) + core::num::Wrapping(b)).0
}

lanes!(IntegerLane, wrapping_add: i8, u8, i16, u16, i32, u32);
lanes!(FloatLane, core::ops::Add::add: f32, f64);

impl<T: Lane> Vector<T> {
    pub const LANES: usize = 16 / size_of::<T>();

    pub fn load(values: &[T]) -> Self {
        Self(from_fn(|lane| values[lane % Self::LANES]))
    }

    fn zip(self, other: Self, join: impl Fn(T, T) -> T) -> Self {
        Self(from_fn(|lane| join(self.0[lane], other.0[lane])))
    }

    pub fn least(self, other: Self) -> Self {
        self.zip(other, |a, b| if b.into() < a.into() { b } else { a })
    }

    pub fn greatest(self, other: Self) -> Self {
        self.zip(other, |a, b| if a.into() < b.into() { b } else { a })
    }

    pub fn plus(self, other: Self) -> Self {
        self.zip(other, T::add)
    }

    pub fn lanes(&self) -> &[T] {
        &self.0[..Self::LANES]
    }
}

impl<T: IntegerLane> Vector<T> {
    fn words(self, map: impl Fn(i64) -> i64) -> Words {
        Words(from_fn(|word| {
            let values = &self.0[word * Self::LANES / 4..][..Self::LANES / 4];
            map(values.iter().map(|value| (*value).into() as i64).sum()) as i32
        }))
    }

    pub fn word_sums(self) -> Words {
        self.words(|sum| sum)
    }

    pub fn upper_halves(self) -> Words {
        self.words(|sum| if Self::LANES == 4 { sum >> 16 } else { 0 })
    }
}

impl Vector<f32> {
    pub fn bits(self) -> Words {
        Words(from_fn(|lane| self.0[lane].to_bits() as i32))
    }
}
