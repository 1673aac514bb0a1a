//! What is left of a source without its comments, its layout and the author's names.

mod names;
#[cfg(test)]
mod tests;
mod tokens;

use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

use names::Part;
use nile_judge::Source;
use nile_problem::{Language, ShortName, Style, assets};
use strum::VariantArray;
use tokens::Token;

/// With fewer tokens of its own, two people may well write the same. The usual solution to
/// subtask 1 has fewer.
const LEAST_OWN_TOKENS: usize = 150;
/// Contests take no source that is nearly as large.
const MOST_BYTES: usize = 1 << 20;
/// So many tokens in a row that are also in the task's files are not the author's own.
const GIVEN_RUN: usize = 12;

/// The groups of `sources` that are the same apart from names, comments and layout, by their
/// places. Files that have little besides the stub and the grader are left out.
pub(crate) fn same_code(sources: &[&Source]) -> Vec<Vec<usize>> {
    if sources.len() < 2 {
        return Vec::new();
    }
    let mut by_shape: HashMap<(usize, Vec<Part>), Vec<usize>> = HashMap::new();
    for (place, source) in sources.iter().enumerate() {
        if source.text().len() <= MOST_BYTES {
            let shape = shape_of(source.text(), source.language());
            by_shape.entry((source.language() as usize, shape)).or_default().push(place);
        }
    }
    by_shape.retain(|_, places| places.len() > 1);
    let given = if by_shape.is_empty() { HashSet::new() } else { given_runs() };
    by_shape.retain(|(_, shape), _| own_tokens(shape, &given) >= LEAST_OWN_TOKENS);
    let mut groups = Vec::from_iter(by_shape.into_values());
    groups.sort();
    groups
}

fn shape_of(text: &str, language: Language) -> Vec<Part<'_>> {
    names::numbered(&tokens::of(text, language), language)
}

fn given_runs() -> HashSet<Vec<Part<'static>>> {
    static GIVEN: LazyLock<Vec<(Language, String)>> = LazyLock::new(|| {
        let mut texts = vec![(Language::Cpp, assets::GRADER.to_owned())];
        for &language in Language::VARIANTS {
            for &style in Style::VARIANTS {
                let files = assets::attachment(language, style, ShortName::default());
                texts.extend(files.into_iter().map(|(_, text)| (language, text)));
            }
        }
        texts
    });
    let mut runs = HashSet::new();
    for (language, text) in GIVEN.iter() {
        runs.extend(without_names(&shape_of(text, *language)).windows(GIVEN_RUN).map(Vec::from));
    }
    runs
}

fn own_tokens(shape: &[Part], given: &HashSet<Vec<Part>>) -> usize {
    let shape = without_names(shape);
    let mut is_own = vec![true; shape.len()];
    for (start, run) in shape.windows(GIVEN_RUN).enumerate() {
        if given.contains(run) {
            is_own[start..start + GIVEN_RUN].fill(false);
        }
    }
    is_own.into_iter().filter(|&is_own| is_own).count()
}

/// The numbers of names depend on what comes before them. And many people leave out `std::`.
fn without_names<'a>(shape: &[Part<'a>]) -> Vec<Part<'a>> {
    const COLON: Part = Part::Fixed(Token::Sign(":"));
    let mut plain = Vec::new();
    for &part in shape {
        plain.push(if let Part::Name(_) = part { Part::Name(0) } else { part });
        if plain.ends_with(&[Part::Name(0), COLON, COLON]) {
            plain.truncate(plain.len() - 3);
        }
    }
    plain
}
