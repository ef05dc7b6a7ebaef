//! Inputs and exact arithmetic for the tests.

use core::ops::RangeInclusive;
use num_bigint::BigInt;

/// Around the edges of a pair, a group, a stretch and a block.
pub const LENGTHS: [usize; 12] = [1, 2, 3, 7, 8, 9, 31, 32, 33, 1000, 8191, 8192];

/// Seeded values of either sign, with full significands and these biased exponents.
pub fn random_values(length: usize, exponents: RangeInclusive<u64>) -> Vec<f64> {
    let mut random = fastrand::Rng::with_seed(length as u64 + exponents.end());
    let mut next = || random.u64(..) & !(0x7ff << 52) | random.u64(exponents.clone()) << 52;
    (0..length).map(|_| f64::from_bits(next())).collect()
}

/// A finite double in units of `2^-1074`.
pub fn exact(value: f64) -> BigInt {
    let bits = value.abs().to_bits();
    let size = match bits >> 52 {
        0 => BigInt::from(bits),
        biased => BigInt::from(bits & ((1 << 52) - 1) | 1 << 52) << (biased - 1),
    };
    if value < 0.0 {
        -size
    } else {
        size
    }
}
