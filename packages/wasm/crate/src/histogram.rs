//! Counting values into bins.

use crate::simd::Pair;

/// Adding this leaves a small non-negative double, rounded, in the low bits.
const TO_INTEGER: f64 = (1u64 << 52) as f64;

/// `edges` increase strictly and are one more than `counts`. Only the last bin includes its end.
pub fn tally(values: &[f64], edges: &[f64], counts: &mut [u32]) {
    let (Some(&first), Some(&last)) = (edges.first(), edges.last()) else {
        return;
    };
    let bins = counts.len() as f64;
    let [firsts, bins_per_unit, half, zero, last_bin, to_integer] = [
        first,
        bins / (last - first),
        0.5,
        0.0,
        bins - 1.0,
        TO_INTEGER,
    ]
    .map(Pair::splat);
    let (pairs, tail) = values.as_chunks::<2>();
    for pair in pairs {
        let places = (Pair::load(pair) - firsts) * bins_per_unit - half;
        let estimates = (zero.greatest(places).least(last_bin) + to_integer).lanes();
        for (value, estimate) in pair.iter().zip(estimates) {
            let bin = estimate.to_bits() as u32 as usize;
            match (edges.get(bin..), counts.get_mut(bin)) {
                (Some([low, high, ..]), Some(count)) if low <= value && value < high => *count += 1,
                _ => tally_near(*value, bin, edges, counts),
            }
        }
    }
    for value in tail {
        tally_near(*value, 0, edges, counts);
    }
}

/// For a value outside the estimated bin: on an edge, outside the range, or NaN.
fn tally_near(value: f64, estimate: usize, edges: &[f64], counts: &mut [u32]) {
    if !(edges.first().is_some_and(|first| value >= *first)
        && edges.last().is_some_and(|last| value <= *last))
    {
        return;
    }
    let mut bin = estimate;
    while edges.get(bin).is_some_and(|edge| value < *edge) {
        bin -= 1;
    }
    while bin + 1 < counts.len() && edges.get(bin + 1).is_some_and(|edge| value >= *edge) {
        bin += 1;
    }
    if let Some(count) = counts.get_mut(bin) {
        *count += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_on_an_edge_goes_up_except_at_the_end() {
        let mut counts = [0; 3];
        let values = [0.0, 1.0, 2.0, 3.0, -0.1, 3.1, f64::NAN, 0.5, 1.5];
        tally(&values, &[0.0, 1.0, 2.0, 3.0], &mut counts);
        assert_eq!(counts, [2, 2, 2]);
    }
}
