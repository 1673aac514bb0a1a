//! Python. `assets/grader.py` runs the submission, and decides whether it is a function or a whole program.

use std::path::{Path, PathBuf};

use tempfile::TempDir;

use super::interface::{Toolchain, write};
use super::tool::Tool;
use crate::error::CompileFailure;
use crate::program::Program;
use crate::worker::Worker;
use crate::{JudgeError, Settings};

const WHERE_IT_LIVES: &str = "import sys; print(sys.executable, sys.prefix, sys.base_prefix, sep='\\n')";

struct Python {
    interpreter: Tool,
    grader: PathBuf,
}

pub(super) fn set_up(settings: &Settings, workspace: &Path, _: &mut Worker) -> Result<Box<dyn Toolchain>, JudgeError> {
    let places = Tool::find(&settings.python, "Python interpreter")?.ask(&["-I", "-c", WHERE_IT_LIVES], workspace)?;
    let mut interpreter = Tool::find(&places[0], "Python interpreter")?;
    for prefix in &places[1..] {
        interpreter.allow(prefix, &["lib", "lib64", "pyvenv.cfg"]);
    }
    let grader = workspace.join("grader.py");
    write(&grader, include_str!("../../assets/grader.py"))?;
    interpreter.readable.push(grader.clone().into());
    Ok(Box::new(Python { interpreter, grader }))
}

impl Toolchain for Python {
    fn extension(&self) -> &'static str {
        "py"
    }

    fn known_good(&self) -> &'static str {
        "pass\n"
    }

    fn compile(&self, source: &str, folder: TempDir, worker: &mut Worker) -> Result<Program, CompileFailure> {
        let source = folder.path().join(source);
        let arguments = [Path::new("-sB"), &self.grader, &source];
        self.interpreter.run(arguments.into_iter().chain([Path::new("--check")]), folder.path(), worker)?;
        let libraries = self.interpreter.readable.iter().filter(|path| !Path::new(path).ends_with("bin"));
        let readable = libraries.cloned().chain([source.clone().into()]).collect();
        Ok(Program::new(self.interpreter.command(arguments), readable, folder))
    }
}
