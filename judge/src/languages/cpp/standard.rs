//! The standard of C++ for a compiler that does not know the default one.

use std::ffi::OsString;
use std::path::Path;

use fs_err as fs;

use super::grader;
use super::installation::Installation;
use super::preamble::ALL_HEADERS;
use crate::JudgeError;
use crate::execute::{ToolFailure, Worker};
use crate::languages::tool::Tool;

const DEFAULT: &str = "-std=gnu++20";
const PROBE: &str = "all_headers.cpp";
/// MinGW's GCC 8.1, which Code::Blocks brings, cannot compile its own `<filesystem>`.
const WITHOUT_FILESYSTEM: &str = "-D_GLIBCXX_FILESYSTEM";
/// The newest first.
const OLDER: [&[&str]; 6] = [
    &["-std=gnu++2a"],
    &["-std=gnu++2a", WITHOUT_FILESYSTEM],
    &["-std=gnu++17"],
    &["-std=gnu++17", WITHOUT_FILESYSTEM],
    &["-std=gnu++14"],
    &["-std=gnu++11"],
];

/// What stands in for the default standard.
pub(super) struct Fallback {
    pub(super) flags: Vec<OsString>,
    /// Those of the flags that do so.
    pub(super) standard: String,
}

/// The newest standard in which all headers compile, unless the user has chosen another than the
/// default.
pub(super) fn fallback(
    compiler: &Tool,
    flags: &[OsString],
    grader_folder: &Path,
    worker: &mut Worker,
) -> Result<Option<Fallback>, JudgeError> {
    let is_standard = |flag: &&OsString| flag.as_encoded_bytes().starts_with(b"-std=");
    if !flags.iter().filter(is_standard).eq([DEFAULT]) {
        return Ok(None);
    }
    fs::write(grader_folder.join(PROBE), format!("#include <{ALL_HEADERS}>\n"))?;
    let mut question = grader::header_flags(grader_folder, None);
    question.extend(["-fsyntax-only", PROBE].map(OsString::from));
    for older in OLDER {
        let others = flags.iter().filter(|flag| *flag != DEFAULT).cloned();
        let flags: Vec<OsString> = others.chain(older.iter().map(OsString::from)).collect();
        let mut compiler = compiler.clone();
        Installation::of(&mut compiler, &flags, worker)?;
        match compiler.run(flags.iter().chain(&question), grader_folder, worker) {
            Ok(()) => return Ok(Some(Fallback { flags, standard: older.join(" ") })),
            Err(ToolFailure::Judge(error)) => return Err(error),
            Err(ToolFailure::Refused(_) | ToolFailure::OverLimit(..) | ToolFailure::Failed(_)) => {}
        }
    }
    Ok(None)
}
