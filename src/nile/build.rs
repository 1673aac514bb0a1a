//! `nile build`.

use std::path::{Path, PathBuf};

use anyhow::{anyhow, bail};
use nile_judge::{Judge, Selection, Skipping, SubtaskResult, TestResult};
use nile_package::statement::{self, StatementError};
use nile_problem::escape::{self, counted};
use nile_problem::table::Table;
use nile_problem::{OwnTimeLimits, Verdict, quantities};
use nile_report::{build_notes, compile_error, notes, style};
use nile_suite::archive::Archives;
use nile_suite::{Built, Catch, ContestFile, StatementFile, Suite, Test};

use super::Watcher;
use super::running::Tools;
use crate::language::words;
use crate::{console, language, unpacking};

/// Generate, validate and solve the whole test suite
#[derive(clap::Args)]
#[command(after_help = r#"Examples:
  nile build
  nile build --seed 7 --extra my-tests --out round-2
  nile build --contest contest.toml --max-tests 40

A contest file, in which every key is optional:
  time-limit = "1s"
  python-time-limit = "5s"      # any language but C++ can have its own
  memory-limit = "256M"
  seed = 7
  max-tests = 40
  exclude = ["138-medley"]      # tests to withdraw
  style = "program"             # or "function"
  languages = ["cpp", "python"]
  name = "boats"                # in file names
  title = { en = "Boats", bg = "Лодки" }
  heading = "Spring camp"       # a line above the title
  locale = "bg"                 # the first statement, and the students' reports
  statement = "my-statement"    # en.md, bg.md, en.pdf or bg.pdf
  tests = "my-tests"            # your own inputs
  solutions = "my-solutions"    # each with a Verdicts line

  [points]                      # only these subtasks are in the contest
  1 = 10
  3 = 40
  5 = 50

Exit status: 0 done, 2 refused."#)]
pub(super) struct Arguments {
    /// A new or empty folder, or an earlier suite to replace
    #[arg(long, value_name = "DIR", default_value = "nile-suite")]
    out: PathBuf,
    /// Your own subtasks, points, limits, statement and solutions [default: the IOI's contest]
    #[arg(long, value_name = "FILE")]
    contest: Option<PathBuf>,
    /// Any unsigned 64-bit number [default: the contest's, or 2024]
    #[arg(long, value_name = "S", value_parser = quantities::whole::<u64>)]
    seed: Option<u64>,
    /// Add the inputs in this folder or .zip, besides the contest's own tests; may be repeated
    #[arg(long, value_name = "DIR")]
    extra: Vec<PathBuf>,
    /// Keep only the strongest N tests; your own solutions are run to choose them [default: the
    /// contest's, or all]
    #[arg(long, value_name = "N", value_parser = quantities::whole::<usize>)]
    max_tests: Option<usize>,
    #[command(flatten)]
    tools: Tools,
}

pub(super) fn run(
    arguments: &Arguments,
    archives: &mut Archives,
    watcher: &Watcher,
) -> anyhow::Result<u8> {
    let mut file = match &arguments.contest {
        Some(path) => ContestFile::read(&archives.resolve(path)?)?,
        None => ContestFile::default(),
    };
    if let Some(path) = &arguments.contest {
        take_in_the_words(&mut file, path, archives)?;
    }
    file.seed = arguments.seed.unwrap_or(file.seed);
    file.max_tests = arguments.max_tests.or(file.max_tests);
    file.tests = file.tests.map(|path| unpacking::tests(&path, archives)).transpose()?;
    let extra = arguments.extra.iter().map(|path| unpacking::tests(path, archives));
    let extra: Vec<PathBuf> = extra.collect::<Result<_, _>>()?;
    file.solutions = file.solutions.map(|path| archives.resolve(&path)).transpose()?;
    let draft = file.draft(&extra, &arguments.out, archives, watcher)?;
    let own = if draft.has_too_many_tests() && file.solutions.is_some() {
        own_catches(draft.suite(), &arguments.tools, watcher)?
    } else {
        Vec::new()
    };
    let built = draft.finish(&own, watcher)?;
    watcher.clear();

    print_notes(&built, archives);
    let mut lines = vec![subtask_table(&built.suite).to_string(), String::new()];
    let contest = built.suite.contest();
    if arguments.contest.is_some() {
        let points = counted(contest.max_score() as usize, "point");
        lines.push(format!(
            "The contest has {points}. Its limits are {}.",
            contest.limits_in_words()
        ));
    }
    lines.extend(build_notes::about_the_round(&built.suite));
    if let Some(given_up) = &built.given_up {
        lines.extend([nile_report::given_up::render(given_up), String::new()]);
    }
    let mut contents = counted(built.suite.tests().len(), "test");
    if file.tests.is_some() || !extra.is_empty() {
        let extras = built.suite.tests().iter().filter(|test| nile_suite::is_extra(&test.name));
        contents += &format!(" ({} extra)", extras.count());
    }
    if file.solutions.is_some() {
        contents += &format!(" and {}", counted(built.suite.solutions()?.len(), "solution"));
    }
    let megabytes = built.bytes as f64 / 1e6;
    lines.push(format!("{contents}, {megabytes:.1} MB, in {}", escape::path(&arguments.out)));
    console::print(lines.join("\n"))?;
    Ok(0)
}

/// Finds the setter's statements, and fails now if a word of the contest cannot be set later. `path` is
/// the contest file's.
fn take_in_the_words(
    file: &mut ContestFile,
    path: &Path,
    archives: &mut Archives,
) -> anyhow::Result<()> {
    let place_of = |key: &str| format!("{}: line {}", escape::path(path), file.lines[key]);
    if let Some(locale) = file.contest.locale {
        language::known(locale.code()).map_err(|cause| {
            anyhow!("{}: `locale` is \"{locale}\", but {cause}", place_of("locale"))
        })?;
    }
    if let Some(folder) = &file.statement {
        file.presentation.statements = StatementFile::all_in(&archives.resolve(folder)?)?;
    }
    file.presentation.titles = match statement::titles(file.contest, &file.presentation) {
        Err(error @ StatementError::InKey(key, _)) => bail!("{}: {error}", place_of(key)),
        titles => titles?,
    };
    Ok(())
}

/// For each subtask that a setter's own solution fails, the tests that give it that verdict.
fn own_catches(suite: &Suite, tools: &Tools, watcher: &Watcher) -> anyhow::Result<Vec<Catch>> {
    let (solutions, judge) =
        (suite.solutions()?, Judge::new(tools.settings(suite.contest().for_the_jury(), None)?)?);
    let selection = Selection { subtask: None, skipping: Skipping::Large };
    let judgements = judge.judge_known(&solutions, suite, selection, watcher)?;
    let mut catches = Vec::new();
    for (solution, judgement) in solutions.iter().zip(&judgements) {
        let name = escape::line(&solution.file_name);
        if let Some(error) = &judgement.compile_error {
            let words = compile_error::render(error, words());
            bail!("{name} is needed to choose the tests, but does not compile:\n{words}");
        }
        for SubtaskResult { subtask, verdict, .. } in &judgement.subtasks {
            if !solution.verdict(*subtask).allows(*verdict) {
                watcher.tell(&format!(
                    "in subtask {subtask}, {name} states {} and gets {verdict} even with all tests",
                    solution.verdict(*subtask)
                ));
            }
            if verdict.is_failure() {
                // The first failure gives the verdict, so no test may follow one with another.
                let is_inside = |result: &&TestResult| {
                    suite.tests_in(*subtask).any(|test| test.name == result.name)
                };
                let failed = judgement.tests.iter().filter(is_inside);
                let failed = failed.filter(|test| test.verdict != Verdict::Accepted);
                let failed = failed.take_while(|test| test.verdict == *verdict);
                let tests = failed.map(|test| test.name.clone()).collect();
                catches.push(Catch { solution: name.clone(), subtask: *subtask, tests });
            }
        }
    }
    Ok(catches)
}

fn print_notes(built: &Built, archives: &Archives) {
    unpacking::note_left_out(&built.left_out, archives);
    for note in &built.notes {
        console::note(build_notes::note(note, archives.origins()));
    }
    for free in built.suite.free_subtasks() {
        console::note(notes::free_subtask(&free, words()));
    }
    let contest = built.suite.contest();
    for language in contest.allowed_languages() {
        let limit = contest.limits_for(Some(language)).cpu;
        if let Some(needs) = language.row().needs.filter(|needs| needs.cpu > limit) {
            console::note(format_args!(
                "a right solution in {name} can need about {} s, and here it has {} s; if you will \
                 judge {name}, give it more with `{}`, or with `time-limit` for CMS, Kattis and BOS",
                needs.seconds(),
                quantities::in_seconds(limit),
                OwnTimeLimits::key(language),
                name = language.name()
            ));
        }
    }
}

fn subtask_table(suite: &Suite) -> Table {
    let mut table =
        style::table([">subtask", ">points", ">tests", ">largest N", ">largest Q", "added limits"]);
    for subtask in suite.contest().subtasks() {
        let tests = || suite.tests_in(subtask);
        let largest = |size: fn(&Test) -> usize| tests().map(size).max().unwrap_or(0).to_string();
        table.row([
            subtask.to_string(),
            suite.contest().points(subtask).to_string(),
            tests().count().to_string(),
            largest(|test| test.n),
            largest(|test| test.q),
            subtask.added_limits().join(", "),
        ]);
    }
    table
}
