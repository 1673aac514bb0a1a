//! Every request gives exactly what it asks for, and the enumerations are as complete as the manual
//! says.

use std::collections::BTreeSet;

use nile_gen::{
    Costs, EventOrder, Family, Order, Request, SizeClass, Spot, Weights, varied_requests,
};
use nile_problem::{Artifact, Instance, Subtask};

fn request(subtask: u8, family: &str) -> Request {
    let mut request = Request::new(subtask.try_into().unwrap());
    request.family = family.parse().unwrap();
    request
}

fn assert_met(request: &Request) {
    let instance = request.generate().unwrap();
    assert_eq!(request.subtask.check(&instance), Ok(()), "{request}");
    assert_eq!(
        (Some(instance.artifacts().len()), Some(instance.queries().len())),
        (request.n, request.q),
        "{request}"
    );
}

#[test]
fn every_family_meets_every_size_in_its_subtasks() {
    for family in Family::all() {
        for subtask in family.subtasks() {
            for n in (1..=30).chain([subtask.max_n() - 1, subtask.max_n()]) {
                let mut request = request(subtask.number(), &family.to_string());
                (request.seed, request.n, request.q) =
                    (u64::MAX - n as u64, Some(n), Some(n.min(subtask.max_q())));
                assert_met(&request);
            }
        }
    }
}

#[test]
fn varied_requests_are_legal_and_reach_both_ends() {
    for subtask in Subtask::ALL {
        let requests: Vec<Request> = varied_requests(subtask, 1).take(600).collect();
        requests.iter().for_each(assert_met);
        let sizes: BTreeSet<usize> = requests.iter().filter_map(|request| request.n).collect();
        assert_eq!((sizes.first(), sizes.last()), (Some(&1), Some(&subtask.max_n())));
    }
}

#[test]
fn varied_requests_soon_reach_each_family_and_size_class_and_then_each_pair() {
    for subtask in Subtask::ALL {
        let families = Family::all().filter(|family| family.subtasks().contains(&subtask)).count();
        let classes = SizeClass::all_in(subtask).len();
        let pair = |request: Request| {
            Some((request.family.to_string(), SizeClass::of(request.n?, request.q?)?))
        };
        let pairs = |count| {
            varied_requests(subtask, 3).take(count).filter_map(pair).collect::<BTreeSet<_>>()
        };
        let early: (BTreeSet<_>, BTreeSet<_>) = pairs(100).into_iter().unzip();
        assert_eq!((early.0.len(), early.1.len()), (families, classes), "subtask {subtask}");
        assert_eq!(pairs(2500).len(), families * classes, "subtask {subtask}");
    }
}

#[test]
fn the_default_n_is_large_and_odd_about_half_of_the_time() {
    let mut request = request(4, "mixed");
    let sizes = (0..200).map(|seed| {
        request.seed = seed;
        request.generate().unwrap().artifacts().len()
    });
    let (odd, even): (Vec<usize>, Vec<usize>) = sizes.partition(|&n| n == 1999);
    assert!((75..=125).contains(&odd.len()) && even.iter().all(|&n| n == 2000));
}

#[test]
fn the_cheapest_and_the_runner_up_stand_where_they_are_asked_to() {
    let mut request = request(2, "one-run");
    (request.n, request.cheapest) = (Some(101), vec![Spot::SecondLast, Spot::EvenMiddle]);
    let cheapest_weights = |request: &Request, count: usize| -> Vec<u32> {
        let mut artifacts = request.generate().unwrap().artifacts().to_vec();
        artifacts.sort_by_key(|artifact| artifact.surcharge());
        artifacts[..count].iter().map(|artifact| artifact.weight).collect()
    };
    assert_eq!(cheapest_weights(&request, 2), [100, 51]);

    (request.cheapest, request.cheapest_at) = (Vec::new(), vec![100, 0, 64, 63, 7, 8, 9]);
    for costs in
        [Costs::Random, Costs::Small, Costs::Close, Costs::Climbing, Costs::Opposed, Costs::EqualA]
    {
        request.costs = Some(costs);
        assert_eq!(cheapest_weights(&request, 7), [101, 1, 65, 64, 8, 9, 10], "{request}");
    }
}

#[test]
fn the_largest_query_is_the_one_asked_for() {
    for mut request in varied_requests(Subtask::FULL, 2).filter(|it| it.n < Some(100)).take(200) {
        for d in [1, 2, 777, 1_000_000_000] {
            (request.largest_d, request.q) = (Some(d), Some(4));
            if let Ok(instance) = request.generate() {
                assert_eq!(instance.queries().iter().max(), Some(&d), "{request}");
            } else {
                assert_eq!(request.family.to_string(), "uniform");
            }
        }
    }
}

#[test]
fn a_near_miss_differs_in_the_row_and_by_the_weight_that_its_page_chooses() {
    for (family, page, weights) in [
        ("almost-ones", 1, [1, 1, 1, 1_000_000_000]),
        ("almost-ones", 6, [1, 1, 1, 4]),
        ("almost-ones", 12, [3, 1, 1, 1]),
        ("almost-consecutive", 2, [1_000_000_000, 2, 3, 4]),
        ("almost-consecutive", 10, [1, 2, 1, 4]),
        ("almost-consecutive", 19, [1, 3, 3, 4]),
    ] {
        let mut request = request(4, family);
        (request.n, request.page) = (Some(4), Some(page));
        let instance = request.generate().unwrap();
        assert!(instance.artifacts().iter().map(|row| row.weight).eq(weights), "{request}");
    }
}

/// The gaps and the cheapest offset of each run at `d`, over the first pages of a family.
fn enumerated(subtask: u8, family: &str, pages: usize, d: u32) -> Vec<(Vec<u32>, usize)> {
    let mut request = request(subtask, family);
    (request.weights, request.order) = (Some(Weights::Low), Some(Order::Sorted));
    request.n = Some(request.subtask.max_n() - 1);
    let describe = |run: &[Artifact]| {
        let gaps = run.windows(2).map(|pair| pair[1].weight - pair[0].weight).collect();
        (gaps, (0..run.len()).min_by_key(|&offset| run[offset].surcharge()).unwrap())
    };
    let runs = |instance: Instance| -> Vec<_> {
        instance
            .artifacts()
            .chunk_by(|left, right| right.weight - left.weight <= d)
            .map(describe)
            .collect()
    };
    (1..=pages)
        .flat_map(|page| {
            request.page = Some(page);
            runs(request.generate().unwrap())
        })
        .collect()
}

#[test]
fn patterns_are_exhaustive_up_to_the_stated_lengths() {
    for (subtask, pages, longest) in [(4, 2, 5), (5, 1, 7), (3, 1, 9)] {
        let runs = BTreeSet::from_iter(enumerated(subtask, "patterns", pages, 2));
        for length in 1..=longest {
            let choices = if subtask == 3 { 1 } else { length };
            let count = runs.iter().filter(|(gaps, _)| gaps.len() + 1 == length).count();
            assert_eq!(
                count,
                3usize.pow(length as u32 - 1) * choices,
                "subtask {subtask}, length {length}"
            );
        }
    }
}

#[test]
fn event_orders_come_with_every_choice_of_the_cheapest() {
    let wanted: BTreeSet<_> = EventOrder::all()
        .flat_map(|order| (0..order.run_length()).map(move |cheapest| (order, cheapest)))
        .collect();
    for (subtask, pages) in [(4, 4), (5, 1)] {
        let runs = enumerated(subtask, "event-orders", pages, 16).into_iter();
        let found =
            runs.filter_map(|(gaps, cheapest)| Some((EventOrder::of(&gaps, 16)?, cheapest)));
        assert_eq!(found.collect::<BTreeSet<_>>().len(), wanted.len(), "subtask {subtask}");
    }
}
