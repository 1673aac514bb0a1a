//! Folders that are made for a result, and go again if it never comes.

use std::path::{Path, PathBuf};
use std::{fs, io};

/// Dropping it removes those of its folders that are still empty.
pub struct NewFolders(Vec<PathBuf>);

impl NewFolders {
    /// Makes `folder` and its parents, unless they are there.
    pub fn make(folder: &Path) -> io::Result<Self> {
        let missing = folder.ancestors().take_while(|folder| !folder.exists());
        let made = Self(missing.map(Path::to_owned).collect());
        fs::create_dir_all(folder).map(|()| made)
    }
}

impl Drop for NewFolders {
    fn drop(&mut self) {
        for folder in &self.0 {
            let _ = fs::remove_dir(folder);
        }
    }
}
