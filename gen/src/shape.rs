//! What a family draws, and how that becomes an input.

use nile_problem::limits::{MAX_QUERY, MAX_WEIGHT};
use nile_problem::{Artifact, Subtask, WeightRule};

use crate::costs::Rank;
use crate::random::Random;
use crate::{Costs, Order, Spot, Weights};

/// The most that all gaps can add up to.
pub(crate) const SPAN: u32 = MAX_WEIGHT - 1;

/// What a family is asked for.
pub(crate) struct Frame<'a> {
    pub(crate) subtask: Subtask,
    pub(crate) n: usize,
    pub(crate) q: usize,
    /// Where the cheapest artifact of a run stands, and then the runner-up. Empty leaves it to
    /// chance.
    pub(crate) cheapest: &'a [Spot],
    pub(crate) cheapest_at: &'a [usize],
    pub(crate) page: usize,
    /// These five are applied to the shape after the family has drawn it.
    pub(crate) weights: Option<Weights>,
    pub(crate) costs: Option<Costs>,
    pub(crate) order: Option<Order>,
    pub(crate) query_order: Option<Order>,
    pub(crate) largest_d: Option<u32>,
}

impl Frame<'_> {
    /// The largest gap that every pair of neighbours can have at once.
    pub(crate) fn widest_gap(&self) -> u32 {
        SPAN / (self.n as u32 - 1).max(1)
    }

    /// The spots asked for, or two at random.
    pub(crate) fn spots(&self, random: &mut Random) -> Vec<Spot> {
        match self.cheapest {
            [] => vec![random.pick(&Spot::DRAWN), random.pick(&Spot::DRAWN)],
            asked => asked.to_vec(),
        }
    }

    /// The positions of the cheapest artifacts of a run from `start` to the end, the cheapest
    /// first.
    pub(crate) fn cheapest_positions(&self, start: usize, random: &mut Random) -> Vec<usize> {
        match self.cheapest_at {
            [] => {
                self.spots(random).iter().map(|spot| start + spot.offset(self.n - start)).collect()
            }
            asked => asked.to_vec(),
        }
    }
}

/// A value of D relative to a gap, so that it stays at, just under or just over the gap when all
/// gaps are stretched.
#[derive(Clone, Copy)]
pub(crate) struct Query {
    gap: u32,
    nudge: i64,
}

impl Query {
    pub(crate) const LEAST: Self = Self::at(0);
    pub(crate) const GREATEST: Self = Self::at(MAX_QUERY);

    pub(crate) const fn at(gap: u32) -> Self {
        Self { gap, nudge: 0 }
    }

    pub(crate) const fn under(gap: u32) -> Self {
        Self { gap, nudge: -1 }
    }

    pub(crate) const fn over(gap: u32) -> Self {
        Self { gap, nudge: 1 }
    }

    fn stretched(self, factor: u32) -> u32 {
        (i64::from(self.gap) * i64::from(factor) + self.nudge).clamp(1, MAX_QUERY.into()) as u32
    }
}

/// A row of artifacts in order of weight.
#[derive(Default)]
pub(crate) struct Shape {
    /// The N − 1 differences between neighbours, adding up to at most [`SPAN`].
    pub(crate) gaps: Vec<u32>,
    /// How far the lightest artifact is above 1, where the weights are low.
    pub(crate) first_gap: u32,
    /// The artifacts that are to be cheap, by position.
    pub(crate) cheap: Vec<(usize, Rank)>,
    /// The queries that matter, the most telling first. Any others go to random thresholds.
    pub(crate) queries: Vec<Query>,
    /// The costs that suit it, unless others are asked for.
    pub(crate) costs: Option<Costs>,
    /// Likewise, where its weights lie.
    pub(crate) weights: Option<Weights>,
    /// Likewise, for each row of the input, the position in order of weight that it comes from.
    pub(crate) row_order: Option<Vec<usize>>,
    /// The same for the queries.
    pub(crate) query_order: Option<Vec<usize>>,
}

impl Shape {
    pub(crate) fn new(gaps: Vec<u32>, queries: impl Into<Vec<Query>>) -> Self {
        Self { gaps, queries: queries.into(), ..Self::default() }
    }

    /// Ranks the artifacts at `positions`, the cheapest first.
    pub(crate) fn make_cheap(&mut self, positions: impl IntoIterator<Item = usize>) {
        self.cheap.extend(positions.into_iter().zip((0..).map(Rank)));
    }

    /// Makes the artifact at `position` skippable from D = `threshold` on. It joins its neighbours
    /// at half of that.
    pub(crate) fn bridge(&mut self, position: usize, threshold: u32) {
        (self.gaps[position - 1], self.gaps[position]) = (threshold / 2, threshold.div_ceil(2));
    }

    pub(crate) fn finish(self, frame: &Frame, random: &mut Random) -> (Vec<Artifact>, Vec<u32>) {
        let has_free_weights = frame.subtask.weights() == WeightRule::Free;
        let drawn = random.pick(&[Weights::Low, Weights::High, Weights::Wide]);
        let span: u32 = self.gaps.iter().sum();
        let placement = frame.weights.or(self.weights).unwrap_or(if has_free_weights {
            drawn
        } else {
            Weights::Low
        });
        let (first_weight, factor) = match placement {
            Weights::Low => (1 + self.first_gap, 1),
            Weights::High => (MAX_WEIGHT - span, 1),
            Weights::Wide => (MAX_WEIGHT - SPAN / span.max(1) * span, SPAN / span.max(1)),
        };
        let later_weights = self.gaps.iter().scan(first_weight, |weight, gap| {
            *weight += gap * factor;
            Some(*weight)
        });
        let weights = std::iter::once(first_weight).chain(later_weights);
        let costs = self.draw_costs(frame, random).into_iter();
        let mut artifacts: Vec<Artifact> = costs
            .zip(weights)
            .map(|((alone, shared), weight)| Artifact { weight, alone, shared })
            .collect();
        let usual = if has_free_weights { Order::Shuffled } else { Order::Sorted };
        match (frame.order, &self.row_order) {
            (None, Some(own)) => artifacts = rearranged(&artifacts, own),
            (asked, _) => asked.unwrap_or(usual).apply_to_sorted(&mut artifacts, random),
        }

        let query = |index: usize| {
            self.queries.get(index).copied().unwrap_or_else(|| self.random_threshold(random))
        };
        let mut queries: Vec<u32> =
            (0..frame.q).map(query).map(|query| query.stretched(factor)).collect();
        if let Some(largest) = frame.largest_d {
            make_largest(largest, &mut queries);
        }
        if frame.query_order.map_or(self.query_order.is_some(), |asked| asked != Order::Shuffled) {
            queries.sort_unstable();
        }
        match (frame.query_order, &self.query_order) {
            (None, Some(own)) => queries = rearranged(&queries, own),
            (asked, _) => asked.unwrap_or(Order::Shuffled).apply_to_sorted(&mut queries, random),
        }
        (artifacts, queries)
    }

    fn draw_costs(&self, frame: &Frame, random: &mut Random) -> Vec<(u32, u32)> {
        let n = self.gaps.len() + 1;
        if let Some(fixed) = frame.subtask.fixed_costs() {
            return vec![fixed; n];
        }
        let mut ranks = vec![None; n];
        for &(position, rank) in &self.cheap {
            ranks[position] = Some(rank.min(ranks[position].unwrap_or(rank)));
        }
        frame.costs.or(self.costs).unwrap_or(Costs::Random).draw(&ranks, random)
    }

    /// Usually a query at or next to the gap between two artifacts that are one or two places
    /// apart.
    fn random_threshold(&self, random: &mut Random) -> Query {
        if self.gaps.is_empty() || random.one_in(64) {
            let anywhere = Query { gap: 0, nudge: random.any_magnitude(MAX_QUERY).into() };
            return random.pick(&[Query::LEAST, Query::GREATEST, anywhere, anywhere]);
        }
        let gap = self.gaps[random.below(self.gaps.len())..].iter().take(1 + random.below(2)).sum();
        random.pick(&[Query::under(gap), Query::at(gap), Query::at(gap), Query::over(gap)])
    }
}

/// If no query reaches `largest`, the least telling one gives way.
fn make_largest(largest: u32, queries: &mut [u32]) {
    for query in queries.iter_mut() {
        *query = largest.min(*query);
    }
    if !queries.contains(&largest) {
        queries[queries.len() - 1] = largest;
    }
}

fn rearranged<T: Copy>(sorted: &[T], order: &[usize]) -> Vec<T> {
    order.iter().map(|&position| sorted[position]).collect()
}
