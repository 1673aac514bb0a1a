//! Why a file or a folder is not taken for a solution.

use nile_suite::archive::Skipped;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::VariantArray)]
pub enum PassedOver {
    UnknownLanguage,
    WindowsProgram,
    /// An archive that is not a zip.
    OtherArchive,
    OtherTask,
    /// It holds a source, and its name starts with a dot.
    Hidden,
    EmptyFolder,
    EmptyArchive,
    LinkToNothing,
    LinkOutside,
    LinkToFolder,
    LinkToAnothers,
    /// The name of an archive's entry leads out of the archive.
    EntryOutside,
    /// A later entry has the same name.
    EntryReplaced,
    /// A link to no file of its archive.
    EntryBrokenLink,
    /// The tests or a report of this command.
    CallersOwn,
    Attachment,
    ToolsFolder,
    VirtualEnvironment,
    BuildFolder,
    ToolsFile,
    Script,
    Object,
    CoreDump,
    /// A program beside its source.
    Program,
}

impl From<Skipped> for PassedOver {
    fn from(skipped: Skipped) -> Self {
        match skipped {
            Skipped::LeadsOut => Self::EntryOutside,
            Skipped::Replaced => Self::EntryReplaced,
            Skipped::BrokenLink => Self::EntryBrokenLink,
        }
    }
}
