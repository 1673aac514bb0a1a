//! Python. `assets/grader.py` runs a submission either as a whole program or as a function.
//!
//! No word in the source tells which it is: a program may have a helper called `calculate_costs`,
//! and a function's file may have a demonstration. So the file is tried once on tiny inputs, and
//! then runs the same way on every test.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use fs_err as fs;
use nile_problem::{Language, Style, Verdict, text};
use nile_suite::Checksum;
use tempfile::TempDir;
use walkdir::WalkDir;

use super::interface::{BuildInputs, Checks, Definition, OTHER_STYLE, Switching, Toolchain};
use super::stamps::describe_files;
use super::tool::{Tool, locate};
use super::{stack, trials};
use crate::execute::{Input, Program, Purpose, ToolFailure, Worker, outside_system};
use crate::submission::{Source, pattern};
use crate::{JudgeError, ToolKind};

pub(super) const DEFINITION: Definition = Definition {
    set_up: |_, worker| set_up(worker),
    checks_explain: &[],
    has_undefined_behaviour: false,
    speeds_up: false,
    has_names_in_texts: true,
    switching: Some(Switching::ByInterpreter),
    silencers: &[
        (r"\bprint\s*\((.*)\bfile\s*=\s*(sys\.)?stderr\b", "(lambda *_, **__: 0)(${1}file=0"),
        (r"\b(sys\.)?stderr\.write\b", "len"),
    ],
};

struct Python {
    interpreter: Tool,
    grader: PathBuf,
    /// Its version and its places, in its own words.
    description: String,
    /// The files and folders that a confined program can import from.
    installation: BTreeSet<PathBuf>,
    /// Of all that is in them.
    state: OnceLock<Checksum>,
}

fn set_up(worker: &mut Worker) -> Result<Box<dyn Toolchain>, JudgeError> {
    let named = worker.workspace.settings.python.as_path();
    // Some ways to install Python on Windows leave out its launcher.
    let lacks_launcher = cfg!(windows) && named == Path::new("py") && locate(named).is_none();
    let shim = Tool::find(
        if lacks_launcher { Path::new("python") } else { named },
        ToolKind::Interpreter(Language::Python),
    )?;
    let answer =
        shim.ask(&["-E", "-Xutf8", "-c", include_str!("../../assets/where.py")], worker)?;
    let places = |label| {
        answer.lines().filter_map(move |line| Some(Path::new(line.strip_prefix::<&str>(label)?)))
    };
    let executable = places("executable: ").next().ok_or_else(|| shim.does_not_work(&answer))?;

    let mut interpreter = Tool::find(executable, ToolKind::Interpreter(Language::Python))?;
    // A wrapper may have set it.
    interpreter.library_path = places("library path: ").next().map(Into::into).unwrap_or_default();
    interpreter.allow_libraries_of(executable, worker)?;
    let access = &mut interpreter.access;
    for folder in places("modules: ").filter(|folder| folder.is_absolute()) {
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
    // The sandbox opens the system's folders to every program.
    let is_open = |folder: &&Path| folder.is_absolute() && outside_system(folder).is_none();
    let open = places("modules: ").chain(places("searched: ")).filter(is_open).map(Path::to_owned);
    let installation = access.readable().into_iter().map(PathBuf::from).chain(open).collect();
    let grader = worker.workspace.path().join("grader.py");
    fs::write(&grader, include_str!("../../assets/grader.py"))?;
    access.allow(&grader);
    Ok(Box::new(Python {
        interpreter,
        grader,
        description: answer,
        installation,
        state: OnceLock::new(),
    }))
}

impl Toolchain for Python {
    fn known_good(&self, style: Style) -> &'static str {
        match style {
            Style::Function => "def calculate_costs(W, A, B, E):\n    return A\n",
            Style::Program => "input()\nprint(input().split()[1])\n",
        }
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
        let (conduct, wanted) =
            (conduct_as_program(&program, worker)?, worker.workspace.settings.contest.style);
        if conduct == Conduct::Answers && wanted != Some(Style::Function) {
            return Ok(program);
        }
        program.command = command("describe");
        let parameters = parameters(&program, worker)?;
        let code = Source::new(String::new(), &fs::read(&source)?, Language::Python);
        program.command = match style_of(code.code(), conduct, parameters, wanted) {
            Some(Style::Function) => command("function"),
            Some(Style::Program) => command("program"),
            None => return Err(ToolFailure::Refused(OTHER_STYLE.to_owned())),
        };
        Ok(program)
    }

    fn compile_switched(
        &self,
        source: &str,
        folder: TempDir,
        _: Option<Checks>,
        worker: &mut Worker,
    ) -> Result<Program, ToolFailure> {
        let switch = folder.path().join("switch.py");
        fs::write(&switch, include_str!("../../assets/switch.py"))?;
        let mut program = self.compile(source, folder, worker)?;
        program.access.allow(&switch);
        // It takes the grader and its two arguments.
        program.command.insert(program.command.len() - 3, switch.into());
        Ok(program)
    }

    /// No text tells what a program will import, so all that it could import counts. Without the
    /// sandbox, that is any file.
    fn build_inputs(&self, _source: &[u8], worker: &mut Worker) -> Option<BuildInputs> {
        if !worker.workspace.settings.confine {
            return None;
        }
        let state = self.state.get_or_init(|| state_of(&self.installation));
        let files = vec![self.interpreter.path.clone()];
        Some(BuildInputs { facts: format!("{} {state}", self.description), files })
    }
}

impl Python {
    fn arguments<'a>(&'a self, mode: &'a str, source: &'a Path) -> [&'a Path; 4] {
        [Path::new("-B"), &self.grader, Path::new(mode), source]
    }
}

/// It changes whenever a file in `places` comes, goes or is written to. Any use of a module may write
/// its bytecode, so that is left out, and with it the times of folders.
fn state_of(places: &BTreeSet<PathBuf>) -> Checksum {
    let is_inner = |place: &Path| place.ancestors().skip(1).any(|outer| places.contains(outer));
    let mut state = String::new();
    for place in places.iter().filter(|place| !is_inner(place)) {
        let walk = WalkDir::new(place).follow_links(true).sort_by_file_name().into_iter();
        for entry in walk.filter_entry(|entry| entry.file_name() != "__pycache__").flatten() {
            state += &if entry.file_type().is_dir() {
                format!("{:?}\n", entry.path())
            } else {
                describe_files([entry.into_path()].into_iter())
            };
        }
    }
    Checksum::of(state.as_bytes())
}

/// How to run a file. `None` if it plainly is not in the `wanted` style. Where that is not plain,
/// it runs as it would on a judging system, and its failure tells more.
fn style_of(
    code: &str,
    conduct: Conduct,
    parameters: Parameters,
    wanted: Option<Style>,
) -> Option<Style> {
    let is_function = match parameters {
        Parameters::Tasks => true,
        // Calling it gives the clearest error, unless it is the helper of a program.
        Parameters::Own => conduct == Conduct::Silent,
        Parameters::Absent => false,
    };
    let is_refused = match wanted {
        None => return Some(if is_function { Style::Function } else { Style::Program }),
        Some(Style::Function) => {
            !is_function && (conduct == Conduct::Answers || !code.contains("calculate_costs"))
        }
        Some(Style::Program) => {
            let may_read = pattern("input|stdin|open|read").is_match(code);
            is_function && (conduct == Conduct::Silent || !may_read)
        }
    };
    wanted.filter(|_| !is_refused)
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
#[derive(Clone, Copy)]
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_file_that_plainly_has_the_other_style_is_refused() {
        use Conduct::*;
        use Parameters::*;
        let (function, program) = (Some(Style::Function), Some(Style::Program));
        for (code, conduct, parameters, as_function, as_program) in [
            ("def calculate_costs", Silent, Tasks, function, None),
            ("print(calculate_costs(example))", Other, Tasks, function, None),
            ("print(calculate_costs(input()))", Answers, Tasks, function, program),
            ("print(calculate_costs(input()))", Other, Tasks, function, program),
            ("print(calculate_costs(input()))", Answers, Absent, None, program),
            ("print(input())", Other, Absent, None, program),
            ("import missing; def calculate_costs", Other, Absent, function, program),
        ] {
            assert_eq!(style_of(code, conduct, parameters, function), as_function, "{code}");
            assert_eq!(style_of(code, conduct, parameters, program), as_program, "{code}");
        }
    }
}
