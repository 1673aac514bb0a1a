//! The files that `nile judge` saves its results to.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use anyhow::ensure;
use nile_classroom::Results;
use nile_report::{ReportError, csv, html, say, xlsx};
use nile_suite::{Staging, WriteError};

use super::feedback;
use crate::files::{self, Kind};
use crate::language::words;

type Render = fn(&Results) -> Result<Vec<u8>, ReportError>;

#[derive(clap::Args)]
pub(super) struct ReportFiles {
    /// Save the scoreboard as CSV in UTF-8
    #[arg(long, value_name = "FILE")]
    csv: Option<PathBuf>,
    /// Save the scoreboard as a workbook for Excel or LibreOffice
    #[arg(long, value_name = "FILE")]
    xlsx: Option<PathBuf>,
    /// Save the scoreboard and each solution's report and source as a self-contained page
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    /// Save a private page for each student in this folder; implies --students and --diagnose
    #[arg(long, value_name = "DIR")]
    feedback: Option<PathBuf>,
}

impl ReportFiles {
    pub(super) fn paths(&self) -> impl Iterator<Item = &Path> {
        self.wanted().map(|(path, ..)| path).chain(self.feedback.as_deref())
    }

    pub(super) fn has_feedback(&self) -> bool {
        self.feedback.is_some()
    }

    /// Fails if one of them could not be saved. `given` are the solutions' paths.
    pub(super) fn prepare(&self, given: &[PathBuf]) -> anyhow::Result<()> {
        if let Some(folder) = &self.feedback {
            files::check_folder(folder, given)?;
            Staging::inside(folder).map_err(WriteError::at(folder))?;
        }
        let mut places = BTreeSet::new();
        for (path, kind, _) in self.wanted() {
            let is_repeated =
                files::prepare(path, kind)?.is_some_and(|place| !places.insert(place));
            ensure!(!is_repeated, say!(words(), "file-for-two-reports", path));
        }
        Ok(())
    }

    /// Gives the failures. One does not stop the other files.
    pub(super) fn save(&self, results: &Results) -> Vec<anyhow::Error> {
        let save =
            |(path, kind, render): (&Path, Kind, Render)| files::save(path, kind, render(results)?);
        let mut failures = Vec::from_iter(self.wanted().map(save).filter_map(Result::err));
        if let Some(folder) = &self.feedback {
            failures.extend(feedback::save(folder, results));
        }
        failures
    }

    fn wanted(&self) -> impl Iterator<Item = (&Path, Kind, Render)> {
        let page: Render = |results| html::scoreboard(results, words()).map(String::into_bytes);
        let all = [
            (&self.csv, Kind::Csv, csv::render as Render),
            (&self.xlsx, Kind::Workbook, |results| xlsx::render(results, words())),
            (&self.html, Kind::Page, page),
        ];
        all.into_iter().filter_map(|(path, kind, render)| Some((path.as_deref()?, kind, render)))
    }
}
