//! A scratch folder to run the programs in, and what came of a run.

use std::collections::BTreeMap;
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use nile_suite::Checksum;
use tempfile::TempDir;

pub(crate) const SAMPLE: &str = nile_problem::assets::SAMPLE_INPUT;
pub(crate) const SAMPLE_ANSWERS: &str = "16\n11\n23\n";
pub(crate) const FRAME: &str = "p3Xk9QmZ0aB7cD1eF2gH4iJ5kL6mN8oP";

pub(crate) fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub(crate) fn utf16(text: &str) -> Vec<u8> {
    format!("\u{feff}{}", text.replace('\n', "\r\n"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect()
}

#[derive(Debug)]
pub(crate) struct Ran {
    pub(crate) status: Option<i32>,
    pub(crate) out: String,
    pub(crate) err: String,
}

impl From<Output> for Ran {
    fn from(Output { status, stdout, stderr }: Output) -> Self {
        Self {
            status: status.code(),
            out: String::from_utf8(stdout).unwrap(),
            err: String::from_utf8(stderr).unwrap(),
        }
    }
}

impl Ran {
    #[track_caller]
    pub(crate) fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "{:.2000}\n{}", self.out, self.err);
        self
    }

    #[track_caller]
    pub(crate) fn prints(self, text: &str) -> Self {
        assert!(self.out.contains(text), "{text:?} is not in:\n{:.5000}", self.out);
        self
    }

    #[track_caller]
    pub(crate) fn says(self, text: &str) -> Self {
        assert!(self.err.contains(text), "{text:?} is not in:\n{}", self.err);
        self
    }

    #[cfg(target_os = "linux")]
    #[track_caller]
    pub(crate) fn json(self) -> serde_json::Value {
        serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("{self:?}"))
    }
}

/// A zip archive with exactly these names, in this order.
pub(crate) fn zipped(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, content) in entries {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// `bytes` with each `old` replaced by `new`, which is as long.
pub(crate) fn patched(mut bytes: Vec<u8>, old: &[u8], new: &[u8]) -> Vec<u8> {
    let places: Vec<usize> =
        (0..bytes.len()).filter(|&place| bytes[place..].starts_with(old)).collect();
    assert!(!places.is_empty());
    places.into_iter().for_each(|place| bytes[place..place + old.len()].copy_from_slice(new));
    bytes
}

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
            // No cache, unless a test asks for one.
            .env("XDG_CACHE_HOME", "/dev/null")
            .env_remove("CLICOLOR_FORCE");
        command
    }

    pub(crate) fn run(&self, line: &str) -> Ran {
        self.feed(line, "")
    }

    pub(crate) fn feed(&self, line: &str, input: impl AsRef<[u8]>) -> Ran {
        assert_cmd::Command::from_std(self.command(line))
            .write_stdin(input.as_ref())
            .output()
            .unwrap()
            .into()
    }

    /// Writes `NAME.in` and its answers, `NAME.ans`.
    pub(crate) fn test(&self, name: &str, input: &str) -> &Self {
        self.write(&format!("{name}.in"), input)
            .write(&format!("{name}.ans"), self.feed("solver", input).exits(0).out)
    }

    /// One small test for each subtask, and the sample, in someone else's layout.
    pub(crate) fn small_suite(&self, folder: &str) -> &Self {
        for subtask in 1..=7 {
            let q = if subtask < 6 { 5 } else { 20 };
            self.test(
                &format!("{folder}/{subtask}"),
                &self
                    .run(&format!("gen --subtask {subtask} --seed {subtask} --n 41 --q {q}"))
                    .exits(0)
                    .out,
            );
        }
        self.test(&format!("{folder}/0"), SAMPLE)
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
        let root = self.path(folder);
        let files = walkdir::WalkDir::new(&root)
            .into_iter()
            .map(|entry| entry.unwrap().into_path())
            .filter(|path| path.is_file());
        let name =
            |path: &Path| path.strip_prefix(&root).unwrap().to_string_lossy().replace('\\', "/");
        files.map(|path| (name(&path), Checksum::of(&fs::read(&path).unwrap()))).collect()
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

/// With `NILE_BACKEND=unix` there is no sandbox, and every call that runs solutions must say that
/// it does without.
fn for_this_back_end(mut words: Vec<String>) -> Vec<String> {
    let runs_solutions = |pair: &[String]| {
        pair[0].ends_with("nile") && ["judge", "run", "stress", "verify"].contains(&&*pair[1])
    };
    let is_needed = !nile_judge::has_sandbox() && !words.iter().any(|word| word == "--no-sandbox");
    if let Some(place) = words.windows(2).position(runs_solutions).filter(|_| is_needed) {
        words.insert(place + 2, "--no-sandbox".to_owned());
    }
    words
}

/// Waits for something that another process is about to do.
#[cfg(unix)]
#[track_caller]
pub(crate) fn wait_until(mut holds: impl FnMut() -> bool) {
    let deadline = std::time::Instant::now() + std::time::Duration::from_secs(60);
    while !holds() {
        assert!(std::time::Instant::now() < deadline, "it never happened");
        std::thread::sleep(std::time::Duration::from_millis(2));
    }
}
