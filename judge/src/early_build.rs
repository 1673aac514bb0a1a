//! A build with checks that is made before an experiment asks for it.

use std::sync::{Mutex, PoisonError};

use crate::execute::Program;
use crate::{Checks, CompileFailure};

type Built = Result<Program, CompileFailure>;

/// One for each submission. It is locked while the compiler runs.
#[derive(Default)]
pub(crate) struct EarlyBuild(Mutex<State>);

#[derive(Default)]
enum State {
    #[default]
    Unwanted,
    Ready(Checks, Box<Built>),
    TooLate,
}

impl EarlyBuild {
    /// Only the first call builds, and only if nobody has asked for the program yet.
    pub(crate) fn make(&self, checks: Checks, build: impl FnOnce() -> Built) {
        let mut state = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if matches!(*state, State::Unwanted) {
            *state = State::Ready(checks, Box::new(build()));
        }
    }

    /// Waits for a build that has begun. If the machine was at fault, there is none.
    pub(crate) fn take(&self, wanted: Checks) -> Option<Built> {
        let mut state = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if matches!(*state, State::Ready(checks, _) if checks != wanted) {
            return None;
        }
        match std::mem::replace(&mut *state, State::TooLate) {
            State::Ready(_, built) if !matches!(*built, Err(CompileFailure::Judge(_))) => {
                Some(*built)
            }
            _ => None,
        }
    }
}
