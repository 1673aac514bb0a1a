//! Files that the user names for a command's results. Saving one never costs another file.

use std::collections::BTreeSet;
use std::fs::{self, File, OpenOptions};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use nile_archive::leads_into_archive;
use nile_judge::Submission;
use nile_problem::{escape, text};
use nile_suite::{IoError, NewFolders};

/// Enough for the start of a page, and for the first names in a workbook.
const START_BYTES: u64 = 4096;

/// What a file is to hold.
#[derive(Clone, Copy)]
pub(crate) enum Kind {
    Csv,
    Workbook,
    Page,
    Input,
    Feedback,
}

impl Kind {
    fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Csv => &["csv"],
            Self::Workbook => &["xlsx"],
            Self::Page | Self::Feedback => &["html", "htm"],
            Self::Input => &["in"],
        }
    }

    /// Whether the file is empty, or holds an earlier result of this kind.
    pub(crate) fn is_in(self, path: &Path) -> bool {
        let mut start = Vec::new();
        let read = File::open(path).and_then(|file| file.take(START_BYTES).read_to_end(&mut start));
        let start = String::from_utf8_lossy(&start);
        let is_page = start.starts_with("<!doctype html>");
        match self {
            _ if read.is_ok_and(|count| count == 0) => true,
            Self::Csv => {
                start.lines().next().is_some_and(|line| line.contains(r#","score","rank","#))
            }
            Self::Workbook => start.starts_with("PK") && start.contains("xl/"),
            Self::Page => is_page && start.contains("<title>Nile"),
            Self::Feedback => is_page && start.contains("<title>Nile feedback"),
            Self::Input => text::read_file(path, text::read_input).is_ok(),
        }
    }
}

/// Fails before the long work, and not after it, if `path` cannot take a result. A file that is
/// there stays as it is. `given` are the command's other paths.
///
/// Gives the file's real place, unless it is a pipe or a device.
pub(crate) fn prepare(
    path: &Path,
    kind: Kind,
    given: &[PathBuf],
) -> anyhow::Result<Option<PathBuf>> {
    let name = || escape::path(path);
    if is_stream(path) {
        return Ok(None);
    }
    // A forgotten argument, as in `--csv *.cpp`, must not cost a student's file.
    ensure!(
        Submission::open(path).is_err(),
        "{}: looks like a solution, so it is not overwritten",
        name()
    );
    ensure!(!leads_into_archive(path), "{}: an archive is not overwritten or written into", name());
    ensure!(!path.is_dir(), "{}: is a folder, but a file's name is needed", name());
    let is_new = !path.exists();
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let is_meant = kind.extensions().contains(&&*extension) && !is_from_a_wildcard(path, given);
    ensure!(
        is_new || is_meant || kind.is_in(path),
        "{}: holds something else, so it is not overwritten; give a new name that ends in .{}",
        name(),
        kind.extensions()[0]
    );
    let try_writing = || {
        let _folders = NewFolders::make(folder_of(path))?;
        OpenOptions::new().write(true).create(true).truncate(false).open(path)?;
        let place = path.canonicalize()?;
        if is_new { fs::remove_file(&place) } else { Ok(()) }.map(|()| Some(place))
    };
    try_writing().with_context(|| format!("{}: cannot be written", name()))
}

/// Fails if `path` cannot be a folder of results. `given` are the solutions' paths.
pub(crate) fn check_folder(path: &Path, given: &[PathBuf]) -> anyhow::Result<()> {
    let name = escape::path(path);
    ensure!(!leads_into_archive(path), "{name}: an archive is not overwritten or written into");
    ensure!(path.is_dir() || !path.exists(), "{name}: is a file, but a folder's name is needed");
    // A forgotten argument, as in `--keep class/*`, must not cost a student's score.
    let place = path.canonicalize().ok();
    let is_given = given.iter().any(|own| place.is_some() && own.canonicalize().ok() == place);
    let mut entries = fs::read_dir(path).into_iter().flatten().flatten();
    ensure!(
        !is_given && !entries.any(|entry| Submission::open(&entry.path()).is_ok()),
        "{name}: has solutions in it; give a folder that is only for results"
    );
    Ok(())
}

/// An earlier file stays whole until the new one is.
pub(crate) fn save(path: &Path, content: impl AsRef<[u8]>) -> Result<(), IoError> {
    let content = content.as_ref();
    let saved = if is_stream(path) { fs::write(path, content) } else { replace(path, content) };
    saved.map_err(IoError::at(path))
}

fn replace(path: &Path, content: &[u8]) -> io::Result<()> {
    // A link stays a link.
    let place = path
        .canonicalize()
        .or_else(|_| fs::read_link(path).map(|target| folder_of(path).join(target)));
    let place = place.unwrap_or_else(|_| path.to_owned());
    let _folders = NewFolders::make(folder_of(&place))?;
    let made = tempfile::Builder::new()
        .prefix(".nile-")
        .make_in(folder_of(&place), |path| File::create_new(path));
    let mut file = match made {
        // The file may be writable although its folder is not.
        Err(error) if error.kind() == io::ErrorKind::PermissionDenied => {
            return fs::write(place, content);
        }
        made => made?,
    };
    if let Ok(earlier) = place.metadata() {
        // Some file systems keep no permissions.
        let _ = file.as_file().set_permissions(earlier.permissions());
    }
    file.write_all(content)?;
    file.as_file().sync_all()?;
    file.persist(place)?;
    Ok(())
}

/// Opening and closing a pipe would end it for its reader. `/dev/stdout` may lead to a file that
/// the shell has open.
fn is_stream(path: &Path) -> bool {
    let is_special = path.metadata().is_ok_and(|found| !found.is_file() && !found.is_dir());
    is_special
        || ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc"]
            .iter()
            .any(|own| path.starts_with(own))
}

/// Whether it is the first entry of its folder and `given` are the rest, as after `--html class/*`.
fn is_from_a_wildcard(path: &Path, given: &[PathBuf]) -> bool {
    let mut others = BTreeSet::new();
    for entry in fs::read_dir(folder_of(path)).into_iter().flatten().flatten() {
        if !entry.file_name().as_encoded_bytes().starts_with(b".") {
            others.insert(path.with_file_name(entry.file_name()));
        }
    }
    others.remove(path);
    // A shell may sort with or without regard to case.
    let small = |path: &Path| path.to_string_lossy().to_lowercase();
    let is_first = given.first().is_some_and(|next| path < next || small(path) < small(next));
    is_first && others == BTreeSet::from_iter(given.iter().cloned())
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}
