//! The tests that a requirement is about: all of a subtask's, or those of one size class.

use nile_gen::{Artifacts, Queries, SizeClass};
use nile_problem::limits::MAX_Q;
use nile_problem::{Instance, Subtask, WeightRule};

use crate::Test;

/// The ways in which a solution could hand an input to its code for a narrower subtask, whatever
/// the input's size.
#[derive(Clone, Copy, Debug)]
pub(super) struct Shortcuts {
    by_weights: bool,
    by_costs: bool,
}

impl Shortcuts {
    pub(super) fn of(instance: &Instance) -> Self {
        Self {
            by_weights: Subtask::ALL.into_iter().any(|subtask| subtask.has_weights_of(instance)),
            by_costs: Subtask::ALL.into_iter().any(|subtask| subtask.has_costs_of(instance)),
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Scope {
    pub(super) subtask: Subtask,
    pub(super) class: Option<SizeClass>,
}

impl Scope {
    /// The whole subtask, and then each class that it allows.
    pub(super) fn all_in(subtask: Subtask) -> impl Iterator<Item = Self> {
        let classes = SizeClass::all_in(subtask).into_iter().map(Some);
        [None].into_iter().chain(classes).map(move |class| Self { subtask, class })
    }

    pub(super) fn includes(self, test: &Test) -> bool {
        test.subtasks.contains(&self.subtask)
            && (self.is_any_size() || self.class == SizeClass::of(test.n, test.q))
    }

    /// Whether an input offers only the shortcuts that the whole subtask does.
    pub(super) fn is_general(self, shortcuts: Shortcuts) -> bool {
        !(shortcuts.by_weights && self.has_free_weights()
            || shortcuts.by_costs && self.has_free_costs())
    }

    pub(super) fn is_any_size(self) -> bool {
        self.class.is_none()
    }

    pub(super) fn is_tiny(self) -> bool {
        self.class.is_some_and(|class| class.artifacts == Artifacts::Tiny)
    }

    /// Whether it lies between the sizes that the subtasks suggest. Few solutions have a method
    /// for such a class alone, so less is demanded of it.
    pub(super) fn is_middling(self) -> bool {
        self.class.is_some_and(|class| {
            class.artifacts == Artifacts::Middling || class.queries == Queries::Middling
        })
    }

    /// Whether it is one of the other classes.
    pub(super) fn is_main_class(self) -> bool {
        !self.is_any_size() && !self.is_middling()
    }

    /// Whether it is a main class with the most artifacts that the subtask allows.
    pub(super) fn is_top(self) -> bool {
        !self.is_middling()
            && self.class.is_some_and(|class| *class.n().end() == self.subtask.max_n())
    }

    pub(super) fn allows_many_queries(self) -> bool {
        self.subtask.max_q() == MAX_Q
    }

    pub(super) fn has_few_queries(self) -> bool {
        self.class.is_some_and(|class| class.queries == Queries::Few)
    }

    pub(super) fn has_free_weights(self) -> bool {
        self.subtask.weights() == WeightRule::Free
    }

    pub(super) fn has_free_costs(self) -> bool {
        self.subtask.fixed_costs().is_none()
    }

    pub(super) fn is_class_with_free_costs(self) -> bool {
        self.is_main_class() && self.has_free_costs()
    }

    pub(super) fn is_top_with_free_costs(self) -> bool {
        self.is_top() && self.has_free_costs()
    }

    /// Then there can be an artifact that may not be left out.
    pub(super) fn has_unequal_weights(self) -> bool {
        self.subtask.weights() != WeightRule::AllOne
    }
}
