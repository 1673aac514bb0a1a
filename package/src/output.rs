//! Writes a package out of sight, and puts it in place once it is complete.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, Cursor, Write};
use std::path::Path;

use nile_problem::text;
use nile_suite::{Progress, Stage, Staging, WriteError};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, System, ZipWriter};

use crate::ExportError;
use crate::contents::{Contents, Item};

/// Fails unless `out` is free: absent, or an empty folder where a folder is wanted.
pub fn check_destination(out: &Path) -> Result<(), ExportError> {
    let is_empty_folder = fs::read_dir(out).is_ok_and(|mut entries| entries.next().is_none());
    if out.symlink_metadata().is_ok() && (is_archive(out) || !is_empty_folder) {
        return Err(ExportError::Exists(out.to_owned()));
    }
    Ok(())
}

pub(crate) fn is_archive(out: &Path) -> bool {
    out.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("zip"))
}

pub(crate) fn write(
    contents: &Contents,
    out: &Path,
    progress: &dyn Progress,
) -> Result<(), ExportError> {
    check_destination(out)?;
    // An empty folder may be the current one or a mount point, so it is filled and not replaced.
    let is_filling = out.is_dir();
    let staging = if is_filling { Staging::inside(out) } else { Staging::beside(out) };
    let staging = staging.map_err(WriteError::at(out))?;
    let staged = staging.path().join(out.file_name().filter(|_| !is_filling).unwrap_or_default());
    if is_archive(out) {
        fs::write(&staged, zipped(contents, out, progress)?).map_err(WriteError::at(out))?;
    } else {
        write_items(contents, &mut Folder(&staged), out, progress)?;
    }
    // Something may have come there meanwhile.
    if !is_filling {
        check_destination(out)?;
    }
    let names = fs_err::read_dir(staging.path())?.map(|entry| Ok(entry?.file_name()));
    let names: Vec<_> = names.collect::<io::Result<_>>()?;
    Ok(staging.place(&[], &names).map_err(WriteError::at(out))?)
}

/// In memory, since the zip library prints to standard error when a write fails under it.
fn zipped(
    contents: &Contents,
    out: &Path,
    progress: &dyn Progress,
) -> Result<Vec<u8>, ExportError> {
    let prefix =
        contents.top_folder_in_archive.map(|folder| format!("{folder}/")).unwrap_or_default();
    let mut archive =
        Archive { writer: ZipWriter::new(Cursor::default()), prefix, folders: BTreeSet::new() };
    write_items(contents, &mut archive, out, progress)?;
    Ok(archive.writer.finish().map_err(io::Error::from).map_err(WriteError::at(out))?.into_inner())
}

fn write_items(
    contents: &Contents,
    sink: &mut dyn Sink,
    out: &Path,
    progress: &dyn Progress,
) -> Result<(), ExportError> {
    progress.enter(Stage::Exporting, contents.items.len());
    for item in &contents.items {
        progress.may_continue()?;
        let written = match item {
            Item::File { path, bytes } => sink.file(path, bytes),
            Item::Archive { path, inside } => sink.file(path, &zipped(inside, out, &())?),
            Item::Link { path, target } => match sink.link(path, target) {
                Err(cause) if !is_archive(out) && cause.kind() != io::ErrorKind::StorageFull => {
                    return Err(ExportError::NoLinks(out.to_owned(), cause));
                }
                linked => linked,
            },
            Item::Test { input_path, answer_path, test } => {
                let instance = test.read().map_err(ExportError::BrokenTest)?;
                let answers = text::answer_bytes(&nile_solver::solve(&instance));
                sink.file(input_path, &text::input_bytes(&instance))
                    .and_then(|()| sink.file(answer_path, &answers))
            }
        };
        written.map_err(WriteError::at(out))?;
        progress.advance();
    }
    Ok(())
}

trait Sink {
    fn file(&mut self, path: &str, bytes: &[u8]) -> io::Result<()>;
    fn link(&mut self, path: &str, target: &str) -> io::Result<()>;
}

fn mode(path: &str) -> u32 {
    if path.ends_with(".sh") { 0o755 } else { 0o644 }
}

struct Folder<'a>(&'a Path);

impl Sink for Folder<'_> {
    fn file(&mut self, path: &str, bytes: &[u8]) -> io::Result<()> {
        let place = self.0.join(path);
        fs::create_dir_all(place.parent().unwrap_or(self.0))?;
        let mut options = File::options();
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, mode(path));
        options.write(true).create_new(true).open(place)?.write_all(bytes)
    }

    fn link(&mut self, path: &str, target: &str) -> io::Result<()> {
        let place = self.0.join(path);
        #[cfg(unix)]
        std::os::unix::fs::symlink(target, &place)?;
        #[cfg(windows)]
        std::os::windows::fs::symlink_file(target.replace('/', "\\"), &place)?;
        // Wine reports success and makes nothing.
        if place.is_symlink() { Ok(()) } else { Err(io::ErrorKind::Unsupported.into()) }
    }
}

struct Archive {
    writer: ZipWriter<Cursor<Vec<u8>>>,
    /// Of every path.
    prefix: String,
    /// Those that have an entry.
    folders: BTreeSet<String>,
}

impl Archive {
    /// SIO2 looks for the top folder only among the entries that are folders.
    fn add_folders_of(&mut self, name: &str) -> io::Result<()> {
        for (end, _) in name.match_indices('/') {
            if self.folders.insert(name[..end].to_owned()) {
                self.writer.add_directory(&name[..end], entry_options().unix_permissions(0o755))?;
            }
        }
        Ok(())
    }
}

/// Nothing about the clock or the host goes in.
fn entry_options() -> SimpleFileOptions {
    SimpleFileOptions::default().last_modified_time(DateTime::default()).system(System::Unix)
}

impl Sink for Archive {
    fn file(&mut self, path: &str, bytes: &[u8]) -> io::Result<()> {
        // Random digits shrink little further at higher levels, which take several times as long.
        let options = entry_options()
            .compression_method(CompressionMethod::Deflated)
            .compression_level(Some(2));
        let name = format!("{}{path}", self.prefix);
        if !self.prefix.is_empty() {
            self.add_folders_of(&name)?;
        }
        self.writer.start_file(name, options.unix_permissions(mode(path)))?;
        self.writer.write_all(bytes)
    }

    fn link(&mut self, path: &str, target: &str) -> io::Result<()> {
        Ok(self.writer.add_symlink(format!("{}{path}", self.prefix), target, entry_options())?)
    }
}
