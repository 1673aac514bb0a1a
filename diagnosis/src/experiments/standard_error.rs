//! Is it fast enough once it writes nothing to standard error?

use nile_judge::{Build, Conditions, JudgeError, Source, definition, pattern};
use nile_problem::Verdict;

use crate::case::{Case, Cases, has_ended_well};
use crate::finding::{Claim, Finding};
use crate::investigation::{Investigation, compiled};
use crate::variants::{Parts, asking};
use crate::{CauseId, Fact};

/// A part of this size shows whether it writes much.
const TRIAL_SIZE: usize = 500;
const MUCH_TEXT: usize = 1000;

pub(crate) fn run(study: &mut Investigation) -> Result<Option<Finding>, JudgeError> {
    let mut slow = study.open_with(Verdict::TimeLimit);
    slow.sort_by_key(|case| case.n() * case.q());
    let Some(source) = study.source.clone() else { return Ok(None) };
    let code = silenced(&source);
    if slow.is_empty() || code == source.code() || !writes_much(study, &slow[0])? {
        return Ok(None);
    }
    let Some(mut runner) = compiled(study.solution, Build::Edited(&code))? else { return Ok(None) };
    let (mut cases, mut slowest, limits) = (Cases::new(), 0f64, study.solution.limits());
    for case in slow {
        let run = runner.run(&case.instance, &Conditions::within(limits.cpu))?;
        if !has_ended_well(&run) || limits.is_marginal(run.cpu) {
            break;
        }
        slowest = slowest.max(run.cpu.as_secs_f64());
        cases.push(case);
    }
    let fact = Fact::SlowStandardError { seconds: slowest };
    let line = only_changed_line(&source, &code);
    let claim =
        Claim::new(CauseId::StandardError, fact, line.and_then(|line| source.line(line)), cases);
    Ok((!claim.cases.is_empty()).then_some(Finding::Cause(claim)))
}

fn silenced(source: &Source) -> String {
    let mut code = source.code().to_owned();
    for &(writing, silent) in definition(source.language()).silencers {
        code = pattern(writing).replace_all(&code, silent).into_owned();
    }
    code
}

fn writes_much(study: &mut Investigation, case: &Case) -> Result<bool, JudgeError> {
    let part = Parts::of(&case.instance).cut(0..case.n().min(TRIAL_SIZE));
    let queries = case.instance.queries()[..case.q().min(TRIAL_SIZE)].to_vec();
    let trial = study.attempt(&asking(&part, queries))?;
    Ok(trial.run.as_ref().is_some_and(|run| run.errors.len() >= MUCH_TEXT))
}

fn only_changed_line(source: &Source, code: &str) -> Option<usize> {
    let lines = (1..).zip(source.code().lines().zip(code.lines()));
    let changed: Vec<usize> =
        lines.filter(|(_, (old, new))| old != new).map(|(at, _)| at).collect();
    if let [only] = changed[..] { Some(only) } else { None }
}
