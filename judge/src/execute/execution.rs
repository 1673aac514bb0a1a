//! What a program was given, and what came of it.

use std::path::PathBuf;
use std::time::Duration;

use nile_checker::{Report, Symptom};
use nile_problem::escape::counted;
use nile_problem::{Instance, Limits, Verdict};
use nile_sandbox::{Ending, Role};
use nile_suite::{Checksum, Test};
use serde::{Deserialize, Serialize};

use super::ending;
use super::standard_error::StandardError;
use crate::JudgeError;

/// Any other symptom can fit a few outputs by chance, so it is left to experiments.
const PLAIN_SYMPTOMS: [Symptom; 2] = [Symptom::Overflow, Symptom::DebugText];

#[derive(Clone, Copy)]
pub(crate) enum Input<'a> {
    Test(&'a TestInput<'a>),
    /// It has no file yet.
    Made(&'a Instance),
}

/// A test, and a file that holds its canonical form.
pub(crate) struct TestInput<'a> {
    pub(crate) test: &'a Test,
    pub(crate) file: PathBuf,
}

/// One run of a submission. Its output can be large, so that stays with the
/// [`Worker`](super::Worker).
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Execution {
    /// For a run that was too slow, at most the cutoff.
    pub(crate) cpu: Duration,
    pub(crate) memory_kib: u64,
    pub(crate) errors: StandardError,
    /// Whether it used all the time that its purpose allows, and not just more than the limit.
    pub(crate) has_reached_cutoff: bool,
    /// Whether it comes from the saved results.
    pub(crate) is_reused: bool,
    /// Those that it was held to.
    pub(super) limits: Limits,
    /// `None` if it is accepted.
    pub(super) rejection: Option<Rejection>,
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) enum Rejection {
    /// It broke a limit or crashed.
    Ending(Ending),
    /// It ended well, with the wrong output.
    Output(Report),
}

impl Execution {
    pub(crate) fn verdict(&self) -> Verdict {
        match self.rejection {
            None => Verdict::Accepted,
            Some(Rejection::Ending(ending)) => ending::verdict(ending),
            Some(Rejection::Output(_)) => Verdict::WrongAnswer,
        }
    }

    pub(crate) fn has_failed(&self) -> bool {
        self.rejection.is_some()
    }

    /// Whether it ran to its end, with the right output or not.
    pub(crate) fn has_ended_well(&self) -> bool {
        !matches!(self.rejection, Some(Rejection::Ending(_)))
    }

    pub(crate) fn is_marginal(&self) -> bool {
        self.limits.is_marginal(self.cpu)
    }

    /// Whether another run could turn it from accepted to too slow, or back.
    pub(crate) fn rests_on_a_marginal_time(&self) -> bool {
        self.is_marginal() && matches!(self.verdict(), Verdict::Accepted | Verdict::TimeLimit)
    }

    /// What a score and its reports need of it. `None` if another run might well end differently.
    pub(crate) fn to_save(&self) -> Option<Self> {
        // Nobody knows by how much a sleeping program has missed the limit.
        let has_slept = matches!(self.rejection, Some(Rejection::Ending(Ending::OutOfWallTime)));
        let errors = if self.has_failed() { self.errors.clone() } else { StandardError::default() };
        (!self.is_marginal() && !has_slept).then(|| Self {
            errors,
            is_reused: true,
            ..self.clone()
        })
    }

    /// What its output shows, if that is wrong.
    pub(crate) fn symptoms(&self) -> Option<&[Symptom]> {
        match &self.rejection {
            Some(Rejection::Output(report)) => Some(&report.causes),
            _ => None,
        }
    }

    pub(crate) fn leave_out_boats(&mut self) {
        if let Some(Rejection::Output(report)) = &mut self.rejection {
            report.leave_out_boats();
        }
    }

    /// The checker's report, or how the program ended; empty if it is accepted. It is safe to
    /// print.
    ///
    /// One output is too little to name a cause, so the report names just the `confirmed` ones.
    pub(crate) fn report(&self, confirmed: &[Symptom]) -> String {
        match &self.rejection {
            None => String::new(),
            Some(Rejection::Ending(ending)) => {
                format!("the program {}", ending::describe(*ending, &self.limits, Role::Submission))
            }
            Some(Rejection::Output(report)) => {
                let mut report = report.clone();
                report.causes = confirmed.to_vec();
                report.to_string()
            }
        }
    }

    /// The [report](Self::report), with an excerpt of standard error where that may help.
    pub(crate) fn explanation(&self, confirmed: &[Symptom]) -> String {
        match self.verdict() {
            Verdict::WrongAnswer | Verdict::RuntimeError => {
                self.report(confirmed) + &self.errors.excerpt()
            }
            _ => self.report(confirmed),
        }
    }
}

impl Input<'_> {
    /// Fails if a test's file has changed, which must be known before anyone is blamed.
    pub(super) fn check_unchanged(self) -> Result<(), JudgeError> {
        if let Self::Test(input) = self {
            input.test.read()?;
        }
        Ok(())
    }

    /// What is wrong with `output`, if anything. The function `returned` so many values.
    pub(super) fn check_output(
        self,
        output: &[u8],
        returned: Option<usize>,
    ) -> Result<Option<Report>, JudgeError> {
        let instance = match self {
            Self::Test(input) if Checksum::of(output) == input.test.answer_checksum => {
                return Ok(None);
            }
            Self::Test(input) => &input.test.read()?,
            Self::Made(instance) => instance,
        };
        let mut report = nile_checker::check(instance, output, None)
            .map_err(|error| JudgeError::Machine(error.to_string()))?;
        if report.verdict == Verdict::Accepted {
            return Ok(None);
        }
        report.causes.retain(|symptom| PLAIN_SYMPTOMS.contains(symptom));
        let q = instance.queries().len();
        if let Some(count) = returned
            && count != q
        {
            let values = counted(count, "value");
            report.summary = format!("calculate_costs returned {values}, but Q = {q}");
        }
        Ok(Some(report))
    }
}

#[cfg(test)]
impl Execution {
    /// It is accepted if its exit status is 0.
    pub(crate) fn made_up(status: i32, cpu: Duration) -> Self {
        Self {
            cpu,
            memory_kib: 1,
            errors: StandardError::default(),
            has_reached_cutoff: false,
            is_reused: false,
            limits: nile_problem::Contest::default().limits(),
            rejection: (status != 0).then_some(Rejection::Ending(Ending::Exited(status))),
        }
    }
}
