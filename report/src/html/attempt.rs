//! The report on one solution, as the class's page and a student's own show it.

use anstream::adapter::strip_str;
use nile_diagnosis::Cause;
use nile_problem::{Instance, Verdict};
use nile_suite::Test;

use super::listing::Listing;
use crate::{Judged, diagnosis, losses, marginal, terminal};

pub(super) struct Attempt {
    pub(super) parts: Vec<Part>,
    pub(super) listing: Option<Listing>,
}

pub(super) enum Part {
    Cause {
        cause: Cause,
        is_by_design: bool,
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
    /// `way_to` tells how to get a test.
    pub(super) fn of(judged: &Judged, way_to: impl Fn(&Test) -> String) -> Self {
        let plain = |text: String| Part::Text(strip_str(&text).to_string());
        let mut parts = Vec::new();
        if let Some(found) = &judged.diagnosis {
            let is_by_design = |cause: &Cause| losses::is_by_design(cause, judged);
            let mut faults = Vec::from_iter(&found.faults);
            faults.sort_by_key(|fault| fault.causes.iter().any(is_by_design));
            for fault in faults {
                for cause in &fault.causes {
                    parts.push(Part::Cause {
                        cause: cause.clone(),
                        is_by_design: is_by_design(cause),
                    });
                }
                parts.extend(diagnosis::without_cause(fault).map(plain));
                let texts = diagnosis::examples_of(fault, |test| Some(way_to(test)));
                let examples = [&fault.example].into_iter().chain(&fault.larger_example);
                for (text, example) in texts.into_iter().zip(examples) {
                    parts.push(plain(text));
                    let is_the_point = example.verdict == Verdict::WrongAnswer
                        && !fault.causes.iter().any(is_by_design);
                    let input = example.input.clone();
                    parts.extend(input.map(|instance| Part::Input { instance, is_the_point }));
                }
            }
            parts.extend(found.also_seen.iter().map(diagnosis::also_seen).map(plain));
        } else {
            let reasons = terminal::reasons_with(judged, way_to);
            parts.push(plain(reasons.unwrap_or_else(|| "No test failed.".to_owned())));
        }
        parts.extend(marginal::tests_of(&judged.judgement).map(plain));
        Self { parts, listing: Listing::of(judged) }
    }

    /// Changes every text in which a tool or a program has a say.
    pub(super) fn with_texts(mut self, change: impl Fn(&str) -> String) -> Self {
        for part in &mut self.parts {
            if let Part::Text(text) | Part::Cause { cause: Cause { text, .. }, .. } = part {
                *text = change(text);
            }
        }
        self
    }
}
