//! Shows each subtask of one file as it is decided, while the other tests still run.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use nile_judge::Decision;
use nile_problem::Subtask;
use nile_report::terminal;

use super::Watcher;
use crate::language::words;

#[derive(Default)]
pub(super) struct Follower(Mutex<BTreeMap<Subtask, String>>);

impl Follower {
    pub(super) fn hear(&self, decision: &Decision, watcher: &Watcher) {
        let mut lines = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        lines.insert(decision.subtask, terminal::decision(decision, words()) + "\n");
        watcher.show(&String::from_iter(lines.values().map(String::as_str)));
    }
}
