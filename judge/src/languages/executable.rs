//! Programs that the system runs directly: compiled here, or handed in as they are.

use std::io;
use std::path::Path;

use elf::file::Class;
use fs_err as fs;
use nile_suite::archive::TemporaryFolderError;
use tempfile::TempDir;

use super::interface::BuildInputs;
use super::stack;
use super::tool::locate;
use crate::execute::{Access, PROGRAM_NAME, Program, Workspace};
use crate::submission::interpreter_of;
use crate::submission::native::{self, elf_headers};
use crate::{JudgeError, Submission};

/// Windows calls a larger program "not a valid Win32 application".
const MOST_STATIC_BYTES_ON_WINDOWS: u64 = 1904 << 20;

/// Runs a copy, so that the submission sees nothing of the folder that it came from.
pub(super) fn copy(submission: &Submission, workspace: &Workspace) -> Result<Program, JudgeError> {
    let (path, file) = (submission.path(), submission.file());
    if workspace.settings.confine
        && elf_headers(file).is_some_and(|headers| headers.ehdr.class != Class::ELF64)
    {
        return Err(JudgeError::ForeignProgram(path.to_owned()));
    }
    let folder = workspace.new_folder()?;
    let copy = folder.path().join(PROGRAM_NAME);
    if native::is_program(file) {
        submission.write_to(&copy)?;
    } else {
        fs::write(&copy, with_unix_line_ends(submission.text()?))?;
    }
    let mut access = Access::default();
    access.load_dlls_beside(&std::path::absolute(path)?);
    prepared(folder, access, workspace.settings.contest.limits().memory_bytes(), false)
}

/// For a script, the programs that its first line names. Any interpreter but a shell may load
/// modules that nobody can list.
pub(super) fn build_inputs(submission: &Submission) -> Option<BuildInputs> {
    let line = interpreter_of(submission.file()).ok()?.unwrap_or_default();
    let is_a_shell =
        |word: &str| ["sh", "bash", "dash"].iter().any(|it| Path::new(word).ends_with(it));
    let files = line.split(' ').filter_map(|word| locate(word.as_ref())).collect();
    (line.is_empty() || line.split(' ').any(is_a_shell))
        .then_some(BuildInputs { files, ..BuildInputs::default() })
}

/// In a script saved on Windows, the kernel takes CR for part of the interpreter's name, and a
/// shell for part of a word.
fn with_unix_line_ends(script: Vec<u8>) -> Vec<u8> {
    let lines = || script.split(|&byte| byte == b'\n');
    if !lines().next().is_some_and(|first| first.ends_with(b"\r")) {
        return script;
    }
    lines().map(|line| line.strip_suffix(b"\r").unwrap_or(line)).collect::<Vec<_>>().join(&b'\n')
}

/// The program that a compiler has made in `folder`, with [`stack::linker_flag`] for `stack_bytes`.
pub(super) fn in_folder(
    folder: TempDir,
    access: Access,
    stack_bytes: u64,
) -> Result<Program, JudgeError> {
    prepared(folder, access, stack_bytes, true)
}

fn prepared(
    folder: TempDir,
    mut access: Access,
    stack_bytes: u64,
    was_linked_here: bool,
) -> Result<Program, JudgeError> {
    let path = folder.path().join(PROGRAM_NAME);
    nile_sandbox::make_executable(&path).map_err(|cause| match cause.kind() {
        io::ErrorKind::PermissionDenied => TemporaryFolderError::new(cause).into(),
        _ => JudgeError::from(cause),
    })?;
    access.allow(&path);
    let mut program = Program::new(vec![path.clone().into()], access, folder);
    program.stack_bytes = stack::fit(&path, stack_bytes, was_linked_here)?;
    program.static_bytes = native::static_bytes(&path).unwrap_or(0);
    if cfg!(windows) && program.static_bytes > MOST_STATIC_BYTES_ON_WINDOWS {
        return Err(JudgeError::TooLargeToLoad);
    }
    program.is_script = !native::is_program(&path);
    // It needs its interpreter.
    if program.is_script {
        for folder in nile_sandbox::TOOL_PATHS {
            program.access.allow(folder);
        }
    }
    Ok(program)
}
