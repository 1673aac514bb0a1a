//! Whole reports against the files in `snapshots/`. Closures play the solutions, so even the times
//! are the same on every run. `UPDATE_EXPECT=1 cargo test -p nile-report` writes the files anew.

mod causes;
mod class;
mod contest;
mod errors;
mod explanation;
mod hardening;
mod hints;
mod reasons;
mod round;
mod solution;
mod stress;
mod time_limit;
mod verification;

use std::collections::HashSet;
use std::mem::discriminant;
use std::path::Path;
use std::sync::LazyLock;

use anstream::adapter::strip_str;
use nile_classroom::{Found, Judged, Judgements, Results, Roster, Round, diagnose_all};
use nile_judge::stand_in::{Call, Play, Reply, Scenario};
use nile_judge::{Submission, Verification};
use nile_problem::{Artifact, Instance};
use nile_suite::archive::{Archives, Origins};
use strum::EnumCount;

use crate::{Words, terminal, verify};

/// Colours are left out.
#[track_caller]
fn assert_snapshot(name: &str, report: &str) {
    let file = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/tests/snapshots").join(name);
    expect_test::expect_file![file].assert_eq(&format!("{}\n", strip_str(report.trim_end())));
}

fn assert_in_both(name: &str, paragraphs: impl Fn(Words) -> Vec<String>) {
    for words in [english(), bulgarian()] {
        assert_snapshot(&format!("{name}.{}.txt", words.locale()), &paragraphs(words).join("\n"));
    }
}

#[track_caller]
fn assert_has_every_variant<'a, T: EnumCount + 'a>(samples: impl IntoIterator<Item = &'a T>) {
    assert_eq!(HashSet::<_>::from_iter(samples.into_iter().map(discriminant)).len(), T::COUNT);
}

fn text(text: &str) -> String {
    text.to_owned()
}

/// Without the gaps, which fill pages for a small suite.
#[track_caller]
fn assert_verify_snapshot(name: &str, verification: &Verification) {
    let report = strip_str(&verify::terminal::render_all(named(verification))).to_string();
    let paragraphs = report.split("\n\n").filter(|paragraph| !paragraph.starts_with("Gaps: "));
    assert_snapshot(name, &paragraphs.collect::<Vec<_>>().join("\n\n"));
}

/// By the folder `class` of the scenario, with the paths as [`judge`] gives them.
fn by_students(results: Results, scenario: &Scenario) -> Results {
    let Found { mut students, mut classes, .. } = nile_classroom::find_class(
        &[scenario.path("class")],
        &[],
        Default::default(),
        &mut Archives::new(|| false),
    );
    let paths = students.iter_mut().flat_map(|student| &mut student.paths);
    for path in paths.chain([&mut classes[0].folder]) {
        *path = path.strip_prefix(scenario.path("")).unwrap().to_owned();
    }
    let roster = Roster { students: Some(students), classes, ..results.roster };
    let judgements =
        Judgements { judged: results.judged, failed: results.not_judged, ..Judgements::default() };
    Results::new(roster, results.round, judgements)
}

/// Judges each path with its source, as `nile judge` does.
fn judge(scenario: &Scenario, files: &[(&str, &str)], diagnoses: bool, play: impl Play) -> Results {
    let class: Vec<Submission> =
        files.iter().map(|(path, source)| scenario.submit(path, source)).collect();
    let judge = scenario.judge(play);
    let batch = judge.prepare(&class, &[], &()).unwrap();
    let judgements = batch.score(&scenario.suite, scenario.selection).unwrap();
    let round = Round {
        selection: scenario.selection,
        contest: scenario.settings.contest,
        has_own_contest: !scenario.suite.contest().is_iois(),
        ..Round::default()
    };
    let mut ended = Judgements::default();
    for (solution, judgement) in batch.solutions().into_iter().zip(judgements) {
        let path = solution.path().strip_prefix(scenario.path("")).unwrap().to_owned();
        match judgement {
            Ok(judgement) => {
                let diagnose =
                    || diagnose_all(&[(solution, &judgement)], &scenario.suite).remove(0);
                let diagnosis = if diagnoses { diagnose().unwrap() } else { None };
                let source = solution.source().unwrap();
                ended.judged.push(Judged { path, judgement, diagnosis, source });
            }
            Err(error) => ended.failed.push((path, error.into())),
        }
    }
    Results::new(Roster::default(), round, ended)
}

fn assumes_unit_costs(call: &Call) -> Reply {
    let unit = |own: &Artifact| Artifact { alone: 2, shared: 1, ..*own };
    let artifacts = call.instance.artifacts().iter().map(unit).collect();
    let instance = Instance::new(artifacts, call.instance.queries().to_vec()).unwrap();
    Reply::returning(&nile_solver::solve(&instance))
}

/// All that `nile judge` prints for one file.
fn report_on_one(results: &Results) -> String {
    let judged = &results.judged[0];
    let reasons =
        terminal::reasons(judged, false, results, english()).map(|text| format!("\n\n{text}"));
    terminal::score(judged, results, english()) + &reasons.unwrap_or_default()
}

fn named(verification: &Verification) -> verify::Verified<'_> {
    static NO_ARCHIVES: LazyLock<Origins> = LazyLock::new(Origins::default);
    verify::Verified { name: "my-tests", verification, origins: &NO_ARCHIVES }
}

fn english() -> Words {
    Words::english()
}

fn bulgarian() -> Words {
    Words::of("bg".parse().unwrap()).unwrap()
}
