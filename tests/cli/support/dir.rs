//! A temporary folder to run the programs in.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use nile_judge::stand_in::small_tests;
use nile_problem::text;
use nile_suite::Checksum;
use tempfile::TempDir;

use super::ran::Ran;
use super::shared;

/// Its path has a space in it, so that every test covers such paths.
pub(crate) struct TestDir(TempDir);

impl TestDir {
    pub(crate) fn new() -> Self {
        let dir = Self(TempDir::with_prefix("nile test ").unwrap());
        fs::create_dir(dir.path("tmp")).unwrap();
        dir
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
        self
    }

    #[track_caller]
    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The `suite.json` in `folder`.
    pub(crate) fn manifest(&self, folder: &str) -> serde_json::Value {
        serde_json::from_str(&self.read(&format!("{folder}/suite.json"))).unwrap()
    }

    /// A command line whose first word is one of the five programs, or else any program.
    pub(crate) fn command(&self, line: &str) -> Command {
        let words = for_this_back_end(shlex::split(line).unwrap());
        let ours = Path::new(env!("CARGO_BIN_EXE_nile"))
            .with_file_name(&words[0])
            .with_extension(std::env::consts::EXE_EXTENSION);
        let mut command = Command::new(if ours.is_file() { ours } else { words[0].clone().into() });
        command
            .args(&words[1..])
            .current_dir(self.0.path())
            .env("TMPDIR", self.path("tmp"))
            .env("XDG_CACHE_HOME", cache_for(&words))
            .env("LANGUAGE", "en")
            // It goes by the clock, so only its own tests turn it on.
            .env("NILE_SEARCH_SECONDS", "0")
            .env_remove("CLICOLOR_FORCE");
        command
    }

    #[track_caller]
    pub(crate) fn run(&self, line: &str) -> Ran {
        Ran::of(&mut self.command(line))
    }

    #[track_caller]
    pub(crate) fn feed(&self, line: &str, input: impl AsRef<[u8]>) -> Ran {
        Ran::fed(&mut self.command(line), input.as_ref().to_vec())
    }

    /// A stored suite of format 1.
    pub(crate) fn stored_suite(&self, folder: &str) -> &Self {
        self.stored("format-1", folder)
    }

    /// Subtasks 1, 3 and 5 for 10, 25 and 50 points, with 1 s and 256 MiB, and 5 s for Python. It has
    /// six tests and three solutions.
    pub(crate) fn own_contest(&self, folder: &str) -> &Self {
        self.stored("format-2", folder)
    }

    /// Puts the package of [`Self::own_contest`] into a folder with the name of its format, and gives
    /// what the export has printed.
    pub(crate) fn own_package(&self, format: &str) -> Ran {
        let made = shared::own_package(format);
        self.run(&format!("cp -RP {:?} .", made.join(format))).exits(0);
        let [out, err] = ["out", "err"].map(|name| fs::read_to_string(made.join(name)).unwrap());
        Ran {
            status: Some(0),
            #[cfg(unix)]
            signal: None,
            out,
            err,
        }
    }

    /// A copy of a folder in `tests/stored`.
    pub(crate) fn stored(&self, stored: &str, folder: &str) -> &Self {
        for (name, file) in files_in(&super::in_repository(&format!("tests/stored/{stored}"))) {
            self.write(&format!("{folder}/{name}"), fs::read(file).unwrap());
        }
        self
    }

    /// The default suite. Its files may be removed, but never written to.
    pub(crate) fn default_suite(&self, folder: &str) -> &Self {
        fs::create_dir_all(self.path(folder).join("tests")).unwrap();
        for (name, file) in files_in(&shared::default_build().join("nile-suite")) {
            let own = self.path(folder).join(name);
            if fs::hard_link(&file, &own).is_err() {
                fs::copy(file, own).unwrap();
            }
        }
        self
    }

    /// Writes `NAME.in` and its answers, `NAME.ans`.
    pub(crate) fn test(&self, name: &str, input: &str) -> &Self {
        let answers = nile_solver::solve(&text::read_input(input.as_bytes()).unwrap());
        self.write(&format!("{name}.in"), input)
            .write(&format!("{name}.ans"), text::answer_bytes(&answers))
    }

    /// One small test for each subtask, and the sample, in someone else's layout.
    pub(crate) fn small_suite(&self, folder: &str) -> &Self {
        for (index, instance) in small_tests().iter().enumerate() {
            let input = text::input_bytes(instance);
            self.test(&format!("{folder}/{index}"), str::from_utf8(&input).unwrap());
        }
        self
    }

    /// Makes the program `name`, which runs its arguments as if the kernel answered `calls` with
    /// `error`.
    #[cfg(target_os = "linux")]
    pub(crate) fn refusing_calls(&self, name: &str, calls: &[&str], error: &str) -> &Self {
        let refusal = |call| {
            format!(
                "#ifdef {call}
                BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, {call}, 0, 1), BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | {error}),
                #endif\n"
            )
        };
        let source = r"
            #include <linux/filter.h>
            #include <linux/seccomp.h>
            #include <errno.h>
            #include <sys/prctl.h>
            #include <sys/syscall.h>
            #include <unistd.h>
            int main(int, char **argv) {
                sock_filter code[] = {
                    BPF_STMT(BPF_LD | BPF_W | BPF_ABS, 0),
                    REFUSALS
                    BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
                };
                sock_fprog filter = {sizeof code / sizeof *code, code};
                return prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) || prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter) || execv(argv[1], argv + 1);
            }";
        let source = source.replace("REFUSALS", &calls.iter().map(refusal).collect::<String>());
        self.feed(&format!("g++ -xc++ - -o {name}"), source).exits(0);
        self
    }

    /// Every file under `folder`, by its path there.
    pub(crate) fn snapshot(&self, folder: &str) -> BTreeMap<String, Checksum> {
        let files = files_in(&self.path(folder)).into_iter();
        files.map(|(name, file)| (name, Checksum::of(&fs::read(file).unwrap()))).collect()
    }

    pub(crate) fn names_in(&self, folder: &str) -> Vec<String> {
        let entries = fs::read_dir(self.path(folder)).unwrap();
        let mut names: Vec<String> = entries
            .map(|entry| entry.unwrap().file_name().to_string_lossy().into_owned())
            .collect();
        names.sort();
        names
    }
}

/// Each with its path inside `folder`.
fn files_in(folder: &Path) -> Vec<(String, PathBuf)> {
    let mut files = Vec::new();
    for entry in walkdir::WalkDir::new(folder) {
        let path = entry.unwrap().into_path();
        if path.is_file() {
            let name = path.strip_prefix(folder).unwrap().to_string_lossy().replace('\\', "/");
            files.push((name, path));
        }
    }
    files
}

/// Where a subcommand stands that runs solutions.
fn judging_subcommand(words: &[String]) -> Option<usize> {
    let subcommands = ["judge", "run", "stress", "verify", "harden", "export"];
    let is_one = |pair: &[String]| pair[0].ends_with("nile") && subcommands.contains(&&*pair[1]);
    words.windows(2).position(is_one).map(|place| place + 1)
}

/// With `NILE_BACKEND=unix` there is no sandbox, and every call that runs solutions must say that
/// it does without.
fn for_this_back_end(mut words: Vec<String>) -> Vec<String> {
    if let Some(place) = judging_subcommand(&words)
        && !nile_judge::has_sandbox()
        && !words.iter().any(|word| word == "--no-sandbox")
    {
        words.insert(place + 1, "--no-sandbox".to_owned());
    }
    words
}

/// Calls with the usual compiler share a cache. Any other has none, so it leaves no work behind.
fn cache_for(words: &[String]) -> PathBuf {
    let options = ["--compiler", "--flags", "--extra-flags", "--no-solutions"];
    let is_unusual = words.iter().any(|word| options.iter().any(|option| word.starts_with(option)));
    if judging_subcommand(words).is_none() || is_unusual {
        "/dev/null".into()
    } else {
        shared::cache()
    }
}
