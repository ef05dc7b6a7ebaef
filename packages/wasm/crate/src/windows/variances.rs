//! The variance of each window, with the bits of `slideVariances` in the core.
//! `kernels/chunks.ts` there explains the chunks.
//!
//! Each value's distance from an anchor is taken exactly, in two doubles. `S` is the sum of a window's
//! distances and `Q` that of their squares, and the variance is `(nQ - S^2) / (n(n - ddof))`.
//!
//! The subtraction cancels little, as the anchor is in the window: it is one of at most 2^13 values, or
//! else the mean of the middle, which lacks at most that many. So `nQ` is at most 2^15 times the
//! difference. The sums and products are held in two doubles, to within 2^-70 of `nQ`.
//!
//! In units of 2^-53, the error is then under 1/4 for all that, 1 for the difference and 1 for the division.
//! A middle adds the 6 of its blocks' squares. Past 2^26 values the divisor adds 1, but next to nothing
//! cancels. 1e-15 is just over 9 such units.

use super::{Areas, MAX_CHUNK};
use crate::simd::Pair;
use core::hint::black_box;
use core::ops::Range;

/// As `Measuring` in the core.
#[repr(C)]
pub struct Measuring {
    ddof: f64,
    /// 0 or 1.
    is_root: f64,
    scale: f64,
    anchor: f64,
    middle: [f64; 4],
}

/// `S` and `Q`, each in two doubles. The first lane is for what enters, and the second for what leaves.
type Sums = [Pair; 4];
pub type Scratch = [Sums; MAX_CHUNK / 2];

struct Distances {
    anchor: Pair,
    scale: Pair,
    ddof: Pair,
    is_root: bool,
    splitter: Pair,
    infinity: Pair,
}

impl Distances {
    /// NaN is no value.
    #[inline(always)]
    fn add(&self, [sum, sum_low, squares, squares_low]: Sums, values: Pair) -> Sums {
        let value = (values * self.scale).or_else(values.equals(values), self.anchor);
        let distance = value - self.anchor;
        let taken = distance - value;
        let distance_low = value - (distance - taken) - (self.anchor + taken);
        let (square, upper) = (distance * distance, self.upper(distance));
        let square_low =
            upper * upper - square + (distance - upper + distance_low) * (upper + distance);
        [
            sum + distance,
            sum_low + (addition_error(sum, distance) + distance_low),
            squares + square,
            squares_low + (error_of_squares(squares, square) + square_low),
        ]
    }

    #[inline(always)]
    fn entries(&self, a: Sums, b: Sums, count: Pair) -> Pair {
        let (sum, squares) = (self.upper(a[0] + b[0]), self.upper(a[2] + b[2]));
        let sum_low = a[0] + b[0] - sum + (a[1] + b[1] + addition_error(a[0], b[0]));
        let squares_low = a[2] + b[2] - squares + (a[3] + b[3] + error_of_squares(a[2], b[2]));
        let (whole, offset) = (count * squares, sum * sum);
        let scatter = whole - offset;
        let lows = count * squares_low - (sum + sum + sum_low) * sum_low;
        let variance =
            (scatter + (whole - scatter - offset + lows)) / (count * (count - self.ddof));
        let entry = if self.is_root {
            variance.sqrt()
        } else {
            variance
        };
        self.infinity
            .least(entry)
            .or_else(count.equals(count), count)
    }

    /// Writes the entries of a chunk that come before `limit`. One lane runs forwards and one backwards, so
    /// two steps that lie equally far from the chunk's centre hold both ends of two windows.
    #[inline(always)]
    fn slide(
        &self,
        areas: &mut Areas,
        chunk: Range<usize>,
        limit: usize,
        mut sums: Sums,
        saved: &mut Scratch,
    ) {
        // Each remainder is the place itself, and spares a check of bounds.
        let places = |ahead: usize| {
            [ahead, chunk.start + chunk.end - 1 - ahead].map(|place| place % MAX_CHUNK)
        };
        let centre = (chunk.start + chunk.end) / 2;
        let mut left = f64::NAN;
        for [ahead, behind] in (chunk.start..centre).map(places) {
            sums = self.add(sums, Pair::of(areas.entering[ahead], left));
            left = areas.leaving[behind];
            saved[ahead % saved.len()] = sums;
        }
        for [ahead, behind] in (centre..chunk.end).map(places) {
            sums = self.add(sums, Pair::of(areas.entering[ahead], left));
            left = areas.leaving[behind];
            let earlier = if ahead == behind {
                sums
            } else {
                saved[behind % saved.len()]
            };
            let counts = Pair::of(areas.divisors[ahead], areas.divisors[behind]);
            let entries = self
                .entries(sums, earlier.map(Pair::swapped), counts)
                .lanes();
            for (place, entry) in [ahead, behind].into_iter().zip(entries) {
                if place < limit {
                    areas.output[place] = entry;
                }
            }
        }
    }

    /// The first 21 bits (Veltkamp). Their product with another such, or with a count, is exact.
    #[inline(always)]
    fn upper(&self, value: Pair) -> Pair {
        value * self.splitter - (value * self.splitter - value)
    }
}

/// What rounding takes from `a + b` (Knuth).
#[inline(always)]
fn addition_error(a: Pair, b: Pair) -> Pair {
    let taken = a + b - a;
    a - (a + b - taken) + (b - taken)
}

/// The same in fewer steps, where neither is negative (Dekker).
#[inline(always)]
fn error_of_squares(a: Pair, b: Pair) -> Pair {
    a.least(b) - (a + b - a.greatest(b))
}

pub fn slide_variances(
    areas: &mut Areas,
    length: usize,
    chunk: usize,
    measuring: &Measuring,
    scratch: &mut Scratch,
) {
    let [splitter, infinity] = black_box([4294967297.0, f64::INFINITY].map(Pair::splat));
    let [scale, ddof] = [measuring.scale, measuring.ddof].map(Pair::splat);
    let is_root = measuring.is_root != 0.0;
    let middle = measuring.middle.map(|part| Pair::of(0.0, part));
    for start in (0..length).step_by(chunk.max(1)) {
        let places = start..start + chunk;
        let (mut anchor, mut gap, mut limit) = (measuring.anchor, 0, places.end);
        if anchor.is_nan() {
            (gap, anchor) = first_number(
                areas
                    .entering
                    .get(places.clone())
                    .unwrap_or_default()
                    .iter(),
            );
        }
        loop {
            let distances = Distances {
                anchor: Pair::splat(anchor) * scale,
                scale,
                ddof,
                is_root,
                splitter,
                infinity,
            };
            distances.slide(areas, places.clone(), limit, middle, scratch);
            if gap == 0 {
                break;
            }
            // The windows before the first number to enter hold the last one to leave.
            (_, anchor) = first_number(
                areas
                    .leaving
                    .get(places.clone())
                    .unwrap_or_default()
                    .iter()
                    .rev(),
            );
            (limit, gap) = (start + gap, 0);
        }
    }
}

/// How many NaN come before it, and the number.
fn first_number<'a>(values: impl Iterator<Item = &'a f64>) -> (usize, f64) {
    let found = values
        .copied()
        .enumerate()
        .find(|(_, value)| !value.is_nan());
    found.unwrap_or((MAX_CHUNK, 0.0))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{exact, random_values};
    use num_bigint::BigInt;

    #[test]
    fn each_entry_is_within_three_units_far_from_zero_and_after_gaps() {
        let mut values: Vec<f64> = random_values(70, 990..=1000)
            .iter()
            .map(|value| 1e6 + value)
            .collect();
        (values[20], values[30], values[41]) = (f64::NAN, f64::NAN, 1e30);
        for window in [3, 4, 5, 10] {
            let held: Vec<Vec<BigInt>> = values[1..]
                .windows(window)
                .map(|held| {
                    held.iter()
                        .filter(|x| !x.is_nan())
                        .map(|x| exact(*x))
                        .collect()
                })
                .collect();
            let counts: Vec<f64> = held.iter().map(|held| held.len() as f64).collect();
            let areas = &mut Areas::of(&values, window, &counts);
            let measuring = &Measuring {
                ddof: 1.0,
                is_root: 0.0,
                scale: 1.0,
                anchor: f64::NAN,
                middle: [0.0; 4],
            };
            slide_variances(
                areas,
                60,
                window,
                measuring,
                &mut [[Pair::splat(0.0); 4]; MAX_CHUNK / 2],
            );
            for (entry, held) in areas.output[..60].iter().zip(held) {
                let (n, sum) = (held.len(), held.iter().sum::<BigInt>());
                let scatter = n * held.iter().map(|x| x * x).sum::<BigInt>() - &sum * &sum;
                let error: BigInt = (exact(*entry) << 1074) * n * (n - 1) - &scatter;
                assert!(error.magnitude() << 53 <= scatter.magnitude() * 3u8);
            }
        }
    }
}
