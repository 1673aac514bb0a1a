//! One run of a submission: its terms, and what came of it.

use std::ffi::OsString;
use std::time::Duration;

use nile_problem::Instance;

use crate::execute::rejection::Finding;
use crate::execute::standard_error::StandardError;
use crate::{JudgeError, Limits};

pub(crate) struct Terms<'a> {
    pub(crate) limits: Limits,
    /// The CPU time at which it is stopped: the time limit, or later.
    pub(crate) cutoff: Duration,
    /// It is interrupted once this holds.
    pub(crate) is_moot: &'a dyn Fn() -> bool,
    /// Added to the program's own.
    pub(crate) environment: Vec<(OsString, OsString)>,
    /// The names under which it finds the input in its folder, too.
    pub(crate) input_copies: &'a [String],
}

impl Terms<'_> {
    pub(crate) fn new(limits: Limits, cutoff: Duration) -> Self {
        Self { limits, cutoff, is_moot: &|| false, environment: Vec::new(), input_copies: &[] }
    }
}

pub(crate) struct Run {
    pub(crate) cpu: Duration,
    pub(crate) memory_kib: u64,
    /// The output, if the program ended well; otherwise how it ended.
    pub(crate) result: Result<Vec<u8>, Finding>,
    pub(crate) errors: StandardError,
}

impl Run {
    /// What is wrong with it as a run on `instance`, if anything.
    pub(crate) fn finding(self, instance: &Instance) -> Result<Option<Finding>, JudgeError> {
        self.result.map_or_else(
            |ending| Ok(Some(ending)),
            |output| Finding::in_output(instance, &output, &self.errors),
        )
    }
}
