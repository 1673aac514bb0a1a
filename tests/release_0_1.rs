//! A program written against the Rust interface of release 0.1. It must build and pass for ever, so
//! its calls never change: if it fails, the libraries have broken a promise. A later release gets a
//! file of its own.
//!
//! It has its own `main`, because a program that judges is also its own supervisor.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::io;
use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use nile_problem::text::{
    self, Fault, FileError, Output, Place, ReadError, Reading, Spelling, StrayText,
};
use nile_problem::{
    Artifact, Field, Instance, Rule, Subtask, UnknownSubtask, Violation, WeightRule,
};
use nile_problem::{assets, escape, limits, statement};
use nile_suite::{BrokenTest, Checksum, Interrupted, IoError, Progress, Suite, SuiteError, Test};

#[global_allocator]
static ALLOCATOR: nile_toolkit::HugePages = nile_toolkit::HugePages::new();

const ANSWERS: [i64; 3] = [16, 11, 23];

fn main() -> io::Result<()> {
    match std::env::args_os().nth(1).as_deref().and_then(OsStr::to_str) {
        Some("--supervise") => return nile_judge::supervise(),
        // Test runners ask for the names of the tests first.
        Some("--list") if std::env::args_os().any(|argument| argument == "--ignored") => {
            return Ok(());
        }
        Some("--list") => return io::Write::write_all(&mut io::stdout(), b"release_0_1: test\n"),
        _ => {}
    }
    let _: [fn() -> ExitCode; 5] = [
        nile_toolkit::nile,
        nile_toolkit::checker,
        nile_toolkit::generator,
        nile_toolkit::solver,
        nile_toolkit::validator,
    ];
    let folder = tempfile::tempdir()?;
    problem();
    text_format();
    solver();
    generator();
    checker();
    tests_data();
    let suite = suite(folder.path());
    validator(folder.path());
    package(&suite, folder.path());
    if cfg!(target_os = "linux") {
        judge(&suite, folder.path());
    }
    Ok(())
}

fn sample() -> Instance {
    text::read_input(assets::SAMPLE_INPUT.as_bytes()).unwrap()
}

fn subtask(number: u8) -> Subtask {
    Subtask::try_from(number).unwrap()
}

fn is_plain_data<T: Clone + std::fmt::Debug + Eq + Send + Sync + 'static>() {}

fn is_error<T: std::error::Error + Send + Sync + 'static>() {}

fn problem() {
    let artifact = Artifact { weight: 1, alone: 2, shared: 1 };
    let instance = Instance::new(vec![artifact], vec![1]).unwrap();
    assert_eq!((instance.artifacts()[0].surcharge(), instance.queries()), (1, &[1][..]));
    assert_eq!(Subtask::list(&Subtask::fitting(&instance).collect::<Vec<_>>()), "1 2 3 4 5 6 7");
    let Violation { field, value, rule } = Instance::new(vec![artifact], vec![0]).unwrap_err();
    assert_eq!((field, value, rule), (Field::E(0), 0, Rule::Positive));
    let (Field::N | Field::W(_) | Field::A(_) | Field::B(_) | Field::Q | Field::E(_)) = field;
    assert_eq!(
        (Field::N.max(), Field::Q.check(7), Field::Q.to_string()),
        (100_000, Ok(7), "Q".to_owned())
    );

    let first: Subtask = "1".parse().unwrap();
    assert_eq!(
        (first.number(), first.index(), first.points(), first.max_n(), first.max_q()),
        (1, 0, 6, 2000, 5)
    );
    assert_eq!(
        (u8::from(Subtask::FULL), Subtask::ALL.len(), "8".parse::<Subtask>()),
        (7, 7, Err(UnknownSubtask))
    );
    let (WeightRule::Free | WeightRule::AllOne | WeightRule::Consecutive) = first.weights();
    assert_eq!(
        (subtask(2).weights().weight_at(4), subtask(3).fixed_costs()),
        (Some(5), Some((2, 1)))
    );
    assert!(
        first.check_n(2001).is_err() && first.check_q(5).is_ok() && first.check(&sample()).is_err()
    );
    assert_eq!(first.added_limits().len(), 3);

    assert_eq!([limits::MAX_N, limits::MAX_Q], [100_000; 2]);
    assert_eq!([limits::MAX_WEIGHT, limits::MAX_COST, limits::MAX_QUERY], [1_000_000_000u32; 3]);
    assert_eq!((limits::TIME_LIMIT, limits::MEMORY_LIMIT_MIB), (Duration::from_secs(2), 2048u64));
    assert_eq!(limits::fill_in("@MAX_N@", |limit: u32| limit.to_string()), "100000");
    for asset in [
        assets::HEADER,
        assets::GRADER,
        assets::SAMPLE_GRADER,
        assets::STUB,
        assets::COMPILE_SCRIPT,
    ] {
        assert!(asset.ends_with('\n'));
    }
    let english: &statement::Statement =
        statement::STATEMENTS.iter().find(|it| it.language == "en").unwrap();
    assert!(
        english.locale.starts_with("en")
            && english.pdf.starts_with(b"%PDF")
            && english.latex().contains("Nile")
    );
    assert_eq!([escape::line("\n"), escape::path(Path::new("\n"))], ["\\n", "\\n"]);
    assert_eq!(
        [escape::block("a\nb", 1), escape::counted(2, "query")],
        ["a\n... and 1 more line", "2 queries"]
    );
}

fn text_format() {
    let Reading { instance, canonical } =
        text::inspect_input("1\r\n1 2 1\n1\n1\n".as_bytes()).unwrap();
    assert!(!canonical && text::read_canonical_input(&text::input_bytes(&instance)[..]).is_ok());
    let misspelt = text::read_canonical_input("1\r\n".as_bytes()).unwrap_err();
    assert!(matches!(
        misspelt,
        ReadError::Invalid(Place { line: 1, column: 2 }, Fault::Spelling(Spelling::CrLf))
    ));
    assert_eq!(Place::in_canonical_form(&instance, Field::Q), Place { line: 3, column: 1 });

    let mut written = Vec::new();
    text::write_input(&instance, &mut written)
        .and_then(|()| text::write_answers(&[2], &mut written))
        .unwrap();
    assert_eq!(written, b"1\n1 2 1\n1\n1\n2\n");
    assert_eq!(text::read_answers(&text::answer_bytes(&ANSWERS)[..], 3).unwrap(), ANSWERS);
    let output: Output = text::read_output("1 word".as_bytes()).unwrap();
    let stray = StrayText {
        place: Place { line: 1, column: 3 },
        numbers_before: 1,
        excerpt: "word".to_owned(),
    };
    assert_eq!((&output.numbers, output.number_count, &output.texts), (&vec![1], 1, &vec![stray]));
    assert!(!output.too_large && output.into_answers(1).is_err());
    assert_eq!(
        (text::read_text("\u{feff}a".as_bytes()).unwrap(), text::MAX_FILE_BYTES),
        (b"a".to_vec(), 32 << 20)
    );
    let FileError { path, cause } =
        text::read_file(Path::new("absent"), text::read_input).unwrap_err();
    assert!(path == Path::new("absent") && matches!(cause, ReadError::Io(_)));
}

fn solver() {
    use nile_solver::{Boat, Crossing, Method, Pairing, SolveError};

    let sample = sample();
    assert_eq!(nile_solver::solve(&sample), ANSWERS);
    for method in [Method::Fast, Method::Dp, Method::Brute] {
        assert_eq!(nile_solver::solve_by(&sample, method).unwrap(), ANSWERS);
    }
    assert_eq!(nile_solver::costs_with(&sample, &[5], Pairing::Any), [16]);
    assert_eq!(nile_solver::costs_with(&sample, &[1], Pairing::NeighboursOnly), [23]);
    assert_eq!(nile_solver::calculate_costs(&[1], &[2], &[1], &[1]), Ok(vec![2]));
    assert_eq!(
        nile_solver::calculate_costs(&[1], &[], &[], &[1]),
        Err(SolveError::UnequalLengths(1, 0, 0))
    );
    let crossing: Crossing = nile_solver::optimal_crossing(&sample, 9);
    let seats = |boat: &Boat| match boat {
        Boat::Alone(_) => 1,
        Boat::Shared(_, _) => 2,
    };
    assert_eq!((crossing.cost(), crossing.boats().iter().map(seats).sum::<usize>()), (11, 5));
    assert!(crossing.to_string().contains("costs 11"));
}

fn generator() {
    use nile_gen::{
        Costs, EventOrder, Family, LONGEST_ORDERED_RUN, Order, Refusal, Request, Spot,
        UnknownFamily, Weights,
    };

    let mut request = Request::new(subtask(4));
    (request.seed, request.family) = (7, "small-gaps".parse().unwrap());
    (request.n, request.q, request.weights, request.costs) =
        (Some(5), Some(3), Some(Weights::Low), Some(Costs::Small));
    assert_eq!(nile_solver::solve(&request.generate().unwrap()), [10, 16, 18]);
    assert!(request.to_string().starts_with("gen --subtask 4 --seed 7"));
    (request.order, request.query_order) = (Some(Order::Sorted), Some(Order::Reversed));
    (request.cheapest, request.page, request.subtask) = (vec![Spot::First], Some(0), subtask(3));
    let _: Refusal = request.generate().unwrap_err();

    assert!(
        Family::all().any(|family| family == Family::default() && !family.description().is_empty())
    );
    assert!(Family::default().subtasks().contains(&Subtask::FULL));
    assert_eq!("no such family".parse::<Family>(), Err(UnknownFamily));
    assert!(
        nile_gen::varied_requests(subtask(2), 0).take(3).all(|request| request.generate().is_ok())
    );
    assert_eq!(EventOrder::all().map(EventOrder::run_length).max(), Some(LONGEST_ORDERED_RUN));
    let _: fn(&[u32], u32) -> Option<EventOrder> = EventOrder::of;
}

fn checker() {
    use nile_checker::{Cause, JuryError, Report, Verdict};

    let report: Report =
        nile_checker::check(&sample(), "23 16 11".as_bytes(), Some(&ANSWERS)).unwrap();
    assert!(
        report.verdict == Verdict::WrongAnswer && report.causes.contains(&Cause::SortedQueries)
    );
    assert!(report.to_string().starts_with(&report.summary) && !report.details.is_empty());
    let _ = [Cause::Overflow, Cause::StrictComparison, Cause::NeighboursOnly, Cause::DebugText];
    let (Verdict::Accepted | Verdict::WrongAnswer | Verdict::Malformed) =
        Report::malformed(String::new()).verdict;
    let wrong =
        nile_checker::check_read(&sample(), text::read_output(io::empty()), Some(&[16, 11, 0]));
    assert!(matches!(wrong, Err(JuryError::WrongAnswers { query: 2, d: 1, given: 0, least: 23 })));
}

fn tests_data() {
    assert!(nile_tests_data::PLAN.contains("subtask"));
    assert!(
        nile_tests_data::cases()
            .any(|(name, input)| name == "010-one-least" && input.starts_with("1\n"))
    );
    let linear = nile_tests_data::solutions()
        .into_iter()
        .find(|solution| solution.name == "5-linear-dp")
        .unwrap();
    let nile_tests_data::Solution { kind, source, .. } = linear;
    assert!(kind == "subtask" && source.contains("calculate_costs"));
    assert_eq!((linear.score(), linear.verdict(Subtask::FULL)), (67, "TLE"));
}

#[derive(Default)]
struct Steps(AtomicUsize);

impl Progress for Steps {
    fn begin(&self, _stage: &'static str, _steps: usize) {}

    fn advance(&self) {
        self.0.fetch_add(1, Ordering::Relaxed);
    }

    fn may_continue(&self) -> Result<(), Interrupted> {
        Ok(())
    }
}

/// Gives a suite of the sample and of one test that is in every subtask.
fn suite(folder: &Path) -> Suite {
    use nile_suite::{Audit, Built, Coverage, Curve, Group, Requirement};

    is_plain_data::<Suite>();
    is_error::<SuiteError>();
    let Built { suite: built, bytes, left_out, .. } =
        nile_suite::build(&folder.join("built"), nile_suite::DEFAULT_SEED, None, &()).unwrap();
    assert!(
        built.has_default_tests()
            && built.empty_subtasks().is_empty()
            && bytes > 0u64
            && left_out.is_empty()
    );

    let small = folder.join("small");
    fs::create_dir(&small).unwrap();
    for file in ["000-sample.in", "000-sample.ans", "010-one-least.in", "010-one-least.ans"] {
        fs::copy(folder.join("built/tests").join(file), small.join(file)).unwrap();
    }
    let suite = Suite::load(&small, &()).unwrap();
    let test @ Test { name, path, is_canonical, command, is_sample, n, q, subtasks, .. } =
        &suite.tests()[0];
    assert!(
        name == "000-sample" && path.is_file() && *is_canonical && command.is_none() && *is_sample
    );
    assert_eq!((*n, *q, subtasks.len(), test.read().unwrap()), (5, 3, 3, sample()));
    assert_eq!(test.input_checksum, Checksum::of(assets::SAMPLE_INPUT.as_bytes()));
    assert_eq!(
        (test.answer_checksum.to_string().len(), suite.tests_in(subtask(1)).count()),
        (64, 1)
    );

    let Audit {
        suite: audited, faults, has_checksums, confirmed_answers, coverage, curves, ..
    } = nile_suite::audit(&small, &()).unwrap();
    assert!(audited == suite && faults.is_empty() && !has_checksums && confirmed_answers == 4);
    let first @ Coverage { subtask: number, requirements, .. } = &coverage[0];
    let Requirement { group, description, is_reached, .. } = first.gaps().next().unwrap();
    assert!(
        *number == subtask(1)
            && Group::ALL.contains(group)
            && !description.is_empty()
            && !is_reached
    );
    assert!(first.tally(Group::Sizes).1 < requirements.len());
    let _ = [Group::Values, Group::Thresholds, Group::Runs, Group::Time];
    let Curve { steps, queries, .. } = &curves[0];
    assert!(queries.contains(&(9u32, 11i64)) && !steps.is_empty());

    fs::write(small.join("lonely.in"), "0").unwrap();
    assert!(matches!(Suite::load(&small, &()), Err(SuiteError::Broken(BrokenTest::Unreadable(_)))));
    fs::remove_file(small.join("lonely.in")).unwrap();
    let IoError { path, cause } = IoError::at(folder)(io::ErrorKind::NotFound.into());
    assert!(path == folder && cause.kind() == io::ErrorKind::NotFound);
    suite
}

fn validator(folder: &Path) {
    use nile_validator::{Valid, WalkError};

    let inputs: Vec<PathBuf> = nile_validator::find_inputs(&folder.join("small")).unwrap();
    assert_eq!(
        (inputs.len(), nile_validator::find_files(&folder.join("small")).unwrap().len()),
        (2, 4)
    );
    assert!(nile_validator::has_input_name(&inputs[0]));
    assert!(matches!(
        nile_validator::find_files(&folder.join("absent")),
        Err(WalkError::Unreadable(..))
    ));
    let Valid { instance, subtasks } =
        nile_validator::validate(File::open(&inputs[0]).unwrap(), None).unwrap();
    assert_eq!((instance, subtasks), (sample(), vec![subtask(4), subtask(5), subtask(7)]));
}

fn package(suite: &Suite, folder: &Path) {
    use nile_package::{ExportError, Format};

    for format in [Format::Cms, Format::Tps, Format::Kattis, Format::Dmoj] {
        let out = folder.join(format!("{format}.zip"));
        nile_package::check_destination(&out).unwrap();
        assert_eq!(nile_package::export(suite, format, &out, &()).unwrap(), 2usize);
        assert!(matches!(nile_package::check_destination(&out), Err(ExportError::Exists(_))));
    }
}

fn judge(suite: &Suite, folder: &Path) {
    use nile_judge::{
        Counterexample, Failure, Found, Judge, JudgeError, Judgement, Limits, Search, Selection,
    };
    use nile_judge::{
        Settings, Skipping, StressOutcome, Submission, SubtaskResult, TestResult, Verdict,
    };

    fn is_shared<T: Send + Sync>(_: &T) {}
    is_plain_data::<(Judgement, Limits, Search, Selection, StressOutcome, Submission)>();
    is_error::<JudgeError>();
    let _ = [
        JudgeError::NotLinux,
        JudgeError::CannotConfine(String::new()),
        JudgeError::Toolchain(String::new()),
    ];
    let _ = [JudgeError::TestsExposed, JudgeError::UnknownLanguage, JudgeError::ForeignProgram]
        .map(|it| it("".into()));
    let _ = [
        JudgeError::Machine(String::new()),
        Interrupted.into(),
        BrokenTest::Changed("".into()).into(),
    ];

    let class = folder.join("class");
    fs::create_dir(&class).unwrap();
    let right = nile_tests_data::solutions()
        .into_iter()
        .find(|solution| solution.name == "5-linear-dp")
        .unwrap();
    for (name, source) in
        [("a.cpp", right.source), ("b", "#!/bin/sh\necho 2\n"), ("c.py", "def (:"), ("d.txt", "")]
    {
        fs::write(class.join(name), source).unwrap();
    }
    let Found { submissions, passed_over, unusable, .. } =
        nile_judge::find_submissions(std::slice::from_ref(&class));
    let _: &Vec<(PathBuf, &'static str)> = &passed_over;
    let _: &Vec<(PathBuf, JudgeError)> = &unusable;
    assert_eq!((submissions.len(), passed_over.len(), unusable.len()), (3, 1, 0));
    assert_eq!(Submission::open(submissions[0].path()).unwrap(), submissions[0]);

    let mut settings =
        Settings::new(std::env::current_exe().unwrap(), vec!["--supervise".to_owned()]);
    let Limits { cpu, memory_bytes, output_bytes, .. } = settings.limits;
    assert_eq!((cpu, memory_bytes, output_bytes), (limits::TIME_LIMIT, 2 << 30, 16 << 20));
    assert_eq!(Limits::default().wall(), Duration::from_secs(5));
    assert_eq!(
        serde_json::from_value::<Limits>(serde_json::json!(settings.limits)).unwrap(),
        settings.limits
    );
    assert!(
        settings.confine && !settings.measure_overruns && settings.supervisor.1 == ["--supervise"]
    );
    assert_eq!(settings.cpp_flags.join(" "), nile_judge::DEFAULT_CPP_FLAGS);
    (settings.cpp_compiler, settings.python, settings.rustc) =
        ("c++".into(), "python3".into(), "rustc".into());
    settings.jobs = NonZero::<usize>::new(2).unwrap();
    let judge = Judge::new(settings.clone()).unwrap();
    is_shared(&judge);
    assert_eq!(judge.settings().cpp_compiler, Path::new("c++"));

    let (selection, steps) =
        (Selection { subtask: None, skipping: Skipping::Nothing }, Steps::default());
    let (Skipping::All | Skipping::Large | Skipping::Nothing) = Selection::default().skipping;
    assert!(selection.subtasks().count() == 7 && selection.includes(&suite.tests()[0]));
    let judged: Vec<Result<Judgement, JudgeError>> =
        judge.judge(&submissions, suite, selection, &steps).unwrap();
    let judged: Vec<Judgement> = judged.into_iter().map(Result::unwrap).collect();
    assert_eq!(judged.iter().map(Judgement::score).collect::<Vec<u32>>(), [100, 51, 0]);
    assert!(
        judged[0].cpu() < cpu && judged[0].memory_kib() > 0u64 && judged[2].compile_error.is_some()
    );
    assert_eq!(steps.0.into_inner(), 6);

    let SubtaskResult { subtask: last, verdict, points, tests, passed, first_failed, .. } =
        &judged[1].subtasks[6];
    assert_eq!((*last, verdict.code(), *points, *tests, *passed), (Subtask::FULL, "WA", 0, 2, 1));
    let TestResult { name, verdict, cpu, memory_kib, .. } = &judged[1].tests[0];
    assert!(
        first_failed.as_ref() == Some(name) && verdict.is_failure() && verdict.to_string() == "WA"
    );
    assert!(*cpu <= judged[1].subtasks[6].cpu && *memory_kib <= judged[1].subtasks[6].memory_kib);
    let Failure { test, verdict, explanation, .. } = judged[1].failure.clone().unwrap();
    assert!(test.is_sample && explanation.contains("16"));
    let (Verdict::Accepted
    | Verdict::WrongAnswer
    | Verdict::TimeLimit
    | Verdict::MemoryLimit
    | Verdict::OutputLimit
    | Verdict::RuntimeError
    | Verdict::CompileError
    | Verdict::Skipped) = verdict;

    let search = Search { subtask: Subtask::FULL, seed: 0, time: Duration::from_secs(60) };
    let Counterexample {
        instance, verdict, explanation, first_failed, cases, is_fully_shrunk, ..
    } = match judge.stress(&submissions[1], search, &()).unwrap() {
        StressOutcome::Failed(found) => *found,
        StressOutcome::Passed(cases) => panic!("it passed {cases} cases"),
        StressOutcome::CompileError(words) => panic!("{words}"),
    };
    assert!(
        instance.artifacts().len() == 1
            && verdict == Verdict::WrongAnswer
            && !explanation.is_empty()
    );
    assert!(first_failed.generate().is_ok() && cases > 0 && is_fully_shrunk);
}
