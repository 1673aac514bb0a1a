//! Solutions by tests: a strip of coloured cells for each solution.

use nile_judge::{Judgement, TestResult};
use nile_problem::{Verdict, escape};

use super::legend;
use crate::wrapping::common_folder;
use crate::{Words, say};

/// A narrower cell has no room for its verdict's letter or its test's name.
const READABLE_CELL_PIXELS: usize = 10;

pub(super) struct Grid<'a> {
    pub(super) strips: Vec<Strip<'a>>,
    /// The one that all names start with. The strips leave it out.
    pub(super) folder: String,
}

pub(super) struct Strip<'a> {
    pub(super) name: String,
    /// The number in the address of its report, if the page has one.
    pub(super) report: Option<usize>,
    pub(super) tests: &'a [TestResult],
}

impl<'a> Grid<'a> {
    pub(super) fn new(rows: impl Iterator<Item = (String, Option<usize>, &'a Judgement)>) -> Self {
        let strip = |(name, report, judgement): (_, _, &'a Judgement)| Strip {
            name,
            report,
            tests: &judgement.tests,
        };
        let mut strips = Vec::from_iter(rows.map(strip));
        let names = Vec::from_iter(strips.iter().map(|strip| &*strip.name));
        let folder = common_folder(&names).to_owned();
        for strip in &mut strips {
            strip.name.drain(..folder.len());
        }
        Self { strips, folder }
    }

    /// Each verdict that a cell has, and its meaning.
    pub(super) fn legend(&self, words: Words) -> Vec<(Verdict, String)> {
        let shown = self.strips.iter().flat_map(|strip| strip.tests).map(|result| result.verdict);
        legend::of(shown)
            .into_iter()
            .map(|verdict| (verdict, legend::for_test(&verdict, words)))
            .collect()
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

    pub(super) fn hint(&self, result: &TestResult, words: Words) -> String {
        let mut parts = vec![format!("{}: {}", escape::line(&result.name), result.verdict)];
        if result.verdict != Verdict::Skipped {
            parts.extend([words.time(result.cpu), words.memory(result.memory_kib)]);
        }
        parts.extend(result.is_marginal.then(|| say!(words, "marginal")));
        parts.join("; ")
    }
}
