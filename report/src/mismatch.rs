//! The checker's report on a wrong output. In English it is printable ASCII.

use nile_checker::{Difference, Mismatch, Shift, Spread, Symptom};
use nile_problem::table::{Table, indented};

use crate::style::right;
use crate::wrapping::fitted;
use crate::{Words, boats, errors, say};

/// A summary, the likely cause, the first differences, a diff and the best boats.
pub fn report(mismatch: &Mismatch, words: Words) -> String {
    let mut paragraphs = vec![summary(mismatch, words)];
    paragraphs.extend(likely_cause(&mismatch.symptoms, words));
    paragraphs.extend((mismatch.differing > 0).then(|| table(mismatch, words)));
    paragraphs.extend(mismatch.spread.map(|own| spread(own, words)));
    if let Some(diff) = &mismatch.diff {
        paragraphs.push(format!("  {}\n{}", say!(words, "diff-heading"), words.quote(diff)));
    }
    paragraphs.extend(mismatch.boats.as_ref().map(|best| boats::best(best, words)));
    paragraphs.join("\n\n")
}

/// One line.
fn summary(mismatch: &Mismatch, words: Words) -> String {
    let &Mismatch { q, found, differing, .. } = mismatch;
    if let Some(count) = mismatch.returned {
        return say!(words, "mismatch-returned", count, q);
    }
    let lengths = || say!(words, "mismatch-lengths", q, found);
    let malformed =
        mismatch.malformed.clone().map(|it| words.quote(&errors::reading(&it.into(), words)));
    let Some(&Difference { query, d, expected, found: given }) = mismatch.differences.first()
    else {
        let count = q.abs_diff(found);
        let shift = match mismatch.shift {
            Some(Shift::Empty) => say!(words, "shift-empty"),
            Some(Shift::ExtraAtTheEnd) => say!(words, "shift-extra-at-the-end", count),
            Some(Shift::MissingAt(query)) => say!(words, "shift-missing", count, query),
            Some(Shift::ExtraBefore(query)) => say!(words, "shift-extra", count, query),
            None => return malformed.unwrap_or_else(lengths),
        };
        return format!("{}: {shift}", lengths());
    };
    let summary = say!(words, "mismatch-differs", differing, q, query, d, expected, found = given);
    match malformed {
        Some(fault) => say!(words, "mismatch-then-malformed", summary, fault),
        None if found != q => say!(words, "mismatch-also", summary, lengths = lengths()),
        None => summary,
    }
}

/// Two lines.
fn spread(spread: Spread, words: Words) -> String {
    let Spread { least_d, greatest_d, right_among_them: right, too_high, too_low } = spread;
    let range = if right == 0 {
        say!(words, "spread-whole-range", least_d, greatest_d)
    } else {
        say!(words, "spread-range", least_d, greatest_d, right)
    };
    let sides = match (too_high, too_low) {
        (_, 0) => say!(words, "spread-too-high"),
        (0, _) => say!(words, "spread-too-low"),
        _ => say!(words, "spread-both", too_high, too_low),
    };
    format!("{}\n{sides}", fitted(&range))
}

fn likely_cause(symptoms: &[Symptom], words: Words) -> Option<String> {
    let cause = |symptom: &Symptom| match symptom {
        Symptom::Overflow => say!(words, "symptom-overflow"),
        Symptom::Float => say!(words, "symptom-float"),
        Symptom::StrictComparison => say!(words, "symptom-strict-comparison"),
        Symptom::SortedQueries => say!(words, "symptom-sorted-queries"),
        Symptom::NeighboursOnly => say!(words, "symptom-neighbours-only"),
        Symptom::DebugText => say!(words, "symptom-debug-text"),
    };
    match symptoms {
        [] => None,
        [only] => Some(say!(words, "likely-cause", title = cause(only))),
        // On a small input several mistakes can give the same output, and then none is singled out.
        several => {
            let list = String::from_iter(several.iter().map(|it| format!("\n  - {}", cause(it))));
            Some(say!(words, "likely-cause-one-of") + &list)
        }
    }
}

fn table(mismatch: &Mismatch, words: Words) -> String {
    let headings = [
        say!(words, "column-query"),
        "D".to_owned(),
        say!(words, "column-expected"),
        say!(words, "column-found"),
    ];
    let mut table = Table::new(headings.map(right));
    for &Difference { query, d, expected, found } in &mismatch.differences {
        let remark = say!(words, "difference-remark", is_lower = found < expected);
        let remark = format!("{remark} ({:+})", i128::from(found) - i128::from(expected));
        let cells = [query as i64, d.into(), expected, found].map(|cell| cell.to_string());
        table.row(cells.into_iter().chain([remark]));
    }
    if let count @ 1.. = mismatch.differing - mismatch.differences.len() {
        table.text(say!(words, "and-more", count));
    }
    indented(&table.to_string())
}
