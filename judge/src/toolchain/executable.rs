//! Programs that the system runs directly: compiled here, or handed in as they are.

use std::fs::{self, File};
use std::path::Path;

use elf::ElfStream;
use elf::endian::AnyEndian;
use elf::file::Class;
use nile_suite::IoError;
use tempfile::TempDir;

use crate::JudgeError;
use crate::access::Access;
use crate::program::{PROGRAM_NAME, Program};
use crate::workspace::Workspace;

/// Runs a copy, so that the submission sees nothing of the folder that it came from.
pub(super) fn copy(path: &Path, workspace: &Workspace) -> Result<Program, JudgeError> {
    if workspace.settings.confine && headers(path).is_some_and(|headers| headers.ehdr.class != Class::ELF64) {
        return Err(JudgeError::ForeignProgram(path.to_owned()));
    }
    let folder = workspace.new_folder()?;
    fs::copy(path, folder.path().join(PROGRAM_NAME)).map_err(IoError::at(path))?;
    in_folder(folder, Access::default())
}

pub(super) fn in_folder(folder: TempDir, mut access: Access) -> Result<Program, JudgeError> {
    let path = folder.path().join(PROGRAM_NAME);
    nile_sandbox::make_executable(&path).map_err(IoError::at(&path))?;
    access.allow(&path);
    let mut program = Program::new(vec![path.clone().into()], access, folder);
    match headers(&path) {
        Some(headers) => {
            program.static_bytes = headers.segments().iter().map(|segment| segment.p_memsz).max().unwrap_or(0)
        }
        // A script, which needs its interpreter.
        None => nile_sandbox::TOOL_PATHS.iter().for_each(|folder| program.access.allow(folder)),
    }
    Ok(program)
}

fn headers(path: &Path) -> Option<ElfStream<AnyEndian, File>> {
    ElfStream::open_stream(File::open(path).ok()?).ok()
}
