//! A source as words, numbers, texts and signs.

use std::sync::LazyLock;

use nile_problem::Syntax;
use regex_lite::Regex;

use super::pattern;

const WORD: &str = r"[\w\x{80}-\x{10FFFF}]+";
const NUMBER: &str = r"\d\w*(?:['.]\d\w*)*";
const SIGN: &str = r"<=>|->|::|\+\+|--|&&|\|\||(?:<<|>>|\*\*|//|[-+*/%&|^<>=!])=?|\S";
/// A comment, and a text in quotes. One without an end must match too, or else each one would be
/// searched to the end of the file.
const C_LIKE: [&str; 2] =
    [r"//[^\n]*|/\*(?s:.*?)(?:\*/|$)", r#""(?:\\(?s:.)|[^"\\])*"?|'(?:\\.\w{0,8}|[^'\\\n])'"#];
const PYTHON: [&str; 2] = [
    r"#[^\n]*",
    r#"(?i:[bfr]{0,2})(?:"{3}(?s:.*?)"{3}|'{3}(?s:.*?)'{3}|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?)"#,
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token<'a> {
    pub kind: TokenKind,
    pub text: &'a str,
    /// Its offset in the source.
    pub start: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    /// With its quotes.
    Text,
    Number,
    /// A keyword or a name.
    Word,
    /// A line's end, with the indentation of the next line.
    LineEnd,
    /// An operator, or any other single character.
    Sign,
}

/// Without the comments. A backslash joins two lines.
pub fn tokens(text: &str, syntax: Syntax) -> Vec<Token<'_>> {
    use TokenKind::*;
    static C_LIKE_LEXER: LazyLock<Regex> = LazyLock::new(|| lexer(C_LIKE));
    static PYTHON_LEXER: LazyLock<Regex> = LazyLock::new(|| lexer(PYTHON));
    let lexer = match syntax {
        Syntax::C => &C_LIKE_LEXER,
        Syntax::Python => &PYTHON_LEXER,
    };
    let mut tokens = Vec::new();
    for found in lexer.captures_iter(text) {
        for (kind, part) in
            [Text, Number, Word, LineEnd, Sign].into_iter().zip(found.iter().skip(1))
        {
            tokens.extend(part.map(|part| Token {
                kind,
                text: part.as_str(),
                start: part.start(),
            }));
        }
    }
    tokens
}

fn lexer([comment, quoted]: [&str; 2]) -> Regex {
    pattern(&format!(r"{comment}|\\\n|({quoted})|({NUMBER})|({WORD})|(\n[ \t]*)|({SIGN})"))
}

/// Its first group is a comment. It matches texts too, so that a comment's sign inside one is passed
/// over.
pub(super) fn comments(syntax: Syntax) -> Regex {
    let [comment, quoted] = match syntax {
        Syntax::C => C_LIKE,
        Syntax::Python => PYTHON,
    };
    pattern(&format!("({comment})|{quoted}"))
}
