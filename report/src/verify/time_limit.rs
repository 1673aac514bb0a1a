//! What the solutions' times say about the time limit.

use std::time::Duration;

use nile_judge::{Suggestion, Timing, Verification};
use nile_problem::quantities::in_seconds;
use nile_problem::{Contest, Language, OwnTimeLimits};

use super::trial;
use crate::Words;

const USUAL_KEY: &str = "time-limit";

pub(crate) struct TimeLimit {
    /// For each language, its slowest solution that must pass and its fastest that must be too slow.
    pub(crate) evidence: Vec<String>,
    pub(crate) conclusion: String,
    /// For the contest file.
    pub(crate) lines: Vec<String>,
    /// For the systems that cannot give a language a limit of its own.
    pub(crate) ending: Option<String>,
}

impl TimeLimit {
    /// `None` if no solution was timed.
    pub(crate) fn of(verification: &Verification) -> Option<Self> {
        let (timings, contest) = (&verification.timings, verification.audit.suite.contest());
        let all = contest.allowed_languages();
        let evidence = Vec::from_iter(all.iter().flat_map(|&it| evidence(verification, it)));
        let (mut sentences, mut limits) = (Vec::new(), Vec::<(String, Duration)>::new());
        for (key, languages) in keys(contest) {
            let mut timed = languages.clone();
            timed.retain(|&language| timings.slowest_pass(&[language]).is_some());
            let own = Some(languages[0]).filter(|_| key != USUAL_KEY);
            if let Some(suggestion) = timings.suggestion(&timed) {
                sentences.extend(warning(suggestion, &Words::english().languages(&timed)));
                let is_set = own.is_some_and(|it| contest.own_time_limits.get(it).is_some());
                let is_needed =
                    |&limit: &Duration| is_set || !limits.contains(&(USUAL_KEY.to_owned(), limit));
                let needed = suggestion.limit().filter(is_needed);
                limits.extend(needed.map(|limit| (key, limit)));
            } else if let Some(name) = own.map(Language::name)
                && contest.languages.is_some()
            {
                sentences.push(format!(
                    "No solution in {name} must pass, so add one to learn what {name} needs."
                ));
            }
        }
        let lines = Vec::from_iter(limits.iter().map(|(key, limit)| line(key, *limit)));
        if !lines.is_empty() {
            sentences.push("With the times on this machine, write in the contest file:".to_owned());
        } else if sentences.is_empty() {
            sentences.push(
                "No solution must pass, so there is nothing to choose a limit by.".to_owned(),
            );
        }
        let ending = limits.iter().any(|(_, limit)| *limit != limits[0].1).then(|| {
            let advice = match timings.suggestion(&all).and_then(Suggestion::limit) {
                Some(limit) => format!("For them, write only {}.", line(USUAL_KEY, limit)),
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

/// Each key of the contest file, and the languages that get their limit from it. A slow language has
/// its own, and so has one to which the contest gives that.
fn keys(contest: Contest) -> Vec<(String, Vec<Language>)> {
    let is_apart =
        |&it: &Language| it.row().needs.is_some() || contest.own_time_limits.get(it).is_some();
    let (mut apart, mut usual): (Vec<_>, Vec<_>) =
        contest.allowed_languages().into_iter().partition(is_apart);
    let has_none_set = |&it: &Language| contest.own_time_limits.get(it).is_none();
    if usual.is_empty()
        && let Some(first) = apart.iter().position(has_none_set)
    {
        usual.push(apart.remove(first));
    }
    let own = apart.into_iter().map(|language| (OwnTimeLimits::key(language), vec![language]));
    let keys = [(USUAL_KEY.to_owned(), usual)].into_iter().chain(own);
    keys.filter(|(_, languages)| !languages.is_empty()).collect()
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
