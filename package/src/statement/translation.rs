//! Our text in one language, and what a contest fills into it or into the setter's.

use std::time::Duration;

use nile_problem::{Contest, Language, Locale, Style, Subtask, assets, limits, quantities};
use nile_suite::Presentation;

use super::template::{self, Lines};
use crate::markup::{self, Mistake};

pub(crate) struct Translation {
    pub(crate) locale: Locale,
    /// Such as `en_US`.
    pub(crate) with_country: &'static str,
    /// The language's name in English, such as `english`.
    pub(crate) name: &'static str,
    pub(super) template: &'static str,
    title: &'static str,
    /// What the table says of a subtask without additional constraints.
    none: &'static str,
    decimal_separator: &'static str,
}

/// English first.
pub(crate) static TRANSLATIONS: [Translation; 2] = [
    Translation {
        locale: Locale::ENGLISH,
        with_country: "en_US",
        name: "english",
        template: include_str!("../../statement/en.md"),
        title: "Nile",
        none: "none",
        decimal_separator: ".",
    },
    Translation {
        locale: Locale::BULGARIAN,
        with_country: "bg_BG",
        name: "bulgarian",
        template: include_str!("../../statement/bg.md"),
        title: "Нил",
        none: "няма",
        decimal_separator: ",",
    },
];

impl Translation {
    pub(crate) fn title<'p>(&self, presentation: &'p Presentation) -> &'p str {
        presentation.title(self.locale).unwrap_or(self.title)
    }

    /// Our text with the names of all that a contest fills in. It keeps both styles, so that it stays
    /// true if the contest changes its own.
    pub(super) fn to_start_from(&self) -> String {
        let lines = template::decide(template::lines(self.template), &[("@IF_LIMITS@", true)]);
        template::text(&lines.expect("each of our conditions has its end"))
    }

    /// `template` for contestants who write in `languages`.
    pub(super) fn fill(
        &self,
        template: &str,
        contest: Contest,
        presentation: &Presentation,
        languages: &[Language],
    ) -> Result<Lines, (usize, Mistake)> {
        let python_limit = contest.limits_for(Some(Language::Python)).cpu;
        let has_python = contest.allowed_languages().contains(&Language::Python);
        let conditions = [
            ("@IF_FUNCTION@", contest.stated_style() == Style::Function),
            ("@IF_PROGRAM@", contest.stated_style() == Style::Program),
            ("@IF_CPP@", languages.contains(&Language::Cpp)),
            ("@IF_PYTHON@", languages.contains(&Language::Python)),
            ("@IF_RUST@", languages.contains(&Language::Rust)),
            ("@IF_PYTHON_LIMIT@", has_python && python_limit != contest.time_limit),
            ("@IF_LIMITS@", !super::is_the_tasks(contest, presentation)),
        ];

        let seconds = |time: Duration| {
            quantities::in_seconds(time).to_string().replace('.', self.decimal_separator)
        };
        let row = |subtask| {
            let added = self.constraints(subtask, contest);
            format!("| {subtask} | {} | {added} |", contest.points(subtask))
        };
        let values = [
            ("@TITLE@", markup::escaped(self.title(presentation))),
            ("@NAME@", contest.name.to_string()),
            ("@SECONDS@", seconds(contest.time_limit)),
            ("@PYTHON_SECONDS@", seconds(python_limit)),
            ("@MIB@", contest.limits().memory_mib.to_string()),
            ("@MAX_N@", as_power(contest.max_n() as u32)),
            ("@MAX_Q@", as_power(contest.max_q() as u32)),
            ("@MAX_WEIGHT@", as_power(limits::MAX_WEIGHT)),
            ("@MAX_COST@", as_power(limits::MAX_COST)),
            ("@MAX_QUERY@", as_power(limits::MAX_QUERY)),
            ("@SUBTASKS@", Vec::from_iter(contest.subtasks().into_iter().map(row)).join("\n")),
            ("@SAMPLE_INPUT@", assets::SAMPLE_INPUT.trim_end().to_owned()),
        ];
        template::fill(template, &conditions, &values)
    }

    /// The additional ones, as formulas.
    pub(crate) fn constraints(&self, subtask: Subtask, contest: Contest) -> String {
        let formula = |limit: &String| format!("${}$", limit.replace("<=", r"\le"));
        let formulas: Vec<String> = contest.added_limits(subtask).iter().map(formula).collect();
        if formulas.is_empty() { self.none.to_owned() } else { formulas.join("; ") }
    }
}

/// `10^{5}` for 100000, and the digits of any number that is no power of ten.
fn as_power(value: u32) -> String {
    match value.ilog10() {
        exponent if 10u32.pow(exponent) == value => format!("10^{{{exponent}}}"),
        _ => value.to_string(),
    }
}
