//! A submission that is ready to run.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::{MAIN_SEPARATOR, Path};
use std::sync::Mutex;

use nile_problem::escape::Printable;
use nile_problem::{Language, Limits};
use regex_lite::NoExpand;
use strum::VariantArray;
use tempfile::TempDir;

use super::access::Access;
use crate::submission::pattern;

/// Every source is compiled under this name, so that its own name can be neither a flag nor a
/// clash.
pub(crate) const SOURCE_STEM: &str = "nile_submission";
pub(crate) const PROGRAM_NAME: &str = if cfg!(windows) { "program.exe" } else { "program" };

pub(crate) struct Program {
    pub(crate) command: Vec<OsString>,
    pub(crate) access: Access,
    /// That of its source. It decides the time limit.
    pub(crate) language: Option<Language>,
    /// The size of its global variables and code.
    pub(crate) static_bytes: u64,
    /// Whether our own code in it tells when the system refuses it memory.
    pub(crate) tells_of_refusals: bool,
    pub(crate) virtual_machine: Option<VirtualMachine>,
    /// Whether its file names an interpreter with `#!`.
    pub(crate) is_script: bool,
    /// The size of its stack, on a system where the sandbox does not choose that.
    pub(crate) stack_bytes: Option<u64>,
    /// Whether it stops at its first fault, and tells where that is.
    pub(crate) is_checked: bool,
    /// The name of the user's file.
    pub(crate) own_name: Printable,
    /// The lines of the source for each address that has been looked up.
    pub(crate) places: Mutex<BTreeMap<String, String>>,
    folder: TempDir,
}

/// It holds a program's data to the memory limit by itself.
#[derive(Clone, Copy)]
pub(crate) struct VirtualMachine {
    /// What its process may use besides.
    pub(crate) own_mib: u64,
    /// It ends with these words when the data does not fit.
    pub(crate) when_full: &'static str,
}

impl Program {
    pub(crate) fn new(command: Vec<OsString>, access: Access, folder: TempDir) -> Self {
        Self {
            command,
            access,
            language: None,
            static_bytes: 0,
            tells_of_refusals: false,
            virtual_machine: None,
            is_script: false,
            stack_bytes: None,
            is_checked: false,
            own_name: Printable::default(),
            places: Mutex::default(),
            folder,
        }
    }

    /// What its whole process may use under `limits`.
    pub(crate) fn process_limits(&self, limits: Limits) -> Limits {
        let own_mib = self.virtual_machine.map_or(0, |machine| machine.own_mib);
        Limits { memory_mib: limits.memory_mib + own_mib, ..limits }
    }

    /// The program's messages, speaking of the user's file and not of its copy.
    pub(crate) fn in_users_terms(&self, messages: &str) -> String {
        renamed(&without_folder(messages, self.folder.path()), &self.own_name)
    }
}

pub(crate) fn renamed(messages: &str, own_name: &str) -> String {
    // It is called for every run, and most say nothing of the source.
    if !messages.contains(SOURCE_STEM) {
        return messages.to_owned();
    }
    let extensions = Vec::from_iter(Language::VARIANTS.iter().map(|it| it.extension())).join("|");
    let copy = pattern(&format!(r"{SOURCE_STEM}\.({extensions})\b"));
    copy.replace_all(messages, NoExpand(own_name)).into_owned()
}

/// A temporary folder has another name in each run, and is gone when the report is read.
pub(crate) fn without_folder(messages: &str, folder: &Path) -> String {
    // On Windows, tools join paths with either.
    let folder = folder.display();
    messages.replace(&format!("{folder}/"), "").replace(&format!("{folder}{MAIN_SEPARATOR}"), "")
}
