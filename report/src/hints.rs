//! `nile hint`, and the pointer to it in a report.

use nile_classroom::NextSubtask;
use nile_package::analysis::{Hint, STEPS};
use nile_problem::{Locale, Subtask};

use crate::style::{STRONG, paint};
use crate::wrapping::wrapped;
use crate::{Words, say};

/// `next_command` shows the next step, if there is one.
pub fn render(hint: &Hint, next_command: Option<&str>, words: Words) -> String {
    let step = say!(words, "hint-step", step = hint.step, steps = STEPS, name = hint.name);
    let mut paragraphs = vec![format!("{}\n{step}", paint(STRONG, &hint.title))];
    for paragraph in &hint.paragraphs {
        paragraphs.push(match paragraph.strip_prefix("- ") {
            Some(item) => format!("- {}", wrapped(item).replace('\n', "\n  ")),
            None => wrapped(paragraph),
        });
    }
    paragraphs.push(match next_command {
        Some(command) => format!("{}\n  {command}", say!(words, "hint-next")),
        None => say!(words, "hint-last"),
    });
    paragraphs.join("\n\n")
}

/// It ends with a colon, and [`command`] follows it.
pub(crate) fn try_next(next: &NextSubtask, words: Words) -> String {
    say!(words, "try-next", subtask = next.subtask, points = words.points(next.points))
}

/// It names any language but English, since the reader's own computer may have another.
pub fn command(subtask: Subtask, words: Words) -> String {
    match words.locale() {
        Locale::ENGLISH => format!("nile hint {subtask}"),
        locale => format!("nile hint {subtask} --locale {locale}"),
    }
}
