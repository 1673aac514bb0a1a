//! The statement in each language. Its one source is Markdown, into which a [`Contest`] is filled.
//! The LaTeX and the PDF are both made from that.
//!
//! The statement of the IOI's contest names no time or memory limit.

mod latex;

use std::time::Duration;

use nile_problem::{Contest, Language, Subtask, assets, limits, quantities};

use crate::pdf;

/// The statement in one language.
#[derive(Clone, Copy, Debug)]
pub struct Statement {
    /// Such as `en`.
    pub language: &'static str,
    /// Such as `en_US`.
    pub locale: &'static str,
    /// The language's name in English, such as `english`.
    pub language_name: &'static str,
    template: &'static str,
    /// What the table says of a subtask without additional constraints.
    none: &'static str,
    decimal_separator: &'static str,
}

/// English first, as the primary language.
pub const STATEMENTS: &[Statement] = &[
    Statement {
        language: "en",
        locale: "en_US",
        language_name: "english",

        template: include_str!("../../statement/en.md"),
        none: "none",
        decimal_separator: ".",
    },
    Statement {
        language: "bg",
        locale: "bg_BG",
        language_name: "bulgarian",

        template: include_str!("../../statement/bg.md"),
        none: "няма",
        decimal_separator: ",",
    },
];

impl Statement {
    /// The whole text, for C++. Its first line is the title, and formulas stand between `$` signs.
    pub fn markdown_for(&self, contest: Contest) -> String {
        self.markdown_in(Language::Cpp, contest)
    }

    /// A paragraph or a block is left out if it has a name without a value.
    fn markdown_in(&self, language: Language, contest: Contest) -> String {
        let only = |wanted: &[Language]| wanted.contains(&language).then(String::new);
        let seconds = |time: Duration| {
            quantities::in_seconds(time).to_string().replace('.', self.decimal_separator)
        };
        let named = |value: String| (!contest.is_iois()).then_some(value);
        let rows: Vec<String> =
            contest.subtasks().into_iter().map(|subtask| self.row(subtask, contest)).collect();
        let values = [
            ("@CPP@", only(&[Language::Cpp])),
            ("@PYTHON@", only(&[Language::Python])),
            ("@RUST@", only(&[Language::Rust])),
            ("@VECTORS@", only(&[Language::Cpp, Language::Rust])),
            ("@SECONDS@", named(seconds(contest.time_limit))),
            ("@MIB@", named(contest.limits().memory_mib.to_string())),
            ("@PYTHON_SECONDS@", contest.python_time_limit.map(seconds).and_then(named)),
            ("@MAX_N@", Some(as_power(contest.max_n() as u32))),
            ("@MAX_Q@", Some(as_power(contest.max_q() as u32))),
            ("@SUBTASKS@", Some(rows.join("\n"))),
            ("@SAMPLE_INPUT@", Some(assets::SAMPLE_INPUT.trim_end().to_owned())),
        ];
        let mut text = self.template.to_owned();
        for (name, value) in values {
            text = match value {
                Some(value) => text.replace(name, &value),
                None => {
                    text.split_inclusive("\n\n").filter(|block| !block.contains(name)).collect()
                }
            };
        }
        limits::fill_in(&text, as_power)
    }

    /// The same text as LaTeX in Kattis's form, which has no preamble.
    pub(crate) fn latex_for(&self, contest: Contest) -> String {
        latex::from_markdown(&self.markdown_for(contest))
    }

    /// The same text as a PDF.
    pub fn pdf_for(&self, contest: Contest) -> Vec<u8> {
        self.pdf_in(Language::Cpp, contest)
    }

    /// With the function as a solution in `language` has it.
    pub(crate) fn pdf_in(&self, language: Language, contest: Contest) -> Vec<u8> {
        pdf::from_markdown(&self.markdown_in(language, contest), self.language)
    }

    fn row(&self, subtask: Subtask, contest: Contest) -> String {
        let added = self.constraints(subtask, contest);
        format!("| {subtask} | {} | {added} |", contest.points(subtask))
    }

    /// The additional ones, as formulas.
    pub(crate) fn constraints(&self, subtask: Subtask, contest: Contest) -> String {
        let formula = |limit: &String| format!("${}$", limit.replace("<=", r"\le"));
        let formulas: Vec<String> = contest.added_limits(subtask).iter().map(formula).collect();
        if formulas.is_empty() { self.none.to_owned() } else { formulas.join("; ") }
    }
}

/// Whether `pdf` is a statement or an analysis of any contest, and no reader has added to it.
pub fn is_our_pdf(pdf: &[u8]) -> bool {
    // They all begin with their language and their fonts. A reader appends its changes.
    const SHARED_BYTES: usize = 4096;
    let starts_like = |statement: &Statement| {
        pdf.starts_with(&statement.pdf_for(Contest::default())[..SHARED_BYTES])
    };
    STATEMENTS.iter().any(starts_like)
        && pdf.windows(9).filter(|bytes| bytes == b"startxref").count() == 1
}

/// `10^{5}` for 100000, and the digits of any number that is no power of ten.
fn as_power(value: u32) -> String {
    match value.ilog10() {
        exponent if 10u32.pow(exponent) == value => format!("10^{{{exponent}}}"),
        _ => value.to_string(),
    }
}

#[cfg(test)]
pub(crate) mod tests {
    use super::*;

    /// Every distinct formula, and then every block.
    pub(crate) fn notation(text: &str) -> Vec<String> {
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
            assert_eq!(
                notation(&statement.markdown_for(Contest::default())),
                notation(&STATEMENTS[0].markdown_for(Contest::default()))
            );
        }
    }

    #[test]
    fn the_example_is_the_sample_and_the_iois_contest_names_no_limit() {
        let sample = nile_problem::text::read_input(assets::SAMPLE_INPUT.as_bytes()).unwrap();
        let column = |field: fn(&nile_problem::Artifact) -> u32| {
            sample.artifacts().iter().map(field).collect::<Vec<_>>()
        };
        let (w, a, b) = (column(|it| it.weight), column(|it| it.alone), column(|it| it.shared));
        let arrays = format!("W = {w:?}\nA = {a:?}\nB = {b:?}\nE = {:?}\n", sample.queries());
        for statement in STATEMENTS {
            for text in [
                statement.markdown_for(Contest::default()),
                statement.latex_for(Contest::default()),
            ] {
                assert!(text.contains(&arrays) && text.contains(assets::SAMPLE_INPUT));
                assert!(
                    ["MiB", "MB", "second", "сек.", "Python", "@"]
                        .iter()
                        .all(|unit| !text.contains(unit))
                );
            }
            assert!(
                statement
                    .markdown_for(Contest::default())
                    .contains(&format!("| 7 | 18 | {} |", statement.none))
            );
        }
    }

    #[test]
    fn another_contest_has_its_own_limits_constraints_and_table() {
        let points = [(1, 10), (3, 25), (5, 50)].map(|(k, worth)| (k.try_into().unwrap(), worth));
        let mut contest = Contest::default().with_points(&points.into()).unwrap();
        (contest.time_limit, contest.memory_limit_mib) = (Duration::from_millis(1140), Some(256));
        let text = STATEMENTS[0].markdown_for(contest);
        for part in [
            "# Nile\n\nTime limit: 1.14 s. Memory limit: 256 MiB.\n\nA museum",
            "- $1 \\le N \\le 10^{5}$\n- $1 \\le Q \\le 5$\n",
            ":-- |\n| 1 | 10 | $N \\le 2000$; $W[i] = 1$ |\n| 3 | 25 | $A[i] = 2$; $B[i] = 1$ |\n\
             | 5 | 50 | none |\n\n",
        ] {
            assert!(text.contains(part), "{part} is not in:\n{text}");
        }
        contest.python_time_limit = Some(Duration::from_secs(5));
        for (statement, parts) in STATEMENTS
            .iter()
            .zip([["1.14 s", "256 MiB", " 5 s"], ["1,14 сек.", "256 MB", " 5 сек."]])
        {
            let text = statement.latex_for(contest);
            for part in parts.into_iter().chain(["Python", "5 & 50 & "]) {
                assert!(text.contains(part), "{part}");
            }
            assert!(!text.contains('@'));
        }
    }

    #[test]
    fn the_signature_is_that_of_the_languages_stub() {
        let stubs = [Language::Cpp, Language::Python, Language::Rust].map(|it| {
            (it, assets::attachment(it, nile_problem::Style::Function, Default::default()))
        });
        let bare = |text: &str| text.replace(char::is_whitespace, "");
        for statement in STATEMENTS {
            for (language, files) in stubs.clone() {
                let text = statement.markdown_in(language, Contest::default());
                let signature = text.split("```").nth(1).unwrap();
                assert!(
                    bare(&files[0].1).contains(bare(signature).trim_end_matches(';')),
                    "{signature}"
                );
                assert_eq!(text.contains("nile.h"), language == Language::Cpp);
                assert_eq!(text.matches("$R[j]$").count(), 1);
                assert!(!text.contains('@'));
            }
        }
    }

    #[test]
    fn the_stored_pdfs_are_made_from_todays_sources() {
        for statement in STATEMENTS {
            let pdf = statement.pdf_for(Contest::default());
            let path = format!("statement/{}.pdf", statement.language);
            if std::env::var_os("UPDATE_EXPECT").is_some() {
                std::fs::write(&path, &pdf).unwrap();
            }
            assert!(pdf == std::fs::read(path).unwrap(), "run this test with UPDATE_EXPECT=1");
        }
    }
}
