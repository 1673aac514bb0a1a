//! The order of the experiments. Each works on the failures that the earlier ones have left open.

use std::{panic, thread};

use nile_judge::{Build, JudgeError, Subject, Verdict};
use nile_suite::Stage;

use crate::case::Case;
use crate::experiments::crash::Suspects;
use crate::experiments::models::Allowances;
use crate::experiments::{
    crash, debug_output, extremes, file_io, growth, leftover_main, lone_queries, models, overflow,
    result_length, shrinking, sorted_rows,
};
use crate::lab::{self, Lab};
use crate::{Diagnosis, Evidence, probes};

/// Runs experiments on `subject` to explain the failures in `evidence`, which takes a few seconds.
///
/// An error is a fault of the tests, the tools or the machine, as in judging.
pub fn diagnose(subject: Subject, evidence: Evidence) -> Result<Diagnosis, JudgeError> {
    subject.progress().enter(Stage::Diagnosing, 0);
    investigate(subject, evidence, subject.settings().jobs.get() > 1)
}

pub(crate) fn investigate(
    subject: Subject,
    evidence: Evidence,
    has_spare_core: bool,
) -> Result<Diagnosis, JudgeError> {
    let Evidence { failures, lost, passed, mut probed, accepted, also_wrong, is_shrunk } = evidence;
    let mut lab = Lab::open(subject, lost)?;
    failures.into_iter().try_for_each(|failure| lab.add_failure(failure))?;
    // Where only large inputs were too slow, small ones have nothing to tell.
    let tells_more = |case: &&Case| case.verdict != Verdict::TimeLimit || case.is_small();
    probed.retain(|subtask| {
        lab.cases.iter().filter(tells_more).any(|case| case.subtasks.contains(subtask))
    });
    probes::run(&mut lab, &probed)?;

    // How the answers get out.
    debug_output::run(&mut lab);
    file_io::run(&mut lab)?;
    leftover_main::run(&mut lab)?;
    result_length::run(&mut lab);

    // What they are.
    let overflows = overflow::compare_scales(&mut lab);
    models::run(&mut lab, &Allowances { overflows, passed: &passed }, accepted, also_wrong)?;
    overflow::conclude(&mut lab);

    // When it fails. That leaves room for a line as well, so the suspects are chosen first.
    let suspects = Suspects::among(&mut lab);
    sorted_rows::run(&mut lab)?;
    lone_queries::run(&mut lab)?;
    extremes::run(&mut lab)?;

    let build =
        || suspects.checks.map_or(Ok(None), |checks| lab::bench(subject, Build::Checked(checks)));
    let checked = thread::scope(|scope| {
        let building = has_spare_core.then(|| scope.spawn(build));
        growth::run(&mut lab, Verdict::TimeLimit)?;
        if !is_shrunk {
            shrinking::run(&mut lab)?;
        }
        building.map_or_else(build, |thread| {
            thread.join().unwrap_or_else(|panic| panic::resume_unwind(panic))
        })
    })?;
    suspects.examine(&mut lab, checked)?;
    growth::run(&mut lab, Verdict::MemoryLimit)?;
    crash::blame_stack_for_cliffs(&mut lab);
    Ok(Diagnosis::of(lab))
}
