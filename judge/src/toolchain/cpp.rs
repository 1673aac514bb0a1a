//! C++. The grader is linked from a static library, so the linker takes it only if the submission has no `main`.
//!
//! No header is forced in, but `nile.h` and `grader.cpp` are there to be included.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};

use nile_problem::assets;
use nile_suite::IoError;
use tempfile::TempDir;

use super::executable;
use super::interface::{Toolchain, on_known_good, write};
use super::tool::Tool;
use crate::error::CompileFailure;
use crate::program::{PROGRAM_NAME, Program};
use crate::worker::Worker;
use crate::{JudgeError, Settings};

const LIBRARY: &str = "libgrader.a";
const MISSING_FUNCTION: &str = "There is no main, and no calculate_costs with the task's signature: four std::vector<int>, \
                                by value. Mind that `#define int long long` changes it.\n";

struct Cpp {
    compiler: Tool,
    flags: Vec<String>,
    kit: PathBuf,
}

pub(super) fn set_up(
    settings: &Settings,
    workspace: &Path,
    worker: &mut Worker,
) -> Result<Box<dyn Toolchain>, JudgeError> {
    let mut compiler = Tool::find(&settings.cpp_compiler, "C++ compiler")?;
    let archiver = Tool::find(Path::new("ar"), "archiver")?;
    let kit = workspace.join("cpp");
    fs::create_dir(&kit).map_err(IoError::at(&kit))?;
    write(&kit.join("nile.h"), assets::HEADER)?;
    write(&kit.join("grader.cpp"), assets::GRADER)?;

    // The submission's flags, since some change the layout of std::vector. The archiver cannot index LTO objects.
    let flags = settings.cpp_flags.iter().map(String::as_str);
    let arguments = flags.chain(["-w", "-fno-lto", "-c", "grader.cpp", "-o", "grader.o"]);
    compiler.run(arguments, &kit, worker).map_err(on_known_good)?;
    archiver.run(["rcs", LIBRARY, "grader.o"], &kit, worker).map_err(on_known_good)?;
    compiler.readable.push(kit.clone().into());
    Ok(Box::new(Cpp { compiler, flags: settings.cpp_flags.clone(), kit }))
}

impl Toolchain for Cpp {
    fn extension(&self) -> &'static str {
        "cpp"
    }

    fn known_good(&self) -> &'static str {
        "int main() {}\n"
    }

    fn compile(&self, source: &str, folder: TempDir, worker: &mut Worker) -> Result<Program, CompileFailure> {
        let mut arguments: Vec<OsString> = self.flags.iter().map(OsString::from).collect();
        arguments.extend(["-I".into(), self.kit.clone().into(), source.into(), self.kit.join(LIBRARY).into()]);
        arguments.extend(["-o", PROGRAM_NAME].map(OsString::from));
        match self.compiler.run(arguments, folder.path(), worker) {
            Ok(()) => Ok(executable::in_folder(folder)?),
            Err(CompileFailure::Refused(words)) => {
                let hint =
                    if words.contains("undefined reference to `calculate_costs(") { MISSING_FUNCTION } else { "" };
                Err(CompileFailure::Refused(hint.to_owned() + &words.replace(&format!("{}/", self.kit.display()), "")))
            }
            Err(error) => Err(error),
        }
    }
}
