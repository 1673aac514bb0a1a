//! The options of every subcommand that can say why a solution fails.

use std::path::Path;

use nile_diagnosis::{Diagnosis, Evidence};
use nile_judge::{JudgeError, Solution};
use nile_report::{errors, say};

use super::Watcher;
use crate::console;
use crate::language::words;

#[derive(clap::Args)]
pub(super) struct Diagnosing {
    /// Run experiments to find out why a solution fails [default: for one file]
    #[arg(long, overrides_with = "no_diagnose")]
    diagnose: bool,
    /// Run no experiments
    #[arg(long)]
    no_diagnose: bool,
}

impl Diagnosing {
    pub(super) fn is_on(&self, is_the_default: bool) -> bool {
        self.diagnose || (is_the_default && !self.no_diagnose)
    }

    /// The text on why `solution` fails an input that the user has just been shown, if there is
    /// anything to say.
    pub(super) fn explain(
        &self,
        solution: Solution,
        evidence: Evidence,
        watcher: &Watcher,
    ) -> Option<String> {
        if !self.is_on(true) {
            return None;
        }
        let name = solution.path().file_name().unwrap_or_default().as_ref();
        let result = nile_diagnosis::diagnose(solution, evidence);
        watcher.clear();
        nile_report::diagnosis::of_known_input(&unless_failed(result.map(Some), name)?, words())
    }
}

/// The verdict stands without a diagnosis, so a failure to make one is only a note.
pub(super) fn unless_failed(
    result: Result<Option<Diagnosis>, JudgeError>,
    path: &Path,
) -> Option<Diagnosis> {
    match result {
        Ok(diagnosis) => return diagnosis,
        Err(JudgeError::Interrupted(_)) => {}
        Err(error) => console::note(format_args!(
            "{} {}",
            say!(words(), "not-diagnosed", path),
            errors::judging(&error, words())
        )),
    }
    None
}
