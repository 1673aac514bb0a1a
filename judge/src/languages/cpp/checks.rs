//! A C++ build that stops at undefined behaviour and tells the line.
//!
//! Clang's sanitizers start another process to name a line, which the sandbox forbids. So a program
//! prints only addresses, and `addr2line` names them afterwards.

use std::ffi::OsString;
use std::path::Path;
use std::sync::PoisonError;

use fs_err as fs;

use super::installation::is_the_systems;
use crate::JudgeError;
use crate::execute::{Program, SOURCE_STEM, ToolFailure, Worker};
use crate::languages::interface::Checks;
use crate::languages::tool::Tool;
use crate::submission::pattern;

/// As in `assets/watch.cpp`, except on Windows, where a stack grows more slowly.
pub(super) const STACK_BYTES: u64 = if cfg!(windows) { 64 << 20 } else { 256 << 20 };
const WATCH: &str = if cfg!(windows) {
    include_str!("../../../assets/watch_windows.cpp")
} else {
    include_str!("../../../assets/watch.cpp")
};
const ARITHMETIC_CHECKS: &str = include_str!("../../../assets/arithmetic_checks.cpp");
const ALLOCATION: &str = include_str!("../../../assets/allocation.cpp");
/// The judge's own part of the program.
pub(super) const HELPER: &str = "watch.o";
const EMPTY_LIBRARY: &str = "!<arch>\n";
/// Optimising would take longer than it saves, and removes some faults.
const ALWAYS: [&str; 5] = ["-O0", "-gdwarf-4", "-g1", "-w", "-fno-lto"];
/// They need no map of the process. `assets/watch_windows.cpp` knows this base, and macOS allows
/// none.
const FIXED_ADDRESSES: &[&str] = if cfg!(windows) {
    &["-Wl,--image-base,0x400000"]
} else if cfg!(target_os = "macos") {
    &[]
} else {
    &["-fno-pie", "-no-pie"]
};
/// The other checks report what does no harm on any judge.
const ARITHMETIC: &str =
    "-fsanitize=signed-integer-overflow,bounds,shift,integer-divide-by-zero,return,vla-bound";
/// For libc++ 18 and later.
const LIBCPP_CHECKS: &str = "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG";
const MOST_ADDRESSES: usize = 200;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Sanitizers {
    All,
    /// With `assets/arithmetic_checks.cpp` in place of the sanitizers' libraries.
    Arithmetic,
    None,
}

/// Which checks a build has. Each can fail on a source or a machine that the plain build is content
/// with.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Level {
    sanitizers: Sanitizers,
    pub(super) library: Checks,
}

impl Level {
    pub(super) fn highest(library: Checks) -> Self {
        Self { sanitizers: Sanitizers::All, library }
    }

    /// What to try after the compiler has refused this level with `words`.
    pub(super) fn lower(self, words: &str) -> Option<Self> {
        let is_about_sanitizers = pattern("asan|ubsan|sanitiz|clang_rt").is_match(words);
        match self.sanitizers {
            Sanitizers::All if is_about_sanitizers => {
                Some(Self { sanitizers: Sanitizers::Arithmetic, ..self })
            }
            Sanitizers::Arithmetic if is_about_sanitizers => {
                Some(Self { sanitizers: Sanitizers::None, ..self })
            }
            _ if self.library == Checks::Thorough => Some(Self { library: Checks::Quick, ..self }),
            Sanitizers::None => None,
            _ => Some(Self { sanitizers: Sanitizers::None, ..self }),
        }
    }

    /// The user's flags, without those that would undo the checks, and then the checks.
    pub(super) fn flags(self, users: &[OsString]) -> Vec<OsString> {
        let undoing = pattern("^(-static|-static-pie|-s|-pie|-fsanitize.*|-Werror.*)$");
        let kept = users.iter().filter(|flag| !undoing.is_match(&flag.to_string_lossy())).cloned();
        let library: &[&str] = match self.library {
            Checks::Thorough => &["-D_GLIBCXX_DEBUG", LIBCPP_CHECKS],
            Checks::Quick => &["-D_GLIBCXX_ASSERTIONS", LIBCPP_CHECKS],
            Checks::Forgiving => &[],
        };
        let sanitizers: &[&str] = match self.sanitizers {
            Sanitizers::All if self.library == Checks::Forgiving => {
                &["-fsanitize=address", "-fsanitize-recover=address", ARITHMETIC]
            }
            Sanitizers::All => &["-fsanitize=address", ARITHMETIC],
            Sanitizers::Arithmetic => &[ARITHMETIC],
            Sanitizers::None => &[],
        };
        let own = [&ALWAYS, FIXED_ADDRESSES, library, sanitizers].concat();
        kept.chain(own.into_iter().map(OsString::from)).collect()
    }

    /// That of [`HELPER`].
    pub(super) fn helper_source(self) -> String {
        let added = match self.sanitizers {
            Sanitizers::All => ALLOCATION,
            Sanitizers::Arithmetic => ARITHMETIC_CHECKS,
            Sanitizers::None => "",
        };
        [WATCH, added].concat()
    }

    /// Compiles [`HELPER`] in `grader_folder`, and gives the flags that it needs for linking.
    pub(super) fn compile_helper(
        self,
        compiler: &Tool,
        grader_folder: &Path,
        worker: &mut Worker,
    ) -> Result<Vec<OsString>, ToolFailure> {
        fs::write(grader_folder.join("watch.cpp"), self.helper_source())?;
        let arguments = ["-w", "-std=gnu++11", "-c", "watch.cpp", "-o", HELPER];
        compiler.run(arguments, grader_folder, worker)?;
        if self.sanitizers != Sanitizers::Arithmetic {
            return Ok(Vec::new());
        }
        // GCC always asks the linker for this library.
        fs::write(grader_folder.join("libubsan.a"), EMPTY_LIBRARY)?;
        Ok(vec!["-L".into(), grader_folder.into()])
    }
}

/// Replaces each address in `errors` by the lines of the source that it stands for, if there are
/// any.
pub(super) fn with_lines(
    compiler: &Tool,
    program: &Program,
    errors: &str,
    worker: &mut Worker,
) -> Result<String, JudgeError> {
    let frame = pattern(r"(?m)^ +#\d+ (0x[0-9a-f]{1,16})\n");
    let mut known = program.places.lock().unwrap_or_else(PoisonError::into_inner);
    let mut addresses: Vec<&str> =
        frame.captures_iter(errors).filter_map(|found| Some(found.get(1)?.as_str())).collect();
    addresses.retain(|&address| !known.contains_key(address));
    addresses.sort_by_key(|address| (address.len(), *address));
    addresses.dedup();
    // The program's own addresses are the shortest.
    addresses.truncate(MOST_ADDRESSES);
    if !addresses.is_empty() {
        let Some(listing) = list_places(compiler, program, &addresses, worker)? else {
            return Ok(errors.to_owned());
        };
        // Each address is repeated on a line, and its places follow.
        for (&address, places) in addresses.iter().zip(listing.split("0x").skip(1)) {
            let own = places.lines().filter(|place| place.starts_with(SOURCE_STEM));
            known
                .insert(address.to_owned(), own.map(|place| format!("    at {place}\n")).collect());
        }
    }
    let lines_of = |found: &regex_lite::Captures| known.get(&found[1]).cloned().unwrap_or_default();
    Ok(program.in_users_terms(&frame.replace_all(errors, lines_of)))
}

/// What `addr2line` says, if it is there and works.
fn list_places(
    compiler: &Tool,
    program: &Program,
    addresses: &[&str],
    worker: &mut Worker,
) -> Result<Option<String>, JudgeError> {
    let Ok(mut tool) = compiler.companion("addr2line") else { return Ok(None) };
    if !is_the_systems(&tool.path) {
        tool.allow_libraries_of(&tool.path.clone(), worker)?;
    }
    let file = Path::new(&program.command[0]);
    tool.access.allow(file);
    let options = ["--addresses", "--inlines", "--basenames", "-e"].map(Path::new);
    let command =
        tool.command(options.into_iter().chain([file]).chain(addresses.iter().map(Path::new)));
    match worker.run_tool(command, worker.workspace.new_folder()?.path(), &tool.access) {
        Ok(listing) => Ok(Some(listing)),
        Err(ToolFailure::Refused(_) | ToolFailure::OverLimit(..) | ToolFailure::Failed(_)) => {
            Ok(None)
        }
        Err(ToolFailure::Judge(error)) => Err(error),
    }
}
