//! What the name of a file or a folder says that it is.

use std::path::Path;

use nile_problem::{ShortName, language_by_name};

use super::sites;

const NILE: [&str; 2] = ["nile", "нил"];
/// The other tasks of IOI 2024.
const OTHER_TASKS: [&str; 5] = ["message", "tree", "hieroglyphs", "mosaic", "sphinx"];
/// Students put these into the names of their own work.
const ATTEMPT_WORDS: [&str; 24] = [
    "attempt",
    "backup",
    "bin",
    "brute",
    "build",
    "code",
    "copy",
    "day",
    "final",
    "grader",
    "main",
    "new",
    "old",
    "sol",
    "solution",
    "solutions",
    "src",
    "sub",
    "subtask",
    "subtasks",
    "task",
    "try",
    "v",
    "version",
];

/// Besides those of the languages that can be judged.
const EXTENSIONS: [&str; 9] = ["zip", "h", "class", "pas", "exe", "o", "out", "in", "sh"];

/// A name in small letters, without its extension.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Name(String);

impl Name {
    /// The contest's name for the `task` counts as `nile`.
    pub(super) fn of(path: &Path, task: ShortName) -> Self {
        let own = sites::own_name(path);
        let own = Path::new(&own);
        // The dot in `i.petrov` or `1.nile` starts no extension.
        let has_extension = own.extension().is_some_and(|end| {
            let end = end.to_string_lossy().to_lowercase();
            EXTENSIONS.contains(&&*end)
        });
        let stem = match language_by_name(own) {
            Some((_, stem)) => Some(stem),
            None if has_extension => own.file_stem(),
            None => own.file_name(),
        };
        let stem = stem.unwrap_or_default().to_string_lossy().to_lowercase();
        let is_in_a_word = |part: &str| part.chars().any(char::is_alphabetic);
        let parts = stem.split_inclusive(|sign: char| !sign.is_alphanumeric());
        let renamed = parts.map(|part| match part.split_once(task.as_str()) {
            Some((before, after)) if !is_in_a_word(before) && !is_in_a_word(after) => {
                format!("{before}{}{after}", NILE[0])
            }
            _ => part.to_owned(),
        });
        Self(renamed.collect())
    }

    pub(super) fn is_niles(&self) -> bool {
        self.words().any(|word| NILE.contains(&word))
    }

    /// A task's letter or number may stand beside it, as in `B-tree`.
    pub(super) fn is_of_another_ioi_task(&self) -> bool {
        let words: Vec<&str> = self.words().filter(|word| word.len() > 1).collect();
        matches!(words[..], [only] if OTHER_TASKS.contains(&only))
    }

    /// Whether it names some work, as `nile2` or `old` does, and no person.
    pub(super) fn is_of_an_attempt(&self) -> bool {
        let is_usual = |word| NILE.contains(&word) || ATTEMPT_WORDS.contains(&word);
        self.words().next().is_some() && self.words().all(is_usual)
    }

    pub(super) fn is_one_letter(&self) -> bool {
        self.0.len() == 1 && self.words().next().is_some()
    }

    fn words(&self) -> impl Iterator<Item = &str> {
        self.0.split(|sign: char| !sign.is_alphabetic()).filter(|word| !word.is_empty())
    }
}
