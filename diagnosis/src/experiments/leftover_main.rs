//! Does the function answer once the file's own `main` is out of the grader's way?

use nile_judge::{Build, JudgeError, pattern};
use nile_problem::Verdict;

use crate::finding::{Claim, Finding};
use crate::investigation::{Investigation, compiled};
use crate::{CauseId, Fact, MainDoes, shrinking};

const TRIES: usize = 4;

pub(crate) fn run(study: &mut Investigation) -> Result<Option<Finding>, JudgeError> {
    let main = pattern(r"\bmain(\s*\([^()]*\)[^;{}()]*\{)");
    let Some(source) = study.source.clone() else { return Ok(None) };
    let Some(found) = main.find(source.code()) else { return Ok(None) };
    let (cases, tried) = (study.cases(), study.select(|case| case.run.is_some()));
    let is_never_called = cases.iter().all(|case| study.is_open(case) && case.returned().is_none());
    if !source.code().contains("calculate_costs") || tried.len() < TRIES || !is_never_called {
        return Ok(None);
    }
    let runs: Vec<_> = cases.iter().filter_map(|case| case.run.as_ref()).collect();
    let ignores_the_input =
        runs.iter().all(|run| run.verdict == Verdict::WrongAnswer && run.output == runs[0].output);
    // A main that gives an answer for each query does its job, however wrong they are.
    if !ignores_the_input && tried.iter().all(|case| case.answers.is_some()) {
        return Ok(None);
    }
    let edited = main.replace_all(source.code(), "nile_unused_main$1");
    let Some(mut runner) = compiled(study.solution, Build::Edited(&edited))? else {
        return Ok(None);
    };
    let mut is_right = true;
    for case in &tried[..TRIES] {
        let run = runner.run(&case.instance, &study.for_small_inputs())?;
        is_right &= run.verdict == Verdict::Accepted;
        let is_called_at_last = ignores_the_input && run.returned.is_some();
        if !is_right && !is_called_at_last {
            return Ok(None);
        }
    }
    let does = if !ignores_the_input {
        MainDoes::NotAnswer
    } else if runs[0].output.is_empty() {
        MainDoes::PrintNothing
    } else {
        MainDoes::PrintTheSame
    };
    let fact = Fact::LeftoverMain { does, is_right };
    let (line, open) = (source.line_at(found.start()), study.open());
    let example = shrinking::known_example(study, &open, |_, _| Ok(true))?;
    Ok(Some(Finding::Cause(Claim::new(CauseId::LeftoverMain, fact, line, open).shown_by(example))))
}
