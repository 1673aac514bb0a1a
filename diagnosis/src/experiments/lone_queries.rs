//! Is it right when each query is asked alone?

use nile_checker::mistakes::is_congruent;
use nile_judge::{JudgeError, Verdict};
use nile_problem::Instance;

use crate::CauseId;
use crate::case::{Case, Cases, answers_in};
use crate::finding::Finding;
use crate::investigation::Investigation;

/// Of each input's wrong answers.
const MOST_QUERIES: usize = 3;
/// If it also fails on a single query, it has another flaw, and more evidence is needed.
const LEAST_BESIDE_OTHER_FLAWS: usize = 4;

pub(crate) fn run(study: &mut Investigation) -> Result<Option<Finding>, JudgeError> {
    let wrong = study.open_with(Verdict::WrongAnswer).into_iter();
    let (cases, others): (Cases, Cases) =
        wrong.partition(|case| case.q() > 1 && wrong_queries(case).next().is_some());
    if cases.is_empty() || (!others.is_empty() && cases.len() < LEAST_BESIDE_OTHER_FLAWS) {
        return Ok(None);
    }
    for case in &cases {
        if !is_right_on_lone_queries(study, case)? {
            return Ok(None);
        }
    }
    let first = &cases[0];
    let at = wrong_queries(first).next().expect("the cases were chosen for having one");
    let text = format!(
        "The queries that it gets wrong are right when each is asked alone. For example, for D = \
         {} it gives the right {} alone, but {} among the other queries. Look for something that \
         one query leaves behind for the next, and for answers that are put in the wrong place.",
        first.instance.queries()[at],
        first.expected[at],
        first.answers.as_ref().map_or(0, |answers| answers[at]),
    );
    Ok(Some(Finding::cause(CauseId::QueriesInterfere, &text, None, cases)))
}

fn is_right_on_lone_queries(study: &mut Investigation, case: &Case) -> Result<bool, JudgeError> {
    let asking = |query: usize, times: usize| {
        let queries = vec![case.instance.queries()[query]; times];
        Instance::new(case.instance.artifacts().to_vec(), queries).expect("the values are the same")
    };
    let wrong: Vec<usize> = wrong_queries(case).take(MOST_QUERIES).collect();
    for &query in &wrong {
        if !study.solves(&asking(query, 1))? {
            return Ok(false);
        }
    }
    // A solution that picks its method by Q is right on a lone query too, but never on Q copies of
    // it.
    let copies = answers_in(&study.run(&asking(wrong[0], case.q()))?, case.q());
    Ok(copies.into_iter().flatten().any(|answer| is_congruent(answer, case.expected[wrong[0]])))
}

fn wrong_queries(case: &Case) -> impl Iterator<Item = usize> {
    let answers = case.answers.iter().flatten().zip(&case.expected).enumerate();
    answers.filter(|&(_, (&found, &expected))| !is_congruent(found, expected)).map(|(at, _)| at)
}
