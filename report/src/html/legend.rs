//! What the colours of a page mean.

use nile_problem::Verdict;

/// Each of the verdicts that are `shown`, once.
pub(super) fn of(shown: impl Iterator<Item = Verdict>) -> Vec<Verdict> {
    let mut verdicts = Vec::from_iter(shown);
    verdicts.sort_by_key(|&verdict| verdict as u8);
    verdicts.dedup();
    verdicts
}

pub(super) fn for_test(verdict: &Verdict) -> &'static str {
    match verdict {
        Verdict::Accepted => "passed",
        Verdict::WrongAnswer => "a wrong answer",
        Verdict::TimeLimit => "too slow",
        Verdict::MemoryLimit => "too much memory",
        Verdict::OutputLimit => "too much output",
        Verdict::RuntimeError => "a crash",
        Verdict::CompileError => "it does not compile",
        Verdict::Skipped => "not run",
    }
}

pub(super) fn for_subtask(verdict: &Verdict) -> &'static str {
    match verdict {
        Verdict::Accepted => "every test passed",
        Verdict::Skipped => "the subtask has no tests",
        _ => for_test(verdict),
    }
}
