//! Files are written out of sight, and appear under their names only when they are whole.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use nile_problem::escape;
use tempfile::TempDir;

const PREFIX: &str = ".nile-staging-";

/// It names the place that the user has asked for, and not the hidden one.
#[derive(Debug, thiserror::Error)]
#[error("{}: cannot be written: {}", escape::path(.0), escape::cause(.1))]
pub struct WriteError(PathBuf, io::Error);

impl WriteError {
    /// For `map_err`.
    pub fn at(path: &Path) -> impl FnOnce(io::Error) -> Self {
        move |cause| Self(path.to_owned(), cause)
    }
}

/// A hidden folder inside the folder that files are meant for, so that moving them cannot cross to
/// another disk. Dropping it removes it, and the folders that were made for it if they are empty.
pub struct Staging {
    hidden: TempDir,
    home: PathBuf,
    // Fields drop in this order, so a new folder is empty by its turn.
    _new_folders: NewFolders,
}

struct NewFolders(Vec<PathBuf>);

impl Staging {
    pub fn inside(home: &Path) -> io::Result<Self> {
        let missing = home.ancestors().take_while(|folder| !folder.exists());
        let new_folders = NewFolders(missing.map(Path::to_owned).collect());
        // For a file, the next step gives the clearer cause.
        if !home.exists() {
            fs::create_dir_all(home)?;
        }
        let hidden = TempDir::with_prefix_in(PREFIX, home)?;
        Ok(Self { hidden, home: home.to_owned(), _new_folders: new_folders })
    }

    pub fn beside(path: &Path) -> io::Result<Self> {
        let parent = path.parent().filter(|parent| !parent.as_os_str().is_empty());
        Self::inside(parent.unwrap_or(Path::new(".")))
    }

    pub fn path(&self) -> &Path {
        self.hidden.path()
    }

    /// Moves the `old` entries of the folder away, and the `new` ones into it, each in place of a file
    /// of its name. Those that do not exist are passed over. If a move fails, the others are undone.
    pub fn place(&self, old: &[&str], new: &[impl AsRef<Path>]) -> io::Result<()> {
        let away = |name: &&str| (self.home.join(name), self.path().join(format!(".old-{name}")));
        let moves = new.iter().map(|name| (self.path().join(name), self.home.join(name)));
        let moves =
            Vec::from_iter(old.iter().map(away).chain(moves).filter(|(from, _)| from.exists()));
        for (done, (from, to)) in moves.iter().enumerate() {
            if let Err(cause) = fs::rename(from, to) {
                for (from, to) in moves[..done].iter().rev() {
                    let _ = fs::rename(to, from);
                }
                return Err(cause);
            }
        }
        Ok(())
    }
}

impl Drop for NewFolders {
    fn drop(&mut self) {
        for folder in &self.0 {
            let _ = fs::remove_dir(folder);
        }
    }
}

pub(crate) fn is_staging(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(PREFIX.as_bytes()))
}

/// An earlier file stays whole until the new one is, and hands on its permissions.
pub fn write_whole(path: &Path, content: &[u8]) -> io::Result<()> {
    let name = path.file_name().ok_or(io::ErrorKind::IsADirectory)?;
    let staging = Staging::beside(path)?;
    let mut file = File::create_new(staging.path().join(name))?;
    if let Ok(earlier) = path.metadata() {
        // Some file systems keep no permissions.
        let _ = file.set_permissions(earlier.permissions());
    }
    file.write_all(content)?;
    if path.exists() {
        file.sync_all()?;
    }
    drop(file);
    staging.place(&[], &[name])
}
