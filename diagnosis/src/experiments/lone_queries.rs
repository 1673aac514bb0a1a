//! Is it right when each query is asked alone?

use nile_judge::{JudgeError, Verdict};
use nile_problem::Instance;

use crate::CauseId;
use crate::case::{Case, answers_in, is_congruent};
use crate::lab::Lab;

/// Of each input's wrong answers.
const MOST_QUERIES: usize = 3;
/// If it also fails on a single query, it has another flaw, and more evidence is needed.
const LEAST_BESIDE_OTHER_FLAWS: usize = 4;

pub(crate) fn run(lab: &mut Lab) -> Result<(), JudgeError> {
    let has_several = |&place: &usize| {
        wrong_queries(&lab.cases[place]).next().is_some() && lab.cases[place].q() > 1
    };
    let (cases, others): (Vec<usize>, Vec<usize>) =
        lab.open_with(Verdict::WrongAnswer).into_iter().partition(has_several);
    if cases.is_empty() || (!others.is_empty() && cases.len() < LEAST_BESIDE_OTHER_FLAWS) {
        return Ok(());
    }
    for &place in &cases {
        let (case, instance) = (&lab.cases[place], lab.cases[place].instance.clone());
        let wrong: Vec<(u32, i64)> = wrong_queries(case)
            .map(|at| (instance.queries()[at], case.expected[at]))
            .take(MOST_QUERIES)
            .collect();
        let asking = |queries| {
            Instance::new(instance.artifacts().to_vec(), queries).expect("the values are the same")
        };
        for &(d, _) in &wrong {
            if !lab.solves(&asking(vec![d]))? {
                return Ok(());
            }
        }
        // A solution that picks its method by Q is right on a lone query too, but never on Q copies
        // of it.
        let ((d, expected), q) = (wrong[0], instance.queries().len());
        let copies = answers_in(&lab.run(&asking(vec![d; q]))?, q);
        if !copies.into_iter().flatten().any(|answer| is_congruent(answer, expected)) {
            return Ok(());
        }
    }
    let first = &lab.cases[cases[0]];
    let at = wrong_queries(first).next().expect("the cases were chosen for having one");
    let text = format!(
        "The queries that it gets wrong are right when each is asked alone. For example, for D = \
         {} it gives the right {} alone, but {} among the other queries. Look for something that \
         one query leaves behind for the next, and for answers that are put in the wrong place.",
        first.instance.queries()[at],
        first.expected[at],
        first.answers.as_ref().map_or(0, |answers| answers[at]),
    );
    lab.explain(CauseId::QueriesInterfere, text, None, cases);
    Ok(())
}

fn wrong_queries(case: &Case) -> impl Iterator<Item = usize> {
    let answers = case.answers.iter().flatten().zip(&case.expected).enumerate();
    answers.filter(|&(_, (&found, &expected))| !is_congruent(found, expected)).map(|(at, _)| at)
}
