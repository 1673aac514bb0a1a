//! What the colours of a page mean.

use nile_problem::Verdict;

use crate::{Words, say};

/// Each of the verdicts that are `shown`, once.
pub(super) fn of(shown: impl Iterator<Item = Verdict>) -> Vec<Verdict> {
    let mut verdicts = Vec::from_iter(shown);
    verdicts.sort_by_key(|&verdict| verdict as u8);
    verdicts.dedup();
    verdicts
}

pub(super) fn for_test(verdict: &Verdict, words: Words) -> String {
    match verdict {
        Verdict::Accepted => say!(words, "verdict-accepted"),
        Verdict::WrongAnswer => say!(words, "verdict-wrong-answer"),
        Verdict::TimeLimit => say!(words, "verdict-time-limit"),
        Verdict::MemoryLimit => say!(words, "verdict-memory-limit"),
        Verdict::OutputLimit => say!(words, "verdict-output-limit"),
        Verdict::RuntimeError => say!(words, "verdict-runtime-error"),
        Verdict::CompileError => say!(words, "legend-compile-error"),
        Verdict::Skipped => say!(words, "verdict-skipped"),
    }
}

pub(super) fn for_subtask(verdict: &Verdict, words: Words) -> String {
    match verdict {
        Verdict::Accepted => say!(words, "verdict-all-passed"),
        Verdict::Skipped => say!(words, "verdict-no-tests"),
        _ => for_test(verdict, words),
    }
}
