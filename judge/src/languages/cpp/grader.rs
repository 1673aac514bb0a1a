//! The files that the judge puts within a C++ compiler's reach.

use std::ffi::OsString;
use std::io;
use std::path::Path;

use fs_err as fs;
use nile_problem::assets;

use super::preamble::ALL_HEADERS;
use crate::languages::tool::Tool;

pub(super) const LIBRARY: &str = "libgrader.a";
pub(super) const COUNTING_GRADER: &str = include_str!("../../../assets/counting_grader.cpp");
/// Our own [`ALL_HEADERS`].
pub(super) const STAND_IN: &str = include_str!("../../../assets/stdc++.h");
const STAND_INS: &str = "stand-ins";

pub(super) fn make(folder: &Path, compiler: &mut Tool) -> io::Result<()> {
    let stand_in = folder.join(STAND_INS).join(ALL_HEADERS);
    fs::create_dir_all(stand_in.parent().unwrap_or(folder))?;
    fs::write(&stand_in, STAND_IN)?;
    compiler.access.allow(folder);
    let files = [
        ("nile.h", assets::HEADER),
        ("grader.cpp", assets::GRADER),
        ("counting_grader.cpp", COUNTING_GRADER),
    ];
    for (name, text) in files {
        fs::write(folder.join(name), text)?;
    }
    Ok(())
}

/// The stand-ins are searched last, so a compiler that has the header uses its own.
pub(super) fn header_flags(folder: &Path) -> [OsString; 4] {
    ["-I".into(), folder.into(), "-idirafter".into(), folder.join(STAND_INS).into()]
}
