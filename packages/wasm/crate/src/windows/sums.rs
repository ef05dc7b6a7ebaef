//! Sums and means of windows, each rounded once. `algorithms/windows/grids.ts` chooses the grids.
//!
//! **A grid.** Let `e = 2^-52`. For `|x| <= G / 2`, `(x + G) - G` is a multiple of the last place of
//! `G / 2`, and what it leaves of `x` is exact and under `eG`. Such multiples add up without error
//! while their sum stays within `G / 2`.
//!
//! **Sums.** In a run of `N` places, `2N` values enter or leave. `coarse` is four times what they and
//! the sum before them can reach, so `high`, the sum of their parts on that grid, is exact. `fine` is
//! `4(2N + n)e * coarse`, for divisors up to `n`. The run stops at a value whose remainder is off that
//! grid, so `low`, the sum of the remainders, is exact too. Then `high + low` is rounded once.
//!
//! **Means.** Let `q` be `high / n` on the coarse grid. Then `q * n` is exact, and so is the remainder
//! `r = (high - q * n) + low`, which is on the fine grid and under `fine / 2`. The entry is `q + r / n`,
//! with two roundings. Take a midpoint `m` between the entry and its neighbour. If the entry is at least
//! `fine` in size, `t = m - q` and `n * t` are doubles. So `r / n` rounds to `t` only if `r = n * t`, as
//! any other double differs from `n * t` by more than that rounding can hide; and rounding never passes
//! a double. The first rounding therefore keeps the side of `m`, and a tie stays a tie. With `q = 0` there
//! is only one rounding, and so `q` is taken as 0 where `low` is.
//!
//! **Doubt.** The sum before the run may have bits under the fine grid. Or it may be so far above the
//! values that it stays off their grids, as `top`, and the rest is rounded. `doubt` bounds all that is
//! lost, and an entry stands if both ends of that range round to it.

use super::{Areas, Running};
use crate::simd::Pair;
use core::hint::black_box;
use core::ops::Range;

/// As `Grids` in the core.
#[repr(C)]
pub struct Grids {
    high: f64,
    low: f64,
    bound: f64,
    coarse: f64,
    fine: f64,
    quotients: f64,
    top: f64,
    top_low: f64,
    doubt: f64,
}

/// The most places in a run.
const RUN_LENGTH: usize = 1024;

/// Two numbers for each place, whose sum stands for its entry.
type Parts = [[Pair; 2]; RUN_LENGTH / 2];
pub type Scratch = [Parts; 2];

/// Writes entries, two at a time, while they are sure. It moves `high` and `low` past them, and gives their
/// count. Each step is a loop of its own, as one loop with them all runs out of registers.
pub fn run_sums(
    areas: &mut Areas,
    places: Range<usize>,
    grids: &mut Grids,
    [sums, parts]: &mut Scratch,
) -> usize {
    let [entering, leaving, divisors] = [&areas.entering, &areas.leaving, &areas.divisors]
        .map(|area| area.get(places.clone()).unwrap_or_default().as_chunks().0);
    let (output, _) = areas
        .output
        .get_mut(places)
        .unwrap_or_default()
        .as_chunks_mut();
    let mut count = add_up(entering, leaving, grids, sums, divisors, output);
    if grids.quotients != 0.0 || grids.doubt != 0.0 {
        count = divide(sums.iter().take(count), divisors, grids, parts, output);
    }
    if grids.doubt != 0.0 {
        count = count_sure(parts.iter().take(count), divisors, grids.doubt);
    }
    if let Some([high, low]) = sums.get(count.wrapping_sub(1)) {
        (grids.high, grids.low) = (high.lanes()[1], low.lanes()[1]);
    }
    2 * count
}

/// Writes `high` and `low`, and their sum, while the values are on the grids. It counts in pairs.
#[inline(never)]
fn add_up(
    entering: &[[f64; 2]],
    leaving: &[[f64; 2]],
    grids: &Grids,
    sums: &mut Parts,
    divisors: &[[f64; 2]],
    output: &mut [[f64; 2]],
) -> usize {
    let [bound, coarse, fine] = black_box([grids.bound, grids.coarse, grids.fine].map(Pair::splat));
    let (mut high, mut low) = (Running::from(grids.high), Running::from(grids.low));
    let mut count = 0;
    let pairs = entering.iter().zip(leaving);
    for (((added, taken), parts), (divisor, slot)) in
        pairs.zip(sums).zip(divisors.iter().zip(output))
    {
        let [added, taken] = [added, taken]
            .map(Pair::load)
            .map(|pair| pair.and(pair.equals(pair)));
        let mut fails = bound.less_than(added.abs().greatest(taken.abs()));
        let [(added_high, added_low), (taken_high, taken_low)] = [added, taken].map(|value| {
            let high = value + coarse - coarse;
            let low = value - high;
            fails = fails.or((low + fine - fine).differs_from(low));
            (high, low)
        });
        if fails.any() {
            break;
        }
        (high, low) = (
            high.plus(added_high - taken_high),
            low.plus(added_low - taken_low),
        );
        *parts = [high.sums, low.sums];
        ((high.sums + low.sums) * Pair::load(divisor)).store(slot);
        count += 1;
    }
    count
}

/// Writes `q` and `r / n`, and their sum, while that is not too small.
#[inline(never)]
fn divide<'a>(
    sums: impl Iterator<Item = &'a [Pair; 2]>,
    divisors: &[[f64; 2]],
    grids: &Grids,
    parts: &mut Parts,
    output: &mut [[f64; 2]],
) -> usize {
    // No low part equals NaN. Where there is doubt, `r / n` has to stay small.
    let whole = if grids.doubt == 0.0 { 0.0 } else { f64::NAN };
    let [fine, quotients, top, top_low, whole, zero] = black_box(
        [
            grids.fine,
            grids.quotients,
            grids.top,
            grids.top_low,
            whole,
            0.0,
        ]
        .map(Pair::splat),
    );
    let is_far = grids.top != 0.0;
    let mut count = 0;
    for ((&[mut head, mut tail], parts), (divisor, slot)) in
        sums.zip(parts).zip(divisors.iter().zip(output))
    {
        if is_far {
            (head, tail) = (top, head + tail + top_low);
        }
        let divisor = Pair::load(divisor);
        let quotient = (head / divisor + quotients - quotients).and(tail.differs_from(whole));
        let rest = (head - quotient * divisor + tail) / divisor;
        let entry = quotient + rest;
        if entry
            .abs()
            .less_than(fine)
            .and(quotient.differs_from(zero))
            .any()
        {
            break;
        }
        *parts = [quotient, rest];
        entry.store(slot);
        count += 1;
    }
    count
}

fn count_sure<'a>(
    parts: impl Iterator<Item = &'a [Pair; 2]>,
    divisors: &[[f64; 2]],
    doubt: f64,
) -> usize {
    let is_sure = |(&[head, tail], divisor): &(&[Pair; 2], &[f64; 2])| {
        let margin = Pair::splat(doubt) / Pair::load(divisor);
        !(head + (tail - margin))
            .less_than(head + (tail + margin))
            .any()
    };
    parts.zip(divisors).take_while(is_sure).count()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Windows of two, on grids of 2^-40 and 2^-80.
    fn run(values: [f64; 6], divisor: f64, doubt: f64) -> Vec<f64> {
        let areas = &mut Areas::of(&[&[f64::NAN; 2], &values[..]].concat(), 2, &[divisor; 6]);
        let (coarse, fine) = (6144.0, 1.5 * 2f64.powi(-28));
        let quotients = if divisor > 1.0 { coarse } else { 0.0 };
        let grids = &mut Grids {
            bound: 16.0,
            coarse,
            fine,
            quotients,
            high: 0.0,
            low: 0.0,
            top: 0.0,
            top_low: 0.0,
            doubt,
        };
        let count = run_sums(
            areas,
            0..6,
            grids,
            &mut [[[Pair::splat(0.0); 2]; RUN_LENGTH / 2]; 2],
        );
        areas.output[..count].to_vec()
    }

    #[test]
    fn a_window_of_two_is_one_rounded_addition() {
        let values = [0.1, 0.2, f64::NAN, -0.7, 3.3, 1.0 + f64::EPSILON];
        let sums = [0.1, 0.1 + 0.2, 0.2, -0.7, 3.3 - 0.7, 3.3 + values[5]];
        assert_eq!(run(values, 1.0, 0.0), sums);
        assert_eq!(run(values, 2.0, 0.0), sums.map(|sum| sum / 2.0));
    }

    #[test]
    fn it_stops_at_a_value_off_the_grids_and_at_a_tie_in_doubt() {
        for odd_one in [17.0, 1e-20, f64::INFINITY] {
            assert_eq!(
                run([1.0, 2.0, 3.0, odd_one, 5.0, 6.0], 1.0, 0.0),
                [1.0, 3.0]
            );
        }
        let tie = [1.0, 1.0, 1.0, 1.0 + f64::EPSILON, 1.0, 1.0];
        assert_eq!(run(tie, 1.0, 0.0).len(), 6);
        assert_eq!(run(tie, 1.0, 1e-20).len(), 2);
    }
}
