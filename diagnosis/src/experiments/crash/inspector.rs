//! Runs the builds with checks, on the inputs that fail and on those that pass.

use std::time::Duration;

use nile_judge::{Build, Checks, Conditions, JudgeError, Line, Observation, Runner};
use nile_problem::limits::MAX_QUERY;
use nile_problem::{Instance, Verdict};

use super::trace::Trace;
use crate::case::{Case, SMALL_SIZE, has_ended_well, size_of_input};
use crate::investigation::{Investigation, compiled};
use crate::variants::{Parts, asking};

const SMALL_RUN: Duration = Duration::from_millis(1000);
/// The checks make a run about ten times as slow.
const LARGE_RUN: Duration = Duration::from_millis(5000);
/// Of the small inputs that it passes.
const MOST_CONTROLS: usize = 16;
const LEAST_CONTROLS: usize = 3;

/// One run of a build with checks.
pub(super) struct Inspection {
    pub(super) checks: Checks,
    pub(super) traces: Vec<Trace>,
    pub(super) run: Observation,
    n: usize,
}

impl Inspection {
    /// What ended the run early.
    pub(super) fn ending(&self) -> Option<&Trace> {
        self.traces.last().filter(|_| !has_ended_well(&self.run))
    }

    pub(super) fn names(&self, line: Option<&Line>) -> bool {
        self.traces.iter().any(|trace| trace.line.as_ref() == line)
    }
}

#[derive(Default)]
pub(super) struct Inspector<'a> {
    /// Each is compiled when it is first needed, and is `None` if that fails.
    runners: Vec<(Checks, Option<Runner<'a>>)>,
    /// The runs on inputs that the program passes.
    pub(super) controls: Vec<Inspection>,
    /// The builds that have run on the small inputs that pass.
    have_controls: Vec<Checks>,
    /// On inputs that fail.
    pub(super) spent: Duration,
}

impl<'a> Inspector<'a> {
    /// `None` if there is no such build.
    pub(super) fn inspect(
        &mut self,
        study: &Investigation<'a>,
        checks: Checks,
        instance: &Instance,
    ) -> Result<Option<Inspection>, JudgeError> {
        if self.runners.iter().all(|&(own, _)| own != checks) {
            self.runners.push((checks, compiled(study.solution, Build::Checked(checks))?));
        }
        let Some((_, Some(runner))) = self.runners.iter_mut().find(|(own, _)| *own == checks)
        else {
            return Ok(None);
        };
        let n = instance.artifacts().len();
        let is_small = size_of_input(instance) <= SMALL_SIZE;
        let mut conditions = Conditions::within(if is_small { SMALL_RUN } else { LARGE_RUN });
        conditions.goes_past_faults = true;
        let run = runner.run(instance, &conditions)?;
        self.spent += run.cpu;
        let traces = Trace::all_in(&run.errors, study.source.as_ref());
        Ok(Some(Inspection { checks, traces, run, n }))
    }

    /// Those faults of `failure` that separate `case` from the inputs that pass: none of those has
    /// them, though some are much like it.
    pub(super) fn separating(
        &mut self,
        study: &mut Investigation<'a>,
        case: &Case,
        failure: &Inspection,
    ) -> Result<Vec<Trace>, JudgeError> {
        let mut traces = failure.traces.clone();
        traces.retain(|trace| trace.line.is_some() && !trace.kind.needs_room());
        if traces.is_empty() {
            return Ok(traces);
        }
        if !self.have_controls.contains(&failure.checks) {
            self.have_controls.push(failure.checks);
            let passed = study.select(|case| case.verdict == Verdict::Accepted && case.is_small());
            for control in passed.iter().step_by(passed.len().div_ceil(MOST_CONTROLS).max(1)) {
                self.add_control(study, failure.checks, &control.instance)?;
            }
        }
        for neighbour in neighbours(case) {
            traces.retain(|trace| !self.is_on_a_control(trace, failure.checks));
            if traces.is_empty() || (!case.is_small() && self.has_one_like(case, failure.checks)) {
                break;
            }
            if study.attempt(&neighbour)?.verdict == Verdict::Accepted {
                self.add_control(study, failure.checks, &neighbour)?;
            }
        }
        let is_enough = self.complete_controls(failure.checks).count() >= LEAST_CONTROLS
            && self.has_one_like(case, failure.checks);
        traces.retain(|trace| is_enough && !self.is_on_a_control(trace, failure.checks));
        Ok(traces)
    }

    /// Another build may stop on the same line for a lesser reason.
    fn is_on_a_control(&self, trace: &Trace, checks: Checks) -> bool {
        let has_it = |control: &Inspection| control.names(trace.line.as_ref());
        self.controls.iter().any(|control| control.checks == checks && has_it(control))
    }

    fn add_control(
        &mut self,
        study: &Investigation<'a>,
        checks: Checks,
        instance: &Instance,
    ) -> Result<(), JudgeError> {
        let spent = self.spent;
        let control = self.inspect(study, checks, instance)?;
        self.controls.extend(control);
        self.spent = spent;
        Ok(())
    }

    /// One that the checks have stopped might have met any fault later.
    fn complete_controls(&self, checks: Checks) -> impl Iterator<Item = &Inspection> {
        self.controls
            .iter()
            .filter(move |control| control.checks == checks && has_ended_well(&control.run))
    }

    /// A harmless fault may need just as many artifacts as the real one.
    fn has_one_like(&self, case: &Case, checks: Checks) -> bool {
        self.complete_controls(checks).any(|control| control.n >= case.n() - case.n() / 8)
    }
}

/// Inputs with the same values, which may pass.
fn neighbours(case: &Case) -> Vec<Instance> {
    let (parts, n) = (Parts::of(&case.instance), case.n());
    let cut = n.div_ceil(16);
    let mut neighbours = Vec::new();
    if n > 1 {
        neighbours.extend([parts.cut(0..n - cut), parts.cut(cut..n)]);
    }
    for d in [1, case.instance.queries()[0], MAX_QUERY] {
        neighbours.push(asking(&case.instance, vec![d]));
    }
    neighbours
}
