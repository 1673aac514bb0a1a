//! A solution's source, with its faulty lines marked.

use std::collections::BTreeMap;

use nile_classroom::Judged;
use nile_diagnosis::Diagnosis;

use crate::{Words, cause, say};

/// Past these, only the marked lines and their surroundings are shown.
const SHOWN_LINES: usize = 1000;
const SURROUNDING_LINES: usize = 10;

pub(super) struct Listing {
    pub(super) lines: Vec<ListedLine>,
    pub(super) left_out: usize,
}

pub(super) struct ListedLine {
    pub(super) number: usize,
    pub(super) text: String,
    /// What is wrong in it, in a few words.
    pub(super) fault: Option<String>,
}

impl Listing {
    pub(super) fn of(judged: &Judged, words: Words) -> Option<Self> {
        let source = judged.source.as_ref()?;
        let causes = judged.diagnosis.iter().flat_map(Diagnosis::causes);
        let refused = judged.judgement.compile_error.as_ref().and_then(|error| error.line);
        let faults: BTreeMap<usize, String> = causes
            .filter_map(|cause| Some((cause.line.as_ref()?.number, cause::title(cause, words))))
            .chain(refused.map(|number| (number, say!(words, "page-first-error"))))
            .collect();
        let mut listing = Self { lines: Vec::new(), left_out: 0 };
        for (number, text) in (1..).zip(source.lines()) {
            if number <= SHOWN_LINES
                || faults.keys().any(|fault| fault.abs_diff(number) <= SURROUNDING_LINES)
            {
                listing.lines.push(ListedLine {
                    number,
                    text,
                    fault: faults.get(&number).cloned(),
                });
            } else {
                listing.left_out += 1;
            }
        }
        Some(listing)
    }

    pub(super) fn has_faults(&self) -> bool {
        self.lines.iter().any(|line| line.fault.is_some())
    }
}
