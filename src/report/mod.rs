//! Results as people and programs read them. Whatever came from a user or a submission is escaped for each medium.

pub(crate) mod csv;
pub(crate) mod html;
pub(crate) mod json;
mod plot;
mod results;
pub(crate) mod table;
pub(crate) mod terminal;
mod verification;
pub(crate) mod verify_terminal;

use std::time::Duration;

pub(crate) use results::{Judged, Results};
pub(crate) use verification::{Trial, Verification};

fn seconds(time: Duration) -> String {
    format!("{:.3} s", time.as_secs_f64())
}

fn mebibytes(kib: u64) -> String {
    format!("{:.1} MiB", kib as f64 / 1024.0)
}

pub(crate) fn indented(text: &str) -> String {
    text.lines().map(|line| format!("  {line}")).collect::<Vec<_>>().join("\n")
}
