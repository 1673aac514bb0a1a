//! Python. `assets/grader.py` runs the submission, and decides whether it is a function or a whole program.

use std::path::{Path, PathBuf};

use tempfile::TempDir;

use super::interface::{Toolchain, write};
use super::tool::Tool;
use crate::JudgeError;
use crate::error::CompileFailure;
use crate::program::Program;
use crate::worker::Worker;

struct Python {
    interpreter: Tool,
    grader: PathBuf,
}

pub(super) fn set_up(worker: &mut Worker) -> Result<Box<dyn Toolchain>, JudgeError> {
    let shim = Tool::find(&worker.workspace.settings.python, "Python interpreter")?;
    let answer = shim.ask(&["-E", "-c", include_str!("../../assets/where.py")], worker)?;
    let places = |label| answer.lines().filter_map(move |line| Some(Path::new(line.strip_prefix::<&str>(label)?)));
    let executable = places("executable: ").next().ok_or_else(|| shim.does_not_work(&answer))?;

    let mut interpreter = Tool::find(executable, "Python interpreter")?;
    interpreter.allow_libraries_of(executable, worker)?;
    let access = &mut interpreter.access;
    places("modules: ").filter(|folder| folder.is_absolute()).for_each(|folder| access.allow(folder));
    places("user base: ").for_each(|folder| access.set("PYTHONUSERBASE", folder));
    for prefix in places("prefix: ") {
        access.allow(prefix.join("pyvenv.cfg"));
        // Modules in C load these when they are imported.
        ["lib", "lib64"].iter().for_each(|name| access.allow_shared_libraries(&prefix.join(name)));
    }
    let grader = worker.workspace.path().join("grader.py");
    write(&grader, include_str!("../../assets/grader.py"))?;
    access.allow(&grader);
    Ok(Box::new(Python { interpreter, grader }))
}

impl Toolchain for Python {
    fn extension(&self) -> &'static str {
        "py"
    }

    fn known_good(&self) -> &'static str {
        "def calculate_costs(W, A, B, E):\n    return A\n"
    }

    fn compile(&self, source: &str, folder: TempDir, worker: &mut Worker) -> Result<Program, CompileFailure> {
        let source = folder.path().join(source);
        let arguments = [Path::new("-B"), &self.grader, &source];
        self.interpreter.run(arguments.into_iter().chain([Path::new("--check")]), folder.path(), worker)?;
        let mut access = self.interpreter.access.clone();
        access.allow(&source);
        Ok(Program::new(self.interpreter.command(arguments), access, folder))
    }
}
