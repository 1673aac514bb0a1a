//! The judging systems, and what each one accepts.

use nile_problem::limits::MEMORY_LIMIT_MIB;
use nile_problem::{Contest, Language, Limits, Style};
use strum::{Display, EnumString, IntoStaticStr, VariantArray};

/// In `compile.sh`, and among the judge's default flags.
pub(crate) const OUR_STANDARD: &str = "-std=gnu++20";

/// Besides C++.
const BOS_LANGUAGES: [Language; 2] = [Language::Java, Language::Python];

/// A judging system's layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Format {
    /// CMS, in the italy_yaml layout.
    Cms,
    /// CMS, in the layout that the IOI's TPS exports.
    Tps,
    /// Kattis, in the legacy format with scoring.
    Kattis,
    /// DMOJ.
    Dmoj,
    /// BOS, which runs Bulgaria's contests.
    Bos,
    /// SIO2, in the layout of sinol-make.
    Sinol,
}

impl Format {
    /// Those of `contest`. If that has no memory limit of its own, the package gets the task's, or
    /// the most that a default installation accepts if that is less.
    pub fn limits_for(self, contest: Contest) -> Limits {
        let most = self.most_memory_mib().unwrap_or(u64::MAX).min(MEMORY_LIMIT_MIB);
        Limits { cpu: contest.time_limit, memory_mib: contest.memory_limit_mib.unwrap_or(most) }
    }

    /// The name of the judging system.
    pub fn system(self) -> &'static str {
        match self {
            Self::Cms | Self::Tps => "CMS",
            Self::Kattis => "Kattis",
            Self::Dmoj => "DMOJ",
            Self::Bos => "BOS",
            Self::Sinol => "SIO2",
        }
    }

    /// For a function, whether we have a grader for it there.
    pub(crate) fn can_judge(self, language: Language, style: Style) -> bool {
        match (style, self) {
            _ if language == Language::Cpp => true,
            (Style::Program, Self::Bos) => BOS_LANGUAGES.contains(&language),
            (Style::Program, _) => true,
            (Style::Function, Self::Cms | Self::Tps | Self::Kattis) => {
                !language.graders().is_empty()
            }
            (Style::Function, Self::Dmoj | Self::Bos | Self::Sinol) => false,
        }
    }

    pub(crate) fn has_a_limit_for_each_language(self) -> bool {
        matches!(self, Self::Dmoj | Self::Sinol)
    }

    /// What the system gives to `-std=`. CMS and DMOJ offer several: these are the IOI's, and the one
    /// that the packages are checked with.
    pub(crate) fn cpp_standard(self) -> &'static str {
        match self {
            Self::Cms | Self::Tps => "gnu++20",
            Self::Kattis => "gnu++23",
            Self::Dmoj | Self::Bos => "c++17",
            Self::Sinol => "c++11",
        }
    }

    /// What the system defines for a solution.
    pub(crate) fn cpp_macros(self, style: Style) -> &'static [&'static str] {
        match self {
            Self::Cms | Self::Tps | Self::Bos => &["-DEVAL"],
            Self::Dmoj if style == Style::Program => &["-DONLINE_JUDGE"],
            Self::Dmoj => &["-DONLINE_JUDGE", "-DSIGNATURE_GRADER"],
            Self::Kattis | Self::Sinol => &[],
        }
    }

    /// Before a solution's text, this makes our compiler treat it as the system's does.
    pub(crate) fn cpp_prefix(self, style: Style) -> &'static str {
        match self {
            // It renames `main`, and has no `grader.cpp` to include. `nile_costs` is a name in that.
            Self::Dmoj if style == Style::Function => concat!(
                "#include \"nile.h\"\n",
                "#define main renamed_main\n",
                "#define nile_costs _Pragma(\"GCC error \\\"DMOJ has no grader.cpp\\\"\") nile_costs\n",
                "#line 1\n"
            ),
            // Its compiler is too old for newer C++, of which ours would only warn.
            Self::Sinol => concat!(
                "#pragma GCC diagnostic error \"-Wc++14-extensions\"\n",
                "#pragma GCC diagnostic error \"-Wc++17-extensions\"\n",
                "#pragma GCC diagnostic error \"-Wc++20-extensions\"\n",
                "#line 1\n"
            ),
            Self::Cms | Self::Tps | Self::Kattis | Self::Dmoj | Self::Bos => "",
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

    /// Kattis derives the time limit from one, and SIO2 demands a model solution.
    pub(crate) fn needs_a_full_solution(self) -> bool {
        matches!(self, Self::Kattis | Self::Sinol)
    }
}
