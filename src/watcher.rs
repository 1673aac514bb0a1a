//! The progress bar, and Ctrl-C.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use indicatif::{ProgressBar, ProgressStyle};
use nile_report::{notes, say};
use nile_suite::archive::Origins;
use nile_suite::{Interrupted, Note, Progress, Stage};

use crate::console;
use crate::language::words;
use crate::signals::ending_signals;

pub(crate) struct Watcher {
    /// Draws itself only on a terminal.
    bar: ProgressBar,
    /// The signal that has arrived, or 0.
    signal: Arc<AtomicUsize>,
}

impl Watcher {
    /// Runs `work`. A signal makes it stop and clean up, and only then ends the process in the
    /// usual way.
    pub(crate) fn watch(work: impl FnOnce(&Self) -> anyhow::Result<u8>) -> anyhow::Result<u8> {
        let watcher = Self { bar: ProgressBar::no_length(), signal: Arc::default() };
        for signal in ending_signals() {
            signal_hook::flag::register_usize(
                signal,
                Arc::clone(&watcher.signal),
                signal as usize,
            )?;
        }
        let status = work(&watcher);
        watcher.clear();
        if let signal @ 1.. = watcher.signal.load(Ordering::SeqCst) {
            signal_hook::low_level::emulate_default_handler(signal as i32)?;
        }
        status
    }

    /// Shows `lines` above the bar, for as long as that is there.
    pub(crate) fn show(&self, lines: &str) {
        self.bar.set_prefix(anstream::adapter::strip_str(lines).to_string());
        self.bar.force_draw();
    }

    /// Prints a note, and leaves the bar where it is.
    pub(crate) fn tell(&self, note: &str) {
        self.bar.suspend(|| console::note(note));
    }

    /// Takes the bar off the screen, before anything else is printed.
    pub(crate) fn clear(&self) {
        self.bar.finish_and_clear();
    }
}

impl Progress for Watcher {
    fn enter(&self, stage: Stage, steps: usize) {
        let template = match (stage, steps) {
            (Stage::Compiling, _) => "{msg}",
            (_, 0) => &say!(
                words(),
                "progress-inputs",
                stage = "{msg}",
                count = "{pos}",
                time = "{elapsed}"
            ),
            _ => "{prefix}{msg} {wide_bar} {pos}/{len} {elapsed}",
        };
        self.bar
            .set_style(ProgressStyle::with_template(template).expect("the templates are valid"));
        self.bar.set_message(name(stage));
        self.bar.set_prefix("");
        self.bar.set_length(steps as u64);
        self.bar.reset();
    }

    fn advance(&self) {
        self.bar.inc(1);
    }

    fn note(&self, note: Note) {
        self.tell(&notes::render(&note, &Origins::default(), words()));
    }

    fn may_continue(&self) -> Result<(), Interrupted> {
        if self.signal.load(Ordering::SeqCst) == 0 { Ok(()) } else { Err(Interrupted) }
    }
}

fn name(stage: Stage) -> String {
    match stage {
        Stage::Building => say!(words(), "stage-building"),
        Stage::Loading => say!(words(), "stage-loading"),
        Stage::Exporting => say!(words(), "stage-exporting"),
        Stage::Compiling => say!(words(), "stage-compiling"),
        Stage::Judging => say!(words(), "stage-judging"),
        Stage::Searching => say!(words(), "stage-searching"),
        Stage::Shrinking => say!(words(), "stage-shrinking"),
        Stage::Diagnosing => say!(words(), "stage-diagnosing"),
        Stage::TryingChanges => say!(words(), "stage-trying-changes"),
        Stage::Choosing => say!(words(), "stage-choosing"),
    }
}
