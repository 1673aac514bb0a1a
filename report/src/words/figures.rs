//! Lists, amounts and other parts of many sentences.

use std::time::{Duration, SystemTime};

use nile_diagnosis::Gauge;
use nile_gen::{Artifacts, Queries, SizeClass};
use nile_problem::escape::Excerpt;
use nile_problem::quantities::in_seconds;
use nile_problem::{Contest, Language, Limits, Subtask};

use super::{Decimal, Words};
use crate::say;

impl Words {
    /// `1, 3 and 5`.
    pub fn list(self, items: impl IntoIterator<Item = impl ToString>) -> String {
        joined(items, |first, last| say!(self, "list-and", first, last))
    }

    /// `1, 3 or 5`.
    pub fn choice(self, items: impl IntoIterator<Item = impl ToString>) -> String {
        joined(items, |first, last| say!(self, "list-or", first, last))
    }

    /// `C++ and Python`.
    pub fn languages(self, languages: &[Language]) -> String {
        self.list(languages.iter().map(|language| language.name()))
    }

    /// `subtask 3`, or `subtasks 3, 5 and 6`.
    pub fn subtasks(self, subtasks: &[Subtask]) -> String {
        say!(self, "subtasks", count = subtasks.len(), numbers = self.list(subtasks))
    }

    pub(crate) fn points(self, count: u32) -> String {
        say!(self, "points", count)
    }

    /// A measured time, for a table.
    pub(crate) fn time(self, time: Duration) -> String {
        say!(self, "time", seconds = Decimal(format!("{:.3}", time.as_secs_f64())))
    }

    /// A limit, for a sentence.
    pub fn seconds(self, limit: Duration) -> String {
        say!(self, "seconds", count = in_seconds(limit))
    }

    pub(crate) fn memory(self, kib: u64) -> String {
        say!(self, "mebibytes", count = Decimal(format!("{:.1}", kib as f64 / 1024.0)))
    }

    pub(crate) fn limits(self, limits: Limits) -> String {
        say!(self, "limits", time = self.seconds(limits.cpu), mib = limits.memory_mib)
    }

    /// Such as `1 s (5 s for Python)`.
    pub(crate) fn time_limits(self, contest: Contest) -> String {
        let time = self.seconds(contest.time_limit);
        let each = |(language, limit): (Language, _)| {
            say!(self, "time-for-language", time = self.seconds(limit), language = language.name())
        };
        match Vec::from_iter(contest.own_time_limits.iter().map(each)).join(", ") {
            own if own.is_empty() => time,
            own => format!("{time} ({own})"),
        }
    }

    /// An estimate in seconds or MiB, in the unit that suits it.
    pub(crate) fn amount(self, amount: f64, gauge: Gauge) -> String {
        const HOUR: f64 = 3600.0;
        const YEAR: f64 = 365.25 * 24.0 * HOUR;
        let in_unit = |unit: f64| (amount >= 5.0 * unit).then(|| rounded(amount / unit));
        match gauge {
            Gauge::Time if let Some(count) = in_unit(YEAR) => say!(self, "years", count),
            Gauge::Time if let Some(count) = in_unit(24.0 * HOUR) => say!(self, "days", count),
            Gauge::Time if let Some(count) = in_unit(HOUR) => say!(self, "hours", count),
            Gauge::Time if let Some(count) = in_unit(60.0) => say!(self, "minutes", count),
            Gauge::Time => say!(self, "seconds", count = rounded(amount)),
            Gauge::Memory if let Some(count) = in_unit(1024.0 * 1024.0) => {
                say!(self, "tebibytes", count)
            }
            Gauge::Memory if let Some(count) = in_unit(1024.0) => say!(self, "gibibytes", count),
            Gauge::Memory => say!(self, "mebibytes", count = rounded(amount)),
        }
    }

    /// Such as `largest N, few queries`.
    pub(crate) fn size(self, class: SizeClass) -> String {
        let ((least_n, most_n), (least_q, most_q)) =
            (class.n().into_inner(), class.q().into_inner());
        let artifacts = match class.artifacts {
            Artifacts::Tiny => say!(self, "size-tiny"),
            Artifacts::Medium => say!(self, "size-near", n = most_n),
            Artifacts::Middling => {
                say!(self, "size-range", name = "N", from = least_n, to = most_n)
            }
            Artifacts::Largest => say!(self, "size-largest"),
        };
        let queries = match class.queries {
            Queries::Few => say!(self, "size-few-queries"),
            Queries::Middling => say!(self, "size-range", name = "Q", from = least_q, to = most_q),
            Queries::Most => say!(self, "size-most-queries"),
        };
        format!("{artifacts}, {queries}")
    }

    /// Such as `2026-05-17 at 14:05 UTC`.
    pub(crate) fn date(self, time: Option<SystemTime>) -> Option<String> {
        let time = time.filter(|&time| time >= SystemTime::UNIX_EPOCH)?;
        let stamp = humantime::format_rfc3339_seconds(time).to_string();
        let [year, month, day, time] = [0..4, 5..7, 8..10, 11..16].map(|part| &stamp[part]);
        Some(say!(self, "date", year, month, day, time))
    }

    /// A tool's or a program's text, and how much of it is left out.
    pub(crate) fn excerpt(self, excerpt: &Excerpt) -> String {
        let text = self.quote(&excerpt.text);
        match excerpt.more_lines {
            0 => text,
            count => format!("{text}\n{}", say!(self, "more-lines", count)),
        }
    }

    /// The first `most` items, and then how many more there are.
    pub fn first_of(self, items: impl IntoIterator<Item = String>, most: usize) -> Vec<String> {
        let mut items = Vec::from_iter(items);
        if let count @ 1.. = items.len().saturating_sub(most) {
            items.truncate(most);
            items.push(say!(self, "and-more", count));
        }
        items
    }
}

/// To two digits, since no measurement here is better than that.
pub(crate) fn rounded(value: f64) -> Decimal {
    let decimals = 1 - value.max(0.001).log10().floor() as i32;
    let unit = 10f64.powi(-decimals);
    Decimal(format!("{:.*}", decimals.clamp(0, 3) as usize, (value / unit).round() * unit))
}

fn joined(
    items: impl IntoIterator<Item = impl ToString>,
    with_last: impl Fn(String, &str) -> String,
) -> String {
    match &Vec::from_iter(items.into_iter().map(|item| item.to_string()))[..] {
        [first @ .., last] if !first.is_empty() => with_last(first.join(", "), last),
        few => few.concat(),
    }
}
