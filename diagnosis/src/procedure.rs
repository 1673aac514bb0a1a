//! The order of the experiments. Each works on the failures that the earlier ones have left open.

use nile_judge::{JudgeError, Judgement, Solution};
use nile_problem::Verdict;
use nile_suite::{Stage, Suite};

use crate::case::{Cases, size_of_input};
use crate::experiments::crash::{self, Suspects};
use crate::experiments::models::Allowances;
use crate::experiments::{
    debug_output, extremes, file_io, formulas, growth, illegal_boats, leftover_main, lone_queries,
    models, output_format, overflow, result_length, sizes, sorted_rows, standard_error,
};
use crate::finding::Finding;
use crate::investigation::Investigation;
use crate::saved::SavedDiagnosis;
use crate::settle::settle;
use crate::{Diagnosis, Evidence, examples, probes, shrinking};

/// Runs experiments on `solution` to explain the failures in `evidence`, which takes a few seconds.
///
/// An error is a fault of the tests, the tools or the machine, as in judging.
pub fn diagnose(solution: Solution, evidence: Evidence) -> Result<Diagnosis, JudgeError> {
    solution.progress().enter(Stage::Diagnosing, 0);
    investigate(solution, evidence, solution.settings().jobs.get() > 1)
}

/// As [`diagnose`], for a `judgement` on `suite`. `None` if no test failed.
///
/// If the judge [keeps results](nile_judge::Settings::keep), it keeps the diagnosis too.
pub fn diagnose_judged(
    solution: Solution,
    judgement: &Judgement,
    suite: &Suite,
    has_spare_core: bool,
) -> Result<Option<Diagnosis>, JudgeError> {
    solution.progress().may_continue()?;
    let saved = SavedDiagnosis::of("experiments", solution, judgement, suite);
    if let Some(diagnosis) = saved.as_ref().and_then(SavedDiagnosis::read) {
        return Ok(Some(diagnosis));
    }
    let Some(evidence) = Evidence::of_judgement(judgement, suite)? else { return Ok(None) };
    let diagnosis = investigate(solution, evidence, has_spare_core)?;
    if let Some(saved) = saved {
        saved.write(&diagnosis);
    }
    Ok(Some(diagnosis))
}

fn investigate(
    solution: Solution,
    evidence: Evidence,
    has_spare_core: bool,
) -> Result<Diagnosis, JudgeError> {
    let checks = evidence.failures.iter().find_map(|failure| {
        crash::checks_for(solution, failure.rejection.verdict(), size_of_input(&failure.instance))
    });
    let Evidence {
        contest,
        failures,
        lost,
        passed,
        unscored,
        mut probed,
        accepted,
        also_wrong,
        has_passed_any,
        is_shrunk,
    } = evidence;
    let study = &mut Investigation::begin(solution, contest, lost, has_spare_core)?;
    for failure in failures {
        study.add_given(failure)?;
    }
    // Where only large inputs were too slow, small ones have nothing to tell.
    let telling = study.select(|case| case.verdict != Verdict::TimeLimit || case.is_small());
    probed.retain(|subtask| telling.iter().any(|case| case.subtasks.contains(subtask)));
    let had_time = probes::run(study, &probed)?;

    // Whether the answers get out, and how.
    let mut found = Findings::default();
    found.add(growth::explosion::run(study, had_time)?, study);
    let wrong_answers = study.open_with(Verdict::WrongAnswer);
    found.add(crash::survived::run(study)?, study);
    found.add(output_format::run(study)?, study);
    found.add(debug_output::run(study)?, study);
    found.add(file_io::run(study)?, study);
    found.add(leftover_main::run(study)?, study);
    found.add(result_length::run(study, has_passed_any)?, study);

    // What they are.
    let mut wrapped = overflow::compare_scales(study);
    if wrapped.is_empty() {
        wrapped.extend(overflow::negative_total(study)?);
    }
    let allowances = Allowances { overflows: !wrapped.is_empty(), passed: &passed };
    let (ideas, wrapped_in_model) = models::run(study, &allowances, accepted, also_wrong)?;
    found.add(ideas, study);
    wrapped.extend(wrapped_in_model);
    let (overflows, wrapping) = overflow::conclude(study, &wrapped)?;
    found.add(overflows, study);
    found.add(sorted_rows::run(study)?, study);

    // When it fails. That leaves room for a line as well, so the suspects are chosen first.
    let suspects = Suspects::among(study, wrapping, checks);
    let early = checks.filter(|_| has_spare_core && !suspects.is_empty());
    let may_be_searched = early.is_some()
        && !solution.settings().search_time.is_zero()
        && !study.open_with(Verdict::WrongAnswer).is_empty();
    let the_rest = || {
        found.add(formulas::run(study)?, study);
        found.add(extremes::run(study)?, study);
        found.add(by_size(study, wrong_answers)?, study);
        found.add(sizes::run(study, study.open_with(Verdict::RuntimeError))?, study);
        found.add(lone_queries::run(study)?, study);
        found.add(illegal_boats::run(study)?, study);
        shrinking::open_failures(study, is_shrunk)?;

        // What it takes, and where it goes wrong.
        found.add(standard_error::run(study)?, study);
        found.add(growth::run(study, Verdict::TimeLimit)?, study);
        found.add(suspects.examine(study)?, study);
        found.add(growth::run(study, Verdict::MemoryLimit)?, study);
        Ok::<(), JudgeError>(())
    };
    let pool = solution.pool();
    let builds = || {
        pool.join(
            || early.map(|checks| solution.compile_checks_early(checks)),
            || may_be_searched.then(|| solution.prepare_for_switching()),
        )
    };
    pool.join(the_rest, builds).0?;

    let (blocks, also_seen) = settle(found.0, study.open(), &unscored, contest);
    let faults = blocks.into_iter().map(|block| examples::fault(study, block));
    Ok(Diagnosis { faults: faults.collect::<Result<_, _>>()?, also_seen, is_reused: false })
}

/// A size from which on it fails is worth knowing even where the cause is known.
fn by_size(study: &mut Investigation, all: Cases) -> Result<Option<Finding>, JudgeError> {
    let open = study.open_with(Verdict::WrongAnswer);
    if open != all
        && let Some(finding) = sizes::run(study, all)?
    {
        return Ok(Some(finding));
    }
    sizes::run(study, open)
}

#[derive(Default)]
struct Findings(Vec<Finding>);

impl Findings {
    /// Keeps what an experiment returned, and closes the cases that it explains.
    fn add(&mut self, findings: impl IntoIterator<Item = Finding>, study: &mut Investigation) {
        for finding in findings {
            study.close(finding.explained());
            self.0.push(finding);
        }
    }
}
