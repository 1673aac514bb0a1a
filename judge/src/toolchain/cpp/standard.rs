//! The standard of C++ for a compiler that does not know the default one.

use std::env;
use std::ffi::OsString;
use std::path::Path;

use super::grader;
use super::preamble::ALL_HEADERS;
use crate::JudgeError;
use crate::execute::{ToolFailure, Worker};
use crate::toolchain::interface::write;
use crate::toolchain::tool::Tool;

const DEFAULT: &str = "-std=gnu++20";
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
    pub(super) note: String,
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
    let probe = grader_folder.join("all_headers.cpp");
    write(&probe, format!("#include <{ALL_HEADERS}>\n"))?;
    let question =
        [&grader::header_flags(grader_folder)[..], &["-fsyntax-only".into(), probe.into()]]
            .concat();
    for older in OLDER {
        let others = flags.iter().filter(|flag| *flag != DEFAULT).cloned();
        let flags: Vec<OsString> = others.chain(older.iter().map(OsString::from)).collect();
        let environment = env::vars_os().chain(compiler.access.environment()).collect();
        match worker.ask_tool(compiler.command(flags.iter().chain(&question)), environment) {
            Ok(_) => {
                let note = format!(
                    "this compiler does not know {DEFAULT}, so it compiles with {}; a source that \
                     needs more than that gets CE",
                    older.join(" ")
                );
                return Ok(Some(Fallback { flags, note }));
            }
            Err(ToolFailure::Judge(error)) => return Err(error),
            Err(ToolFailure::Refused(_) | ToolFailure::Failed(_)) => {}
        }
    }
    Ok(None)
}
