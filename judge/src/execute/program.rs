//! A submission that is ready to run.

use std::ffi::OsString;
use std::path::{MAIN_SEPARATOR, Path};

use tempfile::TempDir;

use crate::execute::access::Access;

/// Every source is compiled under this name, so that its own name can be neither a flag nor a
/// clash.
pub(crate) const SOURCE_STEM: &str = "nile_submission";
pub(crate) const PROGRAM_NAME: &str = if cfg!(windows) { "program.exe" } else { "program" };

pub(crate) struct Program {
    pub(crate) command: Vec<OsString>,
    pub(crate) access: Access,
    /// The size of its global variables and code.
    pub(crate) static_bytes: u64,
    /// The size of its stack, on a system where the sandbox does not choose that.
    pub(crate) stack_bytes: Option<u64>,
    /// The name of the user's file.
    pub(crate) own_name: String,
    folder: TempDir,
}

impl Program {
    pub(crate) fn new(command: Vec<OsString>, access: Access, folder: TempDir) -> Self {
        Self {
            command,
            access,
            static_bytes: 0,
            stack_bytes: None,
            own_name: String::new(),
            folder,
        }
    }

    /// The program's messages, speaking of the user's file and not of its copy.
    pub(crate) fn in_users_terms(&self, messages: &str) -> String {
        renamed(&without_folder(messages, self.folder.path()), &self.own_name)
    }
}

pub(crate) fn renamed(messages: &str, own_name: &str) -> String {
    ["cpp", "py", "rs"].iter().fold(messages.to_owned(), |text, end| {
        text.replace(&format!("{SOURCE_STEM}.{end}"), own_name)
    })
}

/// A temporary folder has another name in each run, and is gone when the report is read.
pub(crate) fn without_folder(messages: &str, folder: &Path) -> String {
    // On Windows, tools join paths with either.
    ['/', MAIN_SEPARATOR].iter().fold(messages.to_owned(), |text, end| {
        text.replace(&format!("{}{end}", folder.display()), "")
    })
}
