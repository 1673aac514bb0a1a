//! Python. `assets/grader.py` runs a submission either as a whole program or as a function.
//!
//! No word in the source tells which it is: a program may have a helper called `calculate_costs`,
//! and a function's file may have a demonstration. So the file is tried once on tiny inputs, and
//! then runs the same way on every test.

use std::path::{Path, PathBuf};

use nile_problem::text;
use tempfile::TempDir;

use super::imports::Modules;
use super::interface::{Ingredients, Toolchain, write};
use super::tool::{Tool, locate};
use super::{stack, trials};
use crate::execute::{Input, Program, Purpose, ToolFailure, Worker};
use crate::{JudgeError, Verdict};

struct Python {
    interpreter: Tool,
    grader: PathBuf,
    /// Its version and its places, in its own words.
    description: String,
    module_folders: Vec<PathBuf>,
}

pub(super) fn set_up(worker: &mut Worker) -> Result<Box<dyn Toolchain>, JudgeError> {
    let named = worker.workspace.settings.python.as_path();
    // Some ways to install Python on Windows leave out its launcher.
    let lacks_launcher = cfg!(windows) && named == Path::new("py") && locate(named).is_none();
    let shim =
        Tool::find(if lacks_launcher { Path::new("python") } else { named }, "Python interpreter")?;
    let answer =
        shim.ask(&["-E", "-Xutf8", "-c", include_str!("../../assets/where.py")], worker)?;
    let places = |label| {
        answer.lines().filter_map(move |line| Some(Path::new(line.strip_prefix::<&str>(label)?)))
    };
    let executable = places("executable: ").next().ok_or_else(|| shim.does_not_work(&answer))?;

    let mut interpreter = Tool::find(executable, "Python interpreter")?;
    // A wrapper may have set it.
    interpreter.library_path = places("library path: ").next().map(Into::into).unwrap_or_default();
    interpreter.allow_libraries_of(executable, worker)?;
    let access = &mut interpreter.access;
    let module_folders: Vec<PathBuf> =
        places("modules: ").filter(|folder| folder.is_absolute()).map(Path::to_owned).collect();
    for folder in &module_folders {
        access.allow(folder);
    }
    for folder in places("user base: ") {
        access.set("PYTHONUSERBASE", folder);
    }
    for folder in places("bytecode: ") {
        access.set("PYTHONPYCACHEPREFIX", folder);
    }
    for prefix in places("prefix: ") {
        access.allow(prefix.join("pyvenv.cfg"));
        // Modules in C load these when they are imported.
        for name in ["lib", "lib64"] {
            access.allow_shared_libraries(&prefix.join(name));
        }
    }
    let grader = worker.workspace.path().join("grader.py");
    write(&grader, include_str!("../../assets/grader.py"))?;
    access.allow(&grader);
    Ok(Box::new(Python { interpreter, grader, description: answer, module_folders }))
}

impl Toolchain for Python {
    fn extension(&self) -> &'static str {
        "py"
    }

    fn known_good(&self) -> &'static str {
        "def calculate_costs(W, A, B, E):\n    return A\n"
    }

    fn compile(
        &self,
        source: &str,
        folder: TempDir,
        worker: &mut Worker,
    ) -> Result<Program, ToolFailure> {
        let source = folder.path().join(source);
        self.interpreter.run(self.arguments("check", &source), folder.path(), worker)?;
        let mut access = self.interpreter.access.clone();
        access.allow(&source);
        let command = |mode| self.interpreter.command(self.arguments(mode, &source));

        let mut program = Program::new(command("program"), access, folder);
        program.stack_bytes = stack::OF_PYTHON;
        program.tells_of_refusals = !worker.workspace.settings.confine;
        let conduct = conduct_as_program(&program, worker)?;
        if conduct != Conduct::Answers {
            program.command = command("describe");
            let is_function = match parameters(&program, worker)? {
                Parameters::Tasks => true,
                // Calling it gives the clearest error, unless it is the helper of a program.
                Parameters::Own => conduct == Conduct::Silent,
                Parameters::Absent => false,
            };
            program.command = command(if is_function { "function" } else { "program" });
        }
        Ok(program)
    }

    fn ingredients(&self, source: &[u8], worker: &mut Worker) -> Option<Ingredients> {
        let source = String::from_utf8_lossy(source);
        // Then it may import from anywhere.
        if source.contains("sys.path") && !worker.workspace.settings.confine {
            return None;
        }
        let modules = Modules::in_folders(&self.module_folders);
        let mut files = modules.imported_by(&source);
        files.push(self.interpreter.path.clone());
        Some(Ingredients { facts: format!("{} {:?}", self.description, modules.names()), files })
    }
}

impl Python {
    fn arguments<'a>(&'a self, mode: &'a str, source: &'a Path) -> [&'a Path; 4] {
        [Path::new("-B"), &self.grader, Path::new(mode), source]
    }
}

/// What a file does when it is run as a program.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Conduct {
    /// It answers the queries of its input, rightly or not.
    Answers,
    /// It ends well and prints nothing.
    Silent,
    /// It fails, or prints something else.
    Other,
}

fn conduct_as_program(program: &Program, worker: &mut Worker) -> Result<Conduct, JudgeError> {
    let (mut prints_q_numbers, mut is_silent) = (true, true);
    // Q differs, so that the fixed output of a demonstration cannot fit both.
    for instance in [trials::three_artifacts(), trials::one_artifact(4)] {
        let trial = worker.execute(program, Input::Made(&instance), Purpose::Trial)?;
        if trial.verdict() == Verdict::TimeLimit {
            return Ok(Conduct::Other);
        }
        // A program for one subtask may refuse the first input.
        let output = if trial.has_ended_well() { worker.scratch.output()? } else { Vec::new() };
        is_silent &= trial.has_ended_well() && output.is_empty();
        match text::read_answers(&output[..], instance.queries().len()) {
            Ok(answers) if answers == nile_solver::solve(&instance) => return Ok(Conduct::Answers),
            answers => prints_q_numbers &= answers.is_ok(),
        }
    }
    Ok(if prints_q_numbers {
        Conduct::Answers
    } else if is_silent {
        Conduct::Silent
    } else {
        Conduct::Other
    })
}

/// Of the `calculate_costs` that a file has when it is imported.
enum Parameters {
    /// It takes four arguments.
    Tasks,
    Own,
    /// There is none, or the import fails, as it does for a program that finds no input.
    Absent,
}

fn parameters(describing: &Program, worker: &mut Worker) -> Result<Parameters, JudgeError> {
    let trial =
        worker.execute(describing, Input::Made(&trials::one_artifact(1)), Purpose::Trial)?;
    let output = if trial.has_ended_well() { worker.scratch.output()? } else { Vec::new() };
    Ok(if output.ends_with(b"\nsignature: the task's\n") {
        Parameters::Tasks
    } else if output.ends_with(b"\nsignature: its own\n") {
        Parameters::Own
    } else {
        Parameters::Absent
    })
}
