//! The progress bar, and Ctrl-C.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use indicatif::{ProgressBar, ProgressStyle};
use nile_suite::{Interrupted, Progress, Stage};

use crate::console;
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

    /// Takes the bar off the screen, before anything else is printed.
    pub(crate) fn clear(&self) {
        self.bar.finish_and_clear();
    }
}

impl Progress for Watcher {
    fn enter(&self, stage: Stage, steps: usize) {
        let template = match (stage, steps) {
            (Stage::Compiling, _) => "{msg}",
            (_, 0) => "{msg}: {pos} inputs, {elapsed}",
            _ => "{prefix}{msg} {wide_bar} {pos}/{len} {elapsed}",
        };
        self.bar
            .set_style(ProgressStyle::with_template(template).expect("the templates are valid"));
        self.bar.set_message(stage.name());
        self.bar.set_prefix("");
        self.bar.set_length(steps as u64);
        self.bar.reset();
    }

    fn advance(&self) {
        self.bar.inc(1);
    }

    fn note(&self, text: &str) {
        self.bar.suspend(|| console::note(text));
    }

    fn may_continue(&self) -> Result<(), Interrupted> {
        if self.signal.load(Ordering::SeqCst) == 0 { Ok(()) } else { Err(Interrupted) }
    }
}
