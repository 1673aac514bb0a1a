//! Fills a contest into a text.
//!
//! A name such as `@TITLE@` stands for a value. The lines between one such as `@IF_PYTHON@` and its
//! `@END@` are kept only if that holds.

use nile_judge::pattern;

use crate::markup::Mistake;

const END: &str = "@END@";

/// Lines, each after its number in the template.
pub(super) type Lines = Vec<(usize, String)>;

pub(super) fn lines(template: &str) -> Lines {
    (1..).zip(template.lines().map(str::to_owned)).collect()
}

pub(super) fn text(lines: &Lines) -> String {
    lines.iter().map(|(_, line)| format!("{line}\n")).collect()
}

/// The number of the line that has the byte at `place` in their [`text`].
pub(super) fn number_at(lines: &Lines, place: usize) -> usize {
    let mut end = 0;
    let holds_it = |(_, line): &&(usize, String)| {
        end += line.len() + 1;
        end > place
    };
    lines.iter().find(holds_it).or(lines.last()).map_or(1, |(number, _)| *number)
}

/// Decides these `conditions`, and leaves any other as it stands.
pub(super) fn decide(
    lines: Lines,
    conditions: &[(String, bool)],
) -> Result<Lines, (usize, Mistake)> {
    // For each condition that has not ended: its line, and whether it holds if that is known.
    let (mut open, mut kept) = (Vec::<(usize, Option<bool>)>::new(), Vec::new());
    for (number, line) in lines {
        let word = line.trim();
        let is_decided = if word == END {
            open.pop().ok_or((number, Mistake::Unpaired))?.1.is_some()
        } else if word.starts_with("@IF_") && word.matches('@').count() == 2 && word.ends_with('@')
        {
            let holds = conditions.iter().find(|(name, _)| *name == word).map(|(_, holds)| *holds);
            open.push((number, holds));
            holds.is_some()
        } else {
            false
        };
        if !is_decided && open.iter().all(|(_, holds)| *holds != Some(false)) {
            kept.push((number, line));
        }
    }
    open.pop().map_or(Ok(kept), |(number, _)| Err((number, Mistake::Unpaired)))
}

/// Any name that is left then is a mistake.
pub(super) fn fill(
    template: &str,
    conditions: &[(String, bool)],
    values: &[(String, String)],
) -> Result<Lines, (usize, Mistake)> {
    let (name, mut filled) = (pattern("@[A-Z][A-Z_]+@"), Vec::new());
    for (number, line) in decide(lines(template), conditions)? {
        let (mut text, mut done) = (String::new(), 0);
        for found in name.find_iter(&line) {
            let Some((_, value)) = values.iter().find(|(name, _)| *name == found.as_str()) else {
                return Err((number, unknown(found.as_str(), conditions, values)));
            };
            text = text + &line[done..found.start()] + value;
            done = found.end();
        }
        text += &line[done..];
        // A name that stands for nothing leaves no empty line.
        if !text.is_empty() || line.is_empty() {
            filled.extend(text.split('\n').map(|part| (number, part.to_owned())));
        }
    }
    Ok(filled)
}

fn unknown(name: &str, conditions: &[(String, bool)], values: &[(String, String)]) -> Mistake {
    if name == END || conditions.iter().any(|(known, _)| *known == name) {
        return Mistake::NotAlone(name.to_owned());
    }
    let known = values.iter().map(|(name, _)| name).chain(conditions.iter().map(|(name, _)| name));
    Mistake::UnknownName { name: name.to_owned(), known: known.cloned().collect() }
}
