//! What a typed array can hold. A kernel is written once over these traits.

use crate::simd::{FloatLane, IntegerLane, Lane};

pub trait Element: Lane + PartialOrd {
    /// No value is less, and none is greater.
    const BOUNDS: [Self; 2];
    /// Without it there is no NaN, and only one zero.
    const IS_FLOAT: bool;
}

pub trait Integer: Element + IntegerLane {}

pub trait Float: Element + FloatLane {
    /// The identity of addition.
    const NEGATIVE_ZERO: Self;
}

macro_rules! integers {
    ($($name:ty),*) => {$(
        impl Element for $name {
            const BOUNDS: [Self; 2] = [Self::MIN, Self::MAX];
            const IS_FLOAT: bool = false;
        }
        impl Integer for $name {}
    )*};
}

macro_rules! floats {
    ($($name:ty),*) => {$(
        impl Element for $name {
            const BOUNDS: [Self; 2] = [Self::NEG_INFINITY, Self::INFINITY];
            const IS_FLOAT: bool = true;
        }
        impl Float for $name {
            const NEGATIVE_ZERO: Self = -0.0;
        }
    )*};
}

integers!(i8, u8, i16, u16, i32, u32);
floats!(f32, f64);

pub fn is_nan<T: PartialOrd>(value: T) -> bool {
    value.partial_cmp(&value).is_none()
}
