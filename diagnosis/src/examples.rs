//! Gives each way of failing its example, with boats where they help.

use nile_judge::JudgeError;

use crate::case::Case;
use crate::diagnosis::{Example, Fault};
use crate::investigation::Investigation;
use crate::settle::{Block, smallest_shown};
use crate::{leads, payments};

/// With more artifacts, two sets of boats do not fit on a screen.
const MOST_FOR_BOATS: usize = 10;

pub(crate) fn fault(study: &mut Investigation, block: Block) -> Result<Fault, JudgeError> {
    let Block { causes, subtasks, shown, unexplained, .. } = block;
    let has_boats = causes.is_empty() || causes.iter().any(|cause| cause.id.is_about_boats());
    let mut example = example(study, &shown, has_boats)?;
    let smallest = unexplained.first().filter(|case| case.size() < shown.size());
    example.shrunk = smallest.map(|case| case.instance.clone());

    let mut larger = unexplained.clone();
    larger.retain(|case| shown.n() == 1 && case.n() > 1);
    let larger_example = match smallest_shown(&larger) {
        Some(case) => Some(self::example(study, case, true)?),
        None => None,
    };
    let lead = leads::describe(study, &unexplained)?;
    Ok(Fault { causes, subtasks, example, lead, larger_example })
}

fn example(study: &mut Investigation, case: &Case, has_boats: bool) -> Result<Example, JudgeError> {
    let mut explanation = case.explanation.clone();
    if has_boats
        && (2..=MOST_FOR_BOATS).contains(&case.n())
        && let Some((query, _)) = case.wrong_queries().next()
    {
        let best = nile_solver::optimal_crossing(&case.instance, case.instance.queries()[query]);
        explanation += &format!("\n\nOptimal for query {query}: {best}");
        if let Some(Some(paid)) = payments::read(study, case)?.first() {
            explanation += &format!("\n{}", paid.as_boats());
        }
    }
    Ok(Example {
        is_given: case.is_given(),
        test: case.test().cloned(),
        input: case.fits_on_a_screen().then(|| case.instance.clone()),
        shrunk: None,
        verdict: case.verdict,
        explanation,
    })
}
