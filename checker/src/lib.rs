//! The verdict on an output for Nile (IOI 2024), and a report that explains a mismatch.
//!
//! Verdicts follow testlib's `ncmp`, except that the jury's failure is never the contestant's:
//! before an output is rejected, the solver confirms the answers. A report is printable ASCII and
//! fits on a screen, whatever the output.
//!
//! ```
//! use nile_problem::{assets::SAMPLE_INPUT, text};
//!
//! let instance = text::read_input(SAMPLE_INPUT.as_bytes())?;
//! let report = nile_checker::check(&instance, "16 12 23".as_bytes(), None)?;
//! assert_eq!(report.verdict, nile_problem::Verdict::WrongAnswer);
//! assert_eq!(report.summary, "1 of 3 answers differs; query 1 (D = 9): expected 11, found 12");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod diff;
mod greedy;
mod mismatch;
pub mod mistakes;

mod report;
mod symptoms;

use std::io::{self, Read};

use mismatch::Mismatch;
use nile_problem::escape::counted;
use nile_problem::text::{self, Output, ReadError};
use nile_problem::{Instance, Verdict};
pub use report::Report;
pub use symptoms::Symptom;

/// A failure that is not the contestant's.
#[derive(Debug, thiserror::Error)]
pub enum JuryError {
    /// The output's stream failed.
    #[error("cannot be read: {0}")]
    Unreadable(io::Error),
    /// The jury gave this many answers, which is not Q.
    #[error("{0} answers do not match the number of queries")]
    AnswerCount(usize),
    /// The solver disagrees with the jury.
    #[error(
        "the jury's answer to query {query} (D = {d}) is {given}, but the least cost is {least}"
    )]
    WrongAnswers {
        /// The first query that they disagree on.
        query: usize,
        d: u32,
        given: i64,
        least: i64,
    },
}

/// Judges `output` against the jury's `answers`, or against the solver's if there are none.
pub fn check(
    instance: &Instance,
    output: impl Read,
    answers: Option<&[i64]>,
) -> Result<Report, JuryError> {
    check_read(instance, text::read_output(output), answers)
}

/// As [`check`], for an output that has already been through [`text::read_output`].
pub fn check_read(
    instance: &Instance,
    output: Result<Output, ReadError>,
    answers: Option<&[i64]>,
) -> Result<Report, JuryError> {
    if let Some(answers) = answers.filter(|answers| answers.len() != instance.queries().len()) {
        return Err(JuryError::AnswerCount(answers.len()));
    }
    let output = match output {
        Err(ReadError::Io(error)) => return Err(JuryError::Unreadable(error)),
        other => other,
    };
    let matches = |answers: &[i64]| {
        output.as_ref().is_ok_and(|output| {
            output.texts.is_empty() && !output.too_large && output.numbers == answers
        })
    };
    if let Some(answers) = answers.filter(|answers| matches(answers)) {
        return Ok(accepted(answers));
    }
    let expected = nile_solver::solve(instance);
    if let Some(answers) = answers {
        confirm(instance, answers, &expected)?;
    }
    Ok(match &output {
        _ if matches(&expected) => accepted(&expected),
        Ok(output) => Mismatch { instance, expected: &expected, output }.report(),
        Err(error) => Report::malformed(error.to_string()),
    })
}

fn confirm(instance: &Instance, answers: &[i64], expected: &[i64]) -> Result<(), JuryError> {
    match answers.iter().zip(expected).position(|(given, least)| given != least) {
        Some(query) => Err(JuryError::WrongAnswers {
            query,
            d: instance.queries()[query],
            given: answers[query],
            least: expected[query],
        }),
        None => Ok(()),
    }
}

fn accepted(answers: &[i64]) -> Report {
    let mut summary = counted(answers.len(), "answer");
    if answers.len() <= 5 {
        summary += ":";
        summary.extend(answers.iter().map(|answer| format!(" {answer}")));
    }
    Report::brief(Verdict::Accepted, summary)
}
