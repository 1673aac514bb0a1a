//! Gives each way of failing its example, with boats where they help.

use nile_checker::BestBoats;
use nile_judge::JudgeError;

use crate::case::Case;
use crate::diagnosis::{Example, Fault};
use crate::investigation::Investigation;
use crate::settle::{Block, smallest_shown};
use crate::{leads, payments};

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
    let leads = leads::find(study, &unexplained)?;
    Ok(Fault { causes, subtasks, example, leads, larger_example })
}

fn example(study: &mut Investigation, case: &Case, has_boats: bool) -> Result<Example, JudgeError> {
    let rejection = case.rejection.clone().expect("an example is a failure");
    let wrong = case.wrong_queries().next().filter(|_| has_boats && case.n() > 1);
    let best_boats = wrong.and_then(|(query, _)| BestBoats::of(&case.instance, query));
    let paid = if best_boats.is_some() { payments::read(study, case)?.remove(0) } else { None };
    Ok(Example {
        is_given: case.is_given(),
        best_boats,
        paid_boats: paid.map(|paid| paid.as_boats(&case.instance)),
        ..Example::new(&case.instance, case.test(), rejection)
    })
}
