//! Is there a set of wrong ideas that gives exactly its answers, on every input that it has been
//! seen to answer?

use std::sync::atomic::{AtomicBool, Ordering};

use nile_checker::mistakes::{Mistake, Model, Prediction, are_congruent, is_congruent};
use nile_judge::{Conditions, JudgeError, Runner};
use nile_problem::{Contest, Instance, Subtask, Verdict};

use crate::case::{Case, Cases, answers_in, can_overflow};
use crate::evidence::{Input, Inputs};
use crate::finding::{Claim, Finding};
use crate::investigation::Investigation;
use crate::{CauseId, Fact, ModelFit, probes, shrinking};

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

/// Also gives the cases that fit the model only if their answers have wrapped.
pub(crate) fn run(
    study: &mut Investigation,
    allowances: &Allowances,
    accepted: Inputs,
    also_wrong: Inputs,
) -> Result<(Vec<Finding>, Cases), JudgeError> {
    let wrong = study.open_with(Verdict::WrongAnswer);
    if wrong.is_empty() || wrong.iter().any(|case| case.answers.is_none()) {
        return Ok(Default::default());
    }
    let (mut models, known) = (simplest_models(study, allowances), study.cases().len());
    if !models.is_empty() && chosen(study, &models).is_none() {
        // In a narrow subtask, different mistakes give the same answers.
        probes::run(study, &[Subtask::FULL])?;
        models = simplest_models(study, allowances);
    }
    if let Some(model) = chosen(study, &models) {
        let fits = all_fits(study, model, allowances, accepted, also_wrong)?;
        if !fits.contains(&Fit::Wrong) {
            let wrapped = study
                .select(|case| case.is_wrong_answer() && fit_case(model, case) == Fit::Wrapped);
            return Ok((findings(study, model, &fits)?, wrapped));
        }
    }
    // The solution may not be meant for the further probes, so they must not count against it.
    study.keep_first_cases(known);
    Ok(Default::default())
}

/// Of the models that fit all cases, those with the fewest mistakes.
fn simplest_models(study: &Investigation, allowances: &Allowances) -> Vec<Model> {
    let cases = study.select(|case| case.answers.is_some());
    let mut fitting: Vec<Model> = Vec::new();
    for model in Model::all() {
        if fitting.first().is_some_and(|simplest| simplest.0.len() < model.0.len()) {
            break;
        }
        if cases.iter().all(|case| allowances.fit_case(&model, case) != Fit::Wrong) {
            fitting.push(model);
        }
    }
    fitting
}

/// A model with enough evidence, provided that all the others name the same causes.
fn chosen<'m>(study: &Investigation, models: &'m [Model]) -> Option<&'m Model> {
    let is_confirmed = |model: &Model, mistake: Mistake| {
        let is_exact = |case: &Case| matches!(fit_case(model, case), Fit::Exact | Fit::Wrapped);
        let confirms =
            |case: &Case| case.is_small() && shows(case, model, mistake) && is_exact(case);
        study.select(confirms).len() >= LEAST_CONFIRMATIONS
    };
    let confirmed =
        models.iter().find(|model| model.0.iter().all(|&mistake| is_confirmed(model, mistake)))?;
    let causes = |model: &Model| model.0.iter().copied().map(CauseId::of_idea).collect::<Vec<_>>();
    models.iter().all(|other| causes(other) == causes(confirmed)).then_some(confirmed)
}

/// How the model fits each output that has been seen, up to the first that it does not.
fn all_fits(
    study: &Investigation,
    model: &Model,
    allowances: &Allowances,
    accepted: Inputs,
    also_wrong: Inputs,
) -> Result<Vec<Fit>, JudgeError> {
    let answered = study.select(|case| case.answers.is_some());
    let mut fits: Vec<Fit> = answered.iter().map(|case| allowances.fit_case(model, case)).collect();
    let (solution, is_refuted) = (study.solution, AtomicBool::new(false));
    // Without a runner, the answers are known to be right.
    let fit = |read: &Input, runner: Option<&mut Runner>| -> Result<_, JudgeError> {
        solution.progress().may_continue()?;
        if is_refuted.load(Ordering::Relaxed) {
            return Ok(None);
        }
        let instance = read()?;
        let answers = match runner {
            None => Some(nile_solver::solve(&instance)),
            Some(runner) => {
                let run = runner.run(&instance, &Conditions::within(solution.limits().cpu))?;
                answers_in(&run, instance.queries().len())
            }
        };
        let fit = answers.map(|answers| allowances.fit(model, &instance, &answers));
        is_refuted.fetch_or(fit == Some(Fit::Wrong), Ordering::Relaxed);
        Ok(fit)
    };
    // The right solution fits whatever was accepted.
    let accepted = if model.0.is_empty() { &[][..] } else { &accepted };
    for fit in solution.pool().map(accepted, |read| fit(read, None)) {
        fits.extend(fit?);
    }
    let (cores, new_runner) = (1 + usize::from(study.has_spare_core), study.runner.maker());
    let run_share = |&first: &usize| -> Result<Vec<_>, JudgeError> {
        let mut runner = new_runner()?;
        let share = also_wrong.iter().skip(first).step_by(cores);
        share.map(|read| fit(read, Some(&mut runner))).collect()
    };
    for share in solution.pool().map(&Vec::from_iter(0..cores.min(also_wrong.len())), run_share) {
        fits.extend(share?.into_iter().flatten());
    }
    Ok(fits)
}

/// Whether the case's answers are wrong, and fit the model only with `mistake` in it.
fn shows(case: &Case, model: &Model, mistake: Mistake) -> bool {
    case.verdict == Verdict::WrongAnswer
        && fit_case(model, case) != Fit::Wrong
        && fit_case(&model.without(mistake), case) == Fit::Wrong
}

fn findings(
    study: &mut Investigation,
    model: &Model,
    fits: &[Fit],
) -> Result<Vec<Finding>, JudgeError> {
    let fit = ModelFit {
        inputs: fits.len(),
        has_several_mistakes: model.0.len() > 1,
        has_separate_code: fits.contains(&Fit::Separate),
        overflows: fits.contains(&Fit::Wrapped) || fits.contains(&Fit::Overflowed),
    };
    let mut findings = Vec::new();
    for &mistake in &model.0 {
        let fact = Fact::WrongIdea { mistake, fit, holds_in: holds_in(mistake, study.contest) };
        let cases = study.select(|case| shows(case, model, mistake));
        let example = shrinking::example(study, &cases, |_, case| Ok(shows(case, model, mistake)))?;
        let claim = Claim::new(CauseId::of_idea(mistake), fact, None, cases);
        findings.push(Finding::PartialCause(claim.shown_by(example)));
    }
    let fitting =
        study.select(|case| case.is_wrong_answer() && fit_case(model, case) != Fit::Wrong);
    findings.push(Finding::Explained(fitting));
    Ok(findings)
}

/// The subtasks that promise what `mistake` takes for granted, of those in the student's statement.
fn holds_in(mistake: Mistake, contest: Contest) -> Vec<Subtask> {
    let numbers: &[u8] = match mistake {
        Mistake::EqualWeights => &[1],
        Mistake::WeightsByPosition | Mistake::WeightsByRank => &[2],
        Mistake::UnitCosts | Mistake::AloneFromShared | Mistake::SharedFromAlone => &[3, 6],
        _ => &[],
    };
    contest.subtasks().into_iter().filter(|subtask| numbers.contains(&subtask.number())).collect()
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_contests_own_subtasks_are_named() {
        let contests = [Contest::default(), nile_judge::stand_in::own_contest()];
        let named = |mistake| contests.map(|contest| Subtask::list(&holds_in(mistake, contest)));
        assert_eq!(named(Mistake::UnitCosts), ["3 6", "3"]);
        assert_eq!(named(Mistake::WeightsByRank), ["2", ""]);
    }
}
