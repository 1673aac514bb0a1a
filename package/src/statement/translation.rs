//! Our text in one language, and what a contest fills into it or into the setter's.

use std::time::Duration;

use nile_problem::{Contest, Language, Limits, Locale, Style, Subtask, assets, limits, quantities};
use nile_suite::Presentation;
use strum::VariantArray;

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
    /// The sentence on a language with a time limit of its own.
    own_limit: &'static str,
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
        own_limit: "For a solution in @LANGUAGE@, the time limit is @SECONDS@ s.",
    },
    Translation {
        locale: Locale::BULGARIAN,
        with_country: "bg_BG",
        name: "bulgarian",
        template: include_str!("../../statement/bg.md"),
        title: "Нил",
        none: "няма",
        decimal_separator: ",",
        own_limit: "За решения на @LANGUAGE@ ограничението по време е @SECONDS@ сек.",
    },
];

impl Translation {
    pub(crate) fn title<'p>(&self, presentation: &'p Presentation) -> &'p str {
        presentation.title(self.locale).unwrap_or(self.title)
    }

    /// Our text with the names of all that a contest fills in. It keeps both styles, so that it stays
    /// true if the contest changes its own.
    pub(super) fn to_start_from(&self) -> String {
        let lines =
            template::decide(template::lines(self.template), &named([("@IF_LIMITS@", true)]));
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
        let mut conditions = named([
            ("@IF_FUNCTION@", contest.stated_style() == Style::Function),
            ("@IF_PROGRAM@", contest.stated_style() == Style::Program),
            ("@IF_LIMITS@", !super::is_the_tasks(contest, presentation)),
        ]);
        let seconds = |time: Duration| {
            quantities::in_seconds(time).to_string().replace('.', self.decimal_separator)
        };
        let row = |subtask| {
            let added = self.constraints(subtask, contest);
            format!("| {subtask} | {} | {added} |", contest.points(subtask))
        };
        let others = contest.other_limits();
        let sentence = |&(language, own): &(Language, Limits)| {
            self.own_limit
                .replace("@LANGUAGE@", language.name())
                .replace("@SECONDS@", &seconds(own.cpu))
        };
        let mut values = named([
            ("@TITLE@", markup::escaped(self.title(presentation))),
            ("@NAME@", contest.name.to_string()),
            ("@SECONDS@", seconds(contest.time_limit)),
            ("@LANGUAGE_LIMITS@", Vec::from_iter(others.iter().map(sentence)).join(" ")),
            ("@MIB@", contest.limits().memory_mib.to_string()),
            ("@MAX_N@", as_power(contest.max_n() as u32)),
            ("@MAX_Q@", as_power(contest.max_q() as u32)),
            ("@MAX_WEIGHT@", as_power(limits::MAX_WEIGHT)),
            ("@MAX_COST@", as_power(limits::MAX_COST)),
            ("@MAX_QUERY@", as_power(limits::MAX_QUERY)),
            ("@SUBTASKS@", Vec::from_iter(contest.subtasks().into_iter().map(row)).join("\n")),
            ("@SAMPLE_INPUT@", assets::SAMPLE_INPUT.trim_end().to_owned()),
        ]);
        for &language in Language::VARIANTS {
            let (key, own) = (language.key().to_uppercase(), contest.limits_for(Some(language)));
            conditions.push((format!("@IF_{key}@"), languages.contains(&language)));
            conditions.push((format!("@IF_{key}_LIMIT@"), others.contains(&(language, own))));
            values.push((format!("@{key}_SECONDS@"), seconds(own.cpu)));
        }
        template::fill(template, &conditions, &values)
    }

    /// The additional ones, as formulas.
    pub(crate) fn constraints(&self, subtask: Subtask, contest: Contest) -> String {
        let formula = |limit: &String| format!("${}$", limit.replace("<=", r"\le"));
        let formulas: Vec<String> = contest.added_limits(subtask).iter().map(formula).collect();
        if formulas.is_empty() { self.none.to_owned() } else { formulas.join("; ") }
    }
}

fn named<T>(entries: impl IntoIterator<Item = (&'static str, T)>) -> Vec<(String, T)> {
    entries.into_iter().map(|(name, entry)| (name.to_owned(), entry)).collect()
}

/// `10^{5}` for 100000, and the digits of any number that is no power of ten.
fn as_power(value: u32) -> String {
    match value.ilog10() {
        exponent if 10u32.pow(exponent) == value => format!("10^{{{exponent}}}"),
        _ => value.to_string(),
    }
}
