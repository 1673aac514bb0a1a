//! Is it right when each query is asked alone?

use nile_checker::mistakes::is_congruent;
use nile_judge::JudgeError;
use nile_problem::Verdict;

use crate::case::{Case, Cases};
use crate::finding::{Claim, Finding};
use crate::investigation::Investigation;
use crate::variants::asking;
use crate::{CauseId, Fact, shrinking};

/// Of each input's wrong answers.
const MOST_QUERIES: usize = 3;
/// If it also fails on a single query, it has another flaw, and more evidence is needed.
const LEAST_BESIDE_OTHER_FLAWS: usize = 4;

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
    let (d, right) = (example.instance.queries()[at], example.expected[at]);
    let fact = Fact::QueriesInterfere {
        d,
        right,
        found,
        is_asked_twice: may_repeat && example.distinct_queries() == 1,
    };
    let claim = Claim::new(CauseId::QueriesInterfere, fact, None, cases).shown_by(example);
    Ok(Some(Finding::Symptom(claim)))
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
