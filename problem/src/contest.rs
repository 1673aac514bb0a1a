//! A contest: which of the subtasks it has, their points, the limits, and what it takes.

use std::collections::BTreeMap;
use std::time::Duration;

use strum::VariantArray;

use crate::limits::{MEMORY_LIMIT_MIB, TIME_LIMIT};
use crate::quantities::in_seconds;
use crate::{
    Instance, Language, Languages, Limits, Locale, OwnTimeLimits, ShortName, Style, Subtask,
};

/// What a setter decides. The default is the IOI's contest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Contest {
    /// 0 for a subtask that is not in the contest.
    points: [u32; Subtask::ALL.len()],
    /// CPU time for one test.
    pub time_limit: Duration,
    pub own_time_limits: OwnTimeLimits,
    /// Memory for one test, if the setter has chosen it. See [`Self::limits`].
    pub memory_limit_mib: Option<u64>,
    /// The language of the students' reports, if the setter has chosen it.
    pub locale: Option<Locale>,
    /// Without it, the judge takes both. See [`Self::stated_style`].
    pub style: Option<Style>,
    /// Without them, the judge takes every language, and executables.
    pub languages: Option<Languages>,
    pub name: ShortName,
}

impl Default for Contest {
    fn default() -> Self {
        Self {
            points: Subtask::ALL.map(Subtask::points),
            time_limit: TIME_LIMIT,
            own_time_limits: OwnTimeLimits::default(),
            memory_limit_mib: None,
            locale: None,
            style: None,
            languages: None,
            name: ShortName::default(),
        }
    }
}

impl Contest {
    /// For one subtask. The sum of seven still fits the `int` of a judging system.
    pub const MOST_POINTS: u32 = 100_000_000;

    /// The same limits with these subtasks. `None` unless there is one at least, and each has from
    /// 1 to [`Self::MOST_POINTS`] points.
    pub fn with_points(self, points: &BTreeMap<Subtask, u32>) -> Option<Self> {
        let are_allowed = points.values().all(|worth| (1..=Self::MOST_POINTS).contains(worth));
        if points.is_empty() || !are_allowed {
            return None;
        }
        let points = Subtask::ALL.map(|subtask| points.get(&subtask).copied().unwrap_or(0));
        Some(Self { points, ..self })
    }

    /// The same with another time limit. Whoever raises that does not mean a language to have less,
    /// so their own limits rise with it.
    pub fn with_time_limit(self, time_limit: Duration) -> Self {
        Self { time_limit, own_time_limits: self.own_time_limits.at_least(time_limit), ..self }
    }

    /// Whether it has the IOI's subtasks, points and limits.
    pub fn is_iois(self) -> bool {
        self.points == Self::default().points
            && self.time_limit == TIME_LIMIT
            && self.own_time_limits.iter().all(|(_, own)| own == TIME_LIMIT)
            && self.limits().memory_mib == MEMORY_LIMIT_MIB
    }

    /// What statements, stubs and packages ask for.
    pub fn stated_style(self) -> Style {
        self.style.unwrap_or(Style::Function)
    }

    /// The same contest as somebody sees it who writes in `language`, which may lack the function.
    pub fn for_one_who_writes(self, language: Language) -> Self {
        if language.has(self.stated_style()) {
            self
        } else {
            Self { style: Some(Style::Program), ..self }
        }
    }

    /// Those that a solution may be in.
    pub fn allowed_languages(self) -> Vec<Language> {
        let has_the_style =
            |language: &Language| self.style.is_none_or(|style| language.has(style));
        let all = || Language::VARIANTS.iter().copied().filter(has_the_style).collect();
        self.languages.map_or_else(all, Vec::from)
    }

    /// The same contest for the jury's solutions, which may have any style and language.
    pub fn for_the_jury(self) -> Self {
        Self { style: None, languages: None, ..self }
    }

    /// In order. They keep the task's numbers.
    pub fn subtasks(self) -> Vec<Subtask> {
        Subtask::ALL.into_iter().filter(|&subtask| self.has(subtask)).collect()
    }

    /// Its subtasks that no other one contains. Each of its inputs fits one of these.
    pub fn widest_subtasks(self) -> Vec<Subtask> {
        let mut widest = self.subtasks();
        widest.retain(|own| self.subtasks().iter().all(|other| !other.narrower().contains(own)));
        widest
    }

    pub fn has(self, subtask: Subtask) -> bool {
        self.points(subtask) > 0
    }

    /// Whether it has a use for an input that fits `subtasks`.
    pub fn has_any(self, subtasks: &[Subtask]) -> bool {
        subtasks.iter().any(|&subtask| self.has(subtask))
    }

    /// Its subtasks that `instance` fits.
    pub fn fitting(self, instance: &Instance) -> Vec<Subtask> {
        Subtask::fitting(instance).filter(|&subtask| self.has(subtask)).collect()
    }

    /// What passing all tests of `subtask` pays. That is 0 if it is not in the contest.
    pub fn points(self, subtask: Subtask) -> u32 {
        self.points[subtask.index()]
    }

    pub fn max_score(self) -> u32 {
        self.points.iter().sum()
    }

    /// The most artifacts in any of its subtasks.
    pub fn max_n(self) -> usize {
        self.subtasks().into_iter().map(Subtask::max_n).fold(0, usize::max)
    }

    /// The most queries in any of its subtasks.
    pub fn max_q(self) -> usize {
        self.subtasks().into_iter().map(Subtask::max_q).fold(0, usize::max)
    }

    /// As [`Subtask::added_limits`], without the sizes that hold in all its subtasks.
    pub fn added_limits(self, subtask: Subtask) -> Vec<String> {
        subtask.limits_added_to(self.max_n(), self.max_q())
    }

    /// For one test of a solution in any language that has no limits of its own.
    pub fn limits(self) -> Limits {
        Limits {
            cpu: self.time_limit,
            memory_mib: self.memory_limit_mib.unwrap_or(MEMORY_LIMIT_MIB),
        }
    }

    /// `language` is `None` for an executable.
    pub fn limits_for(self, language: Option<Language>) -> Limits {
        let own = language.and_then(|language| self.own_time_limits.get(language));
        Limits { cpu: own.unwrap_or(self.time_limit), ..self.limits() }
    }

    /// The languages that it takes and gives another time limit, with their limits.
    pub fn other_limits(self) -> Vec<(Language, Limits)> {
        let all = self.allowed_languages().into_iter().map(|it| (it, self.limits_for(Some(it))));
        all.filter(|&(_, limits)| limits != self.limits()).collect()
    }

    /// Its limits for a sentence, such as `1 s and 256 MiB, with 5 s for Python`.
    pub fn limits_in_words(self) -> String {
        let each = |(language, limit): (Language, _)| {
            format!("{} s for {}", in_seconds(limit), language.name())
        };
        match Vec::from_iter(self.own_time_limits.iter().map(each)).join(", ") {
            own if own.is_empty() => self.limits().to_string(),
            own => format!("{}, with {own}", self.limits()),
        }
    }

    /// A contest for each of the 127 choices of subtasks, in which subtask K is worth 10 × K.
    #[doc(hidden)]
    pub fn every_choice() -> Vec<Self> {
        let choice = |bits: u32| {
            let points = Subtask::ALL.map(|subtask| {
                let is_chosen = bits >> subtask.index() & 1;
                is_chosen * 10 * u32::from(subtask.number())
            });
            Self { points, ..Self::default() }
        };
        (1..1 << Subtask::ALL.len()).map(choice).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_contest_is_the_iois_by_its_values() {
        let ioi = Contest::default();
        let for_python = |limit| {
            let mut contest = ioi;
            contest.own_time_limits.set(Language::Python, limit);
            contest
        };
        let spelt_out = Contest { memory_limit_mib: Some(2048), ..for_python(TIME_LIMIT) };
        assert!(ioi.is_iois() && spelt_out.is_iois() && ioi.max_score() == 100);
        let others = [
            Contest { time_limit: TIME_LIMIT / 2, ..for_python(TIME_LIMIT) },
            for_python(TIME_LIMIT * 2),
            Contest { memory_limit_mib: Some(256), ..ioi },
        ];
        assert!(!others.into_iter().chain(Contest::every_choice()).any(Contest::is_iois));
    }

    #[test]
    fn points_are_positive_and_their_sum_cannot_overflow() {
        let each =
            |points| Contest::default().with_points(&Subtask::ALL.map(|k| (k, points)).into());
        assert_eq!(each(Contest::MOST_POINTS).unwrap().max_score(), 700_000_000);
        assert_eq!([each(0), each(Contest::MOST_POINTS + 1)], [None; 2]);
        assert_eq!(Contest::default().with_points(&BTreeMap::new()), None);
    }
}
