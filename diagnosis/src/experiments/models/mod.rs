//! Is there a set of wrong ideas that gives exactly its answers, on every input that it has been
//! seen to answer?

mod mistakes;

use nile_judge::{JudgeError, Verdict};
use nile_problem::{Instance, Subtask};

use self::mistakes::{Mistake, Model, Prediction};
use crate::case::{Case, answers_in, are_congruent, can_overflow, is_congruent};
use crate::evidence::Inputs;
use crate::lab::{Finding, Lab};
use crate::probes;

/// Each mistake must have changed the answers on this many small inputs just as predicted.
const LEAST_CONFIRMATIONS: usize = 2;

/// What is known of a solution besides its wrong ideas.
pub(crate) struct Allowances<'a> {
    /// An overflow may have done anything to a large total.
    pub(crate) overflows: bool,
    /// It may have separate code for these.
    pub(crate) passed: &'a [Subtask],
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Fit {
    Exact,
    /// Exact, but for a 32-bit overflow.
    Wrapped,
    /// Within the range that the order of equal weights allows.
    Possible,
    /// Spoilt by an overflow that is known of.
    Overflowed,
    /// Right, on an input that it may hand to its code for another subtask.
    Separate,
    Wrong,
}

pub(crate) fn run(
    lab: &mut Lab,
    allowances: &Allowances,
    accepted: Inputs,
    also_wrong: Inputs,
) -> Result<(), JudgeError> {
    let is_unreadable = |case: &Case| {
        case.is_open() && case.verdict == Verdict::WrongAnswer && case.answers.is_none()
    };
    if lab.open_with(Verdict::WrongAnswer).is_empty() || lab.cases.iter().any(is_unreadable) {
        return Ok(());
    }
    let (mut models, known) = (simplest_models(lab, allowances), lab.cases.len());
    if !models.is_empty() && chosen(lab, &models).is_none() {
        // In a narrow subtask, different mistakes give the same answers.
        probes::run(lab, &[Subtask::FULL])?;
        models = simplest_models(lab, allowances);
    }
    if let Some(model) = chosen(lab, &models) {
        let fits = all_fits(lab, model, allowances, accepted, also_wrong)?;
        if !fits.contains(&Fit::Wrong) {
            name(lab, model, &fits);
            return Ok(());
        }
    }
    lab.cases.truncate(known);
    Ok(())
}

/// Of the models that fit all cases, those with the fewest mistakes.
fn simplest_models(lab: &Lab, allowances: &Allowances) -> Vec<Model> {
    let cases = lab.select(|case| case.answers.is_some());
    let fits_all = |model: &&Model| {
        cases.iter().all(|&place| allowances.fit_case(model, &lab.cases[place]) != Fit::Wrong)
    };
    let all = Model::all();
    let by_size = all.chunk_by(|left, right| left.0.len() == right.0.len());
    let mut fitting =
        by_size.map(|models| models.iter().filter(fits_all).cloned().collect::<Vec<_>>());
    fitting.find(|models| !models.is_empty()).unwrap_or_default()
}

/// A model with enough evidence, provided that all the others name the same causes.
fn chosen<'m>(lab: &Lab, models: &'m [Model]) -> Option<&'m Model> {
    let ids = |model: &Model| model.0.iter().map(|mistake| mistake.id()).collect::<Vec<_>>();
    let is_confirmed = |model: &Model, mistake: Mistake| {
        let is_exact = |case: &&Case| matches!(fit_case(model, case), Fit::Exact | Fit::Wrapped);
        let confirming = lab
            .cases
            .iter()
            .filter(|case| case.is_small() && shows(case, model, mistake))
            .filter(is_exact);
        confirming.count() >= LEAST_CONFIRMATIONS
    };
    let confirmed =
        models.iter().find(|model| model.0.iter().all(|&mistake| is_confirmed(model, mistake)));
    confirmed.filter(|model| models.iter().all(|other| ids(other) == ids(model)))
}

/// How the model fits each output that has been seen, up to the first that it does not.
fn all_fits(
    lab: &mut Lab,
    model: &Model,
    allowances: &Allowances,
    accepted: Inputs,
    also_wrong: Inputs,
) -> Result<Vec<Fit>, JudgeError> {
    let answered = lab.cases.iter().filter(|case| case.answers.is_some());
    let mut fits: Vec<Fit> = answered.map(|case| allowances.fit_case(model, case)).collect();
    // The right solution fits whatever was accepted.
    let accepted =
        accepted.take_while(|_| !model.0.is_empty()).map(|instance| (instance, Verdict::Accepted));
    for (instance, verdict) in
        accepted.chain(also_wrong.map(|instance| (instance, Verdict::WrongAnswer)))
    {
        lab.subject.progress().may_continue()?;
        let instance = instance?;
        let answers = match verdict {
            Verdict::Accepted => Some(nile_solver::solve(&instance)),
            _ => answers_in(&lab.run_again(&instance)?, instance.queries().len()),
        };
        fits.extend(answers.map(|answers| allowances.fit(model, &instance, &answers)));
        if fits.last() == Some(&Fit::Wrong) {
            break;
        }
    }
    Ok(fits)
}

/// Whether the case's answers are wrong, and fit the model only with `mistake` in it.
fn shows(case: &Case, model: &Model, mistake: Mistake) -> bool {
    case.verdict == Verdict::WrongAnswer
        && fit_case(model, case) != Fit::Wrong
        && fit_case(&model.without(mistake), case) == Fit::Wrong
}

fn name(lab: &mut Lab, model: &Model, fits: &[Fit]) {
    let mut solution =
        if model.0.len() == 1 { "this mistake" } else { "these mistakes together" }.to_owned();
    if fits.contains(&Fit::Separate) {
        solution += ", and with right code for some of the subtasks,";
    }
    let overflow = if fits.contains(&Fit::Wrapped) || fits.contains(&Fit::Overflowed) {
        ", apart from the overflow"
    } else {
        ""
    };
    let evidence = format!(
        "A solution with {solution} fits its answers on all {} inputs that were tried{overflow}.",
        fits.len()
    );
    for &mistake in &model.0 {
        let (text, cases) = (
            format!("{} {evidence}", mistake.description()),
            lab.select(|case| shows(case, model, mistake)),
        );
        lab.findings.push(Finding { id: mistake.id(), text, line: None, cases });
    }
    for case in lab.cases.iter_mut().filter(|case| case.verdict == Verdict::WrongAnswer) {
        let fit = fit_case(model, case);
        case.has_wrapped |= fit == Fit::Wrapped;
        case.is_explained |= fit != Fit::Wrong;
    }
}

impl Allowances<'_> {
    fn fit_case(&self, model: &Model, case: &Case) -> Fit {
        case.answers.as_ref().map_or(Fit::Wrong, |answers| self.fit(model, &case.instance, answers))
    }

    fn fit(&self, model: &Model, instance: &Instance, answers: &[i64]) -> Fit {
        let is_right = || are_congruent(answers, &nile_solver::solve(instance));
        match fit(model, instance, answers) {
            Fit::Wrong if self.overflows && can_overflow(instance) => Fit::Overflowed,
            Fit::Wrong
                if model.is_for_a_subtask() && self.may_be_separate(instance) && is_right() =>
            {
                Fit::Separate
            }
            fit => fit,
        }
    }

    /// Whether it is in a subtask that was passed, or has the weights or the costs that some
    /// subtask fixes.
    fn may_be_separate(&self, instance: &Instance) -> bool {
        self.passed.iter().any(|subtask| subtask.check(instance).is_ok())
            || Subtask::ALL
                .into_iter()
                .any(|subtask| subtask.has_weights_of(instance) || subtask.has_costs_of(instance))
    }
}

/// Without any allowance.
fn fit_case(model: &Model, case: &Case) -> Fit {
    case.answers.as_ref().map_or(Fit::Wrong, |answers| fit(model, &case.instance, answers))
}

fn fit(model: &Model, instance: &Instance, answers: &[i64]) -> Fit {
    let Prediction { least, greatest } = model.predict(instance);
    let all = |holds: fn(i64, i64, i64) -> bool| {
        (0..answers.len()).all(|at| holds(least[at], answers[at], greatest[at]))
    };
    if all(|least, answer, greatest| least == answer && answer == greatest) {
        Fit::Exact
    } else if can_overflow(instance)
        && all(|least, answer, greatest| least == greatest && is_congruent(answer, least))
    {
        Fit::Wrapped
    } else if all(|least, answer, greatest| (least..=greatest).contains(&answer)) {
        Fit::Possible
    } else {
        Fit::Wrong
    }
}
