//! The grader is linked from a static library, so the linker takes it only if the submission has no `main`.
//!
//! No header is forced in, but `nile.h` and `grader.cpp` are there to be included.

use std::ffi::{OsStr, OsString};
use std::fs;
use std::path::{Path, PathBuf};

use nile_problem::assets;
use nile_suite::IoError;
use tempfile::TempDir;

use super::flags;
use super::installation::Installation;
use crate::JudgeError;
use crate::access::Access;
use crate::error::CompileFailure;
use crate::program::{PROGRAM_NAME, Program, without_folder};
use crate::toolchain::executable;
use crate::toolchain::interface::{Toolchain, on_known_good, write};
use crate::toolchain::tool::Tool;
use crate::worker::Worker;

const LIBRARY: &str = "libgrader.a";
const MISSING_FUNCTION: &str = "There is no main, and no calculate_costs with the task's signature: four std::vector<int>, \
                                by value. Mind that `#define int long long` changes it.\n";
const KNOWN_GOOD: &str = "#include \"nile.h\"
using std::vector;
vector<long long> calculate_costs(vector<int>, vector<int> A, vector<int>, vector<int>) { return {A.at(0)}; }
";

struct Cpp {
    compiler: Tool,
    flags: Vec<OsString>,
    runtime: Access,
    /// The folder with the task's header and the grader.
    kit: PathBuf,
}

pub(in crate::toolchain) fn set_up(worker: &mut Worker) -> Result<Box<dyn Toolchain>, JudgeError> {
    let settings = worker.workspace.settings;
    let mut compiler = Tool::find(&settings.cpp_compiler, "C++ compiler")?;
    let flags = flags::for_compiler(&settings.cpp_flags);
    let installation = Installation::of(&mut compiler, &flags, worker)?;
    let kit = worker.workspace.path().join("cpp");
    fs::create_dir(&kit).map_err(IoError::at(&kit))?;
    write(&kit.join("nile.h"), assets::HEADER)?;
    write(&kit.join("grader.cpp"), assets::GRADER)?;
    compiler.access.allow(&kit);
    let cpp = Cpp { compiler, flags, runtime: installation.runtime(), kit };
    cpp.compile_grader(worker)?;
    Ok(Box::new(cpp))
}

impl Cpp {
    fn compile_grader(&self, worker: &mut Worker) -> Result<(), JudgeError> {
        let mut archiver = Tool::find(Path::new("ar"), "archiver")?;
        archiver.allow_libraries_of(&archiver.path.clone(), worker)?;
        // The submission's flags, since some change the layout of std::vector. The archiver cannot index LTO objects.
        let own = ["-w", "-fno-lto", "-c", "grader.cpp", "-o", "grader.o"].map(OsString::from);
        self.compiler.run(self.flags.iter().chain(&own), &self.kit, worker).map_err(on_known_good)?;
        archiver.run(["rcs", LIBRARY, "grader.o"], &self.kit, worker).map_err(on_known_good)
    }

    fn in_users_terms(&self, words: &str, folder: &Path) -> String {
        let hint = if words.contains("undefined reference to `calculate_costs(") { MISSING_FUNCTION } else { "" };
        // The object file has a random name, which would make every report differ.
        let temporary = format!("{}/", folder.display());
        let mut parts = words.split(&temporary);
        let mut plain = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            let name_length = part.find([':', ' ', '\n']).unwrap_or(part.len());
            plain += &match part[..name_length].ends_with(".o") {
                true => format!("{PROGRAM_NAME}.o{}", &part[name_length..]),
                false => part.to_owned(),
            };
        }
        hint.to_owned() + &without_folder(&plain, &self.kit)
    }
}

impl Toolchain for Cpp {
    fn extension(&self) -> &'static str {
        "cpp"
    }

    fn known_good(&self) -> &'static str {
        KNOWN_GOOD
    }

    fn compile(&self, source: &str, folder: TempDir, worker: &mut Worker) -> Result<Program, CompileFailure> {
        let library = self.kit.join(LIBRARY);
        // The flags follow the source, since the linker takes from a library only what is needed so far.
        let mut arguments: Vec<&OsStr> = vec![source.as_ref(), library.as_ref()];
        arguments.extend(self.flags.iter().map(OsString::as_os_str));
        arguments.extend(["-I".as_ref(), self.kit.as_os_str(), "-o".as_ref(), PROGRAM_NAME.as_ref()]);
        match self.compiler.run(arguments, folder.path(), worker) {
            Ok(()) => Ok(executable::in_folder(folder, self.runtime.clone())?),
            Err(CompileFailure::Refused(words)) => {
                Err(CompileFailure::Refused(self.in_users_terms(&words, folder.path())))
            }
            Err(error) => Err(error),
        }
    }
}
