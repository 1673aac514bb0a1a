//! Goes through folders and archives, and gives each file its place in a [`Found`].

use std::fs;
use std::path::{Path, PathBuf};

use nile_archive::{Archives, Origins, is_archive};
use nile_suite::IoError;

use super::clutter::{self, Listing};
use super::found::Found;
use super::students::{self, Candidate, Holds};
use crate::submission::language_by_name;
use crate::{JudgeError, Submission};

pub(super) struct Walk<'w, 'a> {
    archives: Option<&'w mut Archives<'a>>,
    /// Without links in them.
    own: Vec<PathBuf>,
    found: Found,
    candidates: Vec<Candidate>,
}

/// A folder that was given or unpacked. No link may lead out of it.
struct Top<'p> {
    path: &'p Path,
    without_links: PathBuf,
}

impl<'w, 'a> Walk<'w, 'a> {
    pub(super) fn new(archives: Option<&'w mut Archives<'a>>, own: &[&Path]) -> Self {
        let own = own.iter().flat_map(|path| path.canonicalize()).collect();
        Self { archives, own, found: Found::default(), candidates: Vec::new() }
    }

    pub(super) fn add_given(&mut self, given: &Path) {
        let path = match self
            .archives
            .as_mut()
            .map_or(Ok(given.to_owned()), |archives| archives.resolve(given))
        {
            Ok(path) => path,
            Err(error) => return self.found.unusable.push((given.to_owned(), error.into())),
        };
        if path.is_dir() {
            let entries = self.add_top(&path, is_archive(given));
            return self.candidates.extend(entries);
        }
        match Submission::open(&path) {
            Ok(submission) => self.found.submissions.push(submission),
            Err(error) => self.found.unusable.push((path.clone(), error)),
        }
        self.candidates.extend(path.exists().then_some(Candidate { path, holds: Holds::Attempts }));
    }

    pub(super) fn finish(self) -> Found {
        let no_origins = Origins::default();
        let origins = self.archives.as_deref().map_or(&no_origins, Archives::origins);
        Found { students: students::named(self.candidates, origins), ..self.found }
    }

    fn add_top(&mut self, path: &Path, is_whole_archive: bool) -> Vec<Candidate> {
        let top =
            Top { path, without_links: path.canonicalize().unwrap_or_else(|_| path.to_owned()) };
        let mut entries = self.add_entries(path, &top);
        let skipped = self.archives.as_deref().map_or(&[][..], |archives| archives.skipped(path));
        for (entry, reason) in
            skipped.iter().filter(|(entry, _)| is_whole_archive || entry.starts_with(path))
        {
            self.found.passed_over.push((entry.clone(), reason));
            let is_at_the_top = entry.parent() == Some(path);
            entries.extend(
                is_at_the_top.then(|| Candidate { path: entry.clone(), holds: Holds::OtherFiles }),
            );
        }
        entries
    }

    fn add_entries(&mut self, folder: &Path, top: &Top) -> Vec<Candidate> {
        let listed = fs::read_dir(folder)
            .and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
        let mut paths: Vec<PathBuf> = match listed {
            Ok(paths) => paths,
            Err(cause) => {
                let holds = self.refuse(folder, IoError { path: folder.to_owned(), cause });
                return vec![Candidate { path: folder.to_owned(), holds }];
            }
        };
        paths.sort();
        let sources =
            paths.iter().filter(|path| language_by_name(path).is_some()).cloned().collect();
        let listing = Listing { top: top.path, sources };
        let mut entries = Vec::new();
        for path in paths {
            let mut holds = self.add_entry(&path, &listing, top);
            // A student's empty folder must not vanish. Deeper ones say nothing.
            if holds == Holds::Nothing && folder == top.path && !clutter::is_hidden(&path) {
                let reason = "a folder with no files, or only hidden ones";
                holds = self.pass_over(&path, reason, Holds::OtherFiles);
            }
            entries.push(Candidate { path, holds });
        }
        entries
    }

    fn add_entry(&mut self, path: &Path, listing: &Listing, top: &Top) -> Holds {
        if clutter::is_hidden(path) {
            let is_news = clutter::hides_a_source(path);
            return if is_news {
                self.pass_over(path, "hidden by the dot in its name", Holds::Clutter)
            } else {
                Holds::Nothing
            };
        }
        if path.is_symlink()
            && let Some(reason) = bad_link(path, top)
        {
            return self.pass_over(path, reason, Holds::OtherFiles);
        }
        if path.is_dir() {
            return self.add_folder(path, top);
        }
        let opened = Submission::open(path);
        if opened.is_err()
            && let Some(own) = self.own_around(path, top)
        {
            return self.pass_over(
                &own,
                "the tests or a report of this command",
                Holds::CallersFiles,
            );
        }
        if is_archive(path) {
            return self.add_archive(path);
        }
        if path.is_file()
            && let Some(reason) = clutter::file(path, listing)
        {
            return self.pass_over(path, reason, Holds::Clutter);
        }
        match opened {
            Ok(submission) => {
                self.found.submissions.push(submission);
                Holds::Attempts
            }
            Err(JudgeError::UnknownLanguage(_)) => {
                self.pass_over(path, why_unknown(path), Holds::OtherFiles)
            }
            Err(error) => self.refuse(path, error),
        }
    }

    fn add_folder(&mut self, path: &Path, top: &Top) -> Holds {
        let anybodys =
            if clutter::is_named_by_a_tool(path) { Holds::Clutter } else { Holds::OtherFiles };
        if let Some(reason) = clutter::folder(path) {
            return self.pass_over(path, reason, anybodys);
        }
        match most(&self.add_entries(path, top)) {
            // A folder with a person's name shows a student, even if it holds only clutter.
            Holds::Clutter => anybodys,
            holds => holds,
        }
    }

    fn add_archive(&mut self, path: &Path) -> Holds {
        match self.archives.as_mut().map(|archives| archives.unpack_found(path)) {
            Some(Ok(folder)) => match most(&self.add_top(&folder, true)) {
                Holds::Nothing => self.pass_over(path, "an empty archive", Holds::OtherFiles),
                holds => holds.max(Holds::OtherFiles),
            },
            Some(Err(error)) => self.refuse(path, error),
            None => self.pass_over(path, why_unknown(path), Holds::OtherFiles),
        }
    }

    /// The caller's own file or folder that `path` is in.
    fn own_around(&self, path: &Path, top: &Top) -> Option<PathBuf> {
        let inner = path.strip_prefix(top.path).ok()?;
        let is_own = |part: &&Path| {
            !part.as_os_str().is_empty() && self.own.contains(&top.without_links.join(part))
        };
        inner.ancestors().find(is_own).map(|part| top.path.join(part))
    }

    fn pass_over(&mut self, path: &Path, reason: &'static str, holds: Holds) -> Holds {
        self.found.passed_over.push((path.to_owned(), reason));
        holds
    }

    fn refuse(&mut self, path: &Path, error: impl Into<JudgeError>) -> Holds {
        self.found.unusable.push((path.to_owned(), error.into()));
        Holds::Attempts
    }
}

fn most(entries: &[Candidate]) -> Holds {
    entries.iter().map(|entry| entry.holds).max().unwrap_or(Holds::Nothing)
}

fn bad_link(link: &Path, top: &Top) -> Option<&'static str> {
    match link.canonicalize() {
        Err(_) => Some("a link to nothing"),
        // A student's link could point the compiler at any of the user's files.
        Ok(target) if !target.starts_with(&top.without_links) => {
            Some("a link that leads out of the folder")
        }
        Ok(target) => target.is_dir().then_some("a link to a folder"),
    }
}

fn why_unknown(path: &Path) -> &'static str {
    match &*path.extension().unwrap_or_default().to_string_lossy().to_lowercase() {
        "exe" if !cfg!(windows) => "a Windows program, which cannot run here; its source is needed",
        "rar" | "7z" | "tar" | "gz" | "tgz" | "bz2" | "xz" => {
            "an archive that is not a zip; unpack it first"
        }
        _ => "not C++, Python, Rust or an executable",
    }
}
