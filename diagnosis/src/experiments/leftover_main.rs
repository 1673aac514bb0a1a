//! Does the function answer once the file's own `main` is out of the grader's way?

use nile_judge::{Build, JudgeError, Verdict};

use crate::CauseId;
use crate::case::Case;
use crate::lab::{self, Lab};
use crate::words::pattern;

const TRIES: usize = 4;

pub(crate) fn run(lab: &mut Lab) -> Result<(), JudgeError> {
    let main = pattern(r"\bmain(\s*\([^()]*\)[^;{}()]*\{)");
    let Some(source) = lab.source.as_ref().filter(|it| it.code().contains("calculate_costs"))
    else {
        return Ok(());
    };
    let Some(found) = main.find(source.code()) else { return Ok(()) };
    let tried = lab.select(|case| case.run.is_some());
    let is_suspect = |case: &Case| case.is_open() && case.returned().is_none();
    if tried.len() < TRIES || !lab.cases.iter().all(is_suspect) {
        return Ok(());
    }
    let outputs: Vec<_> = lab
        .cases
        .iter()
        .filter_map(|case| case.run.as_ref())
        .map(|run| (run.verdict, &run.output))
        .collect();
    let ignores_the_input =
        outputs.iter().all(|&output| output == outputs[0] && output.0 == Verdict::WrongAnswer);
    // A main that gives an answer for each query does its job, however wrong they are.
    if !ignores_the_input
        && lab.cases.iter().all(|case| case.run.is_none() || case.answers.is_some())
    {
        return Ok(());
    }
    let edited = main.replace_all(source.code(), "nile_unused_main$1");
    let Some(mut bench) = lab::bench(lab.subject, Build::Edited(&edited))? else { return Ok(()) };
    let mut is_right = true;
    for &place in &tried[..TRIES] {
        let run = bench.run(&lab.cases[place].instance, &lab.for_small_inputs())?;
        is_right &= run.verdict == Verdict::Accepted;
        let is_called_at_last = ignores_the_input && run.returned.is_some();
        if !is_right && !is_called_at_last {
            return Ok(());
        }
    }
    let fault = match outputs[0].1.is_empty() {
        true if ignores_the_input => "prints nothing",
        false if ignores_the_input => "prints the same for every input",
        _ => "does not answer the queries",
    };
    let without = if is_right {
        "calculate_costs is right on small inputs"
    } else {
        "the grader calls calculate_costs"
    };
    let text = format!(
        "The file has a main of its own, which runs in place of the grader and {fault}. Without \
         it, {without}. Remove main."
    );
    lab.explain(
        CauseId::LeftoverMain,
        text,
        source.line_at(found.start()),
        lab.select(Case::is_open),
    );
    Ok(())
}
