//! What a program was given, and what came of it.

use std::path::PathBuf;
use std::time::Duration;

use nile_checker::{Checked, Mismatch, Symptom};
use nile_problem::{Instance, Limits, Verdict};
use nile_sandbox::Ending;
use nile_suite::{Checksum, Test};
use serde::{Deserialize, Serialize};

use super::rejection::{Rejection, RejectionCause};
use super::standard_error::StandardError;
use crate::JudgeError;

/// Any other symptom can fit a few outputs by chance, so it is left to experiments.
const PLAIN_SYMPTOMS: [Symptom; 3] = [Symptom::Overflow, Symptom::Float, Symptom::DebugText];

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
    pub(super) failure: Option<RejectionCause>,
}

impl Execution {
    pub(crate) fn verdict(&self) -> Verdict {
        self.failure.as_ref().map_or(Verdict::Accepted, RejectionCause::verdict)
    }

    pub(crate) fn has_failed(&self) -> bool {
        self.failure.is_some()
    }

    /// Whether it ran to its end, with the right output or not.
    pub(crate) fn has_ended_well(&self) -> bool {
        !matches!(self.failure, Some(RejectionCause::Ending(..)))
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
        let has_slept =
            matches!(self.failure, Some(RejectionCause::Ending(Ending::OutOfWallTime, _)));
        let errors = if self.has_failed() { self.errors.clone() } else { StandardError::default() };
        (!self.is_marginal() && !has_slept).then(|| Self {
            errors,
            is_reused: true,
            ..self.clone()
        })
    }

    /// What its output shows, if that is wrong.
    pub(crate) fn symptoms(&self) -> Option<&[Symptom]> {
        match &self.failure {
            Some(RejectionCause::Output(mismatch)) => Some(&mismatch.symptoms),
            _ => None,
        }
    }

    /// `None` if it is accepted.
    ///
    /// One output is too little to name a cause, so it keeps just the `confirmed` symptoms.
    pub(crate) fn rejection(&self, confirmed: &[Symptom]) -> Option<Rejection> {
        let mut cause = self.failure.clone()?;
        if let RejectionCause::Output(mismatch) = &mut cause {
            mismatch.symptoms = confirmed.to_vec();
        }
        let may_help = matches!(self.verdict(), Verdict::WrongAnswer | Verdict::RuntimeError);
        Some(Rejection {
            cause,
            errors: self.errors.excerpt().filter(|_| may_help),
            failed_import: self.errors.failed_import.clone(),
        })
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
    ) -> Result<Option<Box<Mismatch>>, JudgeError> {
        let instance = match self {
            Self::Test(input) if Checksum::of(output) == input.test.answer_checksum => {
                return Ok(None);
            }
            Self::Test(input) => &input.test.read()?,
            Self::Made(instance) => instance,
        };
        let checked = nile_checker::check(instance, output, None)
            .map_err(|error| JudgeError::Machine(error.to_string()))?;
        let Checked::Wrong(mut mismatch) = checked else { return Ok(None) };
        mismatch.symptoms.retain(|symptom| PLAIN_SYMPTOMS.contains(symptom));
        mismatch.returned = returned.filter(|&count| count != mismatch.q);
        Ok(Some(mismatch))
    }
}

#[cfg(test)]
impl Execution {
    /// It is accepted if its exit status is 0.
    pub(crate) fn made_up(status: i32, cpu: Duration) -> Self {
        let limits = nile_problem::Contest::default().limits();
        Self {
            cpu,
            memory_kib: 1,
            errors: StandardError::default(),
            has_reached_cutoff: false,
            is_reused: false,
            limits,
            failure: (status != 0)
                .then_some(RejectionCause::Ending(Ending::Exited(status), limits)),
        }
    }
}
