//! The arguments of `gen`, and which of them go together.

use std::collections::BTreeSet;
use std::fmt;

use nile_problem::limits::MAX_QUERY;
use nile_problem::{Instance, Subtask, Violation, WeightRule};
use serde::Deserialize;

use crate::families::{Draw, uniform};
use crate::random::Random;
use crate::shape::Frame;
use crate::{Costs, Family, Order, Spot, Weights};

const MAX_PAGE: usize = 100;
/// The styles that [follow ranks](Costs::follows_ranks).
const RANKED_COSTS: &str = "random, small, close, climbing, tied, opposed or equal-a";

/// Everything that decides an input. It prints as the `gen` command that makes the same input.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub struct Request {
    /// The subtask that the input must fit.
    pub subtask: Subtask,
    /// Any value.
    #[serde(default)]
    pub seed: u64,
    /// The shape of the weights.
    #[serde(default)]
    pub family: Family,
    /// By default the subtask's largest N or one less, each half of the time; always the largest
    /// for `uniform`.
    pub n: Option<usize>,
    /// By default the subtask's largest Q.
    pub q: Option<usize>,
    /// By default drawn from the seed.
    pub weights: Option<Weights>,
    /// By default what suits the family.
    pub costs: Option<Costs>,
    /// The order of the rows; shuffled by default, where the weights are free.
    pub order: Option<Order>,
    /// Shuffled by default.
    pub query_order: Option<Order>,
    /// The place of each run's cheapest artifact, and optionally of the runner-up.
    #[serde(default)]
    pub cheapest: Vec<Spot>,
    /// In place of `cheapest`: the positions of the cheapest artifacts in order of weight, from 0,
    /// the cheapest first.
    #[serde(default)]
    pub cheapest_at: Vec<usize>,
    /// Which part of an enumeration, counting from 1.
    pub page: Option<usize>,
    /// The greatest query. Larger ones are lowered to it, and one at least has this value.
    pub largest_d: Option<u32>,
}

/// Why a request cannot be met as it stands.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum RequestError {
    #[error(transparent)]
    Size(#[from] Violation),
    #[error("family {0} cannot serve subtask {1}, which demands {rules}; it serves {served}",
        rules = .1.added_limits().join(", "), served = Subtask::list(&.0.subtasks()))]
    FamilyInSubtask(Family, Subtask),
    #[error("--{0} cannot be used in subtask {1}, which demands {rules}", rules = .1.added_limits().join(", "))]
    OptionInSubtask(&'static str, Subtask),
    #[error("family {1} takes no --{0}")]
    OptionInFamily(&'static str, Family),
    #[error("--cheapest takes one or two places, and costs that are {RANKED_COSTS}")]
    Cheapest,
    #[error(
        "--cheapest-at takes distinct positions from 0 to {0}, costs that are {RANKED_COSTS}, \
         and no --cheapest beside it"
    )]
    CheapestAt(usize),
    #[error("--page must be between 1 and {MAX_PAGE}")]
    Page,
    #[error("--largest-d must be between 1 and {MAX_QUERY}")]
    LargestD,
}

impl Request {
    /// The default family with seed 0, at full size.
    pub fn new(subtask: Subtask) -> Self {
        Self {
            subtask,
            seed: 0,
            family: Family::default(),
            n: None,
            q: None,
            weights: None,
            costs: None,
            order: None,
            query_order: None,
            cheapest: Vec::new(),
            cheapest_at: Vec::new(),
            page: None,
            largest_d: None,
        }
    }

    /// The input, exactly as asked for: nothing is clamped or ignored.
    pub fn generate(&self) -> Result<Instance, RequestError> {
        self.check()?;
        let (subtask, random) = (self.subtask, &mut Random::new(self.seed));
        let q = self.q.unwrap_or(subtask.max_q());
        let (artifacts, queries) = match self.family.draw() {
            Draw::Uniform => uniform::draw(subtask, self.n.unwrap_or(subtask.max_n()), q, random),
            Draw::Plain(draw)
            | Draw::WithCheapest(draw)
            | Draw::OneRun(draw)
            | Draw::Paged(draw) => {
                let n = self.n.unwrap_or(subtask.max_n() - random.below(2));
                let Self { weights, costs, order, query_order, largest_d, .. } = *self;
                let (cheapest, cheapest_at, page) =
                    (&self.cheapest, &self.cheapest_at, self.page.unwrap_or(1));
                let frame = Frame {
                    subtask,
                    n,
                    q,
                    cheapest,
                    cheapest_at,
                    page,
                    weights,
                    costs,
                    order,
                    query_order,
                    largest_d,
                };
                draw(&frame, random).finish(&frame, random)
            }
        };
        Ok(Instance::new(artifacts, queries).expect("every family keeps to the limits"))
    }

    /// Whether its input fits `subtask` at every seed, as far as that shows without making it.
    pub fn is_sure_to_fit(&self, subtask: Subtask) -> bool {
        let own = self.subtask;
        // The rules for the weights agree on the first artifact.
        let is_just_one = self.n == Some(1) && own.weights() != WeightRule::Free;
        self.n.unwrap_or(own.max_n()) <= subtask.max_n()
            && self.q.unwrap_or(own.max_q()) <= subtask.max_q()
            && (is_just_one || [WeightRule::Free, own.weights()].contains(&subtask.weights()))
            && (self.costs == Some(Costs::Unit)
                || [None, own.fixed_costs()].contains(&subtask.fixed_costs()))
    }

    pub(crate) fn check(&self) -> Result<(), RequestError> {
        let (subtask, family) = (self.subtask, self.family);
        self.n.map(|n| subtask.check_n(n)).transpose()?;
        self.q.map(|q| subtask.check_q(q)).transpose()?;
        if !family.serves(subtask) {
            return Err(RequestError::FamilyInSubtask(family, subtask));
        }
        let (draw, has_free_costs) = (family.draw(), subtask.fixed_costs().is_none());
        for (option, _) in self.options() {
            let (suits_family, suits_subtask) = match option {
                "weights" => (true, subtask.weights() == WeightRule::Free),
                "costs" => (true, has_free_costs),
                "order" => (true, subtask.weights() != WeightRule::Consecutive),
                "cheapest" => {
                    (matches!(draw, Draw::WithCheapest(_) | Draw::OneRun(_)), has_free_costs)
                }
                "cheapest-at" => (matches!(draw, Draw::OneRun(_)), has_free_costs),
                "page" => (matches!(draw, Draw::Paged(_)), true),
                _ => (true, true),
            };
            if !suits_family || matches!(draw, Draw::Uniform) {
                return Err(RequestError::OptionInFamily(option, family));
            } else if !suits_subtask {
                return Err(RequestError::OptionInSubtask(option, subtask));
            }
        }
        self.check_cheapest()?;
        if self.page.is_some_and(|page| !(1..=MAX_PAGE).contains(&page)) {
            Err(RequestError::Page)
        } else if self.largest_d.is_some_and(|d| !(1..=MAX_QUERY).contains(&d)) {
            Err(RequestError::LargestD)
        } else {
            Ok(())
        }
    }

    fn check_cheapest(&self) -> Result<(), RequestError> {
        let follows_ranks = self.costs.is_none_or(Costs::follows_ranks);
        if self.cheapest.len() > 2 || !(self.cheapest.is_empty() || follows_ranks) {
            return Err(RequestError::Cheapest);
        }
        // Without `n`, the seed may choose one artifact less than the most.
        let last = self.n.unwrap_or(self.subtask.max_n() - 1) - 1;
        let positions: BTreeSet<usize> =
            self.cheapest_at.iter().copied().filter(|&at| at <= last).collect();
        let is_met =
            positions.len() == self.cheapest_at.len() && follows_ranks && self.cheapest.is_empty();
        if is_met || self.cheapest_at.is_empty() {
            Ok(())
        } else {
            Err(RequestError::CheapestAt(last))
        }
    }

    /// The options beyond the sizes that are set, as they are typed.
    fn options(&self) -> impl Iterator<Item = (&'static str, String)> {
        fn name(choice: Option<impl Into<&'static str>>) -> Option<String> {
            choice.map(|choice| choice.into().to_owned())
        }
        let list = |items: Vec<String>| (!items.is_empty()).then(|| items.join(","));
        let options = [
            ("weights", name(self.weights)),
            ("costs", name(self.costs)),
            ("order", name(self.order)),
            ("query-order", name(self.query_order)),
            ("cheapest", list(self.cheapest.iter().filter_map(|spot| name(Some(spot))).collect())),
            ("cheapest-at", list(self.cheapest_at.iter().map(usize::to_string).collect())),
            ("page", self.page.map(|page| page.to_string())),
            ("largest-d", self.largest_d.map(|d| d.to_string())),
        ];
        options.into_iter().filter_map(|(option, value)| Some((option, value?)))
    }
}

impl fmt::Display for Request {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "gen --subtask {} --seed {} --family {}", self.subtask, self.seed, self.family)?;
        let sizes = [("n", self.n), ("q", self.q)]
            .into_iter()
            .filter_map(|(size, value)| Some((size, value?.to_string())));
        sizes.chain(self.options()).try_for_each(|(option, value)| write!(f, " --{option} {value}"))
    }
}
