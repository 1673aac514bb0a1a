//! Tells inputs, answers and other files apart.
//!
//! An input is known by its content. An invalid file counts as one too if it is named like the
//! inputs around it, so that a damaged test is an error and does not just go missing.

use std::collections::{BTreeMap, BTreeSet};

use nile_problem::text::{self, ReadError, read_file};

use super::file::{Content, File};
use super::left_out::Unused;
use super::pairing;
use super::walk::has_input_name;

pub(super) enum FileRole {
    /// With the place of its answer file.
    Input(Option<usize>),
    Answer,
    LeftOut(Unused),
}

/// One for each of `files`.
pub(super) fn roles(files: &[File]) -> Vec<FileRole> {
    let is_evident = |file: &&File| file.content == Content::Input || has_input_name(&file.path);
    let patterns: BTreeSet<_> =
        files.iter().filter(is_evident).map(|file| &file.name.pattern).collect();
    let inputs =
        (0..files.len()).filter(|&place| patterns.contains(&files[place].name.pattern)).collect();
    let answers = pairing::answers(files, &inputs);
    let answer_places: BTreeSet<usize> = answers.values().copied().collect();
    let answer_patterns: BTreeSet<_> =
        answer_places.iter().map(|&place| &files[place].name.pattern).collect();
    let mut kinds: BTreeMap<(&str, &str), usize> = BTreeMap::new();
    for &place in inputs.difference(&answer_places) {
        *kinds.entry(kind(&files[place])).or_default() += 1;
    }

    let role = |(place, file): (usize, &File)| {
        let (is_input, name) = (inputs.contains(&place), &file.name);
        let neighbours = kinds.get(&kind(file)).map_or(0, |&count| count - usize::from(is_input));
        let is_like_an_answer =
            name.has_answer_extension() || answer_patterns.contains(&name.pattern);
        let is_like_its_neighbours = neighbours > 0
            && (is_input
                || (!is_like_an_answer
                    && (name.has_telling_extension() || name.is_in_folder_of_inputs())));
        if answer_places.contains(&place) {
            return FileRole::Answer;
        }
        if answers.contains_key(&place) || has_input_name(&file.path) || is_like_its_neighbours {
            return FileRole::Input(answers.get(&place).copied());
        }
        match read_file(&file.path, text::read_input).map_err(|error| error.cause) {
            Ok(_) => FileRole::Input(None),
            Err(ReadError::Io(cause)) => FileRole::LeftOut(Unused::Unreadable(cause.to_string())),
            Err(ReadError::Invalid(place, error)) if is_input => {
                FileRole::LeftOut(Unused::Invalid(place, error))
            }
            Err(_) if is_like_an_answer && file.content != Content::Program => {
                FileRole::LeftOut(Unused::StrayAnswer)
            }
            Err(_) if name.extension() == "zip" => FileRole::LeftOut(Unused::Archive),
            Err(_) => FileRole::LeftOut(Unused::NotAnInput),
        }
    };
    files.iter().enumerate().map(role).collect()
}

/// Files of one kind have the same extension, and lie in folders that differ at most in their
/// numbers.
fn kind(file: &File) -> (&str, &str) {
    (&file.name.pattern.0, file.name.extension())
}
