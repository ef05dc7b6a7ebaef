//! The operations of `wasm.rs`, lane by lane.

use core::array::from_fn;
use core::ops::{Add, Div, Mul, Sub};

#[derive(Clone, Copy)]
pub struct Pair([f64; 2]);

#[derive(Clone, Copy)]
pub struct Words(pub(super) [i32; 4]);

macro_rules! lanewise {
    ($($visibility:vis $name:ident = |$a:ident, $b:ident| $result:expr;)*) => {
        $($visibility fn $name(self, other: Self) -> Self {
            Self(from_fn(|lane| {
                let ($a, $b) = (self.0[lane], other.0[lane]);
                $result
            }))
        })*
    };
}

fn mask(is_set: bool) -> f64 {
    f64::from_bits(if is_set { u64::MAX } else { 0 })
}

impl Pair {
    lanewise! {
        pub least = |a, b| if b < a { b } else { a };
        pub greatest = |a, b| if a < b { b } else { a };
        pub less_than = |a, b| mask(a < b);
        pub equals = |a, b| mask(a == b);
        pub differs_from = |a, b| mask(a != b);
        pub and = |a, b| f64::from_bits(a.to_bits() & b.to_bits());
        pub or = |a, b| f64::from_bits(a.to_bits() | b.to_bits());
        pub xor = |a, b| f64::from_bits(a.to_bits() ^ b.to_bits());
        pub sub_bits = |a, b| f64::from_bits(a.to_bits().wrapping_sub(b.to_bits()));
    }

    pub fn splat(value: f64) -> Self {
        Self([value; 2])
    }

    pub fn of(first: f64, second: f64) -> Self {
        Self([first, second])
    }

    pub fn followed_by(self, other: Self) -> Self {
        Self([self.0[1], other.0[0]])
    }

    pub fn abs(self) -> Self {
        Self(self.0.map(f64::abs))
    }

    pub fn upper_words(self) -> Self {
        Self(self.0.map(|lane| f64::from_bits(lane.to_bits() >> 32)))
    }

    pub fn sqrt(self) -> Self {
        Self(self.0.map(f64::sqrt))
    }

    pub fn load(values: &[f64; 2]) -> Self {
        Self(*values)
    }

    pub fn store(self, values: &mut [f64; 2]) {
        *values = self.0;
    }

    pub fn lanes(self) -> [f64; 2] {
        self.0
    }

    pub fn or_else(self, mask: Self, other: Self) -> Self {
        Self(from_fn(|lane| match mask.0[lane].to_bits() {
            0 => other.0[lane],
            _ => self.0[lane],
        }))
    }

    pub fn swapped(self) -> Self {
        Self([self.0[1], self.0[0]])
    }

    pub fn any(self) -> bool {
        self.mask_bits() != 0
    }

    pub fn mask_bits(self) -> usize {
        usize::from(self.0[0].is_sign_negative()) | (usize::from(self.0[1].is_sign_negative()) << 1)
    }
}

impl Add for Pair {
    type Output = Self;
    lanewise! { add = |a, b| a + b; }
}

impl Sub for Pair {
    type Output = Self;
    lanewise! { sub = |a, b| a - b; }
}

impl Mul for Pair {
    type Output = Self;
    lanewise! { mul = |a, b| a * b; }
}

impl Div for Pair {
    type Output = Self;
    lanewise! { div = |a, b| a / b; }
}

impl Words {
    lanewise! {
        pub least = |a, b| a.min(b);
        pub greatest = |a, b| a.max(b);
        pub and = |a, b| a & b;
        pub wrapping_add = |a, b| a.wrapping_add(b);
    }

    pub fn splat(word: i32) -> Self {
        Self([word; 4])
    }

    pub fn of(a: Pair, b: Pair, unsigned: Self) -> Self {
        let values = [a.0[0], a.0[1], b.0[0], b.0[1]];
        Self(from_fn(|lane| {
            (values[lane].to_bits() >> 32) as i32 & unsigned.0[lane]
        }))
    }

    pub fn lanes(self) -> [i32; 4] {
        self.0
    }
}
