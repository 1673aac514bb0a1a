//! One step of the analysis, as plain text.

use nile_problem::Subtask;
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use super::Analysis;

/// Of the hints for each subtask: a question, the observation, why it is true, and the method.
pub const STEPS: usize = 4;

const PART: &str = "\n### ";

/// One step towards a solution of a subtask. It tells nothing of the later steps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hint {
    /// Such as `Subtask 5: few queries`.
    pub title: String,
    pub step: usize,
    /// That of the step, such as `A question`.
    pub name: String,
    /// The items of a list start with `- `. The spaces in a formula are non-breaking ones.
    pub paragraphs: Vec<String>,
}

impl Analysis {
    /// `None` unless `step` is from 1 to [`STEPS`].
    pub fn hint(&self, subtask: Subtask, step: usize) -> Option<Hint> {
        if !(1..=STEPS).contains(&step) {
            return None;
        }
        let section = self.section(subtask);
        let (name, text) = section.split(PART).nth(step)?.split_once('\n')?;
        Some(Hint {
            title: section.lines().next()?.to_owned(),
            step,
            name: name.to_owned(),
            paragraphs: paragraphs(text),
        })
    }
}

/// The sources are ours, so markup that has no plain form here is a mistake that the tests meet.
fn paragraphs(markdown: &str) -> Vec<String> {
    let (mut paragraphs, mut text) = (Vec::new(), String::new());
    for event in Parser::new_ext(markdown, Options::ENABLE_MATH) {
        match event {
            Event::Text(words) | Event::Code(words) => text += &words,
            Event::InlineMath(tex) => text += &formula(&tex),
            Event::Start(Tag::Item) => text += "- ",
            Event::End(TagEnd::Paragraph | TagEnd::Item) => {
                paragraphs.push(std::mem::take(&mut text))
            }
            Event::Start(Tag::Paragraph | Tag::List(None) | Tag::Strong)
            | Event::End(TagEnd::List(_) | TagEnd::Strong) => {}
            other => unreachable!("a hint has markup that a terminal cannot show: {other:?}"),
        }
    }
    paragraphs
}

fn formula(tex: &str) -> String {
    let mut text = tex.replace(['{', '}'], "").replace(' ', "\u{a0}");
    for (command, sign) in [(r"\le", "<="), (r"\ge", ">="), (r"\times", "×"), (r"\log", "log")] {
        text = text.replace(command, sign);
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::ANALYSES;

    #[test]
    fn each_subtask_has_its_steps_as_plain_text_and_none_repeats_another() {
        for analysis in ANALYSES {
            for subtask in Subtask::ALL {
                let hints = [1, 2, 3, 4].map(|step| analysis.hint(subtask, step).unwrap());
                let mut paragraphs = Vec::new();
                for hint in &hints {
                    assert!(hint.title.contains(&format!(" {subtask}: ")));
                    for paragraph in &hint.paragraphs {
                        assert!(!paragraph.contains(['$', '\\', '@', '*', '`']), "{paragraph}");
                        assert!(!paragraphs.contains(&paragraph) && !paragraph.contains(".cpp"));
                        paragraphs.push(paragraph);
                    }
                }
                assert!(hints[0].paragraphs[0].ends_with('?'));
                assert!(hints[STEPS - 1].paragraphs.last().unwrap().contains("O(N"));
                assert_eq!([0, STEPS + 1].map(|step| analysis.hint(subtask, step)), [None, None]);
            }
        }
    }
}
