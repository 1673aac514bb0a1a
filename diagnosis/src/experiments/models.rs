//! Is there a set of wrong ideas that gives exactly its answers, on every input that it has been seen to answer?

use nile_judge::{JudgeError, Verdict};
use nile_problem::{Instance, Subtask};

use super::mistakes::{Mistake, Model, Prediction};
use crate::case::{Case, answers_in, can_overflow, is_congruent};
use crate::evidence::Inputs;
use crate::lab::{Finding, Lab};
use crate::probes;

/// Each mistake must have changed the answers on this many inputs just as predicted.
const LEAST_CONFIRMATIONS: usize = 2;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Fit {
    Exact,
    /// Exact, but for a 32-bit overflow.
    Wrapped,
    /// Within the range that the order of equal weights allows, or spoilt by an overflow that is known of.
    Possible,
    Wrong,
}

/// If it `overflows`, that may have done anything to a large total.
pub(crate) fn run(lab: &mut Lab, overflows: bool, accepted: Inputs, also_wrong: Inputs) -> Result<(), JudgeError> {
    let is_unreadable = |case: &Case| case.is_open() && case.verdict == Verdict::WrongAnswer && case.answers.is_none();
    if lab.open_with(Verdict::WrongAnswer).is_empty() || lab.cases.iter().any(is_unreadable) {
        return Ok(());
    }
    let (mut models, known) = (simplest_models(lab, overflows), lab.cases.len());
    if !models.is_empty() && chosen(lab, &models).is_none() {
        // In a narrow subtask, different mistakes give the same answers.
        probes::run(lab, &[Subtask::FULL])?;
        models = simplest_models(lab, overflows);
    }
    let mut inputs = lab.cases.iter().filter(|case| case.answers.is_some()).count();
    let mut model = chosen(lab, &models).cloned();
    let labelled = accepted.map(|it| (it, Verdict::Accepted)).chain(also_wrong.map(|it| (it, Verdict::WrongAnswer)));
    for (instance, verdict) in labelled {
        let Some(candidate) = &model else { break };
        // The right solution fits whatever was accepted.
        if verdict == Verdict::WrongAnswer || !candidate.0.is_empty() {
            let instance = instance?;
            let answers = match verdict {
                Verdict::Accepted => Some(nile_solver::solve(&instance)),
                _ => answers_in(&lab.run(&instance)?, instance.queries().len()),
            };
            let fits =
                answers.is_none_or(|it| fit(&candidate.predict(&instance), &instance, &it, overflows) != Fit::Wrong);
            model = model.filter(|_| fits);
        }
        lab.subject.progress().may_continue()?;
        inputs += 1;
    }
    match model {
        Some(model) => name(lab, &model, inputs, overflows),
        None => lab.cases.truncate(known),
    }
    Ok(())
}

/// Of the models that fit all cases, those with the fewest mistakes.
fn simplest_models(lab: &Lab, overflows: bool) -> Vec<Model> {
    let cases: Vec<&Case> = lab.select(|case| case.answers.is_some()).into_iter().map(|it| &lab.cases[it]).collect();
    let fits_all = |model: &&Model| cases.iter().all(|case| fit_case(model, case, overflows) != Fit::Wrong);
    let all = Model::all();
    let by_size = all.chunk_by(|left, right| left.0.len() == right.0.len());
    by_size
        .map(|models| models.iter().filter(fits_all).cloned().collect::<Vec<_>>())
        .find(|it| !it.is_empty())
        .unwrap_or_default()
}

/// A model with enough evidence, provided that all the others name the same causes.
fn chosen<'m>(lab: &Lab, models: &'m [Model]) -> Option<&'m Model> {
    let ids = |model: &Model| model.0.iter().map(|mistake| mistake.id()).collect::<Vec<_>>();
    let is_confirmed = |model: &&Model| {
        model.0.iter().all(|&mistake| {
            let confirms = |case: &&Case| {
                matches!(fit_case(model, case, false), Fit::Exact | Fit::Wrapped) && needs(model, mistake, case)
            };
            lab.cases.iter().filter(|case| case.is_small()).filter(confirms).count() >= LEAST_CONFIRMATIONS
        })
    };
    models.iter().find(is_confirmed).filter(|model| models.iter().all(|other| ids(other) == ids(model)))
}

/// Whether the case's answers are wrong, and the rest of the model does not account for them.
fn needs(model: &Model, mistake: Mistake, case: &Case) -> bool {
    case.verdict == Verdict::WrongAnswer && fit_case(&model.without(mistake), case, false) == Fit::Wrong
}

fn name(lab: &mut Lab, model: &Model, inputs: usize, overflows: bool) {
    for &mistake in &model.0 {
        let cases = lab.select(|case| fit_case(model, case, false) != Fit::Wrong && needs(model, mistake, case));
        let which = if model.0.len() == 1 { "this mistake" } else { "these mistakes together" };
        let but = if overflows || lab.cases.iter().any(|it| fit_case(model, it, false) == Fit::Wrapped) {
            ", apart from the overflow"
        } else {
            ""
        };
        let text = format!(
            "{} A solution with {which} fits its answers on all {inputs} inputs that were tried{but}.",
            mistake.description()
        );
        lab.findings.push(Finding { id: mistake.id(), text, line: None, cases });
    }
    for case in lab.cases.iter_mut().filter(|case| case.verdict == Verdict::WrongAnswer) {
        let fit = fit_case(model, case, false);
        case.has_wrapped |= fit == Fit::Wrapped;
        case.is_explained |= fit != Fit::Wrong;
    }
}

fn fit_case(model: &Model, case: &Case, overflows: bool) -> Fit {
    case.answers.as_ref().map_or(Fit::Wrong, |it| fit(&model.predict(&case.instance), &case.instance, it, overflows))
}

fn fit(Prediction { least, greatest }: &Prediction, instance: &Instance, answers: &[i64], overflows: bool) -> Fit {
    let all =
        |holds: fn(i64, i64, i64) -> bool| (0..answers.len()).all(|at| holds(least[at], answers[at], greatest[at]));
    let is_large = can_overflow(instance);
    if all(|least, answer, greatest| least == answer && answer == greatest) {
        Fit::Exact
    } else if is_large && all(|least, answer, greatest| least == greatest && is_congruent(answer, least)) {
        Fit::Wrapped
    } else if all(|least, answer, greatest| (least..=greatest).contains(&answer)) || (is_large && overflows) {
        Fit::Possible
    } else {
        Fit::Wrong
    }
}
