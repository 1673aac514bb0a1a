//! Systems on which the judge refuses to start. The rest of the toolkit works there.

use std::io;
use std::path::Path;

use crate::JudgeError;

pub(crate) fn check_support(_confine: bool) -> Result<(), JudgeError> {
    Err(JudgeError::NotLinux)
}

pub(super) fn serve() -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

pub(crate) fn make_executable(_program: &Path) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

pub(crate) fn signal_name(signal: i32) -> String {
    format!("signal {signal}")
}
