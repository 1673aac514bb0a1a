//! Finds a compiler or interpreter, and the folders that it needs when confined.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use nile_problem::escape;

use crate::JudgeError;
use crate::error::CompileFailure;
use crate::worker::Worker;

pub(super) struct Tool {
    path: PathBuf,
    pub(super) readable: Vec<OsString>,
}

impl Tool {
    /// Looks in `PATH`. `role` names the tool in the error.
    pub(super) fn find(name: &Path, role: &str) -> Result<Self, JudgeError> {
        let path = which::which(name).ok().and_then(|path| std::path::absolute(path).ok()).ok_or_else(|| {
            JudgeError::Toolchain(format!(
                "the {role} `{}` was not found; install it or name another",
                escape::path(name)
            ))
        })?;
        let mut tool = Self { readable: vec![path.clone().into()], path };
        // Only the folders of an installation: its prefix may well be the user's home.
        let real_path = tool.path.canonicalize().unwrap_or_default();
        if let Some(prefix) = real_path.parent().filter(|folder| folder.ends_with("bin")).and_then(Path::parent) {
            tool.allow(prefix, &["bin", "include", "lib", "lib64", "libexec"]);
        }
        Ok(tool)
    }

    pub(super) fn allow(&mut self, prefix: &Path, names: &[&str]) {
        self.readable.extend(names.iter().map(|name| prefix.join(name).into()));
    }

    /// Runs the tool unconfined, to see through a version manager's shim, and gives the lines that it prints.
    ///
    /// `folder` is the judge's own: in a folder of submissions, a file could choose which program the shim starts.
    pub(super) fn ask(&self, arguments: &[&str], folder: &Path) -> Result<Vec<PathBuf>, JudgeError> {
        let cause = match Command::new(&self.path).args(arguments).current_dir(folder).stdin(Stdio::null()).output() {
            Ok(output) if output.status.success() && !output.stdout.is_empty() => {
                return Ok(String::from_utf8_lossy(&output.stdout).lines().map(PathBuf::from).collect());
            }
            Ok(output) => escape::block(&String::from_utf8_lossy(&output.stderr), 5),
            Err(error) => error.to_string(),
        };
        Err(JudgeError::Toolchain(format!("{} does not work: {cause}", escape::path(&self.path))))
    }

    pub(super) fn command(&self, arguments: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Vec<OsString> {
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
    ) -> Result<(), CompileFailure> {
        worker.compile(self.command(arguments), folder, self.readable.clone())
    }
}
