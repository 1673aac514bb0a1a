//! An execution in the form in which it is stored.

use std::time::Duration;

use nile_checker::{Report, Symptom};
use nile_problem::escape::Printable;
use nile_sandbox::Ending;
use serde::{Deserialize, Serialize};

use super::execution::{Execution, Rejection};
use super::standard_error::StandardError;
use crate::Limits;

/// As much as a score and its reports need.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct SavedRun {
    cpu: Duration,
    memory_kib: u64,
    outcome: Outcome,
    /// Only of a failure.
    errors: String,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Outcome {
    Accepted,
    BadEnding(Ending),
    WrongOutput { summary: String, details: Vec<String>, overflows: bool, has_debug_text: bool },
}

impl SavedRun {
    /// `None` if another run might well end differently.
    pub(crate) fn of(execution: &Execution) -> Option<Self> {
        let outcome = match &execution.rejection {
            _ if execution.is_marginal() => return None,
            // Nobody knows by how much it has missed the limit.
            Some(Rejection::Ending(Ending::OutOfWallTime)) => return None,
            None => Outcome::Accepted,
            Some(Rejection::Ending(ending)) => Outcome::BadEnding(*ending),
            Some(Rejection::Output(report)) => Outcome::WrongOutput {
                summary: report.summary.clone(),
                details: report.details.clone(),
                overflows: report.causes.contains(&Symptom::Overflow),
                has_debug_text: report.causes.contains(&Symptom::DebugText),
            },
        };
        let errors = if execution.has_failed() { &*execution.errors.text } else { "" };
        let (cpu, memory_kib) = (execution.cpu, execution.memory_kib);
        Some(Self { cpu, memory_kib, outcome, errors: errors.to_owned() })
    }

    pub(crate) fn mentions(&self, own_name: &str) -> bool {
        self.errors.contains(own_name)
    }

    /// `limits` must be those that it ran under.
    pub(crate) fn into_execution(self, limits: Limits, own_name: Printable) -> Execution {
        let rejection = match self.outcome {
            Outcome::Accepted => None,
            Outcome::BadEnding(ending) => Some(Rejection::Ending(ending)),
            Outcome::WrongOutput { summary, details, overflows, has_debug_text } => {
                let mut report = Report::malformed(summary);
                report.details = details;
                report.causes.extend(overflows.then_some(Symptom::Overflow));
                report.causes.extend(has_debug_text.then_some(Symptom::DebugText));
                Some(Rejection::Output(report))
            }
        };
        Execution {
            cpu: self.cpu,
            memory_kib: self.memory_kib,
            errors: StandardError { text: self.errors, returned: None, own_name },
            has_reached_cutoff: false,
            is_reused: true,
            limits,
            rejection,
        }
    }
}
