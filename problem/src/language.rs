//! The languages that a solution may be written in.

use std::ffi::OsStr;
use std::path::Path;

use serde::{Deserialize, Serialize};
use strum::{EnumString, VariantArray};

/// The language of a solution's source.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, EnumString, VariantArray)]
#[serde(rename_all = "lowercase")]
#[strum(ascii_case_insensitive)]
pub enum Language {
    #[strum(to_string = "cpp", serialize = "c++")]
    Cpp,
    #[strum(to_string = "python", serialize = "py")]
    Python,
    #[strum(to_string = "rust", serialize = "rs")]
    Rust,
}

impl Language {
    /// As people write it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Cpp => "C++",
            Self::Python => "Python",
            Self::Rust => "Rust",
        }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Cpp => "cpp",
            Self::Python => "py",
            Self::Rust => "rs",
        }
    }
}

/// A set of languages. It is never empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "Vec<Language>", into = "Vec<Language>")]
pub struct Languages(u8);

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
    let language = match extension.to_ascii_lowercase().as_str() {
        // As for g++: `.C` is C++, and `.c` is not.
        "c" if extension == "C" => Language::Cpp,
        "cpp" | "cc" | "cxx" | "c++" => Language::Cpp,
        "py" => Language::Python,
        "rs" => Language::Rust,
        "txt" => return language_by_name(Path::new(stem)),
        _ => return None,
    };
    Some((language, stem))
}
