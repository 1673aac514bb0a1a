//! Which bounds and structures of the problem each subtask's tests reach.
//!
//! Each file here covers one [`Group`]: the features that a subtask allows, and the features that an input has. Features
//! are found in the input itself, so they mean the same for anyone's tests.

mod row;
mod runs;
mod sizes;
mod thresholds;
mod values;
mod work;

use std::collections::BTreeSet;
use std::fmt;

use nile_problem::{Instance, Subtask};

use crate::Test;
pub(crate) use row::{Row, spread};

/// A kind of requirement.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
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
}

impl Group {
    /// Every group, in the order of reports.
    pub const ALL: &[Self] = &[Self::Sizes, Self::Values, Self::Thresholds, Self::Runs, Self::Time];
}

impl fmt::Display for Group {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Feature {
    Size(sizes::Size),
    /// Named by its description.
    Value(&'static str),
    Threshold(thresholds::Threshold),
    Run(runs::Run),
    /// Named by its description.
    Work(&'static str),
}

impl Feature {
    fn describe(self) -> (Group, String) {
        match self {
            Self::Size(size) => (Group::Sizes, size.to_string()),
            Self::Value(text) => (Group::Values, text.to_owned()),
            Self::Threshold(threshold) => (Group::Thresholds, threshold.to_string()),
            Self::Run(run) => (Group::Runs, run.to_string()),
            Self::Work(text) => (Group::Time, text.to_owned()),
        }
    }
}

pub(crate) fn features(instance: &Instance) -> BTreeSet<Feature> {
    let row = Row::of(instance);
    (sizes::found(&row).into_iter().map(Feature::Size))
        .chain(values::found(&row).into_iter().map(Feature::Value))
        .chain(thresholds::found(&row).into_iter().map(Feature::Threshold))
        .chain(runs::found(&row).into_iter().map(Feature::Run))
        .chain(work::found(&row).into_iter().map(Feature::Work))
        .collect()
}

fn allowed(subtask: Subtask) -> impl Iterator<Item = Feature> {
    (sizes::allowed(subtask).into_iter().map(Feature::Size))
        .chain(values::allowed(subtask).into_iter().map(Feature::Value))
        .chain(thresholds::allowed(subtask).into_iter().map(Feature::Threshold))
        .chain(runs::allowed(subtask).into_iter().map(Feature::Run))
        .chain(work::allowed(subtask).into_iter().map(Feature::Work))
}

/// Something that a subtask allows, and that a strong suite therefore has.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Requirement {
    /// Its kind.
    pub group: Group,
    /// What a test must have.
    pub description: String,
    /// Whether the subtask's tests have it.
    pub is_reached: bool,
}

/// What one subtask's tests reach.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Coverage {
    /// The subtask.
    pub subtask: Subtask,
    /// Everything that its limits allow.
    pub requirements: Vec<Requirement>,
}

impl Coverage {
    /// For every subtask. `features` has an entry for each of `tests`.
    pub(crate) fn of(tests: &[Test], features: &[BTreeSet<Feature>]) -> Vec<Self> {
        let of_subtask = |subtask: Subtask| {
            let members = tests.iter().zip(features).filter(|(test, _)| test.subtasks.contains(&subtask));
            let reached: BTreeSet<&Feature> = members.flat_map(|(_, features)| features).collect();
            let mut requirements: Vec<Requirement> = Vec::new();
            for feature in allowed(subtask) {
                let ((group, description), is_reached) = (feature.describe(), reached.contains(&feature));
                // Features that share a description make one requirement, which needs them all.
                match requirements.last_mut() {
                    Some(last) if last.description == description => last.is_reached &= is_reached,
                    _ => requirements.push(Requirement { group, description, is_reached }),
                }
            }
            Self { subtask, requirements }
        };
        Subtask::ALL.map(of_subtask).into()
    }

    /// The requirements that no test meets.
    pub fn gaps(&self) -> impl Iterator<Item = &Requirement> {
        self.requirements.iter().filter(|requirement| !requirement.is_reached)
    }

    /// How many of a group's requirements are met, and how many there are.
    pub fn tally(&self, group: Group) -> (usize, usize) {
        let members = || self.requirements.iter().filter(|requirement| requirement.group == group);
        (members().filter(|requirement| requirement.is_reached).count(), members().count())
    }
}
