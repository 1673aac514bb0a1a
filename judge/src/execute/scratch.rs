//! A worker's files: the input, the output, and the folder that a program runs in.

use std::io;
use std::path::{Path, PathBuf};

use fs_err as fs;
use nile_problem::{Instance, escape, text};
use tempfile::TempDir;

use crate::submission::pattern;

/// In bytes, on the usual file systems.
const LONGEST_NAME: usize = 255;

pub(crate) struct Scratch(pub(super) TempDir);

impl Scratch {
    /// What the latest program printed, however it ended.
    pub(crate) fn output(&self) -> io::Result<Vec<u8>> {
        fs::read(self.output_path())
    }

    /// The files that the latest program left in its folder, in order of their names, which are
    /// safe to print. Copies of its input do not count.
    pub(crate) fn written_files(&self, input: &Instance) -> Vec<(String, Vec<u8>)> {
        let mut written = Vec::new();
        for entry in fs::read_dir(self.folder()).into_iter().flatten().flatten() {
            if entry.file_type().is_ok_and(|kind| kind.is_file())
                && let Ok(content) = fs::read(entry.path())
                && content != text::input_bytes(input)
            {
                written.push((escape::path(entry.file_name().as_ref()), content));
            }
        }
        written.sort();
        written
    }

    pub(super) fn folder(&self) -> PathBuf {
        self.0.path().join("scratch")
    }

    pub(super) fn output_path(&self) -> PathBuf {
        self.0.path().join("output")
    }

    fn input_path(&self) -> PathBuf {
        self.0.path().join("input")
    }

    /// Removes all that the latest run has left.
    pub(super) fn clear(&self) -> io::Result<()> {
        // Some file systems flush a file that is overwritten, but not a new one.
        unless_absent(fs::remove_file(self.input_path()))?;
        unless_absent(fs::remove_file(self.output_path()))?;
        unless_absent(fs::remove_dir_all(self.folder()))
    }

    pub(super) fn write_input(&self, instance: &Instance) -> io::Result<PathBuf> {
        let input = self.input_path();
        fs::write(&input, text::input_bytes(instance))?;
        Ok(input)
    }

    /// Makes the program's folder, with `copies` of the file `input` in it.
    pub(super) fn make_folder(&self, input: &Path, copies: &[String]) -> io::Result<()> {
        let folder = self.folder();
        fs::create_dir(&folder)?;
        for name in copies {
            if is_plain_name(name) {
                let copy = folder.join(name);
                fs::copy(input, &copy)?;
            }
        }
        Ok(())
    }
}

fn unless_absent(removal: io::Result<()>) -> io::Result<()> {
    match removal {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(()),
        other => other,
    }
}

/// Such a name may come from a submission, and the judge itself is not confined.
fn is_plain_name(name: &str) -> bool {
    let is_one_part = Path::new(name).file_name().is_some_and(|last| last == name);
    is_one_part
        && name.len() <= LONGEST_NAME
        && !name.contains('\0')
        && !(cfg!(windows) && is_reserved_on_windows(name))
}

/// Solutions do open `CON`, which is the console.
fn is_reserved_on_windows(name: &str) -> bool {
    pattern(
        r#"(?i)[\x00-\x1F<>:"|?*]|[. ]$|^(con|conin\$|conout\$|prn|aux|nul|com\d|lpt\d) *(\.|$)"#,
    )
    .is_match(name)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn windows_keeps_some_names_for_itself() {
        assert!(
            ["CON", "nul.txt", "com1", "a:b", "a?", "a.", "CONIN$"]
                .into_iter()
                .all(is_reserved_on_windows)
        );
        assert!(
            !["contest.in", "null", "вход.txt", "a b.in"].into_iter().any(is_reserved_on_windows)
        );
    }

    #[test]
    fn a_copy_of_the_input_stays_in_the_scratch_folder() {
        assert!(["nile.in", ".in", "a b", "вход.txt"].into_iter().all(is_plain_name));
        assert!(
            !["", ".", "..", "../output", "/tmp/x", "a/b", "a/", "a\0", &"x".repeat(256)]
                .into_iter()
                .any(is_plain_name)
        );
    }
}
