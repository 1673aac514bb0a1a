//! The families that are aimed at a library make a model of it quadratic. Steps are counted, and
//! nothing is timed.

use std::collections::BTreeSet;

use nile_gen::Request;
use nile_problem::Subtask;

/// The weights and the queries, in input order.
fn keys(family: &str, size: usize, page: Option<usize>) -> [Vec<u32>; 2] {
    let mut request = Request::new(Subtask::FULL);
    (request.family, request.n, request.q, request.page) =
        (family.parse().unwrap(), Some(size), Some(size), page);
    let instance = request.generate().unwrap();
    [
        instance.artifacts().iter().map(|artifact| artifact.weight).collect(),
        instance.queries().to_vec(),
    ]
}

/// Hoare's quicksort. It gives the total length of the stretches that it partitions.
fn quicksort(items: &mut [u32], pivot_of: fn(&[u32]) -> u32) -> usize {
    if items.len() < 2 {
        return 0;
    }
    let (pivot, mut left, mut end) = (pivot_of(items), 0, items.len());
    while left < end {
        left += items[left..].iter().position(|&item| item >= pivot).unwrap();
        end = items[..end].iter().rposition(|&item| item <= pivot).unwrap() + 1;
        if left < end {
            items.swap(left, end - 1);
            (left, end) = (left + 1, end - 1);
        }
    }
    items.len() + quicksort(&mut items[..end], pivot_of) + quicksort(&mut items[left..], pivot_of)
}

#[test]
fn each_order_defeats_its_pivot() {
    let middle = |items: &[u32]| items[(items.len() - 1) / 2];
    let median = |items: &[u32]| {
        let mut three = [items[0], items[(items.len() - 1) / 2], items[items.len() - 1]];
        three.sort_unstable();
        three[1]
    };
    for (family, pivot_of) in
        [("middle-pivot", middle as fn(&[u32]) -> u32), ("median-pivot", median)]
    {
        for size in [999, 1000] {
            for mut items in keys(family, size, None) {
                assert!(quicksort(&mut items, pivot_of) >= size * size / 4, "{family} with {size}");
                assert!(items.is_sorted());
            }
        }
    }
}

#[test]
fn thousands_of_keys_share_one_bucket() {
    for (family, page, buckets, least) in [
        ("bucket-multiples", None, 42_043, 23_000),
        ("bucket-multiples", Some(2), 20_753, 20_000),
        ("bucket-multiples", Some(3), 107_897, 9000),
        ("equal-low-bits", None, 1 << 16, 15_000),
    ] {
        for keys in keys(family, 100_000, page).map(BTreeSet::from_iter) {
            assert_eq!(
                keys.iter().map(|key| key % buckets).collect::<BTreeSet<_>>().len(),
                1,
                "{family}"
            );
            assert!(
                (least..buckets as usize).contains(&keys.len()),
                "{family} has {} keys",
                keys.len()
            );
        }
    }
}
