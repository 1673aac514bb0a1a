//! What the solutions' times say about the time limit.

use std::time::Duration;

use nile_judge::{Suggestion, Timing, Verification};
use nile_problem::Language;
use nile_problem::quantities::in_seconds;

use super::trial;
use crate::Words;

pub(crate) struct TimeLimit {
    /// For each language, its slowest solution that must pass and its fastest that must be too slow.
    pub(crate) evidence: Vec<String>,
    pub(crate) conclusion: String,
    /// For the contest file.
    pub(crate) lines: Vec<String>,
    /// For the systems that cannot give Python a limit of its own.
    pub(crate) ending: Option<String>,
}

impl TimeLimit {
    /// `None` if no solution was timed.
    pub(crate) fn of(verification: &Verification) -> Option<Self> {
        let (timings, contest) = (&verification.timings, verification.audit.suite.contest());
        let all = contest.allowed_languages();
        let evidence = Vec::from_iter(all.iter().flat_map(|&it| evidence(verification, it)));
        let others = Vec::from_iter(all.iter().copied().filter(|&it| it != Language::Python));
        let for_python = if others.is_empty() { "time-limit" } else { "python-time-limit" };

        let (mut sentences, mut limits) = (Vec::new(), Vec::new());
        for (key, mut languages) in [("time-limit", others), (for_python, vec![Language::Python])] {
            languages.retain(|&language| timings.slowest_pass(&[language]).is_some());
            if let Some(suggestion) = timings.suggestion(&languages) {
                sentences.extend(warning(suggestion, &Words::english().languages(&languages)));
                limits.extend(suggestion.limit().map(|limit| (key, limit)));
            } else if key == "python-time-limit"
                && contest.languages.is_some_and(|it| it.has(Language::Python))
            {
                sentences.push(
                    "No solution in Python must pass, so add one to learn what Python needs."
                        .to_owned(),
                );
            }
        }
        if contest.python_time_limit.is_none() {
            limits.dedup_by_key(|(_, limit)| *limit);
        }
        let lines = Vec::from_iter(limits.iter().map(|&(key, limit)| line(key, limit)));
        if !lines.is_empty() {
            sentences.push("With the times on this machine, write in the contest file:".to_owned());
        } else if sentences.is_empty() {
            sentences.push(
                "No solution must pass, so there is nothing to choose a limit by.".to_owned(),
            );
        }
        let ending = matches!(limits[..], [(_, one), (_, other)] if one != other).then(|| {
            let advice = match timings.suggestion(&all).and_then(Suggestion::limit) {
                Some(limit) => format!("For them, write only {}.", line("time-limit", limit)),
                None => "No such limit separates these solutions.".to_owned(),
            };
            format!("CMS, Kattis and BOS have one limit for all languages. {advice}")
        });
        (!evidence.is_empty()).then(|| Self {
            evidence,
            conclusion: sentences.join(" "),
            lines,
            ending,
        })
    }
}

fn line(key: &str, limit: Duration) -> String {
    format!("{key} = \"{}s\"", in_seconds(limit))
}

fn evidence(verification: &Verification, language: Language) -> Vec<String> {
    let timings = &verification.timings;
    let (pass, miss) = (timings.slowest_pass(&[language]), timings.fastest_miss(&[language]));
    if pass.or(miss).is_none() {
        return Vec::new();
    }
    let shown = |Timing { trial, subtask, cpu, was_stopped, .. }| {
        let (name, time) = (trial::name(&verification.trials[trial]), Words::english().time(cpu));
        format!("{}{time}, {name} in subtask {subtask}", if was_stopped { "at least " } else { "" })
    };
    let [pass, miss] = [pass, miss].map(|timing| timing.map_or("none".to_owned(), shown));
    vec![
        format!("{}, slowest that must pass: {pass}", language.name()),
        format!("{}, fastest that must be too slow: {miss}", language.name()),
    ]
}

fn warning(suggestion: Suggestion, languages: &str) -> Option<String> {
    Some(match suggestion {
        Suggestion::Safe(_) => return None,
        Suggestion::Narrow(_) => format!(
            "In {languages} the gap is narrow, so try the limit on the judging system itself."
        ),
        Suggestion::NoneSeparates => format!(
            "In {languages}, no time limit separates the solutions that must pass from those that must \
             be too slow. Make the first faster, add a test that slows the second, or correct a Verdicts \
             line."
        ),
        Suggestion::TooSlow => format!(
            "In {languages}, no time limit can be suggested: a solution that must pass has not ended \
             even with much more time."
        ),
    })
}
