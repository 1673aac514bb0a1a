//! Solutions by tests: a strip of coloured cells for each solution.

use nile_judge::{Judgement, TestResult, Verdict};
use nile_problem::escape;

use crate::marginal;
use crate::units::{mebibytes, seconds};

/// A narrower cell has no room for its verdict's letter or its test's name.
const READABLE_CELL_PIXELS: usize = 10;

pub(super) struct Grid<'a> {
    pub(super) strips: Vec<Strip<'a>>,
}

pub(super) struct Strip<'a> {
    pub(super) name: String,
    /// The number in the address of its report, if the page has one.
    pub(super) report: Option<usize>,
    pub(super) tests: &'a [TestResult],
}

impl<'a> Grid<'a> {
    pub(super) fn new(rows: impl Iterator<Item = (String, Option<usize>, &'a Judgement)>) -> Self {
        Self {
            strips: rows
                .map(|(name, report, judgement)| Strip { name, report, tests: &judgement.tests })
                .collect(),
        }
    }

    pub(super) fn test_names(&self) -> Vec<String> {
        self.strips
            .iter()
            .take(1)
            .flat_map(|strip| strip.tests)
            .map(|result| escape::line(&result.name))
            .collect()
    }

    pub(super) fn readable_pixels(&self) -> usize {
        READABLE_CELL_PIXELS * self.test_names().len()
    }

    pub(super) fn is_any_marginal(&self) -> bool {
        self.strips.iter().flat_map(|strip| strip.tests).any(|result| result.is_marginal)
    }

    pub(super) fn hint(&self, result: &TestResult) -> String {
        let mut parts = vec![format!("{}: {}", escape::line(&result.name), result.verdict)];
        if result.verdict != Verdict::Skipped {
            parts.extend([seconds(result.cpu), mebibytes(result.memory_kib)]);
        }
        parts.extend(result.is_marginal.then(|| marginal::WORD.to_owned()));
        parts.join(", ")
    }
}
