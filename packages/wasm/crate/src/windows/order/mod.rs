//! Two neighbours in the sorted order of each window, as a `Selector` in the core finds them.

mod heaps;
mod sorted;

/// The rank of a window for which nothing is wanted.
const NONE: u32 = u32::MAX;

/// Keeps a window in enough order. It may take one zero for the other.
trait Order {
    fn clear(&mut self);
    /// Lets a value enter in the slot of the one that leaves, and gives that one.
    fn exchange(&mut self, slot: u32, value: f64) -> f64;
    /// The number at this rank, and the next.
    fn neighbours(&mut self, rank: u32) -> [f64; 2];
}

#[derive(Clone, Copy, Default)]
#[repr(C)]
struct Tally {
    is_started: u32,
    /// That of the value that leaves next.
    slot: u32,
    count: u32,
    /// A zero is -0 if its rank is under this count of the numbers whose sign bit is set.
    signed: u32,
}

/// What lasts from one block to the next, besides the room. All zeros are the start.
#[derive(Default)]
#[repr(C)]
pub struct Progress {
    tally: Tally,
    sizes: [u32; 2],
}

pub struct Room<'a> {
    /// These two have twice the length of a window and a group.
    pub keys: &'a mut [f64],
    pub slots: &'a mut [u32],
    /// As long as the window.
    pub places: &'a mut [u32],
}

/// For each place of a block.
pub struct Found<'a> {
    /// At first the value that enters there.
    pub lower: &'a mut [f64],
    pub upper: &'a mut [f64],
    pub counts: &'a mut [f64],
}

#[inline(never)]
fn slide(mut order: impl Order, mut tally: Tally, ranks: &[u32], found: Found) -> Tally {
    if tally.is_started == 0 {
        order.clear();
        tally.is_started = 1;
    }
    let is_number = |value: f64| u32::from(!value.is_nan());
    let is_signed = |value: f64| u32::from(value.is_sign_negative()) & is_number(value);
    for ((lower, upper), count) in found.lower.iter_mut().zip(found.upper).zip(found.counts) {
        let leaving = order.exchange(tally.slot, *lower);
        tally.slot = if tally.slot as usize + 2 < ranks.len() {
            tally.slot + 1
        } else {
            0
        };
        tally.count = tally.count + is_number(*lower) - is_number(leaving);
        tally.signed = tally.signed + is_signed(*lower) - is_signed(leaving);
        *count = tally.count.into();
        let rank = ranks[tally.count as usize];
        if rank != NONE {
            let with_sign = |value: f64, rank: u32| {
                f64::from_bits(value.abs().to_bits() | u64::from(rank < tally.signed) << 63)
            };
            let [least, next] = order.neighbours(rank);
            (*lower, *upper) = (with_sign(least, rank), with_sign(next, rank + 1));
        }
    }
    tally
}

/// `ranks` has the wanted rank for each count of numbers up to the window.
pub fn select(room: Room, progress: &mut Progress, ranks: &[u32], found: Found) {
    let Room {
        keys,
        slots,
        places,
    } = room;
    let Progress { tally, sizes } = progress;
    let window = places.len();
    *tally = if window <= sorted::MAX_WINDOW {
        let (list, values) = keys.split_at_mut(window.next_multiple_of(2) + 2);
        slide(sorted::Sorted { list, values }, *tally, ranks, found)
    } else {
        slide(
            heaps::Heaps {
                keys,
                slots,
                places,
                sizes,
            },
            *tally,
            ranks,
            found,
        )
    };
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::simd::GROUP;

    #[test]
    fn each_pair_is_from_its_windows_sorted_order() {
        let mut random = fastrand::Rng::with_seed(1);
        let few = [
            f64::NAN,
            f64::NEG_INFINITY,
            -1.0,
            -0.0,
            0.0,
            2.0,
            f64::INFINITY,
        ];
        for (window, has_ties) in (1..30).chain([200]).flat_map(|w| [(w, true), (w, false)]) {
            let mut next = || {
                if has_ties {
                    few[random.usize(..few.len())]
                } else {
                    random.f64() - 0.5
                }
            };
            let values: Vec<f64> = (0..5 * window + 3).map(|_| next()).collect();
            let ranks: Vec<u32> = (0..=window as u32)
                .map(|count| if count < 2 { NONE } else { (count - 1) / 3 })
                .collect();
            let (mut lower, mut upper, mut counts) =
                (values.clone(), values.clone(), values.clone());
            let (mut keys, mut slots) = (
                vec![7.0; 2 * (window + GROUP)],
                vec![7; 2 * (window + GROUP)],
            );
            let (mut progress, mut places) = (Progress::default(), vec![7; window]);
            for part in [0..3, 3..values.len()] {
                let room = Room {
                    keys: &mut keys,
                    slots: &mut slots,
                    places: &mut places,
                };
                let found = Found {
                    lower: &mut lower[part.clone()],
                    upper: &mut upper[part.clone()],
                    counts: &mut counts[part],
                };
                select(room, &mut progress, &ranks, found);
            }
            for place in 0..values.len() {
                let mut held = values[(place + 1).saturating_sub(window)..=place].to_vec();
                held.retain(|value| !value.is_nan());
                held.sort_by(f64::total_cmp);
                assert_eq!(counts[place], held.len() as f64);
                if let Some(pair) = held.windows(2).nth(ranks[held.len()] as usize) {
                    assert_eq!(
                        [lower[place], upper[place]].map(f64::to_bits),
                        [pair[0], pair[1]].map(f64::to_bits)
                    );
                }
            }
        }
    }
}
