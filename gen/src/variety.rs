//! An endless, seeded variety of requests, for stress tests.

use nile_problem::Subtask;
use strum::VariantArray;

use crate::random::Random;
use crate::{Costs, Family, Order, Request, Weights};

/// How many requests the growth from one artifact to full size takes; then it starts again.
const ROUND: usize = 500;
/// A first, quicker round lets even a solution that is slow to start meet large cases early.
const FIRST_ROUND: usize = 100;

/// Requests that all fit `subtask`, over every family and option, and from tiny to the largest sizes.
///
/// Unlike a single request, this sequence may change between releases as families are added.
pub fn varied_requests(subtask: Subtask, seed: u64) -> impl Iterator<Item = Request> {
    let mut random = Random::new(seed);
    let families: Vec<Family> = Family::all().filter(|family| family.serves(subtask)).collect();
    (0..).map(move |index: usize| {
        let step = if index < FIRST_ROUND { index * (ROUND / FIRST_ROUND) } else { (index - FIRST_ROUND) % ROUND };
        let mut request = Request::new(subtask);
        request.seed = random.word();
        request.family = random.pick(&families);
        request.n = Some(size(step, subtask.max_n(), &mut random));
        request.q = Some(match random.below(4) {
            0 => size(step, subtask.max_q(), &mut random),
            _ => subtask.max_q().min(3 * request.n.unwrap_or(1) + 2),
        });
        let changes: [fn(&mut Request, &mut Random); 5] = [
            |request, random| request.costs = Some(random.pick(Costs::VARIANTS)),
            |request, random| request.weights = Some(random.pick(Weights::VARIANTS)),
            |request, random| request.order = Some(random.pick(Order::VARIANTS)),
            |request, random| request.query_order = Some(random.pick(Order::VARIANTS)),
            |request, random| request.page = Some(1 + random.below(20)),
        ];
        for change in changes {
            let mut changed = request.clone();
            change(&mut changed, &mut random);
            if changed.check().is_ok() && !random.one_in(3) {
                request = changed;
            }
        }
        request
    })
}

/// Most cases are small, since they are quick to run and to shrink.
fn size(step: usize, max: usize, random: &mut Random) -> usize {
    let size = match step {
        0..20 => 1 + step / 5,
        20..300 => 1 + random.below(4 + step / 25),
        300..400 => 10 + random.below(100),
        400..470 => 100 + random.below(2000),
        470..480 => random.any_magnitude(max as u32) as usize,
        _ => max - random.below(2),
    };
    size.min(max)
}
