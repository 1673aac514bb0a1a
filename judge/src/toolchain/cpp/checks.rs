//! A C++ build that stops at undefined behaviour and tells the line.
//!
//! Clang's sanitizers start another process to name a line, which the sandbox forbids. So a program prints only addresses,
//! and `addr2line` names them afterwards.

use std::ffi::OsString;
use std::path::Path;

use crate::JudgeError;
use crate::error::CompileFailure;
use crate::program::{Program, SOURCE_STEM};
use crate::source::pattern;
use crate::toolchain::interface::Checks;
use crate::toolchain::tool::Tool;
use crate::worker::Worker;

pub(super) const WATCH: &str = include_str!("../../../assets/watch.cpp");
/// Optimising would take longer than it saves, and removes some faults. Fixed addresses need no map of the process.
const ALWAYS: [&str; 7] = ["-O0", "-gdwarf-4", "-g1", "-w", "-fno-pie", "-no-pie", "-fno-lto"];
/// The other checks report what does no harm on any judge.
const SANITIZERS: &str =
    "-fsanitize=address,signed-integer-overflow,bounds,shift,integer-divide-by-zero,return,vla-bound";
const MOST_ADDRESSES: usize = 200;

/// Which checks a build has. Each can fail on a source or a machine that the plain build is content with.
#[derive(Clone, Copy)]
pub(super) struct Level {
    has_sanitizers: bool,
    library: Checks,
}

impl Level {
    pub(super) fn highest(library: Checks) -> Self {
        Self { has_sanitizers: true, library }
    }

    /// What to try after the compiler has refused this level with `words`.
    pub(super) fn lower(self, words: &str) -> Option<Self> {
        let is_about_sanitizers = pattern("asan|ubsan|sanitiz|clang_rt").is_match(words);
        if self.library == Checks::Thorough && !(self.has_sanitizers && is_about_sanitizers) {
            Some(Self { library: Checks::Quick, ..self })
        } else {
            self.has_sanitizers.then_some(Self { has_sanitizers: false, ..self })
        }
    }

    /// The user's flags, without those that would undo the checks, and then the checks.
    pub(super) fn flags(self, users: &[OsString]) -> Vec<OsString> {
        let undoing = pattern("^(-static|-static-pie|-s|-pie|-fsanitize.*|-Werror.*)$");
        let kept = users.iter().filter(|flag| !undoing.is_match(&flag.to_string_lossy())).cloned();
        let library = if self.library == Checks::Thorough { "-D_GLIBCXX_DEBUG" } else { "-D_GLIBCXX_ASSERTIONS" };
        let own = ALWAYS.into_iter().chain([library]).chain(self.has_sanitizers.then_some(SANITIZERS));
        kept.chain(own.map(OsString::from)).collect()
    }
}

/// Replaces each address in `errors` by the lines of the source that it stands for, if there are any.
pub(super) fn with_lines(program: &Program, errors: &str, worker: &mut Worker) -> Result<String, JudgeError> {
    let frame = pattern(r"(?m)^ +#\d+ (0x[0-9a-f]{1,16})\n");
    let mut addresses: Vec<&str> = frame.captures_iter(errors).filter_map(|it| Some(it.get(1)?.as_str())).collect();
    addresses.sort_by_key(|address| (address.len(), *address));
    addresses.dedup();
    // The program's own addresses are the shortest.
    addresses.truncate(MOST_ADDRESSES);
    let Some(mut tool) = Tool::find(Path::new("addr2line"), "").ok().filter(|_| !addresses.is_empty()) else {
        return Ok(errors.to_owned());
    };
    let file = Path::new(&program.command[0]);
    tool.allow_libraries_of(&tool.path.clone(), worker)?;
    tool.access.allow(file);
    let options = [Path::new("--addresses"), Path::new("--inlines"), Path::new("--basenames"), Path::new("-e"), file];
    let command = tool.command(options.into_iter().chain(addresses.iter().map(Path::new)));
    let listing = match worker.compile(command, worker.workspace.new_folder()?.path(), &tool.access) {
        Ok(listing) => listing,
        Err(CompileFailure::Refused(_)) => return Ok(errors.to_owned()),
        Err(CompileFailure::Judge(error)) => return Err(error),
    };
    // Each address is repeated on a line, and its places follow.
    let places: Vec<&str> = listing.split("0x").skip(1).collect();
    let lines_of = |found: &regex_lite::Captures| {
        let places = addresses.iter().position(|address| **address == found[1]).and_then(|index| places.get(index));
        let own = places.into_iter().flat_map(|it| it.lines()).filter(|place| place.starts_with(SOURCE_STEM));
        own.map(|place| format!("    at {place}\n")).collect::<String>()
    };
    Ok(program.in_users_terms(&frame.replace_all(errors, lines_of)))
}
