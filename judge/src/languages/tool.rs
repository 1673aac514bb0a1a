//! Finds a compiler or interpreter, and the libraries that it needs when confined.

use std::env;
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

use nile_problem::escape::Excerpt;
use nile_sandbox::SEARCH_PATH;

use crate::execute::{Access, ToolFailure, Worker};
use crate::{JudgeError, ToolKind};

#[derive(Clone)]
pub(super) struct Tool {
    pub(super) path: PathBuf,
    pub(super) access: Access,
    /// `LD_LIBRARY_PATH` when the user runs the tool.
    pub(super) library_path: OsString,
}

impl Tool {
    /// Looks in `PATH`.
    pub(super) fn find(name: &Path, kind: ToolKind) -> Result<Self, JudgeError> {
        let path = locate(name).ok_or_else(|| JudgeError::ToolNotFound(kind, name.to_owned()))?;
        let mut access = Access::default();
        access.allow(&path);
        access.load_dlls_beside(&path);
        Ok(Self { path, access, library_path: env::var_os("LD_LIBRARY_PATH").unwrap_or_default() })
    }

    /// A helper that comes with this tool. On Windows its folder need not be in `PATH`, and
    /// another's would not fit.
    pub(super) fn companion(&self, name: &str) -> Result<Self, JudgeError> {
        let beside = cfg!(windows).then(|| locate(&self.path.with_file_name(name))).flatten();
        Self::find(beside.as_deref().unwrap_or(name.as_ref()), ToolKind::Helper)
    }

    /// Runs the tool as the user would, to see through a version manager's shim, and gives what it
    /// prints.
    pub(super) fn ask(
        &self,
        arguments: &[&str],
        worker: &mut Worker,
    ) -> Result<String, JudgeError> {
        worker.ask_tool(self.command(arguments), env::vars_os().collect()).map_err(|failure| {
            failure.into_words().map_or_else(|error| error, |words| self.does_not_work(&words))
        })
    }

    pub(super) fn does_not_work(&self, words: &str) -> JudgeError {
        JudgeError::ToolBroken(self.path.clone(), Excerpt::of(words, 5))
    }

    /// Lets the tool load the shared libraries that `program` loads for the user, and their
    /// neighbours.
    pub(super) fn allow_libraries_of(
        &mut self,
        program: &Path,
        worker: &mut Worker,
    ) -> Result<(), JudgeError> {
        let ldd = cfg!(unix).then(|| which::which_in("ldd", Some(SEARCH_PATH), "/"));
        let Some(Ok(ldd)) = ldd else { return Ok(()) };
        let environment = vec![("LD_LIBRARY_PATH".into(), self.library_path.clone())];
        // Through a link, ldd would look for `$ORIGIN` in the wrong folder.
        let program = program.canonicalize().unwrap_or_else(|_| program.to_owned());
        let listing = match worker.ask_tool(vec![ldd.into(), program.into()], environment) {
            Ok(listing) => listing,
            // A script or a static program.
            Err(ToolFailure::Refused(_) | ToolFailure::OverLimit(..) | ToolFailure::Failed(_)) => {
                return Ok(());
            }
            Err(ToolFailure::Judge(error)) => return Err(error),
        };
        // A line is `name => /path (address)`, or `/path (address)`.
        let libraries =
            listing.lines().filter_map(|line| line.rsplit_once(" (0x")?.0.rsplit("=> ").next());
        let mut folders: Vec<&Path> =
            libraries.filter_map(|library| Path::new(library.trim()).parent()).collect();
        folders.dedup();
        for folder in folders.into_iter().filter(|folder| folder.is_absolute()) {
            if env::split_paths(&self.library_path).any(|listed| listed == folder) {
                self.access.load_libraries_from(folder);
            } else {
                self.access.allow_shared_libraries(folder);
            }
        }
        Ok(())
    }

    pub(super) fn command(
        &self,
        arguments: impl IntoIterator<Item = impl AsRef<OsStr>>,
    ) -> Vec<OsString> {
        std::iter::once(self.path.clone().into())
            .chain(arguments.into_iter().map(|word| word.as_ref().to_owned()))
            .collect()
    }

    /// Runs the tool confined in `folder`.
    pub(super) fn run(
        &self,
        arguments: impl IntoIterator<Item = impl AsRef<OsStr>>,
        folder: &Path,
        worker: &mut Worker,
    ) -> Result<(), ToolFailure> {
        worker.run_tool(self.command(arguments), folder, &self.access).map(drop)
    }
}

/// The user's `PATH`, and then the system's folders.
pub(super) fn search_path() -> OsString {
    let own = env::var_os("PATH").unwrap_or_default();
    env::join_paths(env::split_paths(&own).chain(env::split_paths(SEARCH_PATH))).unwrap_or(own)
}

/// The absolute path of a program. Links stay, since some programs go by the name that they are
/// called with.
pub(super) fn locate(name: &Path) -> Option<PathBuf> {
    let path = std::path::absolute(which::which(name).ok()?).ok()?;
    if cfg!(windows) {
        Some(nile_sandbox::plain_path(path.parent()?).ok()?.join(path.file_name()?))
    } else {
        Some(path)
    }
}
