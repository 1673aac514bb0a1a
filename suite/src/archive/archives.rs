//! All the archives of one command, which share the limits.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use crate::archive::entries::{Entries, Remarks, usable};
use crate::archive::limits::{Amount, MAX_NESTING};
use crate::archive::{
    ArchiveError, Origins, Skipped, TemporaryFolderError, UnpackError, other_formats,
    private_folder, temporary_folder,
};

const FOLDER_PREFIX: &str = "nile-zip-";

/// Whether `path` lies among the files that an archive was unpacked to, which the user never sees.
pub fn is_unpacked(path: &Path) -> bool {
    path.iter().any(|part| part.as_encoded_bytes().starts_with(FOLDER_PREFIX.as_bytes()))
}

/// Whether `path` is a file named `*.zip`.
pub fn is_archive(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("zip"))
        && path.is_file()
}

/// Whether `path` is an archive or names something in one, so that it needs [`Archives::resolve`].
pub fn leads_into_archive(path: &Path) -> bool {
    path.ancestors().any(is_archive)
}

/// Unpacked archives. Their files last as long as this does.
pub struct Archives<'a> {
    should_stop: Box<dyn Fn() -> bool + Sync + 'a>,
    unpacked: BTreeMap<PathBuf, Unpacked>,
    folder_by_archive: BTreeMap<PathBuf, PathBuf>,
    total: Amount,
    /// What each owner's archives have taken, with those inside them.
    shares: BTreeMap<PathBuf, Amount>,
    origins: Origins,
}

struct Unpacked {
    _folder: TempDir,
    nesting: usize,
    /// Its key in [`Archives::shares`], if it has one.
    share: Option<PathBuf>,
    remarks: Remarks,
}

impl<'a> Archives<'a> {
    /// `should_stop` is asked before each entry.
    pub fn new(should_stop: impl Fn() -> bool + Sync + 'a) -> Self {
        let (unpacked, folder_by_archive, total, shares, origins) = Default::default();
        Self {
            should_stop: Box::new(should_stop),
            unpacked,
            folder_by_archive,
            total,
            shares,
            origins,
        }
    }

    /// The real place of a path that the user gave, such as `class.zip` or
    /// `class.zip/Maria/nile.cpp`.
    ///
    /// If an archive holds only one folder, that is the place of the archive. A path without an
    /// archive stays as it is.
    pub fn resolve(&mut self, path: &Path) -> Result<PathBuf, ArchiveError> {
        let real = self.open(path)?;
        Ok(if self.unpacked.contains_key(&real) { without_wrapping(real) } else { real })
    }

    /// As [`Self::resolve`], but the place of an archive is always its top.
    pub fn open(&mut self, path: &Path) -> Result<PathBuf, ArchiveError> {
        let mut real = PathBuf::new();
        for part in path {
            match part.to_str() {
                Some(name) if self.holder(&real).is_some() => real.push(usable(name)),
                _ => real.push(part),
            }
            if let Some(format) = other_formats::format_of(&real) {
                let path = self.origins.path(&real);
                return Err(ArchiveError { path, cause: UnpackError::OtherFormat(format) });
            }
            if is_archive(&real) {
                real = self.unpack(&real, None)?;
            }
        }
        Ok(if self.holder(&real).is_some() { real } else { path.to_owned() })
    }

    /// The folder of an archive that was met among other people's files. All archives with the
    /// same `owner` together may use only a share of the limits.
    pub fn unpack_for(&mut self, owner: &Path, archive: &Path) -> Result<PathBuf, ArchiveError> {
        let share = self.holder(archive).and_then(|holder| holder.share.clone());
        self.unpack(archive, Some(share.unwrap_or_else(|| owner.to_owned())))
    }

    /// The entries that got no file in the archive that `folder` came from, each with the reason.
    pub fn skipped(&self, folder: &Path) -> &[(PathBuf, Skipped)] {
        self.holder(folder).map_or(&[], |holder| &holder.remarks.skipped)
    }

    /// The file that `path` leads to, if it was a link in an archive.
    pub fn link_target(&self, path: &Path) -> Option<&Path> {
        self.holder(path)?.remarks.links.get(path).map(PathBuf::as_path)
    }

    /// Works out what the names in `paths` say that are not UTF-8, for [`Origins::shown`].
    pub fn read_names<'p>(&mut self, paths: impl IntoIterator<Item = &'p Path>) {
        self.origins.read_names(paths);
    }

    /// For showing paths to the user.
    pub fn origins(&self) -> &Origins {
        &self.origins
    }

    fn holder(&self, path: &Path) -> Option<&Unpacked> {
        path.ancestors().find_map(|folder| self.unpacked.get(folder))
    }

    fn unpack(&mut self, archive: &Path, share: Option<PathBuf>) -> Result<PathBuf, ArchiveError> {
        if let Some(folder) = self.folder_by_archive.get(archive) {
            return Ok(folder.clone());
        }
        let folder = self
            .unpack_anew(archive, share)
            .map_err(|cause| ArchiveError { path: self.origins.path(archive), cause })?;
        self.origins.add(folder.clone(), archive);
        self.folder_by_archive.insert(archive.to_owned(), folder.clone());
        Ok(folder)
    }

    fn unpack_anew(
        &mut self,
        archive: &Path,
        share: Option<PathBuf>,
    ) -> Result<PathBuf, UnpackError> {
        let nesting = 1 + self.holder(archive).map_or(0, |holder| holder.nesting);
        if nesting > MAX_NESTING {
            return Err(UnpackError::TooDeep(MAX_NESTING));
        }
        let entries = Entries::open(archive)?;
        self.origins.doubtful_names.extend(entries.doubtful_name());
        let amount = entries.amount()?;
        let total = self.total.plus(amount, Amount::TOTAL)?;
        if let Some(share) = &share {
            let taken = self.shares.entry(share.clone()).or_default();
            *taken = taken.plus(amount, Amount::SHARE)?;
        }
        let parent = temporary_folder().canonicalize().map_err(TemporaryFolderError::new)?;
        let folder = private_folder(&parent, FOLDER_PREFIX)?;
        let (path, remarks) =
            (folder.path().to_owned(), entries.unpack(folder.path(), &self.should_stop)?);
        self.total = total;
        self.unpacked.insert(path.clone(), Unpacked { _folder: folder, nesting, share, remarks });
        Ok(path)
    }
}

/// Packing a folder puts its name before every entry, and sometimes the names of the folders above
/// it too.
fn without_wrapping(mut folder: PathBuf) -> PathBuf {
    let contents = |folder: &Path| -> Vec<PathBuf> {
        let entries = fs::read_dir(folder).into_iter().flatten().flatten();
        entries
            .filter(|it| !it.file_name().as_encoded_bytes().starts_with(b"."))
            .map(|it| it.path())
            .collect()
    };
    let mut is_outermost = true;
    while let [only] = &contents(&folder)[..] {
        let inside = contents(only);
        // Otherwise it is rather the folder of a single student.
        if !(inside.iter().any(|path| path.is_dir()) || (is_outermost && inside.len() > 1)) {
            break;
        }
        (folder, is_outermost) = (only.clone(), false);
    }
    folder
}
