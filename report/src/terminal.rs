//! `nile judge`'s tables.

use std::time::Duration;

use nile_judge::{Judgement, SubtaskResult, Verdict};
use nile_problem::escape;

use crate::style::{BAD, CAUTION, GOOD, PLAIN, STRONG, paint};
use crate::table::Table;
use crate::units::{indented, mebibytes, seconds};
use crate::{Judged, Results, marginal};

/// Of each compile error under a scoreboard.
const SHOWN_COMPILER_LINES: usize = 6;

pub(crate) fn verdict(verdict: Verdict) -> String {
    let style = match verdict {
        Verdict::Accepted => GOOD,
        Verdict::Skipped => PLAIN,
        Verdict::TimeLimit | Verdict::MemoryLimit | Verdict::OutputLimit => CAUTION,
        Verdict::WrongAnswer | Verdict::RuntimeError | Verdict::CompileError => BAD,
    };
    paint(style, verdict)
}

/// One solution: a row for each subtask, and why it lost points.
pub fn one(judged: &Judged, results: &Results) -> String {
    let judgement = &judged.judgement;
    let mut paragraphs =
        vec![format!("{}: {} of {} points", paint(STRONG, judged.name()), judgement.score(), results.max_score())];
    if judgement.compile_error.is_none() {
        let mut table =
            Table::new([">subtask", "verdict", ">points", ">passed", ">time", ">memory", "first failed test"]);
        judgement.subtasks.iter().for_each(|result| table.row(subtask_row(result)));
        paragraphs.push(table.to_string());
    }
    paragraphs.extend(warning(judgement, results));
    paragraphs.extend(explanation(judgement, results, verdict));
    paragraphs.join("\n\n")
}

fn subtask_row(result: &SubtaskResult) -> [String; 7] {
    [
        result.subtask.to_string(),
        verdict(result.verdict),
        format!("{}/{}", result.points, result.subtask.points()),
        format!("{}/{}", result.passed, result.tests),
        time(result.cpu, result.is_marginal),
        mebibytes(result.memory_kib),
        escape::line(result.first_failed.as_deref().unwrap_or_default()),
    ]
}

/// The mark comes first, so that the numbers stay aligned.
fn time(cpu: Duration, is_marginal: bool) -> String {
    marginal::mark(is_marginal).map_or(String::new(), |mark| mark + " ") + &seconds(cpu)
}

pub(crate) fn warning(judgement: &Judgement, results: &Results) -> Option<String> {
    Some(format!("{}\n{}", marginal::tests_of(judgement)?, marginal::meaning(results.limits.cpu)))
}

/// The compiler's words, or the report on the smallest failed test. `show` spells a verdict.
pub(crate) fn explanation(judgement: &Judgement, results: &Results, show: fn(Verdict) -> String) -> Option<String> {
    if let Some(words) = &judgement.compile_error {
        return Some(format!("{}: it does not compile\n{}", show(Verdict::CompileError), indented(words)));
    }
    let failure = judgement.failure.as_ref()?;
    Some(format!(
        "Smallest failed test: {} (N = {}, Q = {})\n{}: {}\n\nTo get this input:\n  {}",
        escape::line(&failure.test.name),
        failure.test.n,
        failure.test.q,
        show(failure.verdict),
        failure.explanation,
        results.command_for(&failure.test),
    ))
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
