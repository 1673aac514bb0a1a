//! The languages that a solution may be written in.

mod rows;
mod time_limits;

use std::ffi::OsStr;
use std::path::Path;
use std::str::FromStr;

pub use rows::Language;
use serde::{Deserialize, Serialize};
use strum::VariantArray;
pub use time_limits::OwnTimeLimits;

use crate::{Limits, ShortName, Style, escape};

/// What every part of the toolkit may know of a language.
pub struct Row {
    /// As people write it.
    name: &'static str,
    /// In flags and files.
    key: &'static str,
    /// The usual one first. They count in any letter case, unless another language has just that.
    pub extensions: &'static [&'static str],
    pub syntax: Syntax,
    /// With spaces between them.
    keywords: &'static str,
    /// What a right solution can need on the largest tests, if that is much more than in C++.
    pub needs: Option<Limits>,
    /// Whether judging systems want a file to have the name of its class.
    pub is_named_for_its_class: bool,
    /// The stub of a whole program.
    pub(crate) program: &'static str,
    /// `None` if a solution must be a whole program.
    pub function: Option<FunctionFiles>,
}

/// The stub's text, and each other file's name and text.
pub struct FunctionFiles {
    pub(crate) stub: &'static str,
    /// What a contestant tries the function with.
    pub beside_the_stub: &'static [(&'static str, &'static str)],
    graders: &'static [(&'static str, &'static str)],
}

/// The language whose comments, texts and blocks it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    C,
    Python,
}

impl Language {
    pub fn name(self) -> &'static str {
        self.row().name
    }

    pub fn key(self) -> &'static str {
        self.row().key
    }

    pub fn extension(self) -> &'static str {
        self.row().extensions[0]
    }

    pub fn keywords(self) -> impl Iterator<Item = &'static str> {
        self.row().keywords.split(' ')
    }

    /// It starts a comment that ends with its line.
    pub fn comment_sign(self) -> &'static str {
        match self.row().syntax {
            Syntax::C => "//",
            Syntax::Python => "#",
        }
    }

    /// What a solution's file is called in a contest of that name. No class can be named as a keyword.
    pub fn file_stem(self, task: ShortName) -> ShortName {
        let is_taken =
            self.row().is_named_for_its_class && self.keywords().any(|it| it == task.as_str());
        if is_taken { format!("{task}1").parse().expect("keywords are short") } else { task }
    }

    pub fn has(self, style: Style) -> bool {
        style == Style::Program || self.row().function.is_some()
    }

    /// The names and texts of what a judging system adds to the function. Without any, packages
    /// cannot take that.
    pub fn graders(self) -> &'static [(&'static str, &'static str)] {
        self.row().function.as_ref().map_or(&[], |files| files.graders)
    }

    /// All that a user may call it, in any letter case.
    pub fn spellings(self) -> [&'static str; 3] {
        [self.key(), self.name(), self.extension()]
    }

    /// All of them for an English sentence, with commas between them.
    pub fn listed(word: impl Fn(Self) -> String) -> String {
        Vec::from_iter(Self::VARIANTS.iter().copied().map(word)).join(", ")
    }

    /// Such as `C++, Python`.
    pub fn all_names() -> String {
        Self::listed(|language| language.name().to_owned())
    }

    /// Such as `C++ (.cpp), Python (.py)`.
    pub fn all_with_extensions() -> String {
        Self::listed(|language| format!("{} (.{})", language.name(), language.extension()))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "there is no language `{}`; the toolkit judges {}",
    escape::line(.0), Language::listed(|language| language.key().to_owned())
)]
pub struct UnknownLanguage(String);

impl FromStr for Language {
    type Err = UnknownLanguage;

    fn from_str(text: &str) -> Result<Self, UnknownLanguage> {
        let is_meant =
            |language: &Self| language.spellings().iter().any(|it| it.eq_ignore_ascii_case(text));
        let found = Self::VARIANTS.iter().copied().find(is_meant);
        found.ok_or_else(|| UnknownLanguage(text.to_owned()))
    }
}

/// A set of languages. It is never empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "Vec<Language>", into = "Vec<Language>")]
pub struct Languages(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a contest needs one language at least")]
pub struct NoLanguages;

impl Languages {
    pub fn has(self, language: Language) -> bool {
        self.0 >> language as u8 & 1 == 1
    }
}

impl TryFrom<Vec<Language>> for Languages {
    type Error = NoLanguages;

    fn try_from(languages: Vec<Language>) -> Result<Self, NoLanguages> {
        let bits = languages.into_iter().map(|language| 1 << language as u8);
        bits.reduce(|all, bit| all | bit).map(Self).ok_or(NoLanguages)
    }
}

impl From<Languages> for Vec<Language> {
    fn from(languages: Languages) -> Self {
        Language::VARIANTS.iter().copied().filter(|&language| languages.has(language)).collect()
    }
}

/// The language that a file's extension shows, and the name that stands before that. Some sites and
/// editors add `.txt`, as in `nile.cpp.txt`.
pub fn language_by_name(path: &Path) -> Option<(Language, &OsStr)> {
    let (stem, extension) = (path.file_stem()?, path.extension()?.to_str()?);
    if extension.eq_ignore_ascii_case("txt") {
        return language_by_name(Path::new(stem));
    }
    let having = |extension: &str| {
        Language::VARIANTS.iter().copied().find(|it| it.row().extensions.contains(&extension))
    };
    Some((having(extension).or_else(|| having(&extension.to_ascii_lowercase()))?, stem))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_spelling_or_extension_means_two_languages() {
        for &language in Language::VARIANTS {
            for spelling in language.spellings() {
                assert_eq!(spelling.to_uppercase().parse(), Ok(language));
            }
            for extension in language.row().extensions {
                let name = format!("a.{extension}.TXT");
                assert_eq!(language_by_name(name.as_ref()), Some((language, "a".as_ref())));
            }
        }
    }

    #[test]
    fn a_set_has_room_for_all_and_is_stored_by_their_keys() {
        let all = Languages::try_from(Language::VARIANTS.to_vec()).unwrap();
        assert_eq!(Vec::from(all), Language::VARIANTS);
        for &language in Language::VARIANTS {
            assert_eq!(serde_json::to_value(language).unwrap(), language.key());
        }
    }
}
