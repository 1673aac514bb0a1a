//! `nile verify`.

use std::num::NonZero;
use std::path::PathBuf;

use nile_judge::{Judge, Selection, Settings, Skipping, Timings, Trial, Verification};
use nile_problem::{OwnTimeLimits, escape, quantities};
use nile_report::verify::{Verified, terminal};
use nile_report::{Words, compile_error, html};
use nile_suite::archive::Archives;
use nile_suite::{DEFAULT_SEED, KnownSolution, Suite};

use super::Watcher;
use super::running::Running;
use super::suite_choice::{SUITE_HELP, SuiteChoice, contest_of};
use crate::{console, files};

/// Check how strong a suite is, and learn which tests to add and which time limit to set
#[derive(clap::Args)]
#[command(after_help = "Examples:
  nile verify --suite my-tests --html report.html
  nile verify --suite round --own-solutions
  nile verify --seed 7 --no-solutions

Exit status: 0 nothing found, 1 a weakness found, 2 could not run.")]
pub(super) struct Arguments {
    #[arg(long, value_name = "DIR", help = SUITE_HELP)]
    suite: Option<PathBuf>,
    /// The seed of the built-in suite
    #[arg(long, value_name = "S", default_value_t = DEFAULT_SEED, conflicts_with = "suite", value_parser = quantities::whole::<u64>)]
    seed: u64,
    /// Save the coverage, the solutions-by-tests grid and a plot of each test as a self-contained
    /// page
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    /// Print every requirement that is not met, and the verdicts of every solution
    #[arg(long)]
    all: bool,
    /// Check only the tests and their coverage, which takes seconds and needs no compiler
    #[arg(long)]
    no_solutions: bool,
    /// Run only your own solutions, without the bundled ones, which takes seconds
    #[arg(long, requires = "suite", conflicts_with = "no_solutions")]
    own_solutions: bool,
    /// How many compilers and tests to run at once [default: one for each core]
    #[arg(long, value_name = "J", value_parser = quantities::positive)]
    jobs: Option<NonZero<usize>>,
    #[command(flatten)]
    running: Running,
}

pub(super) fn run(
    arguments: &Arguments,
    archives: &mut Archives,
    watcher: &Watcher,
) -> anyhow::Result<u8> {
    if let Some(path) = &arguments.html {
        files::prepare(path, files::Kind::Page)?;
    }
    let contest = contest_of(arguments.suite.as_deref(), archives)?;
    let mut settings = arguments.running.settings(contest.for_the_jury(), arguments.jobs)?;
    settings.measure_overruns = true;
    let judge = (!arguments.no_solutions).then(|| Judge::new(settings.clone())).transpose()?;

    let choice = SuiteChoice::new(arguments.suite.as_deref(), arguments.seed, archives)?;
    let name = match &arguments.suite {
        Some(folder) => escape::path(folder),
        None => choice
            .load(watcher)
            .map(|_| format!("the built-in suite with seed {}", arguments.seed))?,
    };
    let audit = nile_suite::audit(choice.folder(), watcher)?;
    let judge = judge.filter(|_| !audit.suite.tests().is_empty());
    let trials = match judge {
        Some(judge) => try_solutions(&judge, &audit.suite, arguments.own_solutions, watcher)?,
        None => Vec::new(),
    };
    let again = |solutions: &[KnownSolution], subtask, time_limit| {
        let mut settings = Settings { measure_overruns: false, ..settings.clone() };
        settings.contest.time_limit = time_limit;
        settings.contest.own_time_limits = OwnTimeLimits::default();
        let selection = Selection { subtask: Some(subtask), skipping: Skipping::All };
        Judge::new(settings)?.judge_known(solutions, &audit.suite, selection, watcher)
    };
    let timings = Timings::measure(&trials, &contest.allowed_languages(), &again)?;
    let verification = Verification::new(audit, trials, settings.contest.time_limit, timings)
        .with_remedies(watcher)?;
    let verified =
        Verified { name: &name, verification: &verification, origins: archives.origins() };
    watcher.clear();

    let render = if arguments.all { terminal::render_all } else { terminal::render };
    console::print(render(verified))?;
    if let Some(path) = &arguments.html {
        files::save(path, files::Kind::Page, html::verification(verified)?)?;
    }
    Ok(u8::from(!verification.has_passed()))
}

/// The setter's own, and then the bundled ones.
fn try_solutions(
    judge: &Judge,
    suite: &Suite,
    only_own: bool,
    watcher: &Watcher,
) -> anyhow::Result<Vec<Trial>> {
    let mut solutions = suite.solutions()?;
    if only_own {
        anyhow::ensure!(
            !solutions.is_empty(),
            "the suite has no solutions of yours; name their folder as `solutions` in the contest file, and \
             build it again"
        );
    } else {
        solutions.extend(nile_tests_data::solutions().into_iter().map(KnownSolution::from));
    }
    let selection = Selection { subtask: None, skipping: Skipping::Large };
    let judgements = judge.judge_known(&solutions, suite, selection, watcher)?;
    let mut trials = Vec::new();
    for (solution, judgement) in solutions.into_iter().zip(judgements) {
        // That says nothing about the suite.
        if let (Some(_), Some(error)) = (solution.kind, &judgement.compile_error) {
            let words = compile_error::render(error, Words::english());
            anyhow::bail!("the bundled solution {} does not compile here:\n{words}", solution.name);
        }
        trials.push(Trial::of(solution, judgement));
    }
    Ok(trials)
}
