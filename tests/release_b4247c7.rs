//! A program written against the Rust interface of release b4247c7, for all that `release_0_1.rs`
//! does not reach. It must build and pass for ever, so its calls never change: if it fails, the
//! libraries have broken a promise.

use std::ffi::{OsStr, OsString};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fs, io};

use nile_archive::{ArchiveError, Archives, Origins};
use nile_diagnosis::{Cause, CauseId, Diagnosis, Evidence, Example, Fault};
use nile_judge::{
    Batch, Bench, Build, Checks, CompileFailure, Conditions, Judge, JudgeError, Judgement, Limits,
};
use nile_judge::{
    Line, Observation, Search, Selection, Settings, Source, Subject, Submission, Verdict,
};
use nile_problem::{Instance, Subtask, assets, text};
use nile_report::{Judged, ReportError, Results, Shell, Table, Trial, Verification};
use nile_suite::{Suite, Test};

const TOO_FEW: &str = "#!/bin/sh\necho 1 2\n";
const RIGHT_ON_THE_SAMPLE: &str = "print(16, 11, 23)  # always\n";

fn main() -> io::Result<()> {
    let has = |flag: &str| env::args_os().any(|argument| argument == flag);
    if has("--supervise") {
        return nile_judge::supervise();
    }
    // Test runners ask for the names of the tests first.
    if has("--list") {
        let names = if has("--ignored") { "" } else { "release_b4247c7: test\n" };
        return io::Write::write_all(&mut io::stdout(), names.as_bytes());
    }
    let folder = tempfile::tempdir()?;
    let tests = folder.path().join("tests");
    fs::create_dir(&tests)?;
    fs::write(tests.join("sample.in"), assets::SAMPLE_INPUT)?;
    let suite = Suite::load(&tests, &()).unwrap();
    small_crates();
    folders_of_tests(&tests, &suite);
    archive(folder.path());
    words();
    if cfg!(target_os = "linux") {
        sandbox(folder.path());
        judge(folder.path(), &tests, &suite);
    }
    Ok(())
}

fn sample() -> Instance {
    text::read_input(assets::SAMPLE_INPUT.as_bytes()).unwrap()
}

fn is_plain_data<T: Clone + std::fmt::Debug + Eq + Send + Sync + 'static>() {}

fn is_error<T: std::error::Error + Send + Sync + 'static>() {}

fn is_shared<T: Send + Sync>(_: &T) {}

fn is_sent<T: Send>(_: &T) {}

fn small_crates() {
    use nile_checker::Cause::{
        DebugText, NeighboursOnly, Overflow, SortedQueries, StrictComparison,
    };
    use nile_gen::{Artifacts, Queries, SizeClass};
    use nile_solver::{Rules, Skips};

    for files in [assets::CPP_FILES, assets::PYTHON_FILES, assets::RUST_FILES] {
        assert!(files[0].0.starts_with("nile.") && files[0].1.contains("calculate_costs"));
    }
    let first = Subtask::ALL[0];
    assert!(
        Subtask::FULL.contains(first)
            && !first.has_weights_of(&sample())
            && !first.has_costs_of(&sample())
    );
    assert!(nile_problem::statement::STATEMENTS[0].markdown().contains("calculate_costs"));

    let mut rules = Rules::default();
    assert!(!rules.are_joins_strict && rules.skips == Skips::WithinD);
    let _ = [Skips::BelowD, Skips::Always];
    rules.skips = Skips::Never;
    assert_eq!(nile_solver::costs_under(&sample(), &[5], rules), [17]);

    let class @ SizeClass { artifacts, queries, .. } = SizeClass::of(100_000, 100_000).unwrap();
    let _: nile_suite::SizeClass = class;
    assert!(artifacts == Artifacts::Largest && queries == Queries::Most);
    assert!(Artifacts::Tiny < Artifacts::Medium && Queries::Few < queries);
    assert!(
        SizeClass::all_in(Subtask::FULL).contains(&class)
            && nile_gen::USUAL_BLOCK_SIZES.contains(&512)
    );
    assert!(
        class.n().contains(&100_000)
            && class.q().contains(&100_000)
            && !class.to_string().is_empty()
    );

    let causes = [Overflow, StrictComparison, SortedQueries, NeighboursOnly, DebugText];
    assert!(causes.iter().all(|cause| !cause.to_string().is_empty()));
    assert_eq!(
        nile_checker::check(&sample(), "17 11 23".as_bytes(), None).unwrap().causes,
        [StrictComparison, NeighboursOnly]
    );

    assert!(nile_tests_data::CORE_TESTS.lines().any(|name| name == "000-sample"));
    assert!(nile_tests_data::solutions().iter().any(|solution| solution.causes() == ["growth"]));
    assert!(nile_suite::generated_tests(0).values().any(|request| !request.cheapest_at.is_empty()));
}

fn folders_of_tests(tests: &Path, suite: &Suite) {
    use nile_package::{ExportError, Exported, Format, Limits};
    use nile_suite::Group;
    use nile_validator::{LeftOut, Scope, TestFile, TestFiles};

    for scope in [Scope::Package, Scope::Everywhere] {
        let TestFiles { tests, left_out: LeftOut(left_out), .. } =
            nile_validator::find_tests(tests, scope).unwrap();
        let TestFile { name, input, answer, .. } = &tests[0];
        assert!(name == "sample" && input.is_file() && answer.is_none() && left_out.is_empty());
    }
    assert!(suite.notes()[0].contains("sample"));
    assert!(
        [Group::Totals, Group::Blocks, Group::Looks].iter().all(|group| Group::ALL.contains(group))
    );
    let coverage = &nile_suite::audit(tests, &()).unwrap().coverage[6];
    let requirement = &coverage.requirements[0];
    assert!(
        coverage.tally_in(requirement.size_class).1 > 0 && !requirement.group.meaning().is_empty()
    );

    let limits = Limits { time: Duration::from_secs(2), memory_mib: 256 };
    assert!(Format::Sinol.default_limits() == limits && limits.to_string() == "2 s and 256 MiB");
    let _: fn(Exported) -> (usize, Vec<String>) = |Exported { tests, notes, .. }| (tests, notes);
    let refused = nile_package::export_with_limits(
        suite,
        Format::Bos,
        limits,
        &tests.with_file_name("bos"),
        &(),
    );
    assert!(matches!(refused, Err(ExportError::EmptySubtasks(_))));
    let _ = [
        ExportError::LimitsTooLow(Format::Bos, limits),
        ExportError::NoLinks("".into(), io::Error::other("")),
    ];
}

fn archive(folder: &Path) {
    use nile_archive::Refusal;

    is_error::<ArchiveError>();
    let broken = folder.join("broken.zip");
    fs::write(&broken, "PK").unwrap();
    assert!(
        nile_archive::is_archive(&broken) && nile_archive::leads_into_archive(&broken.join("a"))
    );
    let mut archives = Archives::new(|| false);
    assert_eq!(archives.resolve(folder).unwrap(), folder);
    let error @ ArchiveError { path, cause, .. } = &archives.unpack_found(&broken).unwrap_err();
    assert!(
        *path == broken
            && matches!(cause, Refusal::Damaged(_))
            && error.to_string().contains("broken.zip")
    );
    let _ = [
        Refusal::Encrypted,
        Refusal::TooDeep,
        Refusal::Interrupted,
        Refusal::Io(io::Error::other("")),
    ];
    let _ = [
        Refusal::TooLarge(0),
        Refusal::TooManyEntries(0),
        Refusal::Entry(String::new(), String::new()),
    ];
    let _: fn(ArchiveError) -> JudgeError = JudgeError::Archive;
    let skipped: &[(PathBuf, &'static str)] = archives.skipped(folder);
    let origins: Origins = archives.origins().clone();
    assert!(
        skipped.is_empty() && origins.path(folder) == folder && Origins::default().text(7) == "7"
    );
}

fn words() {
    use CauseId::*;
    use nile_report::style::{BAD, CAUTION, GOOD, paint};

    is_error::<ReportError>();
    let ids = [
        Overflow,
        StrictComparison,
        SortedQueries,
        NeighboursOnly,
        IgnoresWeights,
        AssumesUnitCosts,
    ];
    let more = [
        LeavesOutAny,
        NeedsSortedInput,
        QueriesInterfere,
        OnlyAtLimit,
        DebugOutput,
        ResultLength,
        FileIo,
    ];
    let ids = [&ids[..], &more, &[LeftoverMain, Crash, Growth]].concat();
    assert!(ids.is_sorted() && ids.iter().all(|id| !id.title().is_empty()));
    assert_eq!(
        ids.iter().map(|id| id.code()).collect::<Vec<_>>().join(" "),
        "overflow strict-comparison sorted-queries neighbours-only ignores-weights assumes-unit-costs leaves-out-any \
         needs-sorted-input queries-interfere only-at-limit debug-output result-length file-io leftover-main crash growth"
    );
    assert!(nile_diagnosis::fits_on_a_screen(5, 3) && !nile_diagnosis::fits_on_a_screen(50, 3));

    assert!([GOOD, BAD, CAUTION].into_iter().all(|style| paint(style, "word").contains("word")));
    let mut table = Table::new([">n", "name"]);
    table.row(["10".to_owned(), "ten".to_owned()]);
    assert!(table.to_string().ends_with("\n10  ten"));
    assert!([Shell::Unix, Shell::Windows].contains(&Shell::HERE));
    assert_eq!(Shell::Unix.word(Path::new("a b")), "'a b'");
}

fn sandbox(folder: &Path) {
    use nile_sandbox::{Ending, Job, Limits, Outcome, Role, SandboxError, Streams, Supervisor};

    is_error::<SandboxError>();
    nile_sandbox::check_support(false).unwrap();
    let _: [&[&str]; 2] = [nile_sandbox::SYSTEM_PATHS, nile_sandbox::TOOL_PATHS];
    let _: [fn() -> bool; 2] = [nile_sandbox::has_sandbox, nile_sandbox::reads_cpu_time];
    let _: fn() -> io::Result<()> = nile_sandbox::supervise;
    let _: fn(&Path) -> io::Result<()> = nile_sandbox::make_executable;
    assert!(
        nile_sandbox::SEARCH_PATH.contains("/bin")
            && nile_sandbox::signal_name(11).starts_with("SIGSEGV")
    );
    let scratch = nile_sandbox::plain_path(folder).unwrap().join("scratch");
    fs::create_dir(&scratch).unwrap();
    assert!(nile_sandbox::free_bytes(&scratch).unwrap() > 0u64);

    let minute = Duration::from_secs(60);
    let job = Job {
        role: Role::Submission,
        command: ["/bin/sh", "-c", "echo $WORD >&2; exit 3"].map(OsString::from).into(),
        environment: vec![("WORD".into(), "hello".into())],
        streams: Some(Streams { input: "/dev/null".into(), output: scratch.join("output").into() }),
        scratch: scratch.into(),
        readable: Vec::new(),
        limits: Limits { cpu: minute, wall: minute, memory_bytes: 1 << 28, output_bytes: 1 << 20 },
        confine: false,
        gives_way: false,
    };
    let mut supervisor =
        Supervisor::start(&env::current_exe().unwrap(), &["--supervise".to_owned()]).unwrap();
    let Outcome { ending, cpu, memory_kib, granted_bytes, messages } =
        supervisor.run(&job, &|| false).unwrap();
    assert!(
        ending == Ending::Exited(3)
            && cpu < minute
            && memory_kib > 0
            && granted_bytes > 0
            && messages == "hello\n"
    );
    let (Role::Submission | Role::Compiler) = job.role;
    let (Ending::Exited(_)
    | Ending::Signalled(_)
    | Ending::OutOfCpuTime
    | Ending::OutOfWallTime
    | Ending::OutOfMemory
    | Ending::OutOfStack
    | Ending::HopelessAllocation
    | Ending::TooMuchOutput
    | Ending::TooManyThreads
    | Ending::Starved) = ending;
    let (SandboxError::Unsupported
    | SandboxError::CannotConfine(_)
    | SandboxError::NoSupervisor(_, _)
    | SandboxError::SupervisorLost(_)
    | SandboxError::CannotRun(_)
    | SandboxError::Stopped) = Supervisor::start(&folder.join("absent"), &[]).err().unwrap();
}

fn judge(folder: &Path, tests: &Path, suite: &Suite) {
    use nile_judge::{Found, Student};

    fn outlasts_a_panic<T: UnwindSafe + RefUnwindSafe + 'static>(_: &T) {}
    is_plain_data::<(Line, Student, Checks, Diagnosis, Fault, Example, Cause, CauseId)>();
    let class = folder.join("class");
    fs::create_dir(&class).unwrap();
    for (name, source) in [("ana", TOO_FEW), ("boris.py", RIGHT_ON_THE_SAMPLE), ("dora.txt", "")] {
        fs::write(class.join(name), source).unwrap();
    }
    let mut archives = Archives::new(|| false);
    let Found { submissions, passed_over, students, .. } =
        nile_judge::find_class(&[class], &[tests], &mut archives);
    let Student { name, paths, .. } = &students[0];
    assert!(name == "ana" && paths[0] == submissions[0].path() && students.len() == 3);

    let mut settings = Settings::new(env::current_exe().unwrap(), vec!["--supervise".to_owned()]);
    (settings.confine, settings.cache) = (nile_judge::has_sandbox(), None::<PathBuf>);
    assert!(nile_judge::reads_cpu_time() && nile_judge::MARGIN_PERCENT == 25u32);
    assert!(settings.limits.is_marginal(settings.limits.cpu));
    let judge = Judge::new(settings).unwrap();
    outlasts_a_panic(&judge);
    assert!(!judge.wants_precompiling());
    let _: fn(&Judge, &dyn nile_suite::Progress) -> Result<(), JudgeError> = Judge::precompile;

    let (batch, selection): (Batch, _) =
        (judge.prepare(&submissions, &[tests], &()).unwrap(), Selection::default());
    is_shared(&batch);
    let judgements: Vec<Judgement> =
        batch.score(suite, selection).unwrap().into_iter().flatten().collect();
    let again: Vec<Result<Judgement, JudgeError>> =
        batch.score_until_interrupted(suite, selection).unwrap();
    let wrong = &judgements[0];
    assert!(
        again.len() == 2
            && !wrong.is_marginal()
            && !wrong.subtasks[6].is_marginal
            && !wrong.tests[0].is_marginal
    );
    assert!(
        wrong.subtasks[6].skipped == 0usize
            && wrong.tests[0].explanation.contains("expected 16, found 1")
    );

    let subjects: Vec<Subject> = batch.subjects();
    let diagnosis = diagnosis(&subjects, &judgements, suite);
    let source = source_and_bench(subjects[1]);
    stress(&judge, &submissions[0], subjects[0]);

    let mut results =
        Results::new(selection, Limits::default(), false).with_origins(archives.origins());
    results.pass_over(&passed_over[0].0, passed_over[0].1);
    results.group_by(students);
    results.add(submissions[0].path(), Ok(judgements[0].clone()));
    results.add(submissions[1].path(), Ok(judgements[1].clone()));
    results.add(Path::new("emil"), Err(JudgeError::Machine("no power".to_owned())));
    (results.judged[0].diagnosis, results.judged[1].source) = (Some(diagnosis), Some(source));
    results.is_partial = true;
    reports(&results);
    verification(tests, judgements[0].clone());
    assert_eq!(batch.judge(suite, selection).unwrap()[1].as_ref().unwrap().score(), 49);
}

fn diagnosis(subjects: &[Subject], judgements: &[Judgement], suite: &Suite) -> Diagnosis {
    assert!(Evidence::of_judgement(&judgements[1], suite).unwrap().is_none());
    let evidence: Evidence = Evidence::of_judgement(&judgements[0], suite).unwrap().unwrap();
    is_sent(&evidence);
    let diagnosis: Diagnosis = nile_diagnosis::diagnose(subjects[0], evidence).unwrap();
    let judged: Vec<(Subject, &Judgement)> = subjects.iter().copied().zip(judgements).collect();
    let all: Vec<Result<Option<Diagnosis>, JudgeError>> =
        nile_diagnosis::diagnose_all(&judged, suite);
    assert!(matches!(&all[..], [Ok(Some(same)), Ok(None)] if *same == diagnosis));

    let Diagnosis { faults, .. } = &diagnosis;
    let Fault { causes, subtasks: lost, example, .. } = &faults[0];
    let Cause { id, title, text, line, subtasks, .. } = diagnosis.causes().next().unwrap();
    let _: (&&'static str, &String, &Option<Line>, &Vec<Subtask>) = (title, text, line, subtasks);
    assert!(
        causes.len() == 1
            && *id == CauseId::ResultLength
            && *title == id.title()
            && subtasks == lost
    );
    let Example { is_given, test, input, shrunk, verdict, explanation, .. } = example;
    let _: (&Option<Test>, &Option<Instance>, &String) = (test, shrunk, explanation);
    assert!(*is_given && *input == Some(sample()) && *verdict == Verdict::WrongAnswer);
    assert!(nile_report::diagnosis::of_known_input(&diagnosis).unwrap().contains(title));
    diagnosis
}

fn source_and_bench(subject: Subject) -> Source {
    is_shared(&subject);
    assert!(!subject.gains_from_checks() && subject.progress().may_continue().is_ok());
    let source: Source = subject.source().unwrap().unwrap();
    assert!(source.name() == "boris.py" && source.code().trim_end() == "print(16, 11, 23)");
    let Line { number, text, .. } = source.line_at(0).unwrap();
    assert!(number == 1usize && source.line(1).is_some() && source.lines().eq([text]));
    assert_eq!(source.blamed_line("boris.py:1: error: none"), Some(1usize));
    let parts = |nile_judge::Signature { line, text, result_type, .. }| (line, text, result_type);
    assert_eq!(source.signature().map(parts), None::<(Line, String, String)>);

    let mut bench: Bench = Bench::new(subject, Build::AsJudged).unwrap();
    is_sent(&bench);
    let run: Observation = bench.judge(&sample()).unwrap();
    let Observation {
        verdict, explanation, output, errors, returned, files, cpu, memory_kib, ..
    } = run.clone();
    assert!(
        verdict == Verdict::Accepted
            && explanation.is_empty()
            && output == b"16 11 23\n"
            && errors.is_empty()
    );
    assert!(
        Option::<usize>::is_none(&returned)
            && files == Vec::<(String, Vec<u8>)>::new()
            && memory_kib > 0u64
    );
    assert!(cpu <= subject.settings().limits.cpu && Evidence::of_run(&sample(), &run).is_none());
    assert!(nile_report::terminal::single_run(&run, Limits::default()).contains("AC"));

    let mut conditions = Conditions::within(Duration::from_secs(10));
    assert!(conditions.cpu.as_secs() == 10 && !conditions.goes_past_faults);
    conditions.input_copies = vec!["nile.in".to_owned()];
    let mut edited =
        Bench::new(subject, Build::Edited("print(open('nile.in').readline())")).unwrap();
    assert_eq!(edited.run(&sample(), &conditions.clone()).unwrap().output, b"5\n\n");
    let _ = [Checks::Quick, Checks::Thorough].map(Build::Checked);
    match Bench::new(subject, Build::Edited("def (:")).err().unwrap() {
        CompileFailure::Refused(words) => assert!(words.contains("boris.py")),
        CompileFailure::Judge(error) => panic!("{error}"),
    }
    let _: [CompileFailure; 2] = [JudgeError::NotLinux.into(), nile_suite::Interrupted.into()];
    source
}

fn stress(judge: &Judge, submission: &Submission, subject: Subject) {
    use nile_judge::{Passes, StressOutcome, StressResult};

    is_plain_data::<(Passes, StressResult)>();
    let search = Search { subtask: Subtask::ALL[0], seed: 0, time: Duration::from_secs(60) };
    let StressResult { outcome, is_marginal, passes, .. } = subject.stress(search).unwrap();
    assert!(
        judge.stress_in_detail(submission, search, &()).unwrap().outcome == outcome && !is_marginal
    );
    let Passes { size_class, cases, families, slowest, .. } = &passes[0];
    assert!(size_class.is_some() && *cases == 0usize && families.is_empty() && slowest.is_zero());
    let StressOutcome::Failed(found) = outcome else { panic!("{outcome:?}") };
    assert_eq!(search.cases().next().as_ref(), Some(&found.first_failed));
    let _: Evidence = Evidence::of_counterexample(&found, search);
    assert!(nile_report::stress::failure("ana", &found).contains("fails case 1"));
    assert!(nile_report::stress::coverage(&passes, search.subtask).contains("cases"));
    assert!(nile_report::stress::marginal_warning(Duration::from_secs(2)).contains("marginal"));

    let (mut bench, mut instance) = (Bench::new(subject, Build::AsJudged).unwrap(), sample());
    bench
        .minimise(&mut instance, Verdict::WrongAnswer, Subtask::FULL, Duration::from_secs(60))
        .unwrap();
    assert_eq!(instance.artifacts().len(), 1);
}

fn reports(results: &Results) {
    use nile_report::{csv, html, json, terminal, xlsx};

    let Results { judged, not_judged, .. } = results;
    let _: (&Vec<Judged>, &Vec<(PathBuf, JudgeError)>) = (judged, not_judged);
    let ana = &judged[0];
    assert!(
        Path::new(&ana.name()).file_name() == Some(OsStr::new("ana"))
            && ana.judgement().score() == 0
    );
    let (score, reasons): (String, String) =
        (terminal::score(ana, results), terminal::reasons(ana, results).unwrap());
    assert!(
        score.contains("0 of 100")
            && terminal::one(ana, results) == format!("{score}\n\n{reasons}")
    );
    assert!(
        terminal::scoreboard(results).contains("boris")
            && terminal::causes(results).unwrap().contains("ana")
    );
    assert!(terminal::passed_over(results).any(|note: String| note.contains("dora.txt")));
    assert!(terminal::not_judged(results).any(|error: String| error.starts_with("emil")));
    assert!(
        terminal::errors(results).eq(["no power"])
            && terminal::partial(results).unwrap().contains("partial")
    );

    let parsed: serde_json::Value = serde_json::from_str(&json::render(results)).unwrap();
    assert!(parsed["format"] == 1 && parsed["students"][1]["score"] == 49);
    let files: [Result<Vec<u8>, ReportError>; 2] = [csv::render(results), xlsx::render(results)];
    let [csv, xlsx] = files.map(Result::unwrap);
    assert!(csv.starts_with(b"\"student\"") && xlsx.starts_with(b"PK"));
    let page: Result<String, ReportError> = html::scoreboard(results);
    assert!(page.unwrap().contains("print(16, 11, 23)"));
}

fn verification(tests: &Path, judgement: Judgement) {
    let trials = vec![Trial::new(nile_tests_data::solutions()[0], judgement)];
    let audit = nile_suite::audit(tests, &()).unwrap();
    let verification =
        Verification::new("my tests".to_owned(), audit, trials, Duration::from_secs(2));
    let verification = verification.with_origins(&Origins::default());
    assert!(
        !verification.has_passed()
            && nile_report::verify_terminal::render(&verification).contains("my tests")
    );
    let page: Result<String, ReportError> = nile_report::html::verification(&verification);
    assert!(page.unwrap().contains("my tests"));
}
