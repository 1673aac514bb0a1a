//! What the organiser must still do, and where a package differs from the task.

use nile_problem::{FreeSubtask, Language, Limits, ShortName, Style, Subtask};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ExportNote {
    Free(FreeSubtask),
    /// A default site accepts only so many MiB.
    RaiseMemory {
        most: u64,
        wanted: u64,
    },
    /// The package has the most that a default site accepts, in place of the task's limit.
    LessMemory {
        most: u64,
    },
    /// The system gives these subtasks other numbers.
    OtherNumbers {
        system: &'static str,
        moved: Vec<(Subtask, u8)>,
    },
    SampleFitsNoSubtask,
    /// The contest has a limit for this language, and the package takes only C++.
    OnlyCpp(Language),
    /// The same, where the system would take it with the others' limit.
    NoLimitFor(Language),
    /// The site must be told so.
    AllowOnly(Vec<Language>),
    /// The system takes the problem's code from the package's name, which is not this one.
    OtherCode(ShortName),
    /// Reference solutions that are left out. If no full one is left, it says what that needs.
    Uncertain {
        limits: Limits,
        names: Vec<String>,
        fastest_needs: Option<Limits>,
    },
    /// Solutions that the system could not check.
    NotRun {
        folder: &'static str,
        names: Vec<String>,
    },
    /// Solutions that the system cannot build.
    NotBuilt {
        style: Style,
        standard: &'static str,
        paths: Vec<String>,
    },
    BosAttachment,
    BosDownload,
    BosSize {
        megabytes: u64,
        most: u64,
    },
    /// What must be typed into the site.
    DmojSettings {
        limits: Limits,
        points: u32,
    },
    DmojOwnLimit(Language, Limits),
    DmojVersion,
    KattisTimeLimit(Limits),
    /// With a name that would do.
    KattisName(ShortName),
    /// With the name that the folder needs.
    SinolName(ShortName),
    TpsScoreMode,
    /// CMS will not mark the statement in this locale as the primary one.
    TpsFirstStatement(&'static str),
}
