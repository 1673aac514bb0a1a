//! A change that wins a subtask, in words.

use nile_diagnosis::{Slip, SlipKind};

use crate::{Words, say};

/// Lines that are no further apart are given as a range, since braces and blank lines never run.
const WIDEST_GAP: usize = 4;

pub(super) fn title(slip: &Slip, words: Words) -> String {
    if !slip.switched_off.is_empty() {
        say!(words, "title-slip-in-branch")
    } else if slip.is_in_doubt || slip.may_have_others {
        say!(words, "title-slip-in-doubt", lines = words.choice(&slip.lines))
    } else if slip.lines.len() > 1 {
        say!(words, "title-slip-among", lines = words.choice(&slip.lines))
    } else {
        say!(words, "title-slip")
    }
}

pub(super) fn evidence(slip: &Slip, words: Words) -> Vec<String> {
    let Slip { line, before, after, untried, over_a_limit, still_wrong, switched_off, .. } = slip;
    let change = match slip.kind {
        SlipKind::Needless => say!(words, "slip-dropped", before),
        _ => say!(words, "slip-replaced", before, after),
    };
    let subtasks = words.subtasks(&slip.gained);
    let mut sentences = vec![if switched_off.is_empty() {
        say!(words, "slip-gains", change, subtasks)
    } else {
        let ranges =
            switched_off.chunk_by(|one, next| next - one <= WIDEST_GAP).map(|range| match range {
                [first, .., last] => format!("{first}-{last}"),
                _ => range[0].to_string(),
            });
        say!(
            words,
            "slip-switches-off",
            change,
            line,
            count = switched_off.len(),
            lines = words.list(ranges),
            subtasks
        )
    }];
    sentences.extend(
        (!untried.is_empty())
            .then(|| say!(words, "slip-untried", subtasks = words.subtasks(untried))),
    );
    sentences.extend(
        (!still_wrong.is_empty())
            .then(|| say!(words, "slip-still-wrong", subtasks = words.subtasks(still_wrong))),
    );
    sentences.extend(
        (!over_a_limit.is_empty())
            .then(|| say!(words, "slip-over-a-limit", subtasks = words.subtasks(over_a_limit))),
    );
    let is_last = slip.lines.last() == Some(line);
    sentences
        .extend((slip.may_have_others && is_last).then(|| say!(words, "slip-may-have-others")));
    sentences
}

pub(super) fn advice(slip: &Slip, words: Words) -> Option<String> {
    Some(match slip.kind {
        _ if !slip.switched_off.is_empty() => say!(words, "do-check-branch"),
        _ if slip.lines.len() > 1 || slip.is_in_doubt => return None,
        SlipKind::Hiding => say!(words, "do-assign-outer"),
        SlipKind::Small => say!(words, "do-raise-constant"),
        SlipKind::Narrow => say!(words, "do-widen-type"),
        _ => return None,
    })
}
