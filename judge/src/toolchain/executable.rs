//! Programs that the system runs directly: compiled here, or handed in as they are.

use std::fs::{self, File};
use std::path::Path;

use elf::ElfStream;
use elf::endian::AnyEndian;
use elf::file::Class;
use nile_suite::IoError;
use tempfile::TempDir;

use super::interface::write;
use crate::access::{Access, is_elf};
use crate::program::{PROGRAM_NAME, Program};
use crate::workspace::Workspace;
use crate::{JudgeError, Submission};

/// Runs a copy, so that the submission sees nothing of the folder that it came from.
pub(super) fn copy(submission: &Submission, workspace: &Workspace) -> Result<Program, JudgeError> {
    let path = submission.path();
    if workspace.settings.confine && elf_headers(path).is_some_and(|headers| headers.ehdr.class != Class::ELF64) {
        return Err(JudgeError::ForeignProgram(path.to_owned()));
    }
    let folder = workspace.new_folder()?;
    let copy = folder.path().join(PROGRAM_NAME);
    if is_elf(path) {
        fs::copy(path, copy).map_err(IoError::at(path))?;
    } else {
        write(&copy, with_unix_line_ends(submission.text()?))?;
    }
    in_folder(folder, Access::default())
}

/// In a script saved on Windows, the kernel takes CR for part of the interpreter's name, and a shell for part of a word.
fn with_unix_line_ends(script: Vec<u8>) -> Vec<u8> {
    let lines = || script.split(|&byte| byte == b'\n');
    if !lines().next().is_some_and(|first| first.ends_with(b"\r")) {
        return script;
    }
    lines().map(|line| line.strip_suffix(b"\r").unwrap_or(line)).collect::<Vec<_>>().join(&b'\n')
}

pub(super) fn in_folder(folder: TempDir, mut access: Access) -> Result<Program, JudgeError> {
    let path = folder.path().join(PROGRAM_NAME);
    nile_sandbox::make_executable(&path).map_err(IoError::at(&path))?;
    access.allow(&path);
    let mut program = Program::new(vec![path.clone().into()], access, folder);
    match elf_headers(&path) {
        Some(headers) => {
            program.static_bytes = headers.segments().iter().map(|segment| segment.p_memsz).max().unwrap_or(0)
        }
        // A script, which needs its interpreter.
        None => nile_sandbox::TOOL_PATHS.iter().for_each(|folder| program.access.allow(folder)),
    }
    Ok(program)
}

pub(crate) fn elf_headers(path: &Path) -> Option<ElfStream<AnyEndian, File>> {
    ElfStream::open_stream(File::open(path).ok()?).ok()
}
