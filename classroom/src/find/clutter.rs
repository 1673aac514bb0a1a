//! What tools leave among a student's files. None of it is an attempt at the task.

use std::fs;
use std::path::{Path, PathBuf};

use nile_judge::{Source, Submission, entries, pattern};
use nile_problem::{Language, ShortName, language_by_name};
use nile_suite::archive::is_archive;
use strum::VariantArray;
use walkdir::WalkDir;

use super::binary::{self, Binary};
use super::passed_over::PassedOver;
use super::sites;

const COMPILED_EXTENSIONS: [&str; 12] =
    ["class", "o", "obj", "a", "so", "dll", "lib", "gch", "pch", "pdb", "pyc", "rlib"];
const TOOL_FILES: [&str; 17] = [
    "pom.xml",
    "build.gradle",
    "settings.gradle",
    "gradlew",
    "gradlew.bat",
    "module-info.java",
    "package-info.java",
    "makefile",
    "cmakelists.txt",
    "cmakecache.txt",
    "cmake_install.cmake",
    "build.ninja",
    "cargo.toml",
    "cargo.lock",
    "pyvenv.cfg",
    "thumbs.db",
    "desktop.ini",
];
const TOOL_FOLDERS: [&str; 5] =
    ["CMakeFiles", "__pycache__", "site-packages", "node_modules", "__MACOSX"];
/// Where a program is put when it is built from sources elsewhere.
const OUTPUT_FOLDERS: [&str; 12] = [
    "bin", "build", "out", "output", "obj", "dist", "target", "Debug", "debug", "Release",
    "release", "x64",
];
const VENV_NAMES: [&str; 3] = ["venv", "env", "virtualenv"];
const VENV_PARTS: [&str; 7] = ["bin", "scripts", "lib", "lib64", "include", "share", "etc"];
/// These say nothing about which source a program came from.
const USUAL_PROGRAM_NAMES: [&str; 10] =
    ["a", "nile", "main", "sol", "solution", "grader", "program", "prog", "run", "test"];
const HELPER_SCRIPT_NAMES: [&str; 6] = ["run", "build", "make", "test", "check", "stress"];

/// What lies around a file.
pub(super) struct Listing<'p> {
    /// The folder that was given or unpacked. Nothing above it counts.
    pub(super) top: &'p Path,
    /// Those in the file's own folder.
    pub(super) sources: Vec<PathBuf>,
}

pub(super) fn is_hidden(path: &Path) -> bool {
    name(path).starts_with('.')
}

/// At any depth. macOS keeps notes on `nile.cpp` in `._nile.cpp`.
pub(super) fn hides_a_source(hidden: &Path) -> bool {
    let is_source = |path: &Path| {
        (language_by_name(path).is_some() || is_archive(path)) && !name(path).starts_with("._")
    };
    let inside = WalkDir::new(hidden).follow_root_links(false);
    inside.into_iter().flatten().any(|entry| is_source(entry.path()))
}

/// Whether it is clutter wherever it lies.
pub(super) fn is_nobodys(path: &Path, task: ShortName) -> bool {
    TOOL_FOLDERS.contains(&&*name(path))
        || is_from_the_attachment(path, &name(path).to_lowercase(), task)
}

/// Why the whole folder is clutter.
pub(super) fn folder(path: &Path) -> Option<PassedOver> {
    let has = |inner: &str| path.join(inner).exists();
    if TOOL_FOLDERS.contains(&&*name(path)) || name(path).ends_with(".dSYM") {
        return Some(PassedOver::ToolsFolder);
    }
    // A student may have run the tool in the folder that holds the solution.
    if sources_in(path).next().is_some()
        && !path.parent().is_some_and(|parent| is_part_of_venv(path, parent))
    {
        return None;
    }
    let is_whole_venv = || {
        is_venv(path) && entries(path).all(|entry| !entry.is_dir() || is_part_of_venv(&entry, path))
    };
    if path.parent().is_some_and(|parent| is_part_of_venv(path, parent)) || is_whole_venv() {
        return Some(PassedOver::VirtualEnvironment);
    }
    let is_cmakes =
        name(path).starts_with("cmake-build-") || (has("CMakeCache.txt") && !has("CMakeLists.txt"));
    let is_a_target = name(path) == "target"
        && ["CACHEDIR.TAG", "../Cargo.toml", "../pom.xml"].into_iter().any(has);
    (is_cmakes || is_a_target).then_some(PassedOver::BuildFolder)
}

/// Whether the folder has a name that tools choose, and so is not named for a student.
pub(super) fn is_named_by_a_tool(folder: &Path) -> bool {
    let name = name(folder);
    name.starts_with("cmake-build-")
        || [&TOOL_FOLDERS[..], &OUTPUT_FOLDERS, &VENV_NAMES]
            .iter()
            .any(|names| names.contains(&&*name))
}

/// Why the file is clutter.
pub(super) fn file(path: &Path, listing: &Listing, task: ShortName) -> Option<PassedOver> {
    let name = sites::own_name(path).to_lowercase();
    let (stem, extension) = name.rsplit_once('.').unwrap_or((&name, ""));
    if is_from_the_attachment(path, &name, task) {
        return Some(PassedOver::Attachment);
    }
    if TOOL_FILES.contains(&&*name) || extension == "iml" {
        return Some(PassedOver::ToolsFile);
    }
    if language_by_name(path).is_some() {
        return None;
    }
    if extension == "sh" && HELPER_SCRIPT_NAMES.contains(&stem) && !listing.sources.is_empty() {
        return Some(PassedOver::Script);
    }
    match binary::kind(path) {
        _ if COMPILED_EXTENSIONS.contains(&extension) => Some(PassedOver::Object),
        Some(Binary::Object) => Some(PassedOver::Object),
        Some(Binary::CoreDump) => Some(PassedOver::CoreDump),
        Some(Binary::Program) => has_its_source(path, listing).then_some(PassedOver::Program),
        None => None,
    }
}

fn is_from_the_attachment(path: &Path, name: &str, task: ShortName) -> bool {
    let is_script =
        name.ends_with(".sh") && (name.starts_with("compile") || name.starts_with("run_"));
    let is_statement = name.starts_with("statement") && name.ends_with(".pdf");
    // Some students write their function into the sample grader, or a whole program over it.
    let is_bare_grader = || {
        let call = pattern(r"([=(,:{]|return)\s*calculate_costs\s*\(");
        source_of(path)
            .is_some_and(|source| source.signature().is_none() && call.is_match(source.code()))
    };
    // Any other grader than the one from `nile start` could be a solution.
    let is_unchanged = |&(own, text): &(&str, &str)| {
        let is_same = |found: String| found.lines().eq(task.put_into(text).lines());
        own == name && fs::read_to_string(path).is_ok_and(is_same)
    };
    let functions = Language::VARIANTS.iter().flat_map(|language| &language.row().function);
    is_script
        || is_statement
        || ["nile.h", &format!("{task}.h"), "example.in", "example.out"].contains(&name)
        || (name == "grader.cpp" && is_bare_grader())
        || functions.flat_map(|files| files.beside_the_stub).any(is_unchanged)
}

fn source_of(path: &Path) -> Option<Source> {
    Source::of(&Submission::open(path).ok()?).ok()?
}

/// A program that only lies beside other people's sources is a submission.
fn has_its_source(program: &Path, listing: &Listing) -> bool {
    let is_output =
        |folder: &Path| folder != listing.top && OUTPUT_FOLDERS.contains(&&*name(folder));
    let Some(home) = program.ancestors().skip(1).find(|folder| !is_output(folder)) else {
        return false;
    };
    let in_src = || sources_in(&home.join("src")).collect::<Vec<_>>();
    if program.parent() != Some(home) {
        return !listing.sources.is_empty()
            || sources_in(home).next().is_some()
            || !in_src().is_empty();
    }
    let stem = program.file_stem().unwrap_or_default().to_string_lossy().to_lowercase();
    let names = [program.file_name(), program.file_stem()];
    let shares_name = |source: &Path| {
        language_by_name(source).is_some_and(|(_, stem)| {
            names.iter().flatten().any(|name| name.eq_ignore_ascii_case(stem))
        })
    };
    let (in_src, compiled_from) = (in_src(), binary::source_names(program));
    listing.sources.iter().chain(&in_src).any(|source| {
        USUAL_PROGRAM_NAMES.contains(&&*stem)
            || shares_name(source)
            || compiled_from.contains(&name(source))
    })
}

fn is_venv(folder: &Path) -> bool {
    let has = |inner: &&str| folder.join(inner).exists();
    ["pyvenv.cfg", "bin/activate", "Scripts/activate"].iter().any(has)
        || (VENV_NAMES.contains(&&*name(folder)) && ["bin", "lib", "Scripts"].iter().any(has))
}

fn is_part_of_venv(folder: &Path, parent: &Path) -> bool {
    VENV_PARTS.contains(&&*name(folder).to_lowercase()) && is_venv(parent)
}

fn sources_in(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    entries(folder).filter(|path| language_by_name(path).is_some() && !is_hidden(path))
}

fn name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}
