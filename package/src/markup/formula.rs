//! The part of TeX that may stand between `$` signs.

use std::str::Chars;

use super::Mistake;

/// Each sign, how TeX writes it, and its other names.
const SIGNS: [(char, &str, &[&str]); 19] = [
    ('≤', r"\le", &[r"\leq", r"\leqslant"]),
    ('≥', r"\ge", &[r"\geq", r"\geqslant"]),
    ('≠', r"\ne", &[r"\neq"]),
    ('<', "<", &[r"\lt"]),
    ('>', ">", &[r"\gt"]),
    ('−', "-", &[]),
    ('±', r"\pm", &[]),
    ('×', r"\times", &[]),
    ('·', r"\cdot", &[]),
    ('…', r"\ldots", &[r"\dots", r"\cdots"]),
    ('∈', r"\in", &[]),
    ('→', r"\to", &[r"\rightarrow"]),
    ('∞', r"\infty", &[]),
    ('|', "|", &[r"\vert", r"\lvert", r"\rvert", r"\mid"]),
    ('{', r"\{", &[]),
    ('}', r"\}", &[]),
    ('%', r"\%", &[]),
    ('_', r"\_", &[]),
    ('\u{a0}', r"\,", &[r"\;", r"\ ", "~"]),
];
const RELATIONS: &str = "≤≥≠<>=∈→";
/// They are upright.
const FUNCTIONS: [&str; 3] = [r"\log", r"\min", r"\max"];
/// No bracket here needs to grow.
const SIZES: [&str; 2] = [r"\left", r"\right"];
const PUNCTUATION: &str = " +=*/()[],.;:!?'";

#[derive(Default)]
pub(crate) struct Formula {
    /// It has only the commands above, so a text cannot steer the TeX of a judging system.
    pub(crate) tex: String,
    pub(crate) signs: Vec<Sign>,
}

pub(crate) struct Sign {
    pub(crate) character: char,
    pub(crate) is_variable: bool,
    pub(crate) level: Level,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Level {
    Base,
    Exponent,
    Index,
}

impl Formula {
    pub(crate) fn read(tex: &str) -> Result<Self, Mistake> {
        let tex = tex.trim().replace('\n', " ");
        let (mut formula, mut rest) = (Self::default(), tex.chars());
        // TeX refuses a second index or exponent of one sign.
        let (mut depth, mut scripts) = (0usize, Vec::new());
        while let Some(token) = next_token(&mut rest) {
            match token {
                "^" | "_" if scripts.contains(&token) => {
                    return Err(Mistake::InFormula(tex.clone()));
                }
                "^" | "_" => {
                    scripts.push(token);
                    formula.add_script(token, &mut rest)?;
                    continue;
                }
                "{" => depth += 1,
                "}" => depth = depth.checked_sub(1).ok_or(Mistake::Braces)?,
                _ => formula.add(token, Level::Base)?,
            }
            scripts.retain(|_| [" ", "{", "}"].contains(&token) || SIZES.contains(&token));
        }
        if depth == 0 && !formula.signs.is_empty() { Ok(formula) } else { Err(Mistake::Braces) }
    }

    /// Takes one sign, or those between braces.
    fn add_script(&mut self, mark: &str, rest: &mut Chars) -> Result<(), Mistake> {
        let level = if mark == "^" { Level::Exponent } else { Level::Index };
        let mut next = || {
            let mut tokens = std::iter::from_fn(|| next_token(rest));
            tokens.find(|&token| token != " ").ok_or(Mistake::Braces)
        };
        self.tex += &format!("{mark}{{");
        match next()? {
            "{" => loop {
                match next()? {
                    "}" => break,
                    token => self.add(token, level)?,
                }
            },
            token => self.add(token, level)?,
        }
        self.tex.push('}');
        Ok(())
    }

    fn add(&mut self, token: &str, level: Level) -> Result<(), Mistake> {
        let is_token = |(sign, tex, others): &&(char, &str, &[&str])| {
            *tex == token
                || others.contains(&token)
                || (!sign.is_ascii() && token.starts_with(*sign))
        };
        let is_plain = |it: char| it.is_ascii_alphanumeric() || PUNCTUATION.contains(it);
        let (shown, tex) = match SIGNS.iter().find(is_token) {
            Some(&(sign, tex, _)) => (sign.to_string(), tex),
            None if SIZES.contains(&token) => return Ok(()),
            None if FUNCTIONS.contains(&token) => (token[1..].to_owned(), token),
            None if token.chars().all(is_plain) => (token.to_owned(), token),
            None => return Err(Mistake::InFormula(token.to_owned())),
        };
        // A letter must not become a part of the command before it.
        let command = self.tex.trim_end_matches(char::is_alphabetic);
        if command.ends_with('\\') && command != self.tex && tex.starts_with(char::is_alphabetic) {
            self.tex.push(' ');
        }
        self.tex += tex;

        let room = if level == Level::Base && RELATIONS.contains(&shown) { " " } else { "" };
        for character in format!("{room}{shown}{room}").chars() {
            let follows_room = self.signs.last().is_none_or(|last| last.character == ' ');
            if character != ' ' || !follows_room {
                let is_variable = character.is_ascii_alphabetic() && token.len() == 1;
                self.signs.push(Sign { character, is_variable, level });
            }
        }
        Ok(())
    }
}

/// A character, or a command with its backslash.
fn next_token<'t>(rest: &mut Chars<'t>) -> Option<&'t str> {
    let text = rest.as_str();
    if rest.next()? == '\\' && rest.next().is_some_and(|next| next.is_ascii_alphabetic()) {
        *rest = rest.as_str().trim_start_matches(|it: char| it.is_ascii_alphabetic()).chars();
    }
    Some(&text[..text.len() - rest.as_str().len()])
}

/// How TeX writes a sign that its fonts for text may lack.
pub(super) fn tex_of(sign: char) -> Option<&'static str> {
    let is_for_formulas = !sign.is_ascii() && !['…', '\u{a0}'].contains(&sign);
    SIGNS.iter().find(|known| known.0 == sign && is_for_formulas).map(|known| known.1)
}
