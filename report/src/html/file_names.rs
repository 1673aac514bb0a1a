//! Students' names as the names of files, on Linux, macOS and Windows alike.

use std::collections::BTreeMap;

use nile_problem::escape::in_latin_letters;
use nile_suite::Checksum;

const MOST_BYTES: usize = 100;
/// Windows takes these for devices, also with a digit after them.
const DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "com", "lpt"];

/// Without an extension. `names` must differ. Those that a system might take for the same get a
/// mark, which depends on the name alone: a late student must not take over a namesake's file.
pub(super) fn for_students(names: &[&str]) -> Vec<String> {
    let folded = |stem: &str| in_latin_letters(stem).to_lowercase();
    let mut counts: BTreeMap<String, usize> = BTreeMap::new();
    for name in names {
        *counts.entry(folded(&plain(name))).or_default() += 1;
    }
    let stem = |name: &&str| {
        let stem = plain(name);
        let is_device = DEVICES.contains(&folded(&stem).trim_end_matches(char::is_numeric));
        if stem.is_empty() || is_device || counts[&folded(&stem)] > 1 {
            // No plain name has this sign, so no marked one can equal it.
            format!("{stem}+{:.8}", Checksum::of(name.as_bytes()))
        } else {
            stem
        }
    };
    names.iter().map(stem).collect()
}

fn plain(name: &str) -> String {
    let is_safe = |sign: char| sign.is_alphanumeric() || " -_()".contains(sign);
    let safe = name.replace(|sign| !is_safe(sign), "_");
    safe[..safe.floor_char_boundary(MOST_BYTES)].trim_matches([' ', '-', '_']).to_owned()
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn a_usual_name_stays_and_any_other_becomes_safe() {
        let names = ["Иван Петров", "ana (12)", "../10a\\O'Neil: <b>?. ", "-rf", "con.cpp"];
        let stems = ["Иван Петров", "ana (12)", "10a_O_Neil_ _b", "rf", "con_cpp"];
        assert_eq!(for_students(&names), stems);
        assert_eq!(for_students(&[&"ъ".repeat(200)]), ["ъ".repeat(50)]);
        for stem in for_students(&["CON", "nul ", "Com1", "lpt²", "...", ""]) {
            assert!(stem.contains('+'), "{stem}");
        }
    }

    #[test]
    fn namesakes_stay_apart_and_keep_their_files_when_another_comes() {
        let long = ["a", "b"].map(|end| "x".repeat(200) + end);
        let names = ["ana", "Ana", "a/b", "a:b", "ß", "SS", &long[0], &long[1], "ANA"];
        let stems = for_students(&names);
        let folded = BTreeSet::from_iter(stems.iter().map(|stem| stem.to_uppercase()));
        assert_eq!(folded.len(), names.len());
        assert_eq!(for_students(&names[..2]), stems[..2]);
    }
}
