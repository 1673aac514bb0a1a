//! How small can an input be and still fail in the same way?

use std::time::Duration;

use nile_judge::{JudgeError, Verdict};

use crate::case::Origin;
use crate::investigation::Investigation;

/// For both verdicts together. `nile stress` has more patience.
const TIME: Duration = Duration::from_millis(3000);

/// It finds no cause, but adds the shrunk inputs to the cases.
pub(crate) fn run(study: &mut Investigation) -> Result<(), JudgeError> {
    let mut smallest = Vec::new();
    for verdict in [Verdict::WrongAnswer, Verdict::RuntimeError] {
        let open = study.open_with(verdict);
        if open.iter().any(|case| case.is_given()) {
            smallest.push(open[0].clone());
        }
    }
    for case in &smallest {
        let Some(&subtask) = case.subtasks.first() else { continue };
        let mut instance = case.instance.clone();
        study.bench.minimise(&mut instance, case.verdict, subtask, TIME / smallest.len() as u32)?;
        if instance != case.instance {
            let run = study.run(&instance)?;
            if run.verdict == case.verdict {
                study.add_run(Origin::Shrunk, instance, run);
            }
        }
    }
    Ok(())
}
