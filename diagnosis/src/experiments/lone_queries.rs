//! Is it right when each query is asked alone? If so, which other query spoils it?

use nile_checker::mistakes::is_congruent;
use nile_judge::JudgeError;
use nile_problem::{Instance, Verdict};

use crate::case::{Case, Cases};
use crate::finding::{Claim, Finding};
use crate::investigation::Investigation;
use crate::variants::{asking, by_weight};
use crate::{CauseId, shrinking};

/// Of each input's wrong answers.
const MOST_QUERIES: usize = 3;
/// If it also fails on a single query, it has another flaw, and more evidence is needed.
const LEAST_BESIDE_OTHER_FLAWS: usize = 4;
const LEFT_BEHIND: &str = "Look for something that one query leaves behind for the next, and for \
                           answers that are put in the wrong place.";
const NOT_UPDATED: &str = "Look at what it updates when D grows from the one value to the other.";
const REPEATED: &str = "Look at what it does when a D comes a second time.";

pub(crate) fn run(study: &mut Investigation) -> Result<Option<Finding>, JudgeError> {
    let wrong = study.open_with(Verdict::WrongAnswer).into_iter();
    let (cases, others): (Cases, Cases) = wrong.partition(|case| may_interfere(case));
    if cases.is_empty() || (!others.is_empty() && cases.len() < LEAST_BESIDE_OTHER_FLAWS) {
        return Ok(None);
    }
    for case in &cases {
        if !is_right_on_lone_queries(study, case)? {
            return Ok(None);
        }
    }
    // Shrinking would make two queries equal, which looks like another mistake.
    let (distinct, repeating): (Cases, Cases) =
        cases.iter().cloned().partition(|case| case.distinct_queries() == case.q());
    let may_repeat = distinct.is_empty();
    let starts = if may_repeat { repeating } else { distinct };
    let example = shrinking::example(study, &starts, |study, case| {
        let is_allowed = may_repeat || case.distinct_queries() == case.q();
        Ok(is_allowed && may_interfere(case) && is_right_on_lone_queries(study, case)?)
    })?;
    let (at, found) = example.wrong_queries().next().expect("the cases were chosen for having one");
    let mut text = format!(
        "The queries that it gets wrong are right when each is asked alone. For example, for D = \
         {} it gives the right {} alone, but {found} among the other queries.",
        example.instance.queries()[at],
        example.expected[at],
    );
    let mut advice = LEFT_BEHIND;
    if example.q() == 2 && example.fits_on_a_screen() {
        let need;
        (need, advice) = what_it_needs(study, &example.instance, at)?;
        text += &format!(" {need}");
    }
    let claim = Claim::new(CauseId::QueriesInterfere, &text, None, cases).shown_by(example);
    Ok(Some(Finding::Symptom { claim, advice }))
}

fn may_interfere(case: &Case) -> bool {
    case.q() > 1 && case.wrong_queries().next().is_some()
}

fn is_right_on_lone_queries(study: &mut Investigation, case: &Case) -> Result<bool, JudgeError> {
    let copies = |query: usize, times: usize| {
        asking(&case.instance, vec![case.instance.queries()[query]; times])
    };
    let wrong: Vec<usize> = case.wrong_queries().map(|(at, _)| at).take(MOST_QUERIES).collect();
    for &query in &wrong {
        if !study.solves(&copies(query, 1))? {
            return Ok(false);
        }
    }
    // A solution that picks its method by Q is right on a lone query too, but never on Q copies of
    // it.
    let all_copies = study.attempt(&copies(wrong[0], case.q()))?;
    let mut answers = all_copies.answers.iter().flatten();
    Ok(answers.any(|&answer| is_congruent(answer, case.expected[wrong[0]])))
}

/// A sentence on an input with two queries, of which the one `at` is wrong, and the advice.
fn what_it_needs(
    study: &mut Investigation,
    instance: &Instance,
    at: usize,
) -> Result<(String, &'static str), JudgeError> {
    let queries = instance.queries();
    let (d, other) = (queries[at], queries[1 - at]);
    if d == other {
        return Ok((format!("D = {d} is wrong only when it is asked twice."), REPEATED));
    }
    let swapped = study.attempt(&asking(instance, vec![queries[1], queries[0]]))?;
    if swapped.wrong_queries().all(|(query, _)| query == at) {
        let order = if at == 1 { "after" } else { "before" };
        let need = format!("D = {d} is wrong only when it is asked {order} D = {other}.");
        return Ok((need, LEFT_BEHIND));
    }
    // The order does not matter, so it sorts the queries.
    match changes(instance, other, d) {
        Some(changes) => Ok((
            format!(
                "D = {d} is wrong only after D = {other}, whichever is asked first. Between them {changes}."
            ),
            NOT_UPDATED,
        )),
        None => Ok((format!("D = {d} is wrong only when D = {other} is asked too."), LEFT_BEHIND)),
    }
}

/// Who becomes able to share as D grows `from` one value `to` another. `None` if nobody does.
fn changes(instance: &Instance, from: u32, to: u32) -> Option<String> {
    let order = by_weight(instance);
    let weight = |position: usize| instance.artifacts()[position].weight;
    let opens = |stretch: &&[usize]| {
        (from + 1..=to).contains(&(weight(stretch[stretch.len() - 1]) - weight(stretch[0])))
    };
    let neighbours = order
        .windows(2)
        .find(opens)
        .map(|pair| format!("the neighbours {} and {} become able to share", pair[0], pair[1]));
    let across = order.windows(3).find(opens).map(|three| {
        let [first, middle, last] = [three[0], three[1], three[2]];
        format!("artifacts {first} and {last} become able to share across artifact {middle}")
    });
    match (neighbours, across) {
        (None, Some(across)) => {
            Some(format!("no neighbours by weight become able to share, but {across}"))
        }
        (Some(neighbours), Some(across)) => Some(format!("{neighbours}, and {across}")),
        (neighbours, None) => neighbours,
    }
}
