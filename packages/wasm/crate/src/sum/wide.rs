//! A fixed-point sum as wide as the range of doubles, for blocks that the levels cannot cover.

/// Limb `i` counts units of `2^(32i - 1074)`, as in `limbs.ts` in the core.
pub const LIMB_COUNT: usize = 66;

/// Writes the sum of the non-finite values, then the limbs of the others.
pub fn sum(values: &[f64], output: &mut [f64; LIMB_COUNT + 1]) {
    let mut limbs = [0i64; LIMB_COUNT];
    let mut non_finite = 0.0;
    for value in values {
        let bits = value.to_bits();
        let biased = (bits >> 52) as usize & 0x7ff;
        if biased == 0x7ff {
            non_finite += value;
            continue;
        }
        let significand = (bits & ((1 << 52) - 1)) | u64::from(biased > 0) << 52;
        let position = biased.max(1) - 1;
        let (index, shift) = ((position / 32) & 63, position % 32);
        let sign = (bits as i64 >> 63) | 1;
        let upper = significand >> (32 - shift);
        limbs[index] += sign * i64::from((significand << shift) as u32);
        limbs[index + 1] += sign * i64::from(upper as u32);
        limbs[index + 2] += sign * (upper >> 32) as i64;
    }
    output[0] = non_finite;
    for (slot, limb) in output[1..].iter_mut().zip(limbs) {
        *slot = limb as f64;
    }
}
