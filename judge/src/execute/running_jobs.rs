//! Which jobs run at the moment, and how long each has had others beside it.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Instant;

use nile_sandbox::Role;

use super::machine::Machine;

#[derive(Default)]
pub(super) struct RunningJobs(Mutex<State>);

#[derive(Default)]
struct State {
    running: Vec<Role>,
    /// When a job last ended beside another.
    last_shared: Option<Instant>,
}

impl RunningJobs {
    pub(super) fn has_a_compiler(&self) -> bool {
        self.state().running.contains(&Role::Compiler)
    }

    /// Also gives the part of its time, from 0 to 1, for which `job` may have had others beside it.
    pub(super) fn during<T>(
        &self,
        role: Role,
        machine: &dyn Machine,
        job: impl FnOnce() -> T,
    ) -> (T, f64) {
        let start = machine.now();
        self.state().running.push(role);
        let result = job();

        let (mut state, end) = (self.state(), machine.now());
        if state.running.len() > 1 {
            state.last_shared = Some(end);
        }
        if let Some(place) = state.running.iter().position(|&other| other == role) {
            state.running.swap_remove(place);
        }
        let shared = state.last_shared.unwrap_or(start).saturating_duration_since(start);
        (result, if shared.is_zero() { 0.0 } else { shared.div_duration_f64(end - start) })
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
