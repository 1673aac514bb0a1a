//! A stable radix sort of (key, value) pairs.

const DIGIT_BITS: u32 = 10;
const BUCKETS: usize = 1 << DIGIT_BITS;
const DIGITS: usize = 3;
/// Below this length, clearing the buckets costs more than comparing.
const SHORT: usize = 256;

/// A sort key below 2^30, as every weight, gap and legal D is, and what it stands for.
pub(crate) type Keyed = (u32, u32);

/// The largest key that [`sort`] can place.
pub(crate) const MAX_KEY: u32 = (1 << (DIGITS as u32 * DIGIT_BITS)) - 1;

/// Sorts by key. `spare` is working space, which the caller keeps so that its pages are touched
/// only once.
pub(crate) fn sort(items: &mut Vec<Keyed>, spare: &mut Vec<Keyed>) {
    if items.len() < SHORT {
        return items.sort_by_key(|&(key, _)| key);
    }
    let bucket = |key: u32, digit: usize| (key >> (digit as u32 * DIGIT_BITS)) as usize % BUCKETS;
    let mut counts = [[0u32; BUCKETS]; DIGITS];
    for &(key, _) in items.iter() {
        for (digit, counts) in counts.iter_mut().enumerate() {
            counts[bucket(key, digit)] += 1;
        }
    }
    spare.resize(items.len(), (0, 0));
    for (digit, next_slot) in counts.iter_mut().enumerate() {
        if next_slot.contains(&(items.len() as u32)) {
            continue;
        }
        let mut total = 0;
        for slot in next_slot.iter_mut() {
            total += std::mem::replace(slot, total);
        }
        for &item in items.iter() {
            let slot = &mut next_slot[bucket(item.0, digit)];
            spare[*slot as usize] = item;
            *slot += 1;
        }
        std::mem::swap(items, spare);
    }
}
