//! The judging systems, and what each one accepts.

use nile_problem::limits::{MEMORY_LIMIT_MIB, TIME_LIMIT};
use strum::{Display, EnumString, IntoStaticStr, VariantArray};

use crate::limits::Limits;

/// A judging system's layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// CMS, in the italy_yaml layout.
    Cms,
    /// CMS, in the layout that the IOI's TPS exports.
    Tps,
    /// Kattis, in the legacy format with scoring.
    Kattis,
    /// DMOJ, with a signature grader.
    Dmoj,
    /// BOS, which runs Bulgaria's contests.
    Bos,
    /// SIO2, in the layout of sinol-make.
    Sinol,
}

impl Format {
    /// The task's limits, or the most that a default installation accepts if that is less.
    pub fn default_limits(self) -> Limits {
        let memory_mib =
            self.most_memory_mib().map_or(MEMORY_LIMIT_MIB, |most| most.min(MEMORY_LIMIT_MIB));
        Limits { time: TIME_LIMIT, memory_mib }
    }

    pub(crate) fn system(self) -> &'static str {
        match self {
            Self::Cms | Self::Tps => "CMS",
            Self::Kattis => "Kattis",
            Self::Dmoj => "DMOJ",
            Self::Bos => "BOS",
            Self::Sinol => "SIO2",
        }
    }

    /// Where a default installation refuses more.
    pub(crate) fn most_memory_mib(self) -> Option<u64> {
        match self {
            Self::Dmoj => Some(1024),
            Self::Sinol => Some(256),
            Self::Cms | Self::Tps | Self::Kattis | Self::Bos => None,
        }
    }

    /// Kattis derives the time limit from one, and sinol-make makes the answers with one.
    pub(crate) fn needs_a_full_solution(self) -> bool {
        matches!(self, Self::Kattis | Self::Sinol)
    }
}
