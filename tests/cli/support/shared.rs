//! What is slow to make, and so is made once for each build of the programs.
//!
//! It lies in Cargo's folder for tests, under a lock, since a test runner may give each test a
//! process of its own.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::atomic::{AtomicBool, Ordering};

use super::TestDir;
use super::ran::{Ran, wait_for};

const NILE: &str = env!("CARGO_BIN_EXE_nile");

/// A folder in which `nile build` has run on one thread. Besides `nile-suite`, it has what that
/// printed, in `out` and `err`. Nobody may change it.
pub(crate) fn default_build() -> PathBuf {
    made_once("build", |folder| {
        let mut build = Command::new(NILE);
        let ran = Ran::of(build.arg("build").current_dir(folder).env("RAYON_NUM_THREADS", "1"));
        let Ran { out, err, .. } = ran.exits(0);
        fs::write(folder.join("out"), out).and(fs::write(folder.join("err"), err)).unwrap();
    })
}

/// A value for `XDG_CACHE_HOME`, under which the judge finds its grader compiled. Only the first
/// caller waits for that, since the judge does not need it.
pub(crate) fn cache() -> PathBuf {
    static IS_TAKEN_ON: AtomicBool = AtomicBool::new(false);
    if IS_TAKEN_ON.swap(true, Ordering::Relaxed) {
        return folder_for("cache");
    }
    made_once("cache", |folder| {
        let mut precompile = Command::new(NILE);
        precompile.args(["--internal-precompile", "--checks", "--no-sandbox"]);
        precompile.env("XDG_CACHE_HOME", folder);
        Ran::of(&mut precompile).exits(0);
    })
}

/// A bundled solution such as `flawed/strict-join`, linked with the task's grader.
#[cfg(target_os = "linux")]
pub(crate) fn program(solution: &str) -> PathBuf {
    let compile = |arguments: &[&std::ffi::OsStr]| {
        let mut compile = Command::new("g++");
        compile.args(["-O2", "-std=c++17", "-Iproblem/assets"]).args(arguments);
        Ran::of(compile.current_dir(super::in_repository(""))).exits(0);
    };
    let grader = made_once("grader", |folder| {
        compile(&[
            "-c".as_ref(),
            "problem/assets/grader.cpp".as_ref(),
            "-o".as_ref(),
            folder.join("a.o").as_ref(),
        ]);
    });
    let folder = made_once(&solution.replace('/', "-"), |folder| {
        let source = format!("tests-data/solutions/{solution}.cpp");
        compile(&[
            source.as_ref(),
            grader.join("a.o").as_ref(),
            "-o".as_ref(),
            folder.join("a").as_ref(),
        ]);
    });
    folder.join("a")
}

/// The content of that [`program`].
#[cfg(target_os = "linux")]
pub(crate) fn executable(solution: &str) -> Vec<u8> {
    fs::read(program(solution)).unwrap()
}

/// A folder in which the stored contest has been exported to `format`, in a folder of that name. `out`
/// and `err` have what that printed.
pub(super) fn own_package(format: &str) -> PathBuf {
    made_once(&format!("package-{format}"), |folder| {
        let line =
            format!("nile export --suite suite --format {format} --out {:?}", folder.join(format));
        let Ran { out, err, .. } = TestDir::new().own_contest("suite").run(&line).exits(0);
        fs::write(folder.join("out"), out).and(fs::write(folder.join("err"), err)).unwrap();
    })
}

fn folder_for(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)
}

fn made_once(name: &str, make: impl FnOnce(&Path)) -> PathBuf {
    let folder = folder_for(name);
    let lock = File::create(folder.with_extension("lock")).unwrap();
    let _lock = wait_for(move || lock.lock().map(|()| lock).unwrap());
    let stamp = folder.with_extension("stamp");
    let build = format!("{:?}", fs::metadata(NILE).unwrap().modified().unwrap());
    if !fs::read_to_string(&stamp).is_ok_and(|made_by| made_by == build) {
        let _ = fs::remove_dir_all(&folder);
        fs::create_dir_all(&folder).unwrap();
        make(&folder);
        fs::write(stamp, build).unwrap();
    }
    folder
}
