//! The files that the judge puts within a C++ compiler's reach.

use std::ffi::OsString;
use std::fs;
use std::path::Path;

use nile_problem::assets;
use nile_suite::IoError;

use super::preamble::ALL_HEADERS;
use crate::toolchain::interface::write;
use crate::toolchain::tool::Tool;

pub(super) const LIBRARY: &str = "libgrader.a";
pub(super) const COUNTING_GRADER: &str = include_str!("../../../assets/counting_grader.cpp");
/// Our own [`ALL_HEADERS`].
pub(super) const STAND_IN: &str = include_str!("../../../assets/stdc++.h");
const STAND_INS: &str = "stand-ins";

pub(super) fn make(kit: &Path, compiler: &mut Tool) -> Result<(), IoError> {
    let stand_in = kit.join(STAND_INS).join(ALL_HEADERS);
    fs::create_dir_all(stand_in.parent().unwrap_or(kit)).map_err(IoError::at(kit))?;
    write(&stand_in, STAND_IN)?;
    compiler.access.allow(kit);
    let files = [
        ("nile.h", assets::HEADER),
        ("grader.cpp", assets::GRADER),
        ("counting_grader.cpp", COUNTING_GRADER),
    ];
    files.into_iter().try_for_each(|(name, text)| write(&kit.join(name), text))
}

/// The stand-ins are searched last, so a compiler that has the header uses its own.
pub(super) fn header_flags(kit: &Path) -> [OsString; 4] {
    ["-I".into(), kit.into(), "-idirafter".into(), kit.join(STAND_INS).into()]
}
