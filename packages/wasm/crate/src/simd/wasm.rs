use core::arch::wasm32::*;
use core::ops::{Add, Div, Mul, Sub};

/// Two doubles, or a mask: two lanes that each have all their bits set or none.
#[derive(Clone, Copy)]
pub struct Pair(pub(super) v128);

/// Four 32-bit integers, such as the upper halves of four doubles.
#[derive(Clone, Copy)]
pub struct Words(pub(super) v128);

macro_rules! lanewise {
    ($($(#[$doc:meta])* $visibility:vis $name:ident = $operation:expr;)*) => {
        $($(#[$doc])* #[inline(always)]
        $visibility fn $name(self, other: Self) -> Self {
            Self($operation(self.0, other.0))
        })*
    };
}

impl Pair {
    lanewise! {
        /// Keeps `self` when `other` is NaN or an equal zero. Far cheaper than `f64x2.min`.
        pub least = f64x2_pmin;
        pub greatest = f64x2_pmax;
        pub less_than = f64x2_lt;
        pub equals = f64x2_eq;
        pub differs_from = f64x2_ne;
        /// The second lane of `self`, and then the first of `other`.
        pub followed_by = i64x2_shuffle::<1, 2>;
        pub and = v128_and;
        pub or = v128_or;
        pub xor = v128_xor;
        /// Subtracts the lanes as integers. Subtracting a mask adds one where it is set.
        pub sub_bits = i64x2_sub;
    }

    #[inline(always)]
    pub fn splat(value: f64) -> Self {
        Self(f64x2_splat(value))
    }

    #[inline(always)]
    pub fn of(first: f64, second: f64) -> Self {
        Self(f64x2(first, second))
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        Self(f64x2_abs(self.0))
    }

    /// The upper 32 bits of each lane, moved down.
    #[inline(always)]
    pub fn upper_words(self) -> Self {
        Self(u64x2_shr(self.0, 32))
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        Self(f64x2_sqrt(self.0))
    }

    #[inline(always)]
    pub fn load(values: &[f64; 2]) -> Self {
        // SAFETY: the array is 16 bytes long, and `v128_load` needs no alignment.
        Self(unsafe { v128_load(values.as_ptr().cast()) })
    }

    #[inline(always)]
    pub fn store(self, values: &mut [f64; 2]) {
        // SAFETY: the array is 16 bytes long, and `v128_store` needs no alignment.
        unsafe { v128_store(values.as_mut_ptr().cast(), self.0) }
    }

    #[inline(always)]
    pub fn lanes(self) -> [f64; 2] {
        [
            f64x2_extract_lane::<0>(self.0),
            f64x2_extract_lane::<1>(self.0),
        ]
    }

    /// `self` where the mask is set, and `other` elsewhere.
    #[inline(always)]
    pub fn or_else(self, mask: Self, other: Self) -> Self {
        Self(v128_bitselect(self.0, other.0, mask.0))
    }

    #[inline(always)]
    pub fn swapped(self) -> Self {
        Self(i64x2_shuffle::<1, 0>(self.0, self.0))
    }

    /// Whether a lane of a mask is set.
    #[inline(always)]
    pub fn any(self) -> bool {
        v128_any_true(self.0)
    }

    /// Bit `i` is set if lane `i` of a mask is.
    #[inline(always)]
    pub fn mask_bits(self) -> usize {
        i64x2_bitmask(self.0).into()
    }
}

impl Add for Pair {
    type Output = Self;
    lanewise! { add = f64x2_add; }
}

impl Sub for Pair {
    type Output = Self;
    lanewise! { sub = f64x2_sub; }
}

impl Mul for Pair {
    type Output = Self;
    lanewise! { mul = f64x2_mul; }
}

impl Div for Pair {
    type Output = Self;
    lanewise! { div = f64x2_div; }
}

impl Words {
    lanewise! {
        pub least = i32x4_min;
        pub greatest = i32x4_max;
        pub and = v128_and;
        pub wrapping_add = i32x4_add;
    }

    #[inline(always)]
    pub fn splat(word: i32) -> Self {
        Self(i32x4_splat(word))
    }

    /// `unsigned` has all but the top bit set. It is passed in so that it stays in a register.
    #[inline(always)]
    pub fn of(a: Pair, b: Pair, unsigned: Self) -> Self {
        Self(v128_and(i32x4_shuffle::<1, 3, 5, 7>(a.0, b.0), unsigned.0))
    }

    #[inline(always)]
    pub fn lanes(self) -> [i32; 4] {
        [
            i32x4_extract_lane::<0>(self.0),
            i32x4_extract_lane::<1>(self.0),
            i32x4_extract_lane::<2>(self.0),
            i32x4_extract_lane::<3>(self.0),
        ]
    }
}
