//! A source as words and signs, without its comments and its layout.

use nile_judge::{TokenKind, definition};
use nile_problem::{Language, Syntax};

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
    let syntax = language.row().syntax;
    let mut tokens = split(text, syntax, definition(language).has_names_in_texts);
    if matches!(syntax, Syntax::Python) {
        tokens = statements(tokens);
    }
    tokens.retain(|token| indentation(*token).is_none());
    // In Java it tells only where the file lay.
    if tokens.first() == Some(&Token::Word("package"))
        && language.keywords().any(|it| it == "package")
    {
        tokens.drain(..tokens.len().min(outside_brackets(&tokens, ";") + 1));
    }
    without_last_commas(&tokens)
}

/// Each line starts with a sign that holds its indentation.
fn split(text: &str, syntax: Syntax, has_names_in_texts: bool) -> Vec<Token<'_>> {
    let mut tokens = Vec::new();
    for nile_judge::Token { kind, text, .. } in nile_judge::tokens(text, syntax) {
        match kind {
            TokenKind::Text => {
                let inner = text.trim_start_matches(char::is_alphabetic).trim_matches(['"', '\'']);
                if has_names_in_texts && inner.contains('{') && !inner.contains('\n') {
                    tokens.extend(split(inner, syntax, false));
                } else {
                    tokens.push(Token::Text(inner));
                }
            }
            TokenKind::Word => tokens.push(Token::Word(text)),
            TokenKind::Number | TokenKind::LineEnd => tokens.push(Token::Sign(text)),
            // Only the layout tells `> >` from `>>`.
            TokenKind::Sign => tokens.extend(text.split_inclusive(|_| true).map(Token::Sign)),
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
