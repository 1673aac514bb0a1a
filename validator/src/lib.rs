//! Strict validation of inputs for Nile (IOI 2024): is this file canonical, within the limits, and
//! in which subtasks?
//!
//! The verdict depends on the bytes alone, never on the host's line ends or locale.
//!
//! ```
//! let error = nile_validator::validate("1\n7 5 5\n1\n3\n".as_bytes(), None).unwrap_err();
//! assert_eq!(error.to_string(), "line 2, column 5: B[0] = 5 must be less than A[0] = 5");
//! ```

use std::fmt;
use std::io::Read;

use nile_problem::text::{self, Place, ReadError};
use nile_problem::{Instance, Subtask};

/// A valid input. It prints as its sizes and subtasks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Valid {
    pub instance: Instance,
    /// Every subtask whose limits it meets.
    pub subtasks: Vec<Subtask>,
}

impl fmt::Display for Valid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (n, q) = (self.instance.artifacts().len(), self.instance.queries().len());
        let plural = if self.subtasks.len() == 1 { "" } else { "s" };
        write!(f, "N = {n}, Q = {q}, fits subtask{plural} {}", Subtask::list(&self.subtasks))
    }
}

/// Accepts only the canonical form of a legal input, which must fit `demanded` if that is given.
pub fn validate(stream: impl Read, demanded: Option<Subtask>) -> Result<Valid, ReadError> {
    let instance = text::read_canonical_input(stream)?;
    if let Some(Err(violation)) = demanded.map(|subtask| subtask.check(&instance)) {
        return Err(ReadError::Invalid(
            Place::in_canonical_form(&instance, violation.field),
            violation.into(),
        ));
    }
    Ok(Valid { subtasks: Subtask::fitting(&instance).collect(), instance })
}
