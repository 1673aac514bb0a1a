//! What a C++ compiler reads, and what its programs load, in the compiler's own words.
//!
//! The compiler's path says nothing about that: it may be a wrapper, and flags add folders. So GCC
//! and Clang are asked for their header folders (`-E -v`) and for the commands that they would run
//! (`-###`).

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::{env, fs};

use nile_sandbox::TOOL_PATHS;

use crate::JudgeError;
use crate::execute::{Access, ToolFailure, Worker, outside_system};
use crate::languages::tool::{Tool, locate, search_path};
use crate::submission::native;

#[derive(Clone, Default)]
pub(super) struct Installation {
    /// The compiler's answer to `-E -v`.
    preprocessing: String,
    /// Its answer to `-###`.
    building: String,
    commands: Vec<Vec<String>>,
}

impl Installation {
    /// Also gives `compiler` access to all that it names.
    pub(super) fn of(
        compiler: &mut Tool,
        flags: &[OsString],
        worker: &mut Worker,
    ) -> Result<Self, JudgeError> {
        // The answers serve the sandbox and the cache, and Windows has neither.
        if cfg!(windows) {
            return Ok(Self::default());
        }
        // A wrapper may find the real compiler through either of these.
        compiler.access.set("PATH", search_path());
        compiler.access.set("HOME", env::home_dir().unwrap_or_default());
        let mut environment = compiler.access.environment();
        environment.push(("LD_LIBRARY_PATH".into(), compiler.library_path.clone()));
        let mut ask = |question: &[&str]| {
            let question = question.iter().chain(&["-x", "c++", "/dev/null"]).map(OsString::from);
            match worker.ask_tool(
                compiler.command(flags.iter().cloned().chain(question)),
                environment.clone(),
            ) {
                Ok(answer) => Ok(answer),
                // If the compiler is broken, compiling will show that more clearly.
                Err(
                    ToolFailure::Refused(_) | ToolFailure::OverLimit(..) | ToolFailure::Failed(_),
                ) => Ok(String::new()),
                Err(ToolFailure::Judge(error)) => Err(error),
            }
        };
        let (preprocessing, building) = (ask(&["-E", "-v"])?, ask(&["-###"])?);
        let commands = building
            .lines()
            .filter(|line| line.starts_with(' '))
            .filter_map(shlex::split)
            .collect();
        let installation = Self { preprocessing, building, commands };
        installation.open_to(compiler, worker)?;
        Ok(installation)
    }

    /// For compiled programs: the libraries that they were linked with, and not the system's older
    /// ones.
    pub(super) fn runtime(&self) -> Access {
        let mut access = Access::default();
        for folder in self.library_folders() {
            access.load_libraries_from(folder);
        }
        for loader in self
            .values_of("-dynamic-linker")
            .chain(self.values_of("--dynamic-linker"))
            .map(Path::new)
        {
            if let Some(folder) = loader.parent() {
                access.allow_shared_libraries(folder);
            }
        }
        access
    }

    pub(super) fn is_clang(&self) -> bool {
        self.preprocessing.contains("clang version")
    }

    /// The compiler's version and all the settings that it derives from its flags, if it has told
    /// them.
    pub(super) fn identity(&self) -> Option<&str> {
        (!self.commands.is_empty() && self.header_folders().next().is_some())
            .then_some(&self.preprocessing)
    }

    /// The programs, libraries and objects that go into every program.
    pub(super) fn files(&self) -> BTreeSet<PathBuf> {
        let mut files = self.programs();
        files.extend(self.named_files().map(Path::to_owned));
        for name in self.values_of("-l") {
            // The plain `.so` of the C library is only a script for the linker.
            for extension in ["a", "so", "so.6"] {
                let library = format!("lib{name}.{extension}");
                files.extend(self.library_folders().map(|folder| folder.join(&library)));
            }
        }
        files.iter().flat_map(|file| file.canonicalize()).collect()
    }

    pub(super) fn forces_headers(&self) -> bool {
        self.words().any(|word| word.starts_with("-include") || word.starts_with("-imacros"))
    }

    /// By the flags or by a wrapper, and not by the compiler itself.
    pub(super) fn added_header_folders(&self) -> impl Iterator<Item = &Path> {
        ["-I", "-iquote", "-isystem", "-idirafter"]
            .into_iter()
            .flat_map(|option| self.values_of(option))
            .map(Path::new)
    }

    fn open_to(&self, compiler: &mut Tool, worker: &mut Worker) -> Result<(), JudgeError> {
        allow_wrapped(&compiler.path, &mut compiler.access);
        // The first may be a link to a program such as ccache, which the real compiler never names.
        let programs = [compiler.path.clone()].into_iter().chain(self.programs());
        for program in programs.filter(|program| !is_the_systems(program)) {
            compiler.access.allow(&program);
            compiler.allow_libraries_of(&program, worker)?;
        }
        for folder in self.header_folders() {
            compiler.access.allow_headers(folder, &worker.workspace.private);
        }
        let folders: BTreeSet<PathBuf> = self
            .program_folders()
            .chain(self.library_folders())
            .filter_map(outside_system)
            .collect();
        for folder in &folders {
            compiler.access.allow_binaries(folder);
        }
        for file in self.named_files() {
            compiler.access.allow(file);
        }
        Ok(())
    }

    fn named_files(&self) -> impl Iterator<Item = &Path> {
        let values = self.words().map(|word| word.split_once('=').map_or(word, |(_, value)| value));
        let settings = ["Reading specs from ", "Configuration file: "]
            .into_iter()
            .flat_map(|label| self.labelled(label));
        let files = self.words().chain(values).chain(settings).map(Path::new);
        files.filter(|file| file.is_absolute() && file.is_file())
    }

    /// In the order that they are searched.
    pub(super) fn header_folders(&self) -> impl Iterator<Item = &Path> {
        let lines =
            self.preprocessing.lines().skip_while(|line| !line.ends_with("search starts here:"));
        let listed = lines
            .take_while(|&line| line != "End of search list.")
            .filter_map(|line| line.strip_prefix(' '));
        listed.map(Path::new).filter(|folder| folder.is_absolute())
    }

    /// The driver, and all that it starts. GCC does not name the linker.
    pub(super) fn programs(&self) -> BTreeSet<PathBuf> {
        let started =
            self.commands.iter().filter_map(|command| command.first()).map(String::as_str);
        let mut programs: BTreeSet<PathBuf> = started
            .chain(self.labelled("COLLECT_GCC="))
            .chain(["ld"])
            .filter_map(|name| locate(name.as_ref()))
            .collect();
        programs.extend(self.program_folders().filter_map(|folder| locate(&folder.join("ld"))));
        programs
    }

    fn program_folders(&self) -> impl Iterator<Item = &Path> {
        self.labelled("COMPILER_PATH=").flat_map(|path| path.split(':')).map(Path::new)
    }

    fn library_folders(&self) -> impl Iterator<Item = &Path> {
        let folders =
            self.values_of("-rpath").flat_map(|path| path.split(':')).chain(self.values_of("-L"));
        let named = self
            .words()
            .map(Path::new)
            .filter(|word| word.extension().is_some_and(|end| end == "so"));
        folders
            .map(Path::new)
            .chain(named.filter_map(Path::parent))
            .filter(|folder| folder.is_absolute())
    }

    fn words(&self) -> impl Iterator<Item = &str> {
        self.commands.iter().flatten().map(String::as_str)
    }

    /// Takes `-Lvalue`, `-L=value` and `-L value`.
    fn values_of(&self, option: &str) -> impl Iterator<Item = &str> {
        let with_next = self.words().zip(self.words().skip(1).chain([""]));
        with_next.filter_map(move |(word, next)| match word.strip_prefix(option)? {
            "" => Some(next),
            joined => Some(joined.trim_start_matches('=')),
        })
    }

    fn labelled(&self, label: &str) -> impl Iterator<Item = &str> {
        self.building.lines().filter_map(move |line| line.strip_prefix(label))
    }
}

pub(super) fn is_the_systems(program: &Path) -> bool {
    outside_system(program)
        .is_none_or(|program| TOOL_PATHS.iter().any(|open| program.starts_with(open)))
}

/// A wrapper script may call its neighbours. It gets those that it names, and not the user's other
/// scripts.
fn allow_wrapped(wrapper: &Path, access: &mut Access) {
    let Some(wrapper) = wrapper.canonicalize().ok().filter(|wrapper| !native::is_program(wrapper))
    else {
        return;
    };
    let text = fs::read_to_string(&wrapper).unwrap_or_default();
    let words: BTreeSet<&str> =
        text.split(|sign: char| sign.is_whitespace() || "/\"';()".contains(sign)).collect();
    let is_named = |file: &Path| words.iter().any(|word| !word.is_empty() && file.ends_with(word));
    if let Some(folder) = wrapper.parent() {
        access.allow_files(folder, is_named);
    }
}
