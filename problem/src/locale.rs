//! The language that people read a report in.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// A language's code of two letters, such as `bg`. It need not have a translation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Locale([u8; 2]);

/// A text that names no language.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("must be the two letters of a language, such as \"en\" or \"bg\"")]
pub struct BadLocale;

impl Locale {
    pub const ENGLISH: Self = Self(*b"en");
    pub const BULGARIAN: Self = Self(*b"bg");
    /// Those that a contest has a statement in.
    pub const OF_STATEMENTS: [Self; 2] = [Self::ENGLISH, Self::BULGARIAN];

    pub fn code(&self) -> &str {
        str::from_utf8(&self.0).expect("they are ASCII letters")
    }
}

impl FromStr for Locale {
    type Err = BadLocale;

    /// A country and an encoding may follow, as in `bg-BG` or `bg_BG.UTF-8`.
    fn from_str(text: &str) -> Result<Self, BadLocale> {
        let language = text.trim().split(['-', '_', '.', '@']).next().unwrap_or_default();
        match *language.to_ascii_lowercase().as_bytes() {
            [first @ b'a'..=b'z', second @ b'a'..=b'z'] => Ok(Self([first, second])),
            _ => Err(BadLocale),
        }
    }
}

impl TryFrom<String> for Locale {
    type Error = BadLocale;

    fn try_from(text: String) -> Result<Self, BadLocale> {
        text.parse()
    }
}

impl From<Locale> for String {
    fn from(locale: Locale) -> Self {
        locale.code().to_owned()
    }
}

impl fmt::Display for Locale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.code())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_locale_is_known_by_its_language() {
        for text in ["bg", "BG", "bg-BG", "bg_BG.UTF-8", "bg.UTF-8"] {
            assert_eq!(text.parse::<Locale>().unwrap().code(), "bg");
        }
        for text in ["", "C", "C.UTF-8", "POSIX", "bgn", "бг", "б"] {
            assert_eq!(text.parse::<Locale>(), Err(BadLocale), "{text}");
        }
    }
}
