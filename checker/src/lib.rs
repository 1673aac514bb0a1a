//! The verdict on an output for Nile (IOI 2024), and the facts that explain a mismatch.
//!
//! Verdicts follow testlib's `ncmp`, except that the jury's failure is never the contestant's:
//! before an output is rejected, the solver confirms the answers. They are few enough for a
//! screen, whatever the output.
//!
//! ```
//! use nile_checker::{Checked, Difference};
//! use nile_problem::{assets::SAMPLE_INPUT, text};
//!
//! let instance = text::read_input(SAMPLE_INPUT.as_bytes())?;
//! let Checked::Wrong(mismatch) = nile_checker::check(&instance, "16 12 23".as_bytes(), None)? else {
//!     panic!("it is accepted");
//! };
//! assert_eq!(mismatch.differences, [Difference { query: 1, d: 9, expected: 11, found: 12 }]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod diff;
mod greedy;
mod mismatch;
pub mod mistakes;

mod symptoms;

use std::io::{self, Read};

pub use mismatch::{BestBoats, Difference, Malformed, Mismatch, Shift, Spread};
use nile_problem::Instance;
use nile_problem::text::{self, Output, ReadError};
pub use symptoms::Symptom;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Checked {
    /// With its answers.
    Right(Vec<i64>),
    Wrong(Box<Mismatch>),
}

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
) -> Result<Checked, JuryError> {
    check_read(instance, text::read_output(output), answers)
}

/// As [`check`], for an output that has already been through [`text::read_output`].
pub fn check_read(
    instance: &Instance,
    output: Result<Output, ReadError>,
    answers: Option<&[i64]>,
) -> Result<Checked, JuryError> {
    if let Some(answers) = answers.filter(|answers| answers.len() != instance.queries().len()) {
        return Err(JuryError::AnswerCount(answers.len()));
    }
    let output = match output {
        Ok(output) => Ok(output),
        Err(ReadError::Invalid(place, error)) => Err(Malformed::At(place, error)),
        Err(ReadError::Io(error)) => return Err(JuryError::Unreadable(error)),
        Err(ReadError::TooLarge | ReadError::AnswerCount { .. }) => Err(Malformed::TooLarge),
    };
    let matches = |answers: &[i64]| {
        output.as_ref().is_ok_and(|output| {
            output.texts.is_empty() && !output.too_large && output.numbers == answers
        })
    };
    if let Some(answers) = answers.filter(|answers| matches(answers)) {
        return Ok(Checked::Right(answers.to_vec()));
    }
    let expected = nile_solver::solve(instance);
    if let Some(answers) = answers {
        confirm(instance, answers, &expected)?;
    }
    if matches(&expected) {
        return Ok(Checked::Right(expected));
    }
    Ok(Checked::Wrong(Box::new(match output {
        Ok(output) => Mismatch::of(instance, &expected, &output),
        Err(malformed) => Mismatch::unreadable(expected.len(), malformed),
    })))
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
