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
                _ => tally_by_search(*value, 1, edges, counts),
            }
        }
    }
    for value in tail {
        tally_by_search(*value, 1, edges, counts);
    }
}

/// As `tally`, for bytes that stand for the 256 values from `lowest`. Each value is looked up once.
pub fn tally_bytes(bytes: &[u8], lowest: i32, edges: &[f64], counts: &mut [u32]) {
    // With one table, a run of equal bytes would wait for each store.
    let mut tables = [[0u32; 256]; 4];
    let (groups, tail) = bytes.as_chunks::<16>();
    for group in groups {
        for (place, byte) in group.iter().enumerate() {
            tables[place % 4][usize::from(*byte)] += 1;
        }
    }
    for byte in tail {
        tables[0][usize::from(*byte)] += 1;
    }
    for value in lowest..lowest + 256 {
        let times = tables
            .iter()
            .map(|table| table[usize::from(value as u8)])
            .sum();
        tally_by_search(value.into(), times, edges, counts);
    }
}

/// Counts a value for which there is no good estimate, unless it is outside the range or NaN.
#[inline(always)]
fn tally_by_search(value: f64, times: u32, edges: &[f64], counts: &mut [u32]) {
    let Some((last, starts)) = edges.split_last() else {
        return;
    };
    let bin = starts
        .partition_point(|start| *start <= value)
        .wrapping_sub(1);
    if let Some(count) = counts.get_mut(bin).filter(|_| value <= *last) {
        *count += times;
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

    #[test]
    fn bytes_count_as_their_values_do() {
        let bytes: Vec<u8> = (0..1001u32).map(|index| (index * index) as u8).collect();
        let signed: Vec<f64> = bytes.iter().map(|byte| f64::from(*byte as i8)).collect();
        let (edges, mut ours, mut theirs) = ([-100.5, 0.0, 1.0, 121.0], [0; 3], [0; 3]);
        tally_bytes(&bytes, -128, &edges, &mut ours);
        tally(&signed, &edges, &mut theirs);
        assert_eq!(ours, theirs);
    }
}
