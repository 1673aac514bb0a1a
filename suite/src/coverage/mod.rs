//! Which bounds and structures of the problem each subtask's tests reach.
//!
//! Solutions switch their method by size, so most features are demanded again in each size class. A
//! file here says which features a [`Scope`] demands, and which ones an input has. They are found
//! in the input itself, so they mean the same for anyone's tests.

mod blocks;
mod extremes;
mod joins;
mod left_out;
mod looks;
mod property;
mod row;
mod runs;
mod scope;
mod sizes;
mod sweep;
mod thresholds;
mod totals;
mod values;
mod work;

use std::collections::BTreeSet;
use std::fmt;

use nile_gen::SizeClass;
use nile_problem::{Contest, Subtask};
use property::Property;
pub(crate) use row::{Row, spread};
use scope::{Scope, Shortcuts};

use crate::Test;

/// A kind of requirement.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Group {
    /// N and Q.
    Sizes,
    /// The ends of each field's range, ties and orders.
    Values,
    /// D around a gap at which the answer changes.
    Thresholds,
    /// The lengths of runs, the place of their cheapest artifact, and the order of their events.
    Runs,
    /// Inputs that are far too much work for a slow method.
    Time,
    /// Answers and parts of them that are near the largest possible.
    Totals,
    /// N and the artifact left out, at the borders of the usual block sizes.
    Blocks,
    /// The weights or costs of another subtask, or nearly those.
    Looks,
}

impl Group {
    /// Every group, in the order of reports.
    pub const ALL: &[Self] = &[
        Self::Sizes,
        Self::Values,
        Self::Thresholds,
        Self::Runs,
        Self::Time,
        Self::Totals,
        Self::Blocks,
        Self::Looks,
    ];

    /// Its name in reports.
    pub fn title(self) -> String {
        if self == Self::Looks { "near misses".to_owned() } else { self.to_string() }
    }

    /// What it asks of the tests, for a reader who has not seen the manual.
    pub fn meaning(self) -> &'static str {
        match self {
            Self::Sizes => "the smallest and the largest N and Q",
            Self::Values => "weights, costs and D at their limits; ties; sorted and shuffled rows",
            Self::Thresholds => {
                "D just under, at and just over a difference of weights at which the answer changes"
            }
            Self::Runs => {
                "runs of artifacts that can share boats: their lengths, and which artifact goes \
                 alone"
            }
            Self::Time => "inputs that are far too much work for each slow method",
            Self::Totals => "answers near the largest possible, which overflow small types",
            Self::Blocks => {
                "sizes and positions at the borders of the usual block sizes, such as 256 or 317"
            }
            Self::Looks => "inputs that nearly fit an easier subtask",
        }
    }
}

impl fmt::Display for Group {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

const PROPERTIES: [(Group, &[Property]); 7] = [
    (Group::Sizes, sizes::RANGES),
    (Group::Values, values::VALUES),
    (Group::Runs, left_out::LEFT_OUT),
    (Group::Time, work::WORK),
    (Group::Totals, totals::TOTALS),
    (Group::Blocks, blocks::LENGTHS),
    (Group::Looks, looks::LOOKS),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Feature {
    Size(sizes::Size),
    Crossing(extremes::Crossing),
    Threshold(thresholds::Threshold),
    Structure(runs::Structure),
    Border(blocks::Border),
    /// Named by its description.
    Property(Group, &'static str),
}

impl Feature {
    fn group(self) -> Group {
        match self {
            Self::Size(_) => Group::Sizes,
            Self::Crossing(_) => Group::Values,
            Self::Threshold(_) => Group::Thresholds,
            Self::Structure(_) => Group::Runs,
            Self::Border(_) => Group::Blocks,
            Self::Property(group, _) => group,
        }
    }

    /// How much it matters when not all can be met. The enumerated ones are many and alike, so each
    /// weighs less. So does one that comes again in every size class.
    fn weight(self, scope: Scope) -> i64 {
        let own = match self {
            Self::Crossing(_) => 1,
            Self::Threshold(_) | Self::Structure(_) | Self::Border(_) => 3,
            Self::Property(Group::Blocks, _) => 3,
            Self::Property(Group::Looks, _) => 6,
            Self::Size(_) | Self::Property(..) => 9,
        };
        if scope.is_any_size() || self.group() == Group::Time { 3 * own } else { own }
    }

    /// How much it matters to have one such test at all. The most go to common mistakes that only a test
    /// which is made for them can catch.
    fn trap_weight(self) -> i64 {
        match self {
            Self::Property(Group::Looks, _) | Self::Property(_, left_out::FAR_FROM_THE_ENDS) => 30,
            Self::Property(group, _) if group != Group::Blocks => 3,
            _ => 1,
        }
    }

    fn description(self) -> String {
        match self {
            Self::Size(size) => size.to_string(),
            Self::Crossing(crossing) => crossing.to_string(),
            Self::Threshold(threshold) => threshold.to_string(),
            Self::Structure(structure) => structure.to_string(),
            Self::Border(border) => border.to_string(),
            Self::Property(_, text) => text.to_owned(),
        }
    }
}

/// What one input has.
#[derive(Clone, Debug)]
pub(crate) struct Features {
    found: BTreeSet<Feature>,
    shortcuts: Shortcuts,
}

impl Features {
    pub(crate) fn of(row: &Row) -> Self {
        Self { found: found(row), shortcuts: Shortcuts::of(row.instance) }
    }

    /// Solutions keep their subtask code, so the corner cases count only in a test that reaches the
    /// general code.
    fn counts_in(&self, scope: Scope, feature: Feature) -> bool {
        let is_corner_case =
            matches!(feature.group(), Group::Runs | Group::Thresholds | Group::Totals);
        let may_bypass =
            !scope.is_any_size() && !scope.is_tiny() && !scope.is_general(self.shortcuts);
        !(may_bypass && is_corner_case) && self.found.contains(&feature)
    }
}

fn found(row: &Row) -> BTreeSet<Feature> {
    let properties = PROPERTIES.into_iter().flat_map(|(group, table)| {
        property::found(table, row).map(move |text| Feature::Property(group, text))
    });
    (sizes::found(row).into_iter().map(Feature::Size))
        .chain(extremes::found(row).into_iter().map(Feature::Crossing))
        .chain(thresholds::found(row).into_iter().map(Feature::Threshold))
        .chain(runs::found(row).into_iter().map(Feature::Structure))
        .chain(blocks::found(row).into_iter().map(Feature::Border))
        .chain(properties)
        .collect()
}

fn demanded(scope: Scope) -> impl Iterator<Item = Feature> {
    let properties = PROPERTIES.into_iter().flat_map(move |(group, table)| {
        property::demanded(table, scope).map(move |text| Feature::Property(group, text))
    });
    (sizes::demanded(scope).into_iter().map(Feature::Size))
        .chain(extremes::demanded(scope).into_iter().map(Feature::Crossing))
        .chain(thresholds::demanded(scope).into_iter().map(Feature::Threshold))
        .chain(runs::demanded(scope).into_iter().map(Feature::Structure))
        .chain(blocks::demanded(scope).into_iter().map(Feature::Border))
        .chain(properties)
}

/// Something that a subtask allows, and that a strong suite therefore has.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Requirement {
    pub group: Group,
    /// What a test must have.
    pub description: String,
    /// The size that such a test must have; `None` if any will do.
    pub size_class: Option<SizeClass>,
    /// Whether the subtask's tests have it.
    pub is_reached: bool,
}

/// What one subtask's tests reach.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Coverage {
    pub subtask: Subtask,
    /// Everything that its limits allow.
    pub requirements: Vec<Requirement>,
}

/// A requirement of one subtask, and the tests that help to meet it.
pub(crate) struct Need {
    pub(crate) subtask: Subtask,
    pub(crate) requirement: Requirement,
    pub(crate) weight: i64,
    pub(crate) trap_weight: i64,
    /// Most have one part, and some need several tests. Each part has the places of the tests that
    /// meet it.
    pub(crate) parts: Vec<Vec<usize>>,
}

impl Need {
    /// All those of `contest`, by subtask. `features` has an entry for each of `tests`.
    pub(crate) fn all_in(contest: Contest, tests: &[Test], features: &[Features]) -> Vec<Self> {
        let scopes = contest.subtasks().into_iter().flat_map(Scope::all_in);
        scopes.flat_map(|scope| Self::all_of(scope, tests, features)).collect()
    }

    fn all_of(scope: Scope, tests: &[Test], features: &[Features]) -> Vec<Self> {
        let members: Vec<usize> =
            (0..tests.len()).filter(|&at| scope.includes(&tests[at])).collect();
        let mut needs: Vec<Self> = Vec::new();
        for feature in demanded(scope) {
            let mut part = members.clone();
            part.retain(|&member| features[member].counts_in(scope, feature));
            let (group, description) = (feature.group(), feature.description());
            let is_reached = !part.is_empty();
            // Features that share a description make one requirement, which needs them all.
            match needs.last_mut() {
                Some(last) if last.requirement.description == description => {
                    last.requirement.is_reached &= is_reached;
                    last.parts.push(part);
                }
                _ => {
                    let size_class = scope.class;
                    let requirement = Requirement { group, description, size_class, is_reached };
                    let (subtask, weight) = (scope.subtask, feature.weight(scope));
                    needs.push(Self {
                        subtask,
                        requirement,
                        weight,
                        trap_weight: feature.trap_weight(),
                        parts: vec![part],
                    });
                }
            }
        }
        needs
    }

    /// Whether the tests that `are_there` meet all its parts.
    pub(crate) fn is_met(&self, are_there: impl Fn(usize) -> bool) -> bool {
        self.parts.iter().all(|part| part.iter().any(|&test| are_there(test)))
    }
}

impl Coverage {
    /// For each subtask that `needs` are of.
    pub(crate) fn of(needs: &[Need]) -> Vec<Self> {
        let of_subtask = |needs: &[Need]| Self {
            subtask: needs[0].subtask,
            requirements: needs.iter().map(|need| need.requirement.clone()).collect(),
        };
        needs.chunk_by(|left, right| left.subtask == right.subtask).map(of_subtask).collect()
    }

    /// The requirements that no test meets.
    pub fn gaps(&self) -> impl Iterator<Item = &Requirement> {
        self.requirements.iter().filter(|requirement| !requirement.is_reached)
    }

    /// How many of a group's requirements are met, and how many there are.
    pub fn tally(&self, group: Group) -> (usize, usize) {
        self.tally_where(|requirement| requirement.group == group)
    }

    /// The same for the requirements of a size class, or for those that any size may meet.
    pub fn tally_in(&self, size_class: Option<SizeClass>) -> (usize, usize) {
        self.tally_where(|requirement| requirement.size_class == size_class)
    }

    fn tally_where(&self, is_member: impl Fn(&Requirement) -> bool) -> (usize, usize) {
        let members = || self.requirements.iter().filter(|requirement| is_member(requirement));
        (members().filter(|requirement| requirement.is_reached).count(), members().count())
    }
}
