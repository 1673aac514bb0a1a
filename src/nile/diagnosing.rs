//! The options of every subcommand that can say why a solution fails.

use std::env;
use std::path::Path;
use std::time::Duration;

use anyhow::Context;
use nile_diagnosis::{Diagnosis, Evidence};
use nile_judge::{JudgeError, Solution};
use nile_report::{errors, say};

use super::Watcher;
use crate::console;
use crate::language::words;

const SEARCH_SECONDS: &str = "NILE_SEARCH_SECONDS";
const USUAL_SEARCH: Duration = Duration::from_secs(15);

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

/// How long the search for a slip may take.
pub(super) fn search_time() -> anyhow::Result<Duration> {
    let Some(value) = env::var_os(SEARCH_SECONDS).filter(|value| !value.is_empty()) else {
        return Ok(USUAL_SEARCH);
    };
    let seconds = value.to_str().and_then(|text| text.trim().parse::<u16>().ok());
    let seconds =
        seconds.with_context(|| say!(words(), "bad-search-seconds", name = SEARCH_SECONDS))?;
    Ok(Duration::from_secs(seconds.into()))
}
