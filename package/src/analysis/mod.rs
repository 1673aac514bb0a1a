//! The analysis in each language, and the hints that are cut from it.
//!
//! Its one source is Markdown: an introduction, a section for each subtask, and the common mistakes.
//! The first [`STEPS`] parts of a subtask's section are its hints. A contest may leave out any
//! subtask, and a student may ask about any, so no section relies on another.

mod hint;

pub use hint::{Hint, STEPS};
use nile_problem::{Contest, Locale, Subtask};
use nile_suite::Presentation;

use crate::markup::{self, Document};
use crate::pdf;
use crate::statement::{TRANSLATIONS, Translation};

const SECTION: &str = "\n## ";

/// The analysis in one language.
pub struct Analysis {
    translation: &'static Translation,
    template: &'static str,
}

/// English first, as the primary language.
pub static ANALYSES: &[Analysis] = &[
    Analysis { translation: &TRANSLATIONS[0], template: include_str!("../../analysis/en.md") },
    Analysis { translation: &TRANSLATIONS[1], template: include_str!("../../analysis/bg.md") },
];

impl Analysis {
    /// The one in that language, or else the English one.
    pub fn for_locale(locale: Locale) -> &'static Self {
        ANALYSES.iter().find(|analysis| analysis.locale() == locale).unwrap_or(&ANALYSES[0])
    }

    pub fn locale(&self) -> Locale {
        self.translation.locale
    }

    /// The text for the subtasks of `contest`. Its first line has `@TITLE@`, formulas stand between
    /// `$` signs, and each figure is a block of the kind `boats`.
    pub fn markdown_for(&self, contest: Contest) -> String {
        let all: Vec<&str> = self.template.split(SECTION).collect();
        let mut sections = vec![all[0].to_owned()];
        for subtask in contest.subtasks() {
            let section = self.section(subtask);
            let section = section.replace("@POINTS@", &contest.points(subtask).to_string());
            let constraints = self.translation.constraints(subtask, contest);
            sections.push(section.replace("@CONSTRAINTS@", &constraints));
        }
        sections.push(all[1 + Subtask::ALL.len()].to_owned());
        sections.join(SECTION)
    }

    /// The same text as a PDF. The title and the heading must be ones that a statement can have.
    pub fn pdf_for(&self, contest: Contest, presentation: &Presentation) -> Vec<u8> {
        let pdf = pdf::of(&self.document_for(contest, presentation), self.locale());
        pdf.expect("a test sets our text, and the title has been checked")
    }

    pub(crate) fn document_for(&self, contest: Contest, presentation: &Presentation) -> Document {
        let title = markup::escaped(self.translation.title(presentation));
        let document = Document::read(&self.markdown_for(contest).replace("@TITLE@", &title));
        let document = document.expect("a test reads our text, and the title is escaped");
        Document { heading: presentation.heading.clone(), ..document }
    }

    /// It starts with the text of its heading.
    fn section(&self, subtask: Subtask) -> &'static str {
        self.template.split(SECTION).nth(1 + subtask.index()).expect("each subtask has a section")
    }
}

#[cfg(test)]
mod tests {
    use nile_problem::Language;

    use super::*;
    use crate::statement::tests::{markdown, notation};

    #[test]
    fn the_languages_have_the_same_formulas_blocks_solutions_and_parts() {
        let outline = |analysis: &Analysis| {
            let text = analysis.markdown_for(Contest::default());
            let code = Vec::from_iter(text.split('`').skip(1).step_by(2).map(str::to_owned));
            let paragraphs = |part: &str| part.split("\n\n").count();
            (notation(&text), code, Vec::from_iter(text.split("\n#").map(paragraphs)))
        };
        for analysis in &ANALYSES[1..] {
            assert_eq!(outline(analysis), outline(&ANALYSES[0]));
        }
    }

    #[test]
    fn another_contest_has_its_own_subtasks_points_and_constraints() {
        let points = [(1, 10), (5, 50)].map(|(k, worth)| (k.try_into().unwrap(), worth));
        let contest = Contest::default().with_points(&points.into()).unwrap();
        let text = ANALYSES[0].markdown_for(contest);
        let is_kept = |line: &&str| line.starts_with("## ") || line.starts_with("Points");
        assert_eq!(
            Vec::from_iter(text.lines().filter(is_kept)),
            [
                "## Subtask 1: equal weights",
                r"Points: 10. Additional constraints: $N \le 2000$; $W[i] = 1$.",
                "## Subtask 5: few queries",
                "Points: 50. Additional constraints: none.",
                "## Common mistakes",
            ]
        );
    }

    #[test]
    fn only_the_analysis_says_where_the_task_is_from() {
        for analysis in ANALYSES {
            let statement = markdown(analysis.translation, Contest::default(), Language::Cpp);
            for word in ["IOI", "2024", "Pikatan Arya Bramajati", "CC0"] {
                assert!(!statement.contains(word), "{word}");
                assert!(analysis.markdown_for(Contest::default()).contains(word), "{word}");
            }
        }
    }

    #[test]
    fn the_stored_pdfs_are_made_from_todays_sources() {
        for analysis in ANALYSES {
            let path = format!("analysis/{}.pdf", analysis.locale());
            let pdf = analysis.pdf_for(Contest::default(), &Presentation::default());
            if std::env::var_os("UPDATE_EXPECT").is_some() {
                std::fs::write(path, pdf).unwrap();
            } else {
                assert!(pdf == std::fs::read(path).unwrap(), "run this test with UPDATE_EXPECT=1");
            }
        }
    }
}
