//! Weights that are all equal modulo a hash table's size, and queries that are too. Each lookup
//! then walks the table.

use crate::Weights;
use crate::random::Random;
use crate::shape::{Frame, Query, SPAN, Shape};

/// Bucket counts of libstdc++: the two largest that such keys can fill, and the one after
/// `reserve(100000)`.
const BUCKET_COUNTS: [u32; 3] = [42_043, 20_753, 107_897];
/// `gp_hash_table` keeps the low bits of a key, and never needs more of them than this for such
/// keys.
const LOW_BITS: u32 = 16;

/// The page chooses the bucket count.
pub(super) fn bucket_multiples(frame: &Frame, random: &mut Random) -> Shape {
    multiples_of(BUCKET_COUNTS[(frame.page - 1) % BUCKET_COUNTS.len()], frame, random)
}

pub(super) fn equal_low_bits(frame: &Frame, random: &mut Random) -> Shape {
    multiples_of(1 << LOW_BITS, frame, random)
}

fn multiples_of(modulus: u32, frame: &Frame, random: &mut Random) -> Shape {
    // With more distinct keys than buckets, the table would grow to another size.
    let keys = (SPAN / modulus).min(modulus - 1);
    let mut gaps: Vec<u32> =
        (1..frame.n as u32).map(|position| if position < keys { modulus } else { 0 }).collect();
    random.shuffle(&mut gaps);
    let queries: Vec<Query> =
        (1..=keys).cycle().take(frame.q).map(|factor| Query::at(factor * modulus)).collect();
    Shape { weights: Some(Weights::Low), ..Shape::new(gaps, queries) }
}
