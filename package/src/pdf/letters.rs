//! A text as letters, each in its font.

use super::font::{FIXED_SPACE, Font, Letter};
use crate::markup::{Face, Formula, Level, Mistake, MistakeAt, RAISED_DIGITS, Span};

/// Plain words get the `usual` font. A line break is the letter `\n`.
pub(super) fn of(text: &[(usize, Span)], usual: Font) -> Result<Vec<Letter>, MistakeAt> {
    let mut letters = Vec::new();
    for (place, span) in text {
        let own = match span {
            Span::Words(Face::Plain, words) => usual.letters(words),
            Span::Words(Face::Bold, words) => Font::Bold.letters(words),
            Span::Words(Face::Italic, words) => Font::Italic.letters(words),
            Span::Words(Face::Code, code) => {
                Font::Code.letters(code).into_iter().map(fixed).collect()
            }
            Span::Formula(formula) => of_formula(formula),
            Span::LineBreak => usual.letters("\n"),
        };
        if let Some(lacking) = own.iter().find(|it| it.character != '\n' && !it.is_in_its_font()) {
            return Err((*place, Mistake::Letter(lacking.character)));
        }
        letters.extend(own);
    }
    Ok(letters)
}

/// It stays on one line.
pub(super) fn of_formula(formula: &Formula) -> Vec<Letter> {
    let mut letters = Vec::new();
    for run in formula.signs.chunk_by(|left, right| left.level == right.level) {
        // Raised digits can be copied out of a PDF as what they are.
        let is_a_power =
            run.iter().all(|it| it.level == Level::Exponent && it.character.is_ascii_digit());
        for sign in run {
            let font = if sign.is_variable { Font::Italic } else { Font::Plain };
            letters.push(match sign.character.to_digit(10).filter(|_| is_a_power) {
                Some(digit) => {
                    Letter { font, character: RAISED_DIGITS[digit as usize], level: Level::Base }
                }
                None => fixed(Letter { font, character: sign.character, level: sign.level }),
            });
        }
    }
    letters
}

fn fixed(letter: Letter) -> Letter {
    if letter.character == ' ' { Letter { character: FIXED_SPACE, ..letter } } else { letter }
}
