//! How small can an input be and still fail in the same way?

use std::time::Duration;

use nile_judge::{JudgeError, Verdict};

use crate::case::Origin;
use crate::lab::Lab;

/// For both verdicts together. `nile stress` has more patience.
const TIME: Duration = Duration::from_millis(3000);

pub(crate) fn run(lab: &mut Lab) -> Result<(), JudgeError> {
    let is_wanted = |verdict: &Verdict| {
        lab.open_with(*verdict).iter().any(|&place| lab.cases[place].is_given())
    };
    let verdicts: Vec<Verdict> =
        [Verdict::WrongAnswer, Verdict::RuntimeError].into_iter().filter(is_wanted).collect();
    for &verdict in &verdicts {
        let case = &lab.cases[lab.open_with(verdict)[0]];
        let (mut instance, Some(&subtask)) = (case.instance.clone(), case.subtasks.first()) else {
            continue;
        };
        lab.bench.minimise(&mut instance, verdict, subtask, TIME / verdicts.len() as u32)?;
        if instance != case.instance {
            let run = lab.run(&instance)?;
            if run.verdict == verdict {
                lab.add_run(Origin::Shrunk, instance, run);
            }
        }
    }
    Ok(())
}
