//! The statement in each language: one LaTeX source, and the PDF that `scripts/statements.sh` makes from it.

use crate::{Subtask, limits};

/// The statement in one language.
#[derive(Clone, Copy, Debug)]
pub struct Statement {
    /// Such as `en`.
    pub language: &'static str,
    /// Such as `en_US`.
    pub locale: &'static str,
    /// The typeset pages.
    pub pdf: &'static [u8],
    template: &'static str,
}

/// English first, as the primary language.
pub const STATEMENTS: &[Statement] = &[
    Statement {
        language: "en",
        locale: "en_US",
        pdf: include_bytes!("../statement/en.pdf"),
        template: include_str!("../statement/problem.en.tex"),
    },
    Statement {
        language: "bg",
        locale: "bg_BG",
        pdf: include_bytes!("../statement/bg.pdf"),
        template: include_str!("../statement/problem.bg.tex"),
    },
];

impl Statement {
    /// The source in Kattis's form, with the limits and the subtasks filled in.
    pub fn latex(&self) -> String {
        let row = |subtask: Subtask| {
            let formulas: Vec<String> =
                subtask.added_limits().iter().map(|limit| format!("${}$", limit.replace("<=", r"\le"))).collect();
            let added = if formulas.is_empty() { "---".to_owned() } else { formulas.join(", ") };
            format!(r"{subtask} & {} & {added} \\ \hline", subtask.points())
        };
        let number = |value: u32| match value.ilog10() {
            exponent if 10u32.pow(exponent) == value => format!("10^{{{exponent}}}"),
            _ => value.to_string(),
        };
        limits::fill_in(self.template, number)
            .replace("@SECONDS@", &limits::TIME_LIMIT.as_secs_f64().to_string())
            .replace("@MIB@", &limits::MEMORY_LIMIT_MIB.to_string())
            .replace("@SUBTASKS@", &Subtask::ALL.map(row).join("\n"))
    }
}
