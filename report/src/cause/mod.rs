//! A cause in words: its title, what was seen, and then one thing to do.

mod advice;
mod evidence;
mod runtime;
mod slip;

use nile_classroom::lessons::Topic;
use nile_diagnosis::{AlsoSeen, Cause, CauseId, CountRule, Effect, Fact};
use nile_problem::Verdict;

pub(crate) use self::evidence::lead;
use crate::{Words, say};

/// That of its kind, or one that is more exact.
pub(crate) fn title(cause: &Cause, words: Words) -> String {
    match (&cause.fact, cause.id, cause.verdict) {
        (Fact::Slip(own), ..) => slip::title(own, words),
        (Fact::Ceiling { .. }, ..) => say!(words, "title-ceiling"),
        (Fact::FixedFormula { .. }, ..) => say!(words, "title-ignores-d"),
        (Fact::Prompt(_), ..) => say!(words, "title-prompt"),
        (Fact::WrongCount { rule: Some(CountRule::PrintsInstead), .. }, ..) => {
            say!(words, "title-prints-instead")
        }
        (Fact::Faulty(_, Effect::Unnoticed), ..) => say!(words, "title-unnoticed"),
        (Fact::Faulty(_, Effect::EndsAThread | Effect::Caught), ..) => {
            say!(words, "title-exception")
        }
        (_, CauseId::Crash, Verdict::RuntimeError) => say!(words, "title-real-crash"),
        (_, CauseId::Crash, Verdict::WrongAnswer) => say!(words, "title-undefined"),
        (_, CauseId::Growth, Verdict::TimeLimit) => say!(words, "title-too-slow"),
        (_, CauseId::Growth, _) => say!(words, "title-too-much-memory"),
        (_, id, _) => kind(id, words),
    }
}

/// Sentences on one line.
pub(crate) fn text(cause: &Cause, words: Words) -> String {
    let facts = [&cause.fact].into_iter().chain(&cause.more_facts);
    let seen = facts.flat_map(|fact| evidence::of(fact, words));
    Vec::from_iter(seen.chain(advice::on(&cause.fact, words))).join(" ")
}

/// Sentences on one line.
pub(crate) fn also_seen(seen: &AlsoSeen, words: Words) -> String {
    let mut sentences = runtime::fault(&seen.fault, words);
    sentences.extend(seen.is_on_passed_inputs.then(|| say!(words, "also-on-passed-inputs")));
    sentences.join(" ")
}

pub(crate) fn topic(topic: Topic, words: Words) -> String {
    match topic {
        Topic::Cause(id) => kind(id, words),
        Topic::CompileError => say!(words, "verdict-compile-error"),
        Topic::NotTaken => say!(words, "not-taken"),
        Topic::NoCause => say!(words, "topic-no-cause"),
        Topic::ByDesign => say!(words, "topic-by-design"),
    }
}

fn kind(id: CauseId, words: Words) -> String {
    match id {
        CauseId::Overflow => say!(words, "title-overflow"),
        CauseId::StrictComparison => say!(words, "title-strict-comparison"),
        CauseId::SortedQueries => say!(words, "title-sorted-queries"),
        CauseId::NeighboursOnly => say!(words, "title-neighbours-only"),
        CauseId::IgnoresWeights => say!(words, "title-ignores-weights"),
        CauseId::AssumesUnitCosts => say!(words, "title-assumes-unit-costs"),
        CauseId::LeavesOutAny => say!(words, "title-leaves-out-any"),
        CauseId::NeedsSortedInput => say!(words, "title-needs-sorted-input"),
        CauseId::QueriesInterfere => say!(words, "title-queries-interfere"),
        CauseId::OnlyAtLimit => say!(words, "title-only-at-limit"),
        CauseId::DebugOutput => say!(words, "title-debug-output"),
        CauseId::ResultLength => say!(words, "title-result-length"),
        CauseId::FileIo => say!(words, "title-file-io"),
        CauseId::LeftoverMain => say!(words, "title-leftover-main"),
        CauseId::Crash => say!(words, "title-crash"),
        CauseId::Growth => say!(words, "title-growth"),
        CauseId::GreedyPairing => say!(words, "title-greedy-pairing"),
        CauseId::FixedFormula => say!(words, "title-fixed-formula"),
        CauseId::IllegalBoats => say!(words, "title-illegal-boats"),
        CauseId::OnlyAtSize => say!(words, "title-only-at-size"),
        CauseId::OutputFormat => say!(words, "title-output-format"),
        CauseId::StandardError => say!(words, "title-standard-error"),
        CauseId::Slip => say!(words, "title-slip"),
    }
}
