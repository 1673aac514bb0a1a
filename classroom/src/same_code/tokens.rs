//! A source as words and signs, without its comments and its layout.

use std::sync::LazyLock;

use nile_judge::{definition, pattern};
use nile_problem::{Language, Syntax};
use regex_lite::Regex;

const WORD: &str = r"[\w\x{80}-\x{10FFFF}]+";
/// A comment, and a text in quotes. One without an end must match too, or else each one would be
/// searched to the end of the file.
const C_LIKE: [&str; 2] =
    [r"//[^\n]*|/\*(?s:.*?)(?:\*/|$)", r#""(?:\\(?s:.)|[^"\\])*"?|'(?:\\.\w{0,8}|[^'\\\n])'"#];
const PYTHON: [&str; 2] = [
    r"#[^\n]*",
    r#"(?i)[bfr]{0,2}(?:"{3}(?s:.*?)"{3}|'{3}(?s:.*?)'{3}|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?)"#,
];
/// The statements of Python whose colon begins a block.
const COMPOUND: [&str; 11] =
    ["if", "elif", "else", "for", "while", "def", "class", "try", "except", "finally", "with"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Token<'a> {
    /// A keyword or a name.
    Word(&'a str),
    /// Without its quotes.
    Text(&'a str),
    /// A number, or one character.
    Sign(&'a str),
    /// In Python, a statement begins inside so many blocks.
    Statement(usize),
}

pub(super) fn of(text: &str, language: Language) -> Vec<Token<'_>> {
    static C_LIKE_LEXER: LazyLock<Regex> = LazyLock::new(|| lexer(C_LIKE));
    static PYTHON_LEXER: LazyLock<Regex> = LazyLock::new(|| lexer(PYTHON));
    let has_names = definition(language).has_names_in_texts;
    let mut tokens = match language.row().syntax {
        Syntax::C => split(text, &C_LIKE_LEXER, has_names),
        Syntax::Python => statements(split(text, &PYTHON_LEXER, has_names)),
    };
    tokens.retain(|token| indentation(*token).is_none());
    // In Java it tells only where the file lay.
    if tokens.first() == Some(&Token::Word("package"))
        && language.keywords().any(|it| it == "package")
    {
        tokens.drain(..tokens.len().min(outside_brackets(&tokens, ";") + 1));
    }
    without_last_commas(&tokens)
}

fn lexer([comment, quoted]: [&str; 2]) -> Regex {
    let number = r"\d\w*(?:'\d\w*)*";
    pattern(&format!(r"{comment}|\\\n|({quoted})|({number})|({WORD})|(\n[ \t]*|\S)"))
}

/// Each line starts with a sign that holds its indentation.
fn split<'a>(text: &'a str, lexer: &Regex, has_names_in_texts: bool) -> Vec<Token<'a>> {
    let mut tokens = Vec::new();
    for found in lexer.captures_iter(text) {
        if let Some(quoted) = found.get(1).map(|part| part.as_str()) {
            let inner = quoted.trim_start_matches(char::is_alphabetic).trim_matches(['"', '\'']);
            if has_names_in_texts && inner.contains('{') && !inner.contains('\n') {
                tokens.extend(split(inner, lexer, false));
            } else {
                tokens.push(Token::Text(inner));
            }
        } else if let Some(word) = found.get(3) {
            tokens.push(Token::Word(word.as_str()));
        } else if let Some(sign) = found.get(2).or(found.get(4)) {
            tokens.push(Token::Sign(sign.as_str()));
        }
    }
    tokens
}

fn indentation(token: Token) -> Option<usize> {
    match token {
        Token::Sign(sign) => sign.strip_prefix('\n').map(str::len),
        _ => None,
    }
}

/// Gives each statement its depth, whether it has a line of its own or not.
fn statements(tokens: Vec<Token>) -> Vec<Token> {
    let (mut marked, mut widths) = (Vec::new(), Vec::new());
    for (width, line) in logical_lines(tokens) {
        widths.retain(|&outer| outer < width);
        let mut depth = widths.len();
        widths.push(width);
        let mut rest = &line[..];
        while let Some(first) = rest.first() {
            let is_compound = matches!(first, Token::Word(word) if COMPOUND.contains(word));
            let end = outside_brackets(rest, if is_compound { ":" } else { ";" });
            marked.push(Token::Statement(depth));
            marked.extend(&rest[..end]);
            depth += usize::from(is_compound);
            rest = rest.get(end + 1..).unwrap_or_default();
        }
    }
    marked
}

/// Each with its indentation. A line that has only a text is a comment.
fn logical_lines(tokens: Vec<Token>) -> Vec<(usize, Vec<Token>)> {
    let (mut lines, mut open) = (vec![(0, Vec::new())], 0);
    for token in tokens {
        open += nesting(token);
        match (indentation(token), lines.last_mut()) {
            (Some(width), _) if open <= 0 => lines.push((width, Vec::new())),
            (None, Some((_, line))) => line.push(token),
            _ => {}
        }
    }
    lines.retain(|(_, line)| !matches!(line[..], [] | [Token::Text(_)]));
    lines
}

/// The place of the first such `sign`, or else the end.
fn outside_brackets(tokens: &[Token], sign: &str) -> usize {
    let mut open = 0;
    let is_it = |&token: &Token| {
        open += nesting(token);
        open <= 0 && token == Token::Sign(sign)
    };
    tokens.iter().position(is_it).unwrap_or(tokens.len())
}

fn nesting(token: Token) -> isize {
    match token {
        Token::Sign("(" | "[" | "{") => 1,
        Token::Sign(")" | "]" | "}") => -1,
        _ => 0,
    }
}

/// A formatter adds them when it breaks a list into lines.
fn without_last_commas<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    let mut kept = Vec::new();
    for &token in tokens {
        if nesting(token) < 0 && kept.last() == Some(&Token::Sign(",")) {
            kept.pop();
        }
        kept.push(token);
    }
    kept
}
