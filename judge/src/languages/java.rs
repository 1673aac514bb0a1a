//! Java. `assets/Launcher.java` finds the class with `main` or with the function, and runs it in a
//! thread with a large stack.
//!
//! The heap has room for as much data as the memory limit allows, so the collector runs before the
//! process can be stopped for its garbage.

use std::env;
use std::path::{Path, PathBuf};

use fs_err as fs;
use nile_problem::{Language, Style, Verdict};
use tempfile::TempDir;
use walkdir::WalkDir;

use super::interface::{
    BuildInputs, Checks, Definition, Explained, OTHER_STYLE, Toolchain, on_known_good,
};
use super::stamps::describe_files;
use super::tool::Tool;
use crate::execute::{Program, ToolFailure, VirtualMachine, Worker, entries};
use crate::submission::{Source, pattern};
use crate::{CompileAdvice, JudgeError, ToolKind};

pub(super) const DEFINITION: Definition = Definition {
    set_up: |_, worker| Ok(Box::new(Java::find(worker)?)),
    // Any other fault has its stack trace already.
    checks_explain: &[Verdict::TimeLimit, Verdict::MemoryLimit],
    has_undefined_behaviour: false,
    speeds_up: true,
    has_names_in_texts: false,
    switching: None,
    silencers: &[(
        r"\bSystem\s*\.\s*err\s*\.\s*(print(ln|f)?|format)\b",
        "java.util.Arrays.asList",
    )],
};

const OLDEST_VERSION: u32 = 11;
const CLASSES: &str = "classes";
const LAUNCHER: &str = "nile_judge.Launcher";
/// It stands for the compiler's words where they have no objection.
const NO_ENTRY: &str = "there is nothing to run";
const WANTED_FUNCTION: &str = "static long[] calculate_costs(int[] W, int[] A, int[] B, int[] E)";
const WANTED_MAIN: &str = "public static void main(String[] args)";
/// The modifier, and the name of the class.
const PUBLIC_CLASS: &str = r"\b(public)(?:\s+(?:final|abstract|strictfp|sealed|non-sealed))*\s+@?(?:class|interface|enum|record)\s+([^\s{<(]+)";
/// No JVM loads a class from a package such as `java.own`, though the compiler takes it.
const RESERVED_PACKAGE: &str = "Prohibited package name: .*";
const READS_INPUT: &str =
    r"\bSystem\s*\.\s*(in\b|\*|console\b)|\bFileDescriptor\s*\.\s*in\b|\breadln\b|/dev/stdin";

/// For every JVM. They keep its threads, its words and its output the same on every machine.
const ALWAYS: [&str; 11] = [
    "-XX:+UseSerialGC",
    "-XX:ActiveProcessorCount=1",
    "-XX:-UsePerfData",
    "-XX:+DisplayVMOutputToStderr",
    "-Xlog:disable",
    "-Xlog:all=warning:stderr",
    "-Duser.language=en",
    "-Duser.country=US",
    "-Dfile.encoding=UTF-8",
    "-Dstdout.encoding=UTF-8",
    "-Dstderr.encoding=UTF-8",
];
/// Its heap stays within what a compiler may use.
const FOR_TOOLS: [&str; 4] = ["-Xms64m", "-Xmx1g", "-Xss32m", "-XX:TieredStopAtLevel=1"];
const FOR_PROGRAMS: [&str; 6] = [
    // A heap that must grow does so in one step, since each takes a full collection.
    "-XX:MinHeapFreeRatio=90",
    "-XX:MaxHeapFreeRatio=100",
    // Those of CMS and DMOJ, as in C++.
    "-Deval=true",
    "-DONLINE_JUDGE=true",
    // For the threads that a program starts without a size.
    "-Xss256m",
    // With such pages, a stack overflow takes seven times as much memory as the stack has.
    "-XX:StackReservedPages=0",
];
/// A right solution needs no more, and a small machine can still grant it.
const FIRST_HEAP_MIB: u64 = 256;
/// What a JVM takes besides its heap is well below this.
const JVM_MIB: u64 = 128;
/// Far more than 100 000 nested calls need, and little enough to fill quickly.
const CHECKED_STACK_MIB: u64 = 64;

struct Java {
    java: Tool,
    javac: Tool,
    home: PathBuf,
}

impl Java {
    /// The JDK in `JAVA_HOME`, or else that on `PATH`.
    fn find(worker: &mut Worker) -> Result<Self, JudgeError> {
        let named = env::var_os("JAVA_HOME").map(|home| Path::new(&home).join("bin/javac"));
        for name in named.into_iter().chain(["javac".into()]) {
            if let Some(home) = home_of(&name, worker)? {
                return Self::at(home, worker);
            }
        }
        Err(JudgeError::NoJdk(OLDEST_VERSION))
    }

    fn at(home: PathBuf, worker: &mut Worker) -> Result<Self, JudgeError> {
        let mut java = Tool::find(&home.join("bin/java"), ToolKind::Helper)?;
        let mut javac = Tool::find(&home.join("bin/javac"), ToolKind::Helper)?;
        // Debian keeps the settings in `/etc`, and has links to them.
        for folder in ["lib", "conf"].map(|name| home.join(name)) {
            let inside = WalkDir::new(&folder).into_iter().flatten();
            for link in inside.filter(|entry| entry.path_is_symlink() && entry.path().is_file()) {
                java.access.allow(link.path());
            }
            java.access.allow(folder);
        }
        for program in [java.path.clone(), home.join("lib/server/libjvm.so")] {
            java.allow_libraries_of(&program, worker)?;
        }
        // Without it, no file can be named for a class with Cyrillic letters.
        java.access.set("LC_ALL", "C.UTF-8");
        javac.access = java.access.clone();
        javac.access.allow(&javac.path);
        Ok(Self { java, javac, home })
    }

    /// Compiles the file `source` in `folder`, and tells in which style and with which class it runs.
    fn build(
        &self,
        source: &str,
        folder: &Path,
        worker: &mut Worker,
    ) -> Result<(Style, String), ToolFailure> {
        let own = Source::new(String::new(), &fs::read(folder.join(source))?, Language::Java);
        let (text, public) = without_public_classes(&own);
        fs::write(folder.join(source), text)?;
        let grader = format!("package nile_judge;\n{}", Language::Java.graders()[0].1);
        fs::write(folder.join("grader.java"), grader)?;
        fs::write(folder.join("Launcher.java"), include_str!("../../assets/Launcher.java"))?;

        let for_its_jvm = ALWAYS.iter().chain(&FOR_TOOLS).map(|flag| format!("-J{flag}"));
        let options =
            ["-encoding", "UTF-8", "-nowarn", "-proc:none", "-cp", CLASSES, "-d", CLASSES];
        let words = options.into_iter().chain([source, "grader.java", "Launcher.java"]);
        self.javac.run(for_its_jvm.chain(words.map(str::to_owned)), folder, worker)?;

        let list = [&ALWAYS[..], &FOR_TOOLS, &["-cp", CLASSES, LAUNCHER, "list"]].concat();
        let listed = match worker.run_tool(self.java.command(list), folder, &self.java.access) {
            Err(ToolFailure::Failed(ref words))
                if let Some(own) = pattern(RESERVED_PACKAGE).find(words) =>
            {
                return Err(ToolFailure::Refused(own.as_str().to_owned()));
            }
            listed => listed.map_err(on_known_good)?,
        };
        let wanted = worker.workspace.settings.contest.style;
        entry(&listed, &public, own.code(), wanted)
            .map_err(|words| ToolFailure::Refused(words.to_owned()))
    }

    fn program(
        &self,
        source: &str,
        folder: TempDir,
        is_checked: bool,
        worker: &mut Worker,
    ) -> Result<Program, ToolFailure> {
        let (style, class) = self.build(source, folder.path(), worker)?;
        // New objects have a part of the heap to themselves, and the data needs all of the rest.
        let limit = worker.workspace.settings.contest.limits().memory_mib;
        let young = (limit / 16).clamp(4, 64);
        let heap = [("n", young), ("s", young + limit.min(FIRST_HEAP_MIB)), ("x", young + limit)];
        // The collector needs up to a quarter of the data to find its way through it.
        let own_mib = young + JVM_MIB + limit / 4;
        let machine = VirtualMachine { own_mib, when_full: "java.lang.OutOfMemoryError" };
        // With more than the process may have, an endless recursion meets the memory limit. A stack
        // overflow would take seconds to leave so many calls.
        let stack = if is_checked { CHECKED_STACK_MIB } else { limit + own_mib };

        let classes = folder.path().join(CLASSES);
        let mut command = self.java.command(ALWAYS.iter().chain(&FOR_PROGRAMS));
        command.extend(heap.map(|(part, mib)| format!("-Xm{part}{mib}m").into()));
        // No program may catch that error, but a build with checks must tell its line.
        command.extend((!is_checked).then(|| "-XX:+ExitOnOutOfMemoryError".into()));
        command.extend(["-cp".into(), classes.clone().into()]);
        command.extend([LAUNCHER, mode(style), &class, &stack.to_string(), source].map(Into::into));
        let mut program = Program::new(command, self.java.access.clone(), folder);
        program.access.allow(classes);
        program.virtual_machine = Some(machine);
        Ok(program)
    }
}

impl Toolchain for Java {
    fn known_good(&self, style: Style) -> &'static str {
        match style {
            Style::Function => {
                "class Right {
                    long[] calculate_costs(int[] W, int[] A, int[] B, int[] E) { return new long[] {A[0]}; }
                }"
            }
            Style::Program => {
                r#"class Right {
                    public static void main(String[] args) throws Exception {
                        System.out.println(new String(System.in.readAllBytes()).split("\\s+")[2]);
                    }
                }"#
            }
        }
    }

    fn compile(
        &self,
        source: &str,
        folder: TempDir,
        worker: &mut Worker,
    ) -> Result<Program, ToolFailure> {
        self.program(source, folder, false, worker)
    }

    fn compile_checked(
        &self,
        source: &str,
        folder: TempDir,
        _: Checks,
        worker: &mut Worker,
    ) -> Result<Program, ToolFailure> {
        self.program(source, folder, true, worker)
    }

    /// The JDK's classes are too large to read for each batch.
    fn build_inputs(&self, _source: &[u8], _: &mut Worker) -> Option<BuildInputs> {
        let folders = ["lib", "lib/server", "bin/server"].map(|name| self.home.join(name));
        let mut parts = Vec::from_iter(folders.iter().flat_map(|folder| entries(folder)));
        parts.sort();
        let files = vec![self.java.path.clone(), self.javac.path.clone()];
        Some(BuildInputs { facts: describe_files(parts.into_iter()), files })
    }

    fn explain(
        &self,
        words: String,
        source: &[u8],
        _: &Path,
        worker: &mut Worker,
    ) -> Result<Explained, JudgeError> {
        if words != NO_ENTRY {
            return Ok(Explained { words, ..Explained::default() });
        }
        let source = Source::new(String::new(), source, Language::Java);
        let advice = vec![why_no_entry(&source, worker.workspace.settings.contest.style)];
        Ok(Explained { advice, ..Explained::default() })
    }
}

/// The folder of the JDK that `javac` belongs to. `None` if there is none, or it is too old.
fn home_of(javac: &Path, worker: &mut Worker) -> Result<Option<PathBuf>, JudgeError> {
    let Ok(shim) = Tool::find(javac, ToolKind::Helper) else { return Ok(None) };
    let question = ["-J-XshowSettings:properties", "-J-Dfile.encoding=UTF-8", "-version"];
    let answer = shim.ask(&question, worker)?;
    let property = |name: &str| {
        answer.lines().find_map(|line| line.trim().strip_prefix(name)?.strip_prefix(" = "))
    };
    // Up to Java 8 it is `1.8`.
    let version = property("java.specification.version").and_then(|text| text.parse().ok());
    let is_new_enough = version.is_some_and(|version: u32| version >= OLDEST_VERSION);
    Ok(property("java.home").filter(|_| is_new_enough).map(PathBuf::from))
}

/// A public class would have to be named as its file. This gives the text with spaces for that
/// word, and the names of those classes.
fn without_public_classes(source: &Source) -> (String, Vec<String>) {
    let (mut text, mut names) = (source.text().to_owned(), Vec::new());
    for found in pattern(PUBLIC_CLASS).captures_iter(source.code()) {
        let public = found.get(1).expect("it is in every match");
        text.replace_range(public.range(), &" ".repeat(public.len()));
        names.push(found[2].to_owned());
    }
    (text, names)
}

/// As the launcher calls it.
fn mode(style: Style) -> &'static str {
    match style {
        Style::Function => "function",
        Style::Program => "program",
    }
}

/// Chooses among the ways to run a source that the launcher has `listed`. Beside the function, a
/// `main` that reads nothing is a demonstration.
fn entry(
    listed: &str,
    public: &[String],
    code: &str,
    wanted: Option<Style>,
) -> Result<(Style, String), &'static str> {
    let class_for = |style| {
        let classes =
            listed.lines().filter_map(|line| line.strip_prefix(mode(style))?.strip_prefix(' '));
        let is_public =
            |class: &str| public.iter().any(|name| class.rsplit('.').next() == Some(name));
        Some((style, classes.min_by_key(|class| !is_public(class))?.to_owned()))
    };
    let (function, program) = (class_for(Style::Function), class_for(Style::Program));
    let is_demonstration = function.is_some() && !pattern(READS_INPUT).is_match(code);
    let has_either = function.is_some() || program.is_some();
    let chosen = match wanted {
        Some(Style::Function) => function,
        Some(Style::Program) => program,
        None => program.filter(|_| !is_demonstration).or(function),
    };
    chosen.ok_or(if has_either { OTHER_STYLE } else { NO_ENTRY })
}

/// For a source that compiles, and has neither `main` nor the function as they must be.
fn why_no_entry(source: &Source, wanted: Option<Style>) -> CompileAdvice {
    let nearly = |name: &str, right: &str| {
        let head = pattern(&format!(r"((?:[\w<>\[\].]+[ \t]+)+{name}\s*\([^()]*\))[\w\s,.]*\{{"));
        let found = head.captures(source.code())?.get(1)?;
        let text = Vec::from_iter(found.as_str().split_whitespace()).join(" ");
        Some(CompileAdvice::WrongSignature {
            line: source.line_at(found.start())?.number,
            found_and_wanted: Some((text, right.to_owned())),
        })
    };
    let function =
        nearly(r"(?i:calc\w*cost\w*)", WANTED_FUNCTION).filter(|_| wanted != Some(Style::Program));
    let main = nearly("(?i:main)", WANTED_MAIN).filter(|_| wanted != Some(Style::Function));
    main.or(function).unwrap_or(match wanted {
        Some(Style::Program) => CompileAdvice::OtherStyle(Style::Program),
        _ => CompileAdvice::NoFunction { wanted: WANTED_FUNCTION.to_owned() },
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn java(text: &str) -> Source {
        Source::new(String::new(), text.as_bytes(), Language::Java)
    }

    #[test]
    fn only_a_class_loses_public_and_every_line_keeps_its_place() {
        let source = java("// public class Б\npublic /* я */ final\nclass Лодки{ public int a; }");
        let (text, names) = without_public_classes(&source);
        assert_eq!(text, "// public class Б\n       /* я */ final\nclass Лодки{ public int a; }");
        assert_eq!(names, ["Лодки"]);
    }

    #[test]
    fn the_entry_follows_the_style_the_public_class_and_the_use_of_the_input() {
        use Style::*;
        let both = "program a.Demo\nprogram a.Own\nfunction a.Own$Inner\n";
        let (program, function) = (Ok((Program, "a.Own")), Ok((Function, "a.Own$Inner")));
        for (listed, code, wanted, expected) in [
            (both, "new Scanner(System.in)", None, program),
            (both, "System.out.println(1)", None, function),
            (both, "new Scanner(System.in)", Some(Function), function),
            (both, "", Some(Program), program),
            ("program a.Own", "", None, program),
            ("program a.Own", "", Some(Function), Err(OTHER_STYLE)),
            ("function a.Own", "", Some(Program), Err(OTHER_STYLE)),
            ("a warning", "", None, Err(NO_ENTRY)),
        ] {
            let expected = expected.map(|(style, class)| (style, class.to_owned()));
            assert_eq!(entry(listed, &["Own".to_owned()], code, wanted), expected, "{code}");
        }
    }

    #[test]
    fn a_method_that_is_nearly_the_entry_is_named_with_its_line() {
        for (text, head, right) in [
            (
                "class A {\n  int[] calculate_costs(int[] W,\n int[] A) throws E { } }",
                "int[] calculate_costs(int[] W, int[] A)",
                WANTED_FUNCTION,
            ),
            (
                "class A {\n  static List<Long> calculateCosts() { } }",
                "static List<Long> calculateCosts()",
                WANTED_FUNCTION,
            ),
            (
                "class A {\n  public void main(String[] a) { } }",
                "public void main(String[] a)",
                WANTED_MAIN,
            ),
        ] {
            let found_and_wanted = Some((head.to_owned(), right.to_owned()));
            let expected = CompileAdvice::WrongSignature { line: 2, found_and_wanted };
            assert_eq!(why_no_entry(&java(text), None), expected);
        }
    }
}
