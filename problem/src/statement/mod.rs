//! The statement in each language. Its one source is Markdown, from which comes the LaTeX, and from
//! that the PDF.
//!
//! It names no time or memory limit, because each contest chooses its own.

mod latex;

use crate::{Subtask, assets, limits};

/// The statement in one language.
#[derive(Clone, Copy, Debug)]
pub struct Statement {
    /// Such as `en`.
    pub language: &'static str,
    /// Such as `en_US`.
    pub locale: &'static str,
    /// The language's name in English, such as `english`.
    pub language_name: &'static str,
    /// The pages that `scripts/statements.sh` typesets.
    pub pdf: &'static [u8],
    template: &'static str,
    /// What the table says of a subtask without additional constraints.
    none: &'static str,
}

/// English first, as the primary language.
pub const STATEMENTS: &[Statement] = &[
    Statement {
        language: "en",
        locale: "en_US",
        language_name: "english",
        pdf: include_bytes!("../../statement/en.pdf"),
        template: include_str!("../../statement/en.md"),
        none: "none",
    },
    Statement {
        language: "bg",
        locale: "bg_BG",
        language_name: "bulgarian",
        pdf: include_bytes!("../../statement/bg.pdf"),
        template: include_str!("../../statement/bg.md"),
        none: "няма",
    },
];

impl Statement {
    /// The whole text. Its first line is the title, and formulas stand between `$` signs.
    pub fn markdown(&self) -> String {
        let row = |subtask: Subtask| {
            let formulas: Vec<String> = subtask
                .added_limits()
                .iter()
                .map(|limit| format!("${}$", limit.replace("<=", r"\le")))
                .collect();
            let added =
                if formulas.is_empty() { self.none.to_owned() } else { formulas.join("; ") };
            format!("| {subtask} | {} | {added} |", subtask.points())
        };
        let number = |value: u32| match value.ilog10() {
            exponent if 10u32.pow(exponent) == value => format!("10^{{{exponent}}}"),
            _ => value.to_string(),
        };
        limits::fill_in(self.template, number)
            .replace("@SUBTASKS@", &Subtask::ALL.map(row).join("\n"))
            .replace("@SAMPLE_INPUT@", assets::SAMPLE_INPUT.trim_end())
    }

    /// The same text as LaTeX in Kattis's form, which has no preamble.
    pub fn latex(&self) -> String {
        latex::from_markdown(&self.markdown())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every distinct formula, and then every block.
    fn notation(statement: &Statement) -> Vec<String> {
        let text = statement.markdown();
        let mut notation: Vec<String> =
            text.split('$').skip(1).step_by(2).map(str::to_owned).collect();
        notation.sort();
        notation.dedup();
        notation.extend(text.split("```").skip(1).step_by(2).map(str::to_owned));
        notation
    }

    #[test]
    fn the_languages_have_the_same_formulas_and_blocks() {
        for statement in &STATEMENTS[1..] {
            assert_eq!(notation(statement), notation(&STATEMENTS[0]));
        }
    }

    #[test]
    fn the_example_is_the_sample_and_no_limit_of_a_contest_is_named() {
        let sample = crate::text::read_input(assets::SAMPLE_INPUT.as_bytes()).unwrap();
        let column = |field: fn(&crate::Artifact) -> u32| {
            sample.artifacts().iter().map(field).collect::<Vec<_>>()
        };
        let (w, a, b) = (column(|it| it.weight), column(|it| it.alone), column(|it| it.shared));
        let arrays = format!("W = {w:?}\nA = {a:?}\nB = {b:?}\nE = {:?}\n", sample.queries());
        for statement in STATEMENTS {
            for text in [statement.markdown(), statement.latex()] {
                assert!(text.contains(&arrays) && text.contains(assets::SAMPLE_INPUT));
                assert!(["MiB", "second", "секунд"].iter().all(|unit| !text.contains(unit)));
            }
            assert!(statement.markdown().contains(&format!("| 7 | 18 | {} |", statement.none)));
        }
    }
}
