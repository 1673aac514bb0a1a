//! One archive's entries, and how they become files.
//!
//! `ZipArchive::extract` would lose students: it cannot read Cyrillic names, gives up on the whole
//! archive at one odd entry, and lets two entries overwrite each other. So the crate reads and checks
//! each entry, and this chooses its place.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use unicode_normalization::UnicodeNormalization;
use zip::ZipArchive;

use crate::archive::limits::Amount;
use crate::archive::{UnpackError, code_pages};

/// File systems allow 255 bytes. The rest is room for a number that tells equal names apart.
const LONGEST_NAME: usize = 240;
const LONGEST_LINK: u64 = 4096;
/// Where macOS keeps the icons and labels of the files.
const METADATA_FOLDER: &str = "__MACOSX";

/// Why an entry gets no file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Skipped {
    /// Its name leads out of the archive.
    LeadsOut,
    /// A later entry has the same name.
    Replaced,
    /// A link to no file of the archive.
    BrokenLink,
}

/// What the unpacked files do not show.
#[derive(Default)]
pub(crate) struct Remarks {
    /// The entries that got no file, each with the reason.
    pub(crate) skipped: Vec<(PathBuf, Skipped)>,
    /// Where each link leads. On Windows it looks like a file.
    pub(crate) links: BTreeMap<PathBuf, PathBuf>,
}

pub(crate) struct Entries {
    zip: ZipArchive<BufReader<File>>,
    names: Vec<String>,
    /// The places in `names` that stand for several entries. Only the last of those can be read.
    repeated: BTreeSet<usize>,
}

impl Entries {
    /// Reads only the table of contents.
    pub(crate) fn open(archive: &Path) -> Result<Self, UnpackError> {
        let zip = ZipArchive::new(BufReader::new(File::open(archive)?))?;
        Amount::default().plus(Amount { bytes: 0, entries: zip.len() as u64 }, Amount::TOTAL)?;
        let names = code_pages::decode(&zip.file_names_raw().collect::<Vec<_>>());
        let repeated = match zip.has_duplicate_names() {
            true => repeated_names(archive, zip.central_directory_start())?,
            false => Vec::new(),
        };
        Ok(Self {
            repeated: repeated.iter().filter_map(|name| zip.index_for_name_raw(name)).collect(),
            zip,
            names,
        })
    }

    pub(crate) fn doubtful_name(&self) -> Option<String> {
        let mut names = self.zip.file_names_raw().zip(&self.names);
        names.find(|(raw, name)| code_pages::is_doubtful(raw, name)).map(|(_, name)| name.clone())
    }

    /// What unpacking would take. A folder counts even if it has no entry of its own.
    pub(crate) fn amount(&self) -> Result<Amount, UnpackError> {
        let (mut amount, mut folders) = (Amount::default(), BTreeSet::new());
        for (index, name) in self.names.iter().enumerate() {
            let entry = self.zip.by_index_data(index)?;
            if entry.encrypted() {
                return Err(UnpackError::Encrypted);
            }
            let is_new = |&(end, _): &(usize, &str)| folders.insert(&name[..end]);
            let new_folders = name.rmatch_indices(is_separator).take_while(is_new).count();
            let entries = (new_folders as u64 + u64::from(!name.ends_with(is_separator))).max(1);
            amount = amount.plus(Amount { bytes: entry.size(), entries }, Amount::TOTAL)?;
        }
        Ok(amount)
    }

    /// `folder` must be empty.
    pub(crate) fn unpack(
        mut self,
        folder: &Path,
        should_stop: &dyn Fn() -> bool,
    ) -> Result<Remarks, UnpackError> {
        let (mut skipped, mut links, folders) = (Vec::new(), Vec::new(), self.folders());
        for (index, name) in self.names.iter().enumerate() {
            if should_stop() {
                return Err(UnpackError::Interrupted);
            }
            let Some(inner) = within(Path::new(""), name) else {
                skipped.push((folder.join(name.replace('/', "\\")), Skipped::LeadsOut));
                continue;
            };
            if inner.starts_with(METADATA_FOLDER) || inner.as_os_str().is_empty() {
                continue;
            }
            let path = folder.join(&inner);
            if self.repeated.contains(&index) && !name.ends_with(is_separator) {
                skipped.push((path.clone(), Skipped::Replaced));
            }
            let mut unpack_one = || -> io::Result<()> {
                if name.ends_with(is_separator) {
                    return fs::create_dir_all(&path);
                }
                let mut entry = self.zip.by_index(index)?;
                fs::create_dir_all(path.parent().unwrap_or(folder))?;
                if entry.is_symlink() {
                    let mut target = Vec::new();
                    entry.take(LONGEST_LINK).read_to_end(&mut target)?;
                    links.push((inner.clone(), String::from_utf8_lossy(&target).into_owned()));
                    return Ok(());
                }

                // Some programs write a folder's entry without its last slash.
                if entry.size() == 0 && folders.contains(&inner) {
                    return Ok(());
                }
                let mut file = create(&path, |name| folders.contains(&inner.with_file_name(name)))?;
                io::copy(&mut entry, &mut file).map(drop)
            };
            unpack_one().map_err(|error| UnpackError::Entry(name.clone(), error.to_string()))?;
        }
        let mut remarks = Remarks { skipped, links: BTreeMap::new() };
        // Links come last and lead only to files, so nothing can be written through one.
        for (inner, target) in links {
            let is_relative = !target.starts_with(is_separator);
            let target =
                inner.parent().filter(|_| is_relative).and_then(|parent| within(parent, &target));
            let (path, target) = (folder.join(inner), target.map(|target| folder.join(target)));
            match target.filter(|target| target.is_file() && link(target, &path).is_ok()) {
                Some(target) => {
                    let last = remarks.links.get(&target).cloned().unwrap_or(target);
                    remarks.links.insert(path, last);
                }
                None => remarks.skipped.push((path, Skipped::BrokenLink)),
            }
        }
        Ok(remarks)
    }

    /// Those that have no entry of their own included.
    fn folders(&self) -> BTreeSet<PathBuf> {
        let mut folders = BTreeSet::new();
        for name in &self.names {
            let Some(inner) = within(Path::new(""), name) else { continue };
            for folder in inner.ancestors().skip(usize::from(!name.ends_with(is_separator))) {
                if !folders.insert(folder.to_owned()) {
                    break;
                }
            }
        }
        folders
    }
}

/// The library keeps one entry for each name, and does not say which others it has dropped.
fn repeated_names(archive: &Path, table_start: u64) -> io::Result<Vec<Vec<u8>>> {
    let mut table = BufReader::new(File::open(archive)?);
    table.seek(SeekFrom::Start(table_start))?;
    let (mut header, mut seen, mut repeated) = ([0; 46], BTreeSet::new(), Vec::new());
    while table.read_exact(&mut header).is_ok() && header.starts_with(b"PK\x01\x02") {
        let [name, extra, comment] =
            [28, 30, 32].map(|at| u16::from_le_bytes([header[at], header[at + 1]]));
        let mut name = vec![0; name.into()];
        table.read_exact(&mut name)?;
        table.seek_relative(i64::from(extra) + i64::from(comment))?;
        repeated.extend(seen.replace(name));
    }
    Ok(repeated)
}

/// Some Windows programs write their own separator.
fn is_separator(character: char) -> bool {
    matches!(character, '/' | '\\')
}

/// Follows `name` from `start`, which is relative. `None` if it climbs above the top.
fn within(start: &Path, name: &str) -> Option<PathBuf> {
    let mut path = start.to_owned();
    for part in name.split(is_separator) {
        match part {
            "" | "." => {}
            ".." => path.pop().then_some(())?,
            _ => path.push(usable(part)),
        }
    }
    Some(path)
}

/// A name that the system takes as one plain name. A long one loses its middle, and keeps its
/// extension. A letter and its accent become one character, although macOS writes them apart.
pub(crate) fn usable(part: &str) -> String {
    let is_refused =
        |it: char| it == '\0' || (cfg!(windows) && (it.is_control() || r#":*?"<>|"#.contains(it)));
    let mut name: String = part.replace(is_refused, "_").nfc().collect();
    if name.len() > LONGEST_NAME {
        let kept = LONGEST_NAME / 2;
        name.replace_range(
            name.floor_char_boundary(kept - 1)..name.ceil_char_boundary(name.len() - kept),
            "~",
        );
    }
    name
}

/// Two names can lead to one place, as `a/b` and `a\b` do, or a file and a folder of one name. The
/// second file becomes `name (2)`, so that both stay.
fn create(path: &Path, is_a_folders: impl Fn(&str) -> bool) -> io::Result<File> {
    const MOST_COPIES: u32 = 100;
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let extension =
        path.extension().map_or(String::new(), |end| format!(".{}", end.to_string_lossy()));
    let copies = (2..=MOST_COPIES).map(|copy| format!("{stem} ({copy}){extension}"));
    let mut names = [format!("{stem}{extension}")].into_iter().chain(copies);
    let free = names.find(|name| !is_a_folders(name) && !path.with_file_name(name).exists());
    File::create_new(free.map_or(path.to_owned(), |name| path.with_file_name(name)))
}

#[cfg(unix)]
fn link(target: &Path, path: &Path) -> io::Result<()> {
    std::os::unix::fs::symlink(target, path)
}

#[cfg(not(unix))]
fn link(target: &Path, path: &Path) -> io::Result<()> {
    fs::hard_link(target, path)
}
