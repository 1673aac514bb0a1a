//! Goes through folders and archives, and gives each file its place in a [`Found`].

use std::fs;
use std::path::{Path, PathBuf};

use nile_judge::{JudgeError, Submission};
use nile_problem::text::FileError;
use nile_problem::{ShortName, language_by_name};
use nile_suite::archive::{Archives, is_archive};

use super::clutter::{self, Listing};
use super::found::{Class, Found};
use super::other_tasks;
use super::passed_over::PassedOver;
use super::students::{self, Candidate, Content};
use super::wrappers::Wrappers;

pub(super) struct Walk<'w, 'a> {
    archives: &'w mut Archives<'a>,
    /// Without links in them.
    own: Vec<PathBuf>,
    task: ShortName,
    found: Found,
    candidates: Vec<Candidate>,
}

/// A folder that was given or unpacked. No link may lead out of it.
struct Top<'p> {
    path: &'p Path,
    without_links: PathBuf,
    /// Whether each of its entries is somebody else's.
    is_class: bool,
}

impl<'p> Top<'p> {
    fn new(path: &'p Path, is_class: bool) -> Self {
        let without_links = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        Self { path, without_links, is_class }
    }

    /// As [`students::owner`], for a path anywhere below, with or without links in it.
    fn owner_of(&self, path: &Path) -> Option<PathBuf> {
        let inner = path.strip_prefix(self.path).or(path.strip_prefix(&self.without_links)).ok()?;
        Some(students::owner(&self.path.join(inner.iter().next()?)))
    }
}

impl<'w, 'a> Walk<'w, 'a> {
    pub(super) fn new(archives: &'w mut Archives<'a>, own: &[&Path], task: ShortName) -> Self {
        let own = own.iter().flat_map(|path| path.canonicalize()).collect();
        Self { archives, own, task, found: Found::default(), candidates: Vec::new() }
    }

    pub(super) fn add_given(&mut self, given: &Path) {
        let path = match self.archives.open(given) {
            Ok(path) => path,
            Err(error) => return self.found.unusable.push((given.to_owned(), error.into())),
        };
        if path.is_dir() {
            return self.add_class(path, is_archive(given));
        }
        match Submission::open(&path) {
            Ok(submission) => self.found.submissions.push(submission),
            Err(error) => self.found.unusable.push((path.clone(), error)),
        }
        self.candidates
            .extend(path.exists().then_some(Candidate { path, content: Content::Attempts }));
    }

    pub(super) fn finish(self) -> Found {
        let Self { archives, task, mut found, candidates, .. } = self;
        let passed_over = found.passed_over.iter().map(|(path, _)| &**path);
        let unusable = found.unusable.iter().map(|(path, _)| &**path);
        let submissions = found.submissions.iter().map(Submission::path);
        archives.read_names(submissions.chain(passed_over).chain(unusable));
        let origins = archives.origins();
        found.students = students::named(candidates, origins);
        other_tasks::pass_over(&mut found, origins, task);
        found.mark_classes_of_one(origins);
        found
    }

    /// Goes down through the wrappers, and takes what it finds there as the class.
    fn add_class(&mut self, mut folder: PathBuf, is_whole_archive: bool) {
        let (mut archive_tops, mut was_wrapped) = (Vec::new(), false);
        archive_tops.extend(is_whole_archive.then(|| folder.clone()));
        let given = folder.clone();
        loop {
            let mut wrappers =
                Wrappers { archives: self.archives, own: &self.own, task: self.task };
            let was_named = !was_wrapped && !is_whole_archive;
            let Some((wrapper, inside)) = wrappers.in_folder(&folder, was_named) else { break };
            self.add_entries(&folder, Some(&wrapper), &Top::new(&folder, true));
            archive_tops.extend((inside != wrapper).then(|| inside.clone()));
            (folder, was_wrapped) = (inside, true);
        }
        let mut entries = self.add_entries(&folder, None, &Top::new(&folder, true));
        if !is_whole_archive {
            entries.extend(self.add_skipped(&given, Some(&given), &folder));
        }
        for top in archive_tops {
            entries.extend(self.add_skipped(&top, None, &folder));
        }
        self.candidates.extend(entries);
        if !self.found.classes.iter().any(|class| class.folder == folder) {
            self.found.classes.push(Class { folder, was_wrapped, has_one_student: false });
        }
    }

    /// Names the entries that got no file in the archive around `place`, or only those `under` a
    /// folder. Gives those that would have been in the folder `top`.
    fn add_skipped(&mut self, place: &Path, under: Option<&Path>, top: &Path) -> Vec<Candidate> {
        let mut at_the_top = Vec::new();
        for (entry, reason) in self.archives.skipped(place) {
            if under.is_none_or(|folder| entry.starts_with(folder)) {
                self.found.passed_over.push((entry.clone(), PassedOver::from(*reason)));
                if entry.parent() == Some(top) {
                    at_the_top
                        .push(Candidate { path: entry.clone(), content: Content::OtherFiles });
                }
            }
        }
        at_the_top
    }

    /// All entries of `folder` but its `wrapper`.
    fn add_entries(&mut self, folder: &Path, wrapper: Option<&Path>, top: &Top) -> Vec<Candidate> {
        let listed = fs::read_dir(folder)
            .and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
        let mut paths: Vec<PathBuf> = match listed {
            Ok(paths) => paths,
            Err(cause) => {
                let content = self.refuse(folder, FileError::at(folder)(cause));
                return vec![Candidate { path: folder.to_owned(), content }];
            }
        };
        paths.sort();
        if top.is_class && folder == top.path {
            for task in other_tasks::take_from(&mut paths, self.task) {
                self.pass_over(&task, PassedOver::OtherTask, Content::Clutter);
            }
        }
        let sources =
            paths.iter().filter(|path| language_by_name(path).is_some()).cloned().collect();
        let listing = Listing { top: top.path, sources };
        let mut entries = Vec::new();
        for path in paths.into_iter().filter(|path| Some(&**path) != wrapper) {
            let mut content = self.add_entry(&path, &listing, top);
            // A student's empty folder must not vanish. Deeper ones say nothing.
            if content == Content::Nothing && folder == top.path && !clutter::is_hidden(&path) {
                let reason = PassedOver::EmptyFolder;
                content = self.pass_over(&path, reason, Content::OtherFiles);
            }
            entries.push(Candidate { path, content });
        }
        entries
    }

    fn add_entry(&mut self, path: &Path, listing: &Listing, top: &Top) -> Content {
        if clutter::is_hidden(path) {
            let is_news = clutter::hides_a_source(path);
            return if is_news {
                self.pass_over(path, PassedOver::Hidden, Content::Clutter)
            } else {
                Content::Nothing
            };
        }
        if let Some(reason) = self.bad_link(path, top) {
            return self.pass_over(path, reason, Content::OtherFiles);
        }
        if path.is_dir() {
            return self.add_folder(path, top);
        }
        let opened = Submission::open(path);
        if opened.is_err()
            && let Some(own) = self.own_around(path, top)
        {
            return self.pass_over(&own, PassedOver::CallersOwn, Content::CallersFiles);
        }
        if is_archive(path) {
            return self.add_archive(path, top);
        }
        if path.is_file()
            && let Some(reason) = clutter::file(path, listing, self.task)
        {
            return self.pass_over(path, reason, Content::Clutter);
        }
        match opened {
            Ok(submission) => {
                self.found.submissions.push(submission);
                Content::Attempts
            }
            Err(JudgeError::UnknownLanguage(_)) => {
                self.pass_over(path, why_unknown(path), Content::OtherFiles)
            }
            Err(error) => self.refuse(path, error),
        }
    }

    fn add_folder(&mut self, path: &Path, top: &Top) -> Content {
        let anybodys =
            if clutter::is_named_by_a_tool(path) { Content::Clutter } else { Content::OtherFiles };
        if let Some(reason) = clutter::folder(path) {
            return self.pass_over(path, reason, anybodys);
        }
        match most(&self.add_entries(path, None, top)) {
            // A folder with a person's name shows a student, even if it holds only clutter.
            Content::Clutter => anybodys,
            content => content,
        }
    }

    fn add_archive(&mut self, path: &Path, top: &Top) -> Content {
        let owner = top.owner_of(path).unwrap_or_else(|| path.to_owned());
        let folder = match self.archives.unpack_for(&owner, path) {
            Ok(folder) => folder,
            Err(error) => return self.refuse(path, error),
        };
        let mut entries = self.add_entries(&folder, None, &Top::new(&folder, false));
        entries.extend(self.add_skipped(&folder, None, &folder));
        match most(&entries) {
            Content::Nothing => self.pass_over(path, PassedOver::EmptyArchive, Content::OtherFiles),
            content => content.max(Content::OtherFiles),
        }
    }

    /// Why `path` is a link that must not be followed.
    fn bad_link(&self, path: &Path, top: &Top) -> Option<PassedOver> {
        let in_archive = self.archives.link_target(path);
        if in_archive.is_none() && !path.is_symlink() {
            return None;
        }
        match in_archive.unwrap_or(path).canonicalize() {
            Err(_) => Some(PassedOver::LinkToNothing),
            // A student's link could point the compiler at any of the user's files.
            Ok(target) if !target.starts_with(&top.without_links) => Some(PassedOver::LinkOutside),
            Ok(target) if target.is_dir() => Some(PassedOver::LinkToFolder),
            Ok(target) if top.is_class && top.owner_of(&target) != top.owner_of(path) => {
                Some(PassedOver::LinkToAnothers)
            }
            Ok(_) => None,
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

    fn pass_over(&mut self, path: &Path, reason: PassedOver, content: Content) -> Content {
        self.found.passed_over.push((path.to_owned(), reason));
        content
    }

    fn refuse(&mut self, path: &Path, error: impl Into<JudgeError>) -> Content {
        self.found.unusable.push((path.to_owned(), error.into()));
        Content::Attempts
    }
}

fn most(entries: &[Candidate]) -> Content {
    entries.iter().map(|entry| entry.content).max().unwrap_or(Content::Nothing)
}

fn why_unknown(path: &Path) -> PassedOver {
    match &*path.extension().unwrap_or_default().to_string_lossy().to_lowercase() {
        "exe" if !cfg!(windows) => PassedOver::WindowsProgram,
        "rar" | "7z" | "tar" | "gz" | "tgz" | "bz2" | "xz" => PassedOver::OtherArchive,
        _ => PassedOver::UnknownLanguage,
    }
}
