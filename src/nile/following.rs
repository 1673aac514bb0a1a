//! What happens while one file's tests still run: each subtask is shown as it is decided, and the
//! first failure starts the compiler for the diagnosis.

use std::collections::BTreeMap;
use std::sync::mpsc::{self, Sender};
use std::sync::{Mutex, PoisonError};

use nile_judge::{Decision, Solution};
use nile_problem::Subtask;
use nile_report::terminal;

use super::Watcher;
use crate::language::words;

pub(super) struct Follower<'a> {
    watcher: &'a Watcher,
    lines: Mutex<BTreeMap<Subtask, String>>,
    to_compiler: Sender<Decision>,
}

impl Follower<'_> {
    pub(super) fn hear(&self, decision: Decision) {
        let mut lines = self.lines.lock().unwrap_or_else(PoisonError::into_inner);
        lines.insert(decision.subtask, terminal::decision(&decision, words()) + "\n");
        self.watcher.show(&String::from_iter(lines.values().map(String::as_str)));
        // Nobody listens once the compiler has begun.
        let _ = self.to_compiler.send(decision);
    }
}

/// Does `work`, which scores `solution` and may go on to diagnose it.
pub(super) fn follow<T>(
    solution: Solution,
    will_diagnose: bool,
    watcher: &Watcher,
    work: impl FnOnce(Follower) -> T,
) -> T {
    let (to_compiler, decisions) = mpsc::channel();
    let follower = Follower { watcher, lines: Mutex::default(), to_compiler };
    let is_wanted = will_diagnose && solution.settings().jobs.get() > 1;
    let compile = move || {
        is_wanted
            && decisions.into_iter().any(|decision| nile_diagnosis::prepare(solution, &decision))
    };
    solution.pool().join(|| work(follower), compile).0
}
