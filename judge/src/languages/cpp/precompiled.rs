//! The cache's entry for one compiler and its flags: `bits/stdc++.h` precompiled, and the grader.
//!
//! GCC does not notice when a header has changed since it was precompiled. So an entry ends with a
//! stamp: the names of the headers, and a checksum of the size and time of each file that such a
//! name could mean. An entry counts only while its stamp holds.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use fs_err as fs;
use nile_problem::assets;
use nile_sandbox::Role;
use nile_suite::{Checksum, Staging, write_whole};

use super::checks::HELPER;
use super::dependencies;
use super::grader::{COUNTING_GRADER, LIBRARY, STAND_IN};
use super::installation::Installation;
use super::preamble::{self, ALL_HEADERS};
use crate::JudgeError;
use crate::execute::{ToolFailure, Worker};
use crate::languages::cache::{Cache, HeaderFor};
use crate::languages::stamps::describe_files;
use crate::languages::tool::Tool;

const HEADER: &str = "all.h";
/// GCC and Clang look for this when they are told to include [`HEADER`].
const PRECOMPILED: &str = "all.h.gch";
const STAMP: &str = "stamp";

#[derive(Clone)]
pub(super) struct Precompiled {
    purpose: HeaderFor,
    cache: Arc<Cache>,
    folder: PathBuf,
    header_folders: Vec<PathBuf>,
    /// Those that flags add, where a standard name may mean something else.
    users_folders: Vec<PathBuf>,
}

impl Precompiled {
    /// Where the entry is or will be. There is none for a compiler that cannot be told from
    /// another.
    pub(super) fn locate(
        cache: &Arc<Cache>,
        compiler: &Tool,
        flags: &[OsString],
        installation: &Installation,
    ) -> Option<Self> {
        let (version, identity) = (env!("CARGO_PKG_VERSION"), installation.identity()?);
        let programs =
            describe_files(installation.programs().into_iter().chain([compiler.path.clone()]));
        let sources = [assets::HEADER, assets::GRADER, COUNTING_GRADER, STAND_IN];
        let key = format!("{version} {flags:?} {identity} {programs} {sources:?}");
        // A header that the flags force in would come before ours.
        (!installation.forces_headers()).then(|| Self {
            purpose: HeaderFor::Judging,
            cache: Arc::clone(cache),
            folder: folder_for(cache, &key),
            header_folders: installation.header_folders().map(Path::to_owned).collect(),
            users_folders: installation.added_header_folders().map(Path::to_owned).collect(),
        })
    }

    /// The entry of the same compiler for a build with checks, which also has their helper.
    pub(super) fn for_checks(&self, flags: &[OsString], helper_source: &str) -> Self {
        let key = format!("{:?} {flags:?} {helper_source}", self.folder.file_name());
        Self { purpose: HeaderFor::Checks, folder: folder_for(&self.cache, &key), ..self.clone() }
    }

    /// What is kept of the grader's folder.
    fn objects(&self) -> &'static [&'static str] {
        if self.purpose == HeaderFor::Checks { &[LIBRARY, HELPER] } else { &[LIBRARY] }
    }

    /// Whether `source` compiles to the same program with the header as without.
    pub(super) fn suits(&self, source: &[u8]) -> bool {
        let is_replaced = |name: &String| {
            let mut files =
                self.users_folders.iter().filter_map(|folder| fs::read(folder.join(name)).ok());
            files.any(|text| text != assets::HEADER.as_bytes())
        };
        preamble::headers(source).is_some_and(|names| !names.iter().any(is_replaced))
    }

    /// Whether the entry is complete and up to date. It has no header if the compiler refused to
    /// make one.
    fn is_valid(&self) -> bool {
        let Ok(stamp) = fs::read_to_string(self.folder.join(STAMP)) else { return false };
        self.stamp(stamp.lines().skip(1).collect()) == stamp
    }

    /// Copies the grader into `grader_folder`, if the entry has it.
    pub(super) fn take_grader(&self, grader_folder: &Path) -> bool {
        let take = |name: &&str| fs::copy(self.folder.join(name), grader_folder.join(name)).is_ok();
        let is_taken = self.is_valid() && self.objects().iter().all(take);
        Cache::mark_as_used(&self.folder);
        is_taken
    }

    /// The file to force in, and its precompiled form. The cache remembers if they are missing.
    pub(super) fn header(&self) -> Option<[PathBuf; 2]> {
        if !self.is_valid() {
            self.cache.set_missed(self.purpose, true);
            return None;
        }
        let files = [HEADER, PRECOMPILED].map(|name| self.folder.join(name));
        files[1].exists().then_some(files)
    }

    pub(super) fn discard(&self) {
        let _ = fs::remove_file(self.folder.join(STAMP));
    }

    /// Makes the entry, unless it is there or another process is writing to the cache.
    pub(super) fn build(
        &self,
        compiler: &Tool,
        flags: &[OsString],
        grader_folder: &Path,
        worker: &mut Worker,
    ) -> Result<(), JudgeError> {
        if let Some(_lock) = self.cache.lock()
            && !self.is_valid()
        {
            let _ = fs::remove_dir_all(&self.folder);
            if self.cache.make_room(Role::Compiler.most_output_bytes())
                && let Err(error) = self.fill(compiler.clone(), flags, grader_folder, worker)
            {
                let _ = fs::remove_dir_all(&self.folder);
                return Err(error);
            }
        }
        self.cache.set_missed(self.purpose, false);
        Ok(())
    }

    fn fill(
        &self,
        mut compiler: Tool,
        flags: &[OsString],
        grader_folder: &Path,
        worker: &mut Worker,
    ) -> Result<(), JudgeError> {
        let staging = Staging::inside(&self.folder)?;
        let (scratch, header) = (staging.path(), self.folder.join(HEADER));
        // Clang remembers the header's path, so it is compiled where it stays.
        fs::write(
            &header,
            format!(
                "#if __has_include(<{ALL_HEADERS}>)\n#include \
                 <{ALL_HEADERS}>\n#else\n{STAND_IN}#endif\n"
            ),
        )?;
        compiler.access.allow(&header);
        // With -c, flags that are meant for the linker do not start it. Warnings stay on, since
        // -Werror makes them part of the verdict.
        let own = ["-c", "-MD", "-MF", "dependencies", "-o", PRECOMPILED, "-x", "c++-header"]
            .map(OsString::from);
        let (mut headers, mut made) = (Vec::new(), self.objects().to_vec());
        match compiler.run(flags.iter().chain(&own).chain([&header.into()]), scratch, worker) {
            Ok(()) => {
                if let Some(files) = dependencies::read(&scratch.join("dependencies")) {
                    headers = files;
                    made.push(PRECOMPILED);
                }
            }
            // The entry stays without a header, so that this is not tried after every run.
            Err(ToolFailure::Refused(_) | ToolFailure::OverLimit(..) | ToolFailure::Failed(_)) => {}
            Err(ToolFailure::Judge(error)) => return Err(error),
        }
        for name in self.objects() {
            fs::copy(grader_folder.join(name), scratch.join(name))?;
        }
        // A power cut must not leave a stamp for files that are not on the disk.
        for name in &made {
            File::open(scratch.join(name))?.sync_all()?;
        }
        staging.place(&[], &made)?;
        let names = headers.iter().map(|file| self.name_of(file)).chain([ALL_HEADERS, "vector"]);
        Ok(write_whole(&self.folder.join(STAMP), self.stamp(names.collect()).as_bytes())?)
    }

    /// How an `#include` names the file. It stays absolute if no folder of headers holds it.
    fn name_of<'a>(&self, file: &'a str) -> &'a str {
        let names = self
            .header_folders
            .iter()
            .filter_map(|folder| Path::new(file).strip_prefix(folder).ok()?.to_str());
        names.min_by_key(|name| name.len()).unwrap_or(file)
    }

    fn stamp(&self, names: BTreeSet<&str>) -> String {
        let own = [HEADER, PRECOMPILED, LIBRARY, HELPER].map(|name| self.folder.join(name));
        let headers = names
            .iter()
            .flat_map(|name| self.header_folders.iter().map(move |folder| folder.join(name)));
        let checksum = Checksum::of(describe_files(own.into_iter().chain(headers)).as_bytes());
        names.iter().fold(format!("{checksum}\n"), |stamp, name| stamp + name + "\n")
    }
}

fn folder_for(cache: &Cache, key: &str) -> PathBuf {
    cache.folder().join(format!("{:.32}", Checksum::of(key.as_bytes())))
}
