//! A submission's text, for pointing at places in it.

use std::sync::OnceLock;

use nile_problem::escape;
use regex_lite::{Captures, Regex};
use serde::{Deserialize, Serialize};

use super::{Language, tokens};
use crate::{JudgeError, Submission};

/// A C++ function that is defined, with the words before its name.
const DEFINITION: &str =
    r"((?:[\w:<>,&*][\w:<>,&* \t]*\s*)?)\b(\w+)\s*\([^;{}()]*\)\s*(?:->[^;{}]*)?\{";

/// The text of a submission that is no executable.
#[derive(Clone, Debug)]
pub struct Source {
    name: String,
    language: Language,
    text: String,
    /// It is slow to make, and most sources are only shown or compared.
    code: OnceLock<String>,
}

/// One line of a [`Source`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Line {
    /// Counting from 1.
    pub number: usize,
    /// Without its indentation, and safe to print.
    pub text: String,
}

/// The head of a C++ function that is meant to be `calculate_costs`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Signature {
    /// Where the function's name stands.
    pub line: Line,
    /// The whole head on one line, safe to print.
    pub text: String,
    /// The words before the name, safe to print.
    pub result_type: String,
}

impl Source {
    /// `None` for an executable.
    pub fn of(submission: &Submission) -> Result<Option<Self>, JudgeError> {
        let Some(language) = submission.language else { return Ok(None) };
        Ok(Some(Self::new(submission.own_name().to_string(), &submission.text()?, language)))
    }

    pub fn new(name: String, text: &[u8], language: Language) -> Self {
        let text = nile_suite::archive::decode_text(text).replace("\r\n", "\n").replace('\r', "\n");
        Self { name, language, text, code: OnceLock::new() }
    }

    fn without_comments(&self) -> String {
        let blanked = |found: &Captures| match found.get(1) {
            Some(comment) => comment
                .as_str()
                .bytes()
                .map(|byte| if byte == b'\n' { '\n' } else { ' ' })
                .collect(),
            None => found[0].to_owned(),
        };
        let comments = tokens::comments(self.language.row().syntax);
        comments.replace_all(&self.text, blanked).into_owned()
    }

    /// The file's name, as compilers and programs are made to call it.
    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn language(&self) -> Language {
        self.language
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// The text with LF for every line end, and spaces in place of the comments.
    pub fn code(&self) -> &str {
        self.code.get_or_init(|| self.without_comments())
    }

    /// `None` if there is no line with that number.
    pub fn line(&self, number: usize) -> Option<Line> {
        let text = self.text.lines().nth(number.checked_sub(1)?)?;
        Some(Line { number, text: escape::block(text.trim(), 1) })
    }

    /// Every line with its indentation, safe to print.
    pub fn lines(&self) -> impl Iterator<Item = String> {
        self.text.lines().map(|line| escape::block(line, 1))
    }

    /// The line that holds the byte at `offset` in [`Self::code`].
    pub fn line_at(&self, offset: usize) -> Option<Line> {
        self.line(
            1 + self.code().as_bytes().get(..offset)?.iter().filter(|&&byte| byte == b'\n').count(),
        )
    }

    /// That of `calculate_costs`, or else of a function with a name like it.
    pub fn signature(&self) -> Option<Signature> {
        let definition = pattern(DEFINITION);
        let named = |is_wanted: fn(&str) -> bool| {
            definition.captures_iter(self.code()).find(|found| is_wanted(&found[2]))
        };
        let found = named(|name| name == "calculate_costs").or_else(|| {
            named(|name| ["calc", "cost"].iter().all(|part| name.to_lowercase().contains(part)))
        })?;
        let on_one_line =
            |text: &str| escape::block(&text.split_whitespace().collect::<Vec<_>>().join(" "), 1);
        Some(Signature {
            line: self.line_at(found.get(2)?.start())?,
            text: on_one_line(found[0].trim_end_matches('{')),
            result_type: on_one_line(&found[1]),
        })
    }
}

/// For a regular expression that is fixed in the code.
pub fn pattern(text: &str) -> Regex {
    Regex::new(text).expect("the patterns are fixed and valid")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cpp(text: &str) -> Source {
        Source::new("a.cpp".to_owned(), text.as_bytes(), Language::Cpp)
    }

    #[test]
    fn comments_go_and_lines_keep_their_numbers() {
        let source = cpp("a(\"//\", '\"'); // \"б\"\r\n/* x\r y */ b\x1b\n");
        assert_eq!(source.code(), "a(\"//\", '\"');        \n    \n      b\x1b\n");
        let line = source.line_at(source.code().find('b').unwrap()).unwrap();
        assert_eq!((line.number, &*line.text), (3, "y */ b\\u{1b}"));
        assert_eq!((source.line(0), source.line(4)), (None, None));
    }

    #[test]
    fn the_signature_is_that_of_the_definition() {
        for (text, line, expected) in [
            (
                "vi calculate_costs(vi W);\n// vi calculate_costs() {\nvi\ncalculate_costs(vi \
                 &W,\n   vi A)\n{",
                4,
                "vi calculate_costs(vi &W, vi A)",
            ),
            (
                "#include <map>\nint calc_cost(int) {}\nstd::vector<int> calculate_costs() {",
                3,
                "std::vector<int> calculate_costs()",
            ),
            (
                "using namespace std; vector<long long> calculateCosts(int n) { return {}; }",
                1,
                "vector<long long> calculateCosts(int n)",
            ),
        ] {
            let found = cpp(text).signature().unwrap();
            assert_eq!((found.line.number, &*found.text), (line, expected));
        }
        assert_eq!(cpp("int main() { calculate_costs(W); }").signature(), None);
    }
}
