//! An endless, seeded variety of requests, for stress tests.

use nile_problem::Subtask;
use nile_problem::limits::MAX_QUERY;
use strum::VariantArray;

use crate::random::Random;
use crate::{
    Artifacts, Costs, Family, Order, Queries, Request, SizeClass, USUAL_BLOCK_SIZES, Weights,
};

/// Most flaws show on a few artifacts, so this many tiny cases come first.
const OPENING: usize = 12;
/// Small cases are quick to run and to shrink, so this many follow each step of the tour.
const SMALL_PER_STEP: usize = 8;
/// Fewer do so until the tour has met every family, since some solutions are slow to start.
const EARLY_SMALL_PER_STEP: usize = 1;
/// A solution that chooses its method by size does so at a round number, and the method for smaller
/// inputs is at its worst just there. The middling classes take these in turn.
const ROUND_N: [usize; 6] = [5000, 50_000, 10_000, 20_000, 3000, 30_000];
const ROUND_Q: [usize; 11] = [1000, 10_000, 50_000, 100, 5000, 500, 20_000, 2000, 300, 10, 6];
/// A small one hides most of an input, so the greatest comes as often as all of those.
const LARGEST_D: [Option<u32>; 8] =
    [None, None, Some(1), Some(2), Some(3), Some(MAX_QUERY), Some(MAX_QUERY), Some(MAX_QUERY)];
/// In a longer row, chance seldom puts the cheapest artifact at the border of a block.
const LONG: usize = 30;

/// Requests that all fit `subtask`, over every family and option, and from tiny to the largest
/// sizes.
///
/// Small random cases take turns with a tour of every family in every [`SizeClass`]. The tour meets
/// each class and each family within the first hundred requests.
///
/// Unlike a single request, this sequence may change between releases as families are added.
pub fn varied_requests(subtask: Subtask, seed: u64) -> impl Iterator<Item = Request> {
    let families = Family::all().filter(|family| family.serves(subtask)).collect();
    let mut variety = Variety {
        subtask,
        families,
        classes: SizeClass::all_in(subtask),
        random: Random::new(seed),
    };
    let opening: Vec<Request> =
        (0..OPENING).map(|index| variety.of_any_family(1 + index / 2)).collect();
    opening.into_iter().chain((0..).flat_map(move |step| {
        let is_early = step < variety.families.len().next_multiple_of(variety.classes.len());
        let count = if is_early { EARLY_SMALL_PER_STEP } else { SMALL_PER_STEP };
        let mut requests = vec![variety.on_tour(step)];
        requests.extend((0..count).map(|_| variety.small()));
        requests
    }))
}

type Change<'a> = &'a dyn Fn(&mut Request, &mut Random);

struct Variety {
    subtask: Subtask,
    families: Vec<Family>,
    classes: Vec<SizeClass>,
    random: Random,
}

impl Variety {
    /// The classes take turns, and each goes through the families from another start.
    ///
    /// The largest class starts with the last families: they are aimed at libraries, and no smaller
    /// class shows that.
    fn on_tour(&mut self, step: usize) -> Request {
        let (classes, families) = (self.classes.len(), self.families.len());
        let (turn, class) = (step / classes, self.classes[step % classes]);
        let start = (classes - 1 - step % classes) * families.div_ceil(classes);
        let family = self.families[families - 1 - (start + turn) % families];
        let is_first_tour = turn < families;
        let top = match class.artifacts {
            Artifacts::Middling => ROUND_N[turn % ROUND_N.len()],
            _ => *class.n().end(),
        };
        let n = match class.artifacts {
            Artifacts::Tiny => 1 + self.random.below(top),
            // An odd N shows more than an even one, but the largest has flaws of its own.
            _ if is_first_tour => top - usize::from(!turn.is_multiple_of(4)),
            _ if self.random.one_in(2) => top - self.random.below(2),
            _ => {
                let most = class.n().start() + self.random.below(class.n().count());
                self.near_a_border(most).max(*class.n().start())
            }
        };
        let q = match class.queries {
            Queries::Middling => ROUND_Q[turn % ROUND_Q.len()],
            _ => *class.q().end(),
        };
        let request = self.request(family, n, q);
        // Another order or other weights would undo what some families are for.
        if is_first_tour { request } else { self.with_random_options(request) }
    }

    fn small(&mut self) -> Request {
        let n = match self.random.below(16) {
            0..8 => 1 + self.random.below(8),
            8..12 => 1 + self.random.below(16),
            12..15 => 10 + self.random.below(100),
            _ => {
                let most = 100 + self.random.below(5000.min(self.subtask.max_n() - 100));
                self.near_a_border(most).max(1)
            }
        };
        self.of_any_family(n)
    }

    /// A number up to `most` that is mostly at or next to a multiple of a usual block size.
    fn near_a_border(&mut self, most: usize) -> usize {
        let border = most - most % self.random.pick(&USUAL_BLOCK_SIZES);
        if border == 0 || self.random.one_in(4) {
            return most;
        }
        most.min(border - 1 + self.random.below(3))
    }

    fn of_any_family(&mut self, n: usize) -> Request {
        let q = if self.random.one_in(4) {
            self.random.any_magnitude(3 * n as u32) as usize
        } else {
            3 * n + 2
        };
        let family = self.random.pick(&self.families);
        let request = self.request(family, n, q.min(self.subtask.max_q()));
        self.with_random_options(request)
    }

    fn request(&mut self, family: Family, n: usize, q: usize) -> Request {
        Request {
            seed: self.random.word(),
            family,
            n: Some(n),
            q: Some(q),
            ..Request::new(self.subtask)
        }
    }

    fn with_random_options(&mut self, mut request: Request) -> Request {
        let n = request.n.expect("every varied request has its size");
        let most = self.random.below(n);
        let position = self.near_a_border(most);
        let changes: [Change; 7] = [
            &|request, random| request.costs = Some(random.pick(Costs::VARIANTS)),
            &|request, random| request.weights = Some(random.pick(Weights::VARIANTS)),
            &|request, random| request.order = Some(random.pick(Order::VARIANTS)),
            &|request, random| request.query_order = Some(random.pick(Order::VARIANTS)),
            &|request, random| request.page = Some(1 + random.below(20)),
            &|request, random| request.largest_d = random.pick(&LARGEST_D),
            &|request, _| request.cheapest_at = Vec::from_iter((n > LONG).then_some(position)),
        ];
        for change in changes {
            let mut changed = request.clone();
            change(&mut changed, &mut self.random);
            if changed.check().is_ok() && self.random.one_in(2) {
                request = changed;
            }
        }
        request
    }
}
