//! The named families, each in a file of its own.

mod apart;
mod balanced;
pub(crate) mod borders;
mod chains;
mod collisions;
mod decoys;
mod distinct_gaps;
pub(crate) mod event_orders;
mod extremes;
mod islands;
mod long_runs;
mod looks;
mod medley;
mod mixed;
mod near_misses;
mod odd_runs;
mod one_run;
mod patterns;
mod pivots;
mod ramp;
mod satellites;
mod small_gaps;
mod triples;
pub(crate) mod uniform;

use std::fmt;
use std::str::FromStr;

use nile_problem::{Subtask, WeightRule};
use serde::Deserialize;

use crate::random::Random;
use crate::shape::{Frame, Shape};

type DrawShape = fn(&Frame, &mut Random) -> Shape;

/// How a family draws, which also decides the options that it takes.
#[derive(Clone, Copy)]
pub(crate) enum Draw {
    Uniform,
    Plain(DrawShape),
    WithCheapest(DrawShape),
    /// Takes the cheapest by position too.
    OneRun(DrawShape),
    Paged(DrawShape),
}

struct Entry {
    name: &'static str,
    draw: Draw,
    /// Whether it has anything to offer where the subtask fixes the weights.
    serves_all: bool,
    is_aimed_at_a_library: bool,
    description: &'static str,
}

const fn for_all(name: &'static str, draw: Draw, description: &'static str) -> Entry {
    Entry { name, draw, serves_all: true, is_aimed_at_a_library: false, description }
}

const fn for_free_weights(name: &'static str, draw: Draw, description: &'static str) -> Entry {
    Entry { serves_all: false, ..for_all(name, draw, description) }
}

const fn against_a_library(name: &'static str, draw: Draw, description: &'static str) -> Entry {
    Entry { is_aimed_at_a_library: true, ..for_free_weights(name, draw, description) }
}

/// The first is the default. Those aimed at a library come last, and stay out of the default suite.
#[rustfmt::skip]
const FAMILIES: [Entry; 38] = [
    for_all("mixed", Draw::Plain(mixed::draw), "irregular and repeated gaps, with queries at the ones that matter"),
    for_all("uniform", Draw::Uniform, "every value uniform in its range; weak, since most D join everything"),
    for_all("one-run", Draw::OneRun(one_run::equal_gaps), "equal gaps, with the cheapest artifact at a chosen place"),
    for_free_weights("equal-weights", Draw::OneRun(one_run::equal_weights), "one weight for all, with the cheapest at a chosen place"),
    for_free_weights("odd-runs", Draw::WithCheapest(odd_runs::draw), "short odd runs whose cheapest is just skippable, or just not"),
    for_free_weights("long-runs", Draw::Plain(long_runs::draw), "runs of every magnitude, each with one cheap artifact inside"),
    for_free_weights("small-gaps", Draw::Plain(small_gaps::draw), "random gaps from a handful of values, so that ties abound"),
    for_free_weights("patterns", Draw::Paged(patterns::draw), "every short run with gaps of 0, D/2 or D, and every cheapest"),
    for_free_weights("event-orders", Draw::Paged(event_orders::draw), "every order of joins and skips in runs of up to five"),
    for_free_weights("islands", Draw::Plain(islands::draw), "a cheap artifact between two far clusters: huge thresholds"),
    for_free_weights("extremes", Draw::Plain(extremes::draw), "weights, costs and queries at and next to their limits"),
    for_free_weights("apart", Draw::Plain(apart::draw), "most queries below every gap; punishes walking the runs"),
    for_free_weights("staircase", Draw::Plain(distinct_gaps::staircase), "the most distinct gaps, each one asked about; punishes caching"),
    for_free_weights("snowball-up", Draw::Plain(distinct_gaps::snowball_up), "a huge run grows to the right; punishes lopsided merging"),
    for_free_weights("snowball-down", Draw::Plain(distinct_gaps::snowball_down), "a huge run grows to the left"),
    for_free_weights("snowball-out", Draw::Plain(distinct_gaps::snowball_out), "a huge run grows on alternate sides"),
    for_free_weights("ramp-up", Draw::Plain(ramp::up), "joins left to right, all before any skip; deep union-find trees"),
    for_free_weights("ramp-down", Draw::Plain(ramp::down), "joins right to left, all before any skip"),
    for_free_weights("balanced", Draw::Plain(balanced::draw), "runs join with their equals; the worst for small-to-large"),
    for_free_weights("medley", Draw::Plain(medley::draw), "both ends of the row, all short runs and huge thresholds at once"),
    for_all("decoys", Draw::OneRun(decoys::draw), "one odd run full of cheap artifacts that may not be left out"),
    for_free_weights("borders", Draw::Plain(borders::draw), "long runs that leave out the artifacts at the borders of blocks"),
    for_free_weights("satellites", Draw::Plain(satellites::draw), "short runs join a long one, and each brings a cheaper artifact"),
    for_free_weights("ones", Draw::OneRun(looks::ones), "the weights of subtask 1, with queries that all differ"),
    for_free_weights("consecutive", Draw::OneRun(looks::consecutive), "the weights of subtask 2, with queries that all differ"),
    for_free_weights("looks-ones", Draw::Plain(looks::looks_ones), "the weights of subtask 1, but for two inner rows"),
    for_free_weights("looks-consecutive", Draw::Plain(looks::looks_consecutive), "the weights of subtask 2, but for four inner rows"),
    for_free_weights("swapped", Draw::Plain(looks::swapped), "the weights of subtask 2, with two inner rows swapped"),
    for_free_weights("almost-ones", Draw::Paged(near_misses::almost_ones), "the weights of subtask 1, but for one value"),
    for_free_weights("almost-consecutive", Draw::Paged(near_misses::almost_consecutive), "the weights of subtask 2, but for one value"),
    for_free_weights("ones-or-consecutive", Draw::Plain(near_misses::ones_or_consecutive), "each weight is that of subtask 1 or of subtask 2"),
    for_free_weights("chain-up", Draw::Plain(chains::up), "the deepest union-find: a run grows to the right before its skips"),
    for_free_weights("chain-down", Draw::Plain(chains::down), "the same, growing to the left"),
    for_free_weights("triples", Draw::Plain(triples::draw), "runs of three, far apart; punishes walking the odd runs"),
    against_a_library("median-pivot", Draw::Plain(pivots::median_of_three), "an order that defeats a quicksort with the median of three"),
    against_a_library("middle-pivot", Draw::Plain(pivots::middle), "an order that defeats a quicksort with the middle as its pivot"),
    against_a_library("equal-low-bits", Draw::Plain(collisions::equal_low_bits), "weights and queries that collide in pb_ds's gp_hash_table"),
    against_a_library("bucket-multiples", Draw::Paged(collisions::bucket_multiples), "weights and queries that collide in libstdc++'s unordered_map"),
];

/// A named kind of input. It prints as, and parses from, its name.
#[derive(Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub struct Family(usize);

impl Family {
    /// Every family, the default first.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..FAMILIES.len()).map(Self)
    }

    /// One line on what it makes.
    pub fn description(self) -> &'static str {
        FAMILIES[self.0].description
    }

    /// The subtasks that it can make inputs for.
    pub fn subtasks(self) -> Vec<Subtask> {
        Subtask::ALL.into_iter().filter(|&subtask| self.serves(subtask)).collect()
    }

    /// Whether it is made to slow down a library or a common sort. A score should not depend on
    /// such an input.
    pub fn is_aimed_at_a_library(self) -> bool {
        FAMILIES[self.0].is_aimed_at_a_library
    }

    pub(crate) fn serves(self, subtask: Subtask) -> bool {
        FAMILIES[self.0].serves_all || subtask.weights() == WeightRule::Free
    }

    pub(crate) fn draw(self) -> Draw {
        FAMILIES[self.0].draw
    }
}

/// A word that names no family.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the families are {}", FAMILIES.map(|entry| entry.name).join(", "))]
pub struct UnknownFamily;

impl FromStr for Family {
    type Err = UnknownFamily;

    fn from_str(name: &str) -> Result<Self, UnknownFamily> {
        FAMILIES.iter().position(|entry| entry.name == name).map(Self).ok_or(UnknownFamily)
    }
}

impl TryFrom<String> for Family {
    type Error = UnknownFamily;

    fn try_from(name: String) -> Result<Self, UnknownFamily> {
        name.parse()
    }
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(FAMILIES[self.0].name)
    }
}

impl fmt::Debug for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
