//! `nile judge`'s tables.

use std::time::Duration;

use nile_diagnosis::fits_on_a_screen;
use nile_judge::{Failure, Judgement, Limits, Observation, SubtaskResult, Verdict};
use nile_problem::escape;

use crate::style::{STRONG, paint, verdict};
use crate::table::Table;
use crate::units::{indented, mebibytes, seconds};
use crate::{Judged, Results, diagnosis, marginal};

/// Of each compile error under a scoreboard.
const SHOWN_COMPILER_LINES: usize = 6;

/// One solution: its [`score`], and the [`reasons`] why it lost points.
pub fn one(judged: &Judged, results: &Results) -> String {
    [score(judged, results)].into_iter().chain(reasons(judged, results)).collect::<Vec<_>>().join("\n\n")
}

/// The points of one solution, with a row for each subtask.
pub fn score(judged: &Judged, results: &Results) -> String {
    let judgement = &judged.judgement;
    let mut paragraphs =
        vec![format!("{}: {} of {} points", paint(STRONG, judged.name()), judgement.score(), results.max_score())];
    if judgement.compile_error.is_none() {
        let has_skipped = judgement.subtasks.iter().any(|result| result.skipped > 0);
        let headings =
            [">subtask", "verdict", ">points", ">passed", ">skipped", ">time", ">memory", "first failed test"];
        let mut table = Table::new(headings.into_iter().filter(|&heading| has_skipped || heading != ">skipped"));
        judgement.subtasks.iter().for_each(|result| table.row(subtask_row(result, has_skipped).into_iter().flatten()));
        paragraphs.push(table.to_string());
    }
    paragraphs.extend(warning(judgement, results));
    paragraphs.join("\n\n")
}

fn subtask_row(result: &SubtaskResult, has_skipped: bool) -> [Option<String>; 8] {
    [
        Some(result.subtask.to_string()),
        Some(verdict(result.verdict)),
        Some(format!("{}/{}", result.points, result.subtask.points())),
        Some(format!("{}/{}", result.passed, result.tests - result.skipped)),
        has_skipped.then(|| result.skipped.to_string()),
        Some(time(result.cpu, result.is_marginal)),
        Some(mebibytes(result.memory_kib)),
        result.first_failed.as_deref().map(escape::line),
    ]
}

/// The mark comes first, so that the numbers stay aligned.
fn time(cpu: Duration, is_marginal: bool) -> String {
    marginal::mark(is_marginal).map_or(String::new(), |mark| mark + " ") + &seconds(cpu)
}

pub(crate) fn warning(judgement: &Judgement, results: &Results) -> Option<String> {
    Some(format!("{}\n{}", marginal::tests_of(judgement)?, marginal::meaning(results.limits.cpu)))
}

/// The compiler's words, or the diagnosis, or else the report on the smallest failed test.
pub fn reasons(judged: &Judged, results: &Results) -> Option<String> {
    if let Some(words) = &judged.judgement.compile_error {
        return Some(format!("{}: it does not compile\n{}", verdict(Verdict::CompileError), indented(words)));
    }
    if let Some(found) = &judged.diagnosis {
        return Some(diagnosis::in_full(found, |test| results.command_for(test)));
    }
    let Failure { test, verdict, explanation, .. } = judged.judgement.failure.as_ref()?;
    let input = fits_on_a_screen(test.n, test.q).then(|| test.read().ok()).flatten();
    let heading = format!("Smallest failed test: {}", diagnosis::test_and_sizes(test));
    Some(diagnosis::failure(&heading, input.as_ref(), *verdict, explanation, Some(results.command_for(test))))
}

/// What is known of why each solution of a class fails, in the order of the scoreboard.
pub fn causes(results: &Results) -> Option<String> {
    let of_one = |(_, judged): (usize, &Judged)| {
        Some(format!("{}\n{}", paint(STRONG, judged.name()), diagnosis::in_brief(judged.diagnosis.as_ref()?)))
    };
    let paragraphs: Vec<String> = results.ranking().into_iter().filter_map(of_one).collect();
    (!paragraphs.is_empty()).then(|| paragraphs.join("\n\n"))
}

/// The verdict of `nile run`.
pub fn single_run(run: &Observation, limits: Limits) -> String {
    let is_marginal = limits.is_marginal(run.cpu);
    let used = format!("{}, {}", time(run.cpu, is_marginal), mebibytes(run.memory_kib));
    let mut paragraphs = vec![match run.verdict {
        Verdict::Accepted => format!("{}: the output is right ({used})", verdict(run.verdict)),
        _ => format!("{} ({used}): {}", verdict(run.verdict), run.explanation),
    }];
    paragraphs.extend(is_marginal.then(|| marginal::meaning(limits.cpu)));
    paragraphs.join("\n\n")
}

/// A row for each solution, the best first.
pub fn scoreboard(results: &Results) -> String {
    let mut headings = Vec::from([">rank", "solution", ">score"].map(String::from));
    headings.extend(results.subtasks.iter().map(ToString::to_string));
    headings.extend([">time", ">memory", "smallest failed test"].map(String::from));
    let mut table = Table::new(headings);
    let mut compile_errors = String::new();
    for (rank, judged) in results.ranking() {
        let judgement = &judged.judgement;
        let mut row = vec![rank.to_string(), judged.name(), judgement.score().to_string()];
        row.extend(judgement.subtasks.iter().map(|result| verdict(result.verdict)));
        if let Some(words) = &judgement.compile_error {
            let words = indented(&escape::block(words, SHOWN_COMPILER_LINES));
            compile_errors += &format!("\n\n{} does not compile:\n{words}", paint(STRONG, judged.name()));
        } else {
            row.extend([time(judgement.cpu(), judgement.is_marginal()), mebibytes(judgement.memory_kib())]);
            row.extend(judgement.failure.as_ref().map(|failure| escape::line(&failure.test.name)));
        }
        table.row(row);
    }
    let meaning = results.is_any_marginal().then(|| format!("\n\n{}", marginal::meaning(results.limits.cpu)));
    format!("{table}{}{compile_errors}", meaning.unwrap_or_default())
}
