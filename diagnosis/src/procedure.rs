//! The order of the experiments. Each works on the failures that the earlier ones have left open.

use nile_judge::{JudgeError, Subject, Verdict};
use nile_suite::Stage;

use crate::experiments::crash::Suspects;
use crate::experiments::models::Allowances;
use crate::experiments::{debug_output, extremes, file_io, growth, leftover_main, lone_queries};
use crate::experiments::{models, overflow, result_length, shrinking, sorted_rows};
use crate::finding::Finding;
use crate::investigation::Investigation;
use crate::settle::settle;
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
    let Evidence { contest, failures, lost, passed, mut probed, accepted, also_wrong, is_shrunk } =
        evidence;
    let study = &mut Investigation::begin(subject, contest, lost)?;
    for failure in failures {
        study.add_given(failure)?;
    }
    // Where only large inputs were too slow, small ones have nothing to tell.
    let telling = study.select(|case| case.verdict != Verdict::TimeLimit || case.is_small());
    probed.retain(|subtask| telling.iter().any(|case| case.subtasks.contains(subtask)));
    probes::run(study, &probed)?;

    // How the answers get out.
    let mut found = Findings::default();
    found.add(debug_output::run(study), study);
    found.add(file_io::run(study)?, study);
    found.add(leftover_main::run(study)?, study);
    found.add(result_length::run(study), study);

    // What they are.
    let mut wrapped = overflow::compare_scales(study);
    let allowances = Allowances { overflows: !wrapped.is_empty(), passed: &passed };
    let (ideas, wrapped_in_model) = models::run(study, &allowances, accepted, also_wrong)?;
    found.add(ideas, study);
    wrapped.extend(wrapped_in_model);
    let (overflows, wrapped) = overflow::conclude(study, &wrapped);
    found.add(overflows, study);

    // When it fails. That leaves room for a line as well, so the suspects are chosen first.
    let suspects = Suspects::among(study, wrapped);
    found.add(sorted_rows::run(study)?, study);
    found.add(lone_queries::run(study)?, study);
    found.add(extremes::run(study)?, study);

    let build = suspects.builder(subject);
    let mut meanwhile = || -> Result<(), JudgeError> {
        found.add(growth::run(study, Verdict::TimeLimit)?, study);
        if is_shrunk { Ok(()) } else { shrinking::run(study) }
    };
    let checked = if has_spare_core {
        let (done, checked) = subject.pool().join(meanwhile, build);
        done.and(checked)?
    } else {
        meanwhile()?;
        build()?
    };
    found.add(suspects.examine(study, checked)?, study);
    found.add(growth::run(study, Verdict::MemoryLimit)?, study);
    Ok(settle(found.0, study.open(), contest))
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
