//! A short diff around the first difference, aligned so that a missing or extra line shows as just
//! that.

use nile_problem::text::Output;
use similar::{Algorithm, ChangeTag, DiffOp, DiffTag, capture_diff_slices, group_diff_ops};

const CONTEXT: usize = 2;
/// Aligning takes time quadratic in the differences, so only this many lines of each side take
/// part.
const WINDOW: usize = 200;
const MAX_LINES: usize = 10;
/// Leaves room for the other side of a long replacement.
const MAX_LINES_A_SIDE: usize = 3;

/// `first` is the position of the first word of the output that is not the expected answer.
///
/// There is no diff if numbers have only changed in their places, since the report's table shows
/// just that.
pub(crate) fn around(first: usize, expected: &[i64], output: &Output) -> Option<String> {
    let start = first.saturating_sub(CONTEXT);
    let old: Vec<String> = expected[start..].iter().take(WINDOW).map(i64::to_string).collect();
    let new = words_from(start, output);
    let aligned = capture_diff_slices(Algorithm::Myers, &old, &new);
    // Equal answers are common, so a changed line can pass for a shifted one. It does so only if
    // that explains more.
    let in_place = capture_diff_slices(Algorithm::Myers, &numbered(&old), &numbered(&new));
    let is_in_place =
        output.number_count == expected.len() && unchanged(&in_place) >= unchanged(&aligned);
    if is_in_place && output.texts.is_empty() {
        return None;
    }
    let hunks = group_diff_ops(if is_in_place { in_place } else { aligned }, CONTEXT);

    let mut lines = Vec::new();
    for operation in hunks.iter().take(1).flatten() {
        let changes: Vec<_> = operation.iter_changes(&old, &new).collect();
        for side in changes.chunk_by(|left, right| left.tag() == right.tag()) {
            let shown =
                if side[0].tag() == ChangeTag::Equal { side.len() } else { MAX_LINES_A_SIDE };
            for change in side.iter().take(shown) {
                let query =
                    change.old_index().map_or(String::new(), |index| (start + index).to_string());
                lines.push(format!("  {query:>5}  {} {}", change.tag(), change.value()));
            }
            if side.len() > shown {
                lines.push(format!("  {:>5}  {} ...", "", side[0].tag()));
            }
        }
    }
    if lines.len() > MAX_LINES {
        lines.truncate(MAX_LINES);
        lines.push(format!("  {:>5}", "..."));
    }
    Some(lines.join("\n"))
}

fn numbered(lines: &[String]) -> Vec<(usize, &String)> {
    lines.iter().enumerate().collect()
}

fn unchanged(operations: &[DiffOp]) -> usize {
    operations
        .iter()
        .filter(|operation| operation.tag() == DiffTag::Equal)
        .map(|equal| equal.old_range().len())
        .sum()
}

/// The output's numbers and texts in their order, from the number at `start`, which no text comes
/// before.
fn words_from(start: usize, output: &Output) -> Vec<String> {
    let mut texts = output.texts.iter().peekable();
    let mut words = Vec::new();
    for position in start..=output.numbers.len().min(start + WINDOW) {
        while let Some(text) = texts.next_if(|text| text.numbers_before <= position) {
            words.push(text.excerpt.clone());
        }
        words.extend(output.numbers.get(position).map(i64::to_string));
    }
    words.truncate(WINDOW);
    words
}
