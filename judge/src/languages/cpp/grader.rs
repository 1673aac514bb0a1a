//! The files that the judge puts within a C++ compiler's reach.

use std::ffi::OsString;
use std::io;
use std::path::Path;

use fs_err as fs;
use nile_problem::{ShortName, Style, assets};

use super::preamble::ALL_HEADERS;
use crate::languages::tool::Tool;

pub(super) const LIBRARY: &str = "libgrader.a";
pub(super) const COUNTING_GRADER: &str = include_str!("../../../assets/counting_grader.cpp");
/// Our own [`ALL_HEADERS`].
pub(super) const STAND_IN: &str = include_str!("../../../assets/stdc++.h");
const STAND_INS: &str = "stand-ins";
const RENAMED: &str = "renamed";

pub(super) fn make(folder: &Path, name: ShortName, compiler: &mut Tool) -> io::Result<()> {
    let stand_in = folder.join(STAND_INS).join(ALL_HEADERS);
    fs::create_dir_all(stand_in.parent().unwrap_or(folder))?;
    fs::write(&stand_in, STAND_IN)?;
    compiler.access.allow(folder);
    let files = [
        ("nile.h", assets::HEADER),
        ("grader.cpp", assets::GRADER),
        ("counting_grader.cpp", COUNTING_GRADER),
    ];
    for (file, text) in files {
        fs::write(folder.join(file), text)?;
    }
    // A contest may be named `time`, so only `"time.h"` may find its header before the system's.
    fs::create_dir_all(folder.join(RENAMED))?;
    fs::write(folder.join(RENAMED).join(format!("{name}.h")), assets::HEADER)?;
    Ok(())
}

/// The stand-ins are searched last, so a compiler that has the header uses its own. A contest of
/// programs has no files to include.
pub(super) fn header_flags(folder: &Path, style: Option<Style>) -> Vec<OsString> {
    let mut flags = vec!["-idirafter".into(), folder.join(STAND_INS).into()];
    if style != Some(Style::Program) {
        flags.extend(["-I".into(), folder.into()]);
        for flag in ["-iquote", "-idirafter"] {
            flags.extend([flag.into(), folder.join(RENAMED).into()]);
        }
    }
    flags
}

/// `source` and the grader, in the order in which the linker must get them. It takes the grader from
/// its library only if it has not met a `main` so far.
pub(super) fn with_source(source: &str, folder: &Path, style: Option<Style>) -> Vec<OsString> {
    match style {
        None => vec![source.into(), folder.join(LIBRARY).into()],
        Some(Style::Program) => vec![source.into()],
        // Apple's linker always looks into libraries last.
        Some(Style::Function) if cfg!(target_os = "macos") => {
            vec![source.into(), folder.join("counting_grader.cpp").into()]
        }
        Some(Style::Function) => vec![folder.join(LIBRARY).into(), source.into()],
    }
}
