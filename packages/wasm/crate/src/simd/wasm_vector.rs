use super::{Pair, Words};
use core::arch::wasm32::*;
use core::marker::PhantomData;

/// As many values as fit in 16 bytes.
#[derive(Clone, Copy)]
pub struct Vector<T>(v128, PhantomData<T>);

/// The instructions for one width.
pub trait Lane: Copy + Into<f64> {
    fn least(a: v128, b: v128) -> v128;
    fn greatest(a: v128, b: v128) -> v128;
    fn add(a: v128, b: v128) -> v128;
}

pub trait IntegerLane: Lane {
    fn word_sums(values: v128) -> v128;
    fn upper_halves(values: v128) -> v128;
}

pub trait FloatLane: Lane {
    fn widen(values: &[Self; 2]) -> Pair;
}

macro_rules! lanes {
    ($($name:ty: $least:ident, $greatest:ident, $add:ident;)*) => {$(
        impl Lane for $name {
            #[inline(always)]
            fn least(a: v128, b: v128) -> v128 {
                $least(a, b)
            }
            #[inline(always)]
            fn greatest(a: v128, b: v128) -> v128 {
                $greatest(a, b)
            }
            #[inline(always)]
            fn add(a: v128, b: v128) -> v128 {
                $add(a, b)
            }
        }
    )*};
}

lanes! {
    i8: i8x16_min, i8x16_max, i8x16_add;
    u8: u8x16_min, u8x16_max, u8x16_add;
    i16: i16x8_min, i16x8_max, i16x8_add;
    u16: u16x8_min, u16x8_max, u16x8_add;
    i32: i32x4_min, i32x4_max, i32x4_add;
    u32: u32x4_min, u32x4_max, u32x4_add;
    f32: f32x4_pmin, f32x4_pmax, f32x4_add;
    f64: f64x2_pmin, f64x2_pmax, f64x2_add;
}

macro_rules! integer_lanes {
    ($($name:ty: |$values:ident| $sums:expr, $uppers:expr;)*) => {$(
        impl IntegerLane for $name {
            #[inline(always)]
            fn word_sums($values: v128) -> v128 {
                $sums
            }
            #[inline(always)]
            #[allow(unused_variables)]
            fn upper_halves($values: v128) -> v128 {
                $uppers
            }
        }
    )*};
}

integer_lanes! {
    i8: |v| i32x4_extadd_pairwise_i16x8(i16x8_extadd_pairwise_i8x16(v)), i32x4_splat(0);
    u8: |v| i32x4_extadd_pairwise_i16x8(i16x8_extadd_pairwise_u8x16(v)), i32x4_splat(0);
    i16: |v| i32x4_extadd_pairwise_i16x8(v), i32x4_splat(0);
    u16: |v| i32x4_extadd_pairwise_u16x8(v), i32x4_splat(0);
    i32: |v| v, i32x4_shr(v, 16);
    u32: |v| v, u32x4_shr(v, 16);
}

impl FloatLane for f32 {
    #[inline(always)]
    fn widen(values: &[f32; 2]) -> Pair {
        // SAFETY: the array is 8 bytes long, and `v128_load64_zero` needs no alignment.
        let both = unsafe { v128_load64_zero(values.as_ptr().cast()) };
        Pair(f64x2_promote_low_f32x4(both))
    }
}

impl FloatLane for f64 {
    #[inline(always)]
    fn widen(values: &[f64; 2]) -> Pair {
        Pair::load(values)
    }
}

impl<T: Lane> Vector<T> {
    pub const LANES: usize = 16 / size_of::<T>();

    /// The first `LANES` values.
    #[inline(always)]
    pub fn load(values: &[T]) -> Self {
        let lanes = &values[..Self::LANES];
        // SAFETY: `lanes` is 16 bytes long, and `v128_load` needs no alignment.
        Self(unsafe { v128_load(lanes.as_ptr().cast()) }, PhantomData)
    }

    /// Keeps `self` where `other` is NaN or an equal zero.
    #[inline(always)]
    pub fn least(self, other: Self) -> Self {
        Self(T::least(self.0, other.0), PhantomData)
    }

    #[inline(always)]
    pub fn greatest(self, other: Self) -> Self {
        Self(T::greatest(self.0, other.0), PhantomData)
    }

    #[inline(always)]
    pub fn plus(self, other: Self) -> Self {
        Self(T::add(self.0, other.0), PhantomData)
    }

    #[inline(always)]
    pub fn lanes(&self) -> &[T] {
        // SAFETY: a `v128` is aligned for any `T`, and all its bit patterns are values of `T`.
        unsafe { core::slice::from_raw_parts((&raw const self.0).cast(), Self::LANES) }
    }
}

impl<T: IntegerLane> Vector<T> {
    /// The sum of the values in each 32 bits.
    #[inline(always)]
    pub fn word_sums(self) -> Words {
        Words(T::word_sums(self.0))
    }

    /// Each 32-bit value without its lower 16 bits. Narrower values give 0.
    #[inline(always)]
    pub fn upper_halves(self) -> Words {
        Words(T::upper_halves(self.0))
    }
}

impl Vector<f32> {
    #[inline(always)]
    pub fn bits(self) -> Words {
        Words(self.0)
    }
}
