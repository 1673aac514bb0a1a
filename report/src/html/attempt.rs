//! The report on one solution, as the class's page and a student's own show it.

use anstream::adapter::strip_str;
use nile_classroom::{Judged, Results, losses};
use nile_diagnosis::Cause;
use nile_judge::Line;
use nile_problem::{Instance, Verdict};

use super::listing::Listing;
use crate::{Words, cause, diagnosis, inputs, marginal, say, terminal};

pub(super) struct Attempt {
    pub(super) parts: Vec<Part>,
    pub(super) listing: Option<Listing>,
}

pub(super) enum Part {
    Cause {
        heading: String,
        cost: String,
        line: Option<Line>,
        text: String,
    },
    /// Its spaces and line ends matter.
    Text(String),
    /// The failing input of the text before it, which a student's page draws.
    Input {
        instance: Instance,
        /// Whether the mistake lies in the answers, so that the drawing is worth a look.
        is_the_point: bool,
    },
}

impl Attempt {
    pub(super) fn of(judged: &Judged, results: &Results, words: Words) -> Self {
        let plain = |text: String| Part::Text(strip_str(&text).to_string());
        let mut parts = Vec::new();
        if let Some(found) = &judged.diagnosis {
            let is_by_design = |cause: &Cause| losses::is_by_design(cause, judged);
            let mut faults = Vec::from_iter(&found.faults);
            faults.sort_by_key(|fault| fault.causes.iter().any(is_by_design));
            for fault in faults {
                for cause in &fault.causes {
                    parts.push(Part::of(cause, is_by_design(cause), words));
                }
                parts.extend(diagnosis::without_cause(fault, words).map(plain));
                let texts = diagnosis::examples_of(
                    fault,
                    |test| Some(inputs::way_to(test, results, words)),
                    words,
                );
                let examples = [&fault.example].into_iter().chain(&fault.larger_example);
                for (text, example) in texts.into_iter().zip(examples) {
                    parts.push(plain(text));
                    let is_the_point = example.rejection.verdict() == Verdict::WrongAnswer
                        && !fault.causes.iter().any(is_by_design);
                    let input = example.input.clone();
                    parts.extend(input.map(|instance| Part::Input { instance, is_the_point }));
                }
            }
            parts.extend(diagnosis::also_seen(&found.also_seen, words).map(plain));
        } else {
            let reasons = terminal::why_it_fails(judged, results, words);
            parts.push(plain(reasons.unwrap_or_else(|| say!(words, "page-no-failure"))));
        }
        parts.extend(marginal::tests_of(&judged.judgement, words).map(plain));
        Self { parts, listing: Listing::of(judged, words) }
    }
}

impl Part {
    fn of(cause: &Cause, is_by_design: bool, words: Words) -> Self {
        let (title, subtasks) = (cause::title(cause, words), words.subtasks(&cause.subtasks));
        let (heading, cost) = if is_by_design {
            (say!(words, "by-design", title), say!(words, "by-design-leaves-out", subtasks))
        } else {
            (say!(words, "likely-cause", title), say!(words, "cause-costs", subtasks))
        };
        Self::Cause { heading, cost, line: cause.line.clone(), text: cause::text(cause, words) }
    }
}
