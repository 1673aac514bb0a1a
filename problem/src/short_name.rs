//! The task's name in files and on a judging system.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// The most that DMOJ takes in a problem's code.
const MOST_LETTERS: usize = 20;
/// Files of these names lie beside those that are named for the task.
const TAKEN: [&str; 3] = ["grader", "main", "validator"];
const TASKS: &str = "nile";

/// It is safe in any file name, setting or source. The default is `nile`.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct ShortName([u8; MOST_LETTERS]);

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum BadName {
    #[error(
        "must be up to {MOST_LETTERS} lowercase Latin letters and digits that start with a letter, \
         such as \"boats\", since judging systems take nothing else"
    )]
    Letters,
    #[error("is that of another file in a package; choose another")]
    Taken,
}

impl ShortName {
    pub fn as_str(&self) -> &str {
        str::from_utf8(&self.0).expect("they are ASCII letters").trim_end_matches('\0')
    }

    /// One of our own texts or file names, with this name in place of `nile`.
    pub fn put_into(self, text: &str) -> String {
        let name = self.as_str();
        text.replace(TASKS, name).replace(&TASKS.to_uppercase(), &name.to_uppercase())
    }
}

impl Default for ShortName {
    fn default() -> Self {
        TASKS.parse().expect("it is a short name")
    }
}

impl FromStr for ShortName {
    type Err = BadName;

    fn from_str(text: &str) -> Result<Self, BadName> {
        let is_plain = |letter: u8| letter.is_ascii_lowercase() || letter.is_ascii_digit();
        if !text.starts_with(char::is_alphabetic) || !text.bytes().all(is_plain) {
            return Err(BadName::Letters);
        }
        if TAKEN.contains(&text) {
            return Err(BadName::Taken);
        }
        let mut letters = [0; MOST_LETTERS];
        letters.get_mut(..text.len()).ok_or(BadName::Letters)?.copy_from_slice(text.as_bytes());
        Ok(Self(letters))
    }
}

impl TryFrom<String> for ShortName {
    type Error = BadName;

    fn try_from(text: String) -> Result<Self, BadName> {
        text.parse()
    }
}

impl From<ShortName> for String {
    fn from(name: ShortName) -> Self {
        name.as_str().to_owned()
    }
}

impl fmt::Display for ShortName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for ShortName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_every_system_takes_is_a_name() {
        for name in ["a", "boats2", &"x".repeat(20)] {
            assert_eq!(name.parse::<ShortName>().unwrap().as_str(), name);
        }
        for name in ["", "2boats", "Boats", "two-boats", "../a", "лодки", &"x".repeat(21)] {
            assert_eq!(name.parse::<ShortName>(), Err(BadName::Letters), "{name}");
        }
        assert_eq!("grader".parse::<ShortName>(), Err(BadName::Taken));
    }
}
