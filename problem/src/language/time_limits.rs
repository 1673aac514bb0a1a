//! The time limits that languages have in place of the contest's.

use std::time::Duration;

use strum::{EnumCount, VariantArray};

use super::Language;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct OwnTimeLimits([Option<Duration>; Language::COUNT]);

impl OwnTimeLimits {
    /// Those that can have one. The contest's own is that of C++, in which the bundled solutions
    /// are written.
    pub fn languages() -> impl Iterator<Item = Language> {
        Language::VARIANTS.iter().copied().filter(|&language| language != Language::Cpp)
    }

    /// The name of that limit in the contest file and on the command line.
    pub fn key(language: Language) -> String {
        format!("{}-time-limit", language.key())
    }

    /// Its name in JSON.
    pub fn field(language: Language) -> String {
        format!("{}_time_limit_ms", language.key())
    }

    pub fn get(self, language: Language) -> Option<Duration> {
        self.0[language as usize]
    }

    pub fn set(&mut self, language: Language, limit: Duration) {
        self.0[language as usize] = Some(limit);
    }

    pub fn iter(self) -> impl Iterator<Item = (Language, Duration)> {
        Self::languages().filter_map(move |language| Some((language, self.get(language)?)))
    }

    pub(crate) fn at_least(self, least: Duration) -> Self {
        Self(self.0.map(|own| own.map(|limit| limit.max(least))))
    }
}
