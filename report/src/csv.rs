//! `nile judge --csv`.

use csv::{QuoteStyle, WriterBuilder};
use nile_problem::escape;

use crate::{ReportError, Results, marginal};

/// The scoreboard in UTF-8: a row for each solution, the best first.
pub fn render(results: &Results) -> Result<Vec<u8>, ReportError> {
    let mut headings = Vec::from(["path", "score", "rank"].map(String::from));
    headings.extend(
        results.subtasks.iter().flat_map(|subtask| [format!("points_{subtask}"), format!("verdict_{subtask}")]),
    );
    headings.extend(["cpu_ms", "memory_kib", "error"].map(String::from));
    let error_column = headings.len() - 1;
    // Only when there is something to mark, so that every other file keeps the released columns.
    let has_marks = results.is_any_marginal();
    headings.extend(has_marks.then(|| marginal::WORD.to_owned()));
    let mut writer = WriterBuilder::new().quote_style(QuoteStyle::NonNumeric).from_writer(Vec::new());
    writer.write_record(&headings).map_err(ReportError::new)?;

    for (rank, judged) in results.ranking() {
        let judgement = &judged.judgement;
        let mut row = vec![as_text(judged.name()), judgement.score().to_string(), rank.to_string()];
        row.extend(
            judgement.subtasks.iter().flat_map(|result| [result.points.to_string(), result.verdict.to_string()]),
        );
        row.extend([judgement.cpu().as_millis().to_string(), judgement.memory_kib().to_string(), String::new()]);
        row.extend(has_marks.then(|| if judgement.is_marginal() { "yes" } else { "no" }.to_owned()));
        writer.write_record(row).map_err(ReportError::new)?;
    }
    // These get no score, not a score of 0.
    for (path, error) in &results.not_judged {
        let mut row = vec![as_text(escape::path(path))];
        row.resize(headings.len(), String::new());
        row[error_column] = as_text(escape::line(&error.to_string()));
        writer.write_record(row).map_err(ReportError::new)?;
    }
    writer.into_inner().map_err(ReportError::new)
}

/// A leading apostrophe keeps a spreadsheet from running the cell as a formula.
fn as_text(cell: String) -> String {
    if cell.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{cell}") } else { cell }
}
