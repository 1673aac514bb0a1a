//! Results that are kept from one call to the next, in [`Settings::keep`](crate::Settings::keep).
//!
//! A submission has one entry in the [`Store`], under its [`Key`]. The entry has a run for each
//! test, by the test's content. Scores are never reused, but always added up anew, so the points,
//! the subtasks and the order of the tests may change freely.

mod key;

#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

pub(crate) use key::FileChecksums;
use key::Key;
use nile_problem::escape::Printable;
use nile_suite::{Checksum, Progress, Test};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::execute::{Execution, Workspace, blame_the_source};
use crate::languages::BuildInputs;
use crate::store::Store;
use crate::{CompileError, Submission};

/// One submission's place in the store.
pub(crate) struct Saved<'a> {
    store: &'a Store,
    progress: &'a dyn Progress,
    key: Key,
    own_name: Printable,

    /// As it was when the batch began.
    earlier: Option<SavedRuns>,
}

/// A file may be renamed. So whatever has the file's name in its text is saved under that name.
#[derive(Default, Serialize, Deserialize)]
struct SavedRuns {
    /// By the file's name.
    refusals: BTreeMap<String, CompileError>,
    runs: BTreeMap<String, Execution>,
}

impl<'a> Saved<'a> {
    /// `None` if nothing can be saved for it.
    pub(crate) fn look_up(
        submission: &Submission,
        build_inputs: BuildInputs,
        known: &FileChecksums,
        workspace: &Workspace<'a>,
    ) -> Option<Self> {
        let &Workspace { store, progress, settings, .. } = workspace;
        let (store, key) = (store?, Key::of(submission, build_inputs, settings, known)?);

        let earlier = store.read(key.checksum, progress);
        Some(Self { store, progress, key, own_name: submission.own_name(), earlier })
    }

    pub(crate) fn has_results(&self) -> bool {
        self.earlier.is_some()
    }

    pub(crate) fn refusal(&self) -> Option<CompileError> {
        self.earlier.as_ref()?.refusals.get(&*self.own_name).cloned()
    }

    pub(crate) fn execution(&self, test: &Test) -> Option<Execution> {
        let runs = &self.earlier.as_ref()?.runs;
        let run = runs.get(&label(test, "")).or(runs.get(&label(test, &self.own_name)))?;
        let mut run = run.clone();
        run.errors.own_name = self.own_name.clone();
        Some(run)
    }

    /// Not if the compiler has only met one of its limits, which it may not meet next time.
    pub(crate) fn add_refusal(&self, error: &CompileError) {
        if blame_the_source(&error.output.text) {
            self.update(|results| {
                results.refusals.insert(self.own_name.to_string(), error.clone());
            });
        }
    }

    pub(crate) fn add_runs(&self, runs: Vec<(&Test, Execution)>) {
        if runs.is_empty() {
            return;
        }
        self.update(|results| {
            for (test, run) in runs {
                let name =
                    if run.errors.text.contains(&*self.own_name) { &self.own_name } else { "" };
                results.runs.insert(label(test, name), run);
            }
        });
    }

    /// Another judge may have added to the entry since it was looked up.
    fn update(&self, change: impl FnOnce(&mut SavedRuns)) {
        let mut results = self.store.read(self.key.checksum, self.progress).unwrap_or_default();
        change(&mut results);
        self.write(self.key.checksum, &results);
    }

    pub(crate) fn finding<T: DeserializeOwned>(&self, question: &str) -> Option<T> {
        self.store.read(self.key_of(question), self.progress)
    }

    pub(crate) fn add_finding(&self, question: &str, answer: &impl Serialize) {
        self.write(self.key_of(question), answer);
    }

    fn key_of(&self, question: &str) -> Checksum {
        Checksum::of(format!("{}\n{}\n{question}", self.key.checksum, self.own_name).as_bytes())
    }

    fn write(&self, key: Checksum, content: &impl Serialize) {
        // The interruption itself may have ended a compiler or a run.
        if self.key.still_holds() && self.progress.may_continue().is_ok() {
            self.store.write(key, content, self.progress);
        }
    }
}

fn label(test: &Test, file_name: &str) -> String {
    let content = format!("{}{}{file_name}", test.input_checksum, test.answer_checksum);
    Checksum::of(content.as_bytes()).to_string()
}
