//! Saved results, with closures for solutions.

use std::fs;
use std::num::NonZero;
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use nile_problem::{Instance, Subtask};
use nile_suite::{Interrupted, Note, Progress};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use tempfile::TempDir;

use crate::execute::entries;
use crate::stand_in::{
    Call, Ending, Reply, Scenario, generated, own_contest, pairs_only_neighbours, right, sample,
};
use crate::{JudgeError, Judgement, Selection, Skipping};

/// A program does what the words in it say, wherever they came from.
fn play(call: &Call) -> Reply {
    let says = |word| call.source.contains(word);
    let mut reply = if says("neighbours") { pairs_only_neighbours(call) } else { right(call) };
    if says("noisy") && call.n() % 2 == 1 {
        reply = reply.after_printing("debug\n");
    }
    if says("crashes") && call.n() > 6 {
        reply = Reply::ending(Ending::Exited(1)).saying("nile_submission.cpp:3: no\n");
    }
    if says("starved") && call.n() == 8 {
        reply = Reply::ending(Ending::Starved);
    }
    if says("sleeps") {
        reply = Reply::ending(Ending::OutOfWallTime);
    }
    let seconds = if says("slow") { call.n() as f64 / 4.0 } else { 0.01 };
    reply.taking(seconds).holding(if says("large") { 300 } else { 3 })
}

/// Test `n` has that many artifacts.
fn test(n: usize) -> Instance {
    if n == 5 { sample() } else { generated(Subtask::ALL[n % 7], n, 3) }
}

/// All that a coach can change between two calls.
struct Round {
    folder: TempDir,
    class: Vec<(&'static str, String)>,
    tests: Vec<usize>,
    flags: Vec<String>,
    seconds: u64,
    memory_mib: u64,
    has_own_contest: bool,
    selection: Selection,
    jobs: usize,
}

#[derive(Default)]
struct Listener {
    notes: Mutex<Vec<Note>>,
    runs: Arc<AtomicUsize>,
    most_runs: Option<usize>,
}

impl Progress for Listener {
    fn note(&self, note: Note) {
        self.notes.lock().unwrap().push(note);
    }

    fn may_continue(&self) -> Result<(), Interrupted> {
        let is_over = self.most_runs.is_some_and(|most| self.runs.load(Ordering::Relaxed) > most);
        if is_over { Err(Interrupted) } else { Ok(()) }
    }
}

type Outcome = Vec<Result<Judgement, String>>;

impl Round {
    fn of(sources: &[&str], tests: &[usize]) -> Self {
        let round = Self {
            folder: TempDir::new_in("/dev/shm").or_else(|_| TempDir::new()).unwrap(),
            class: NAMES.into_iter().zip(sources.iter().map(|&source| source.into())).collect(),
            tests: tests.to_vec(),
            flags: Vec::new(),
            seconds: 2,
            memory_mib: 2048,
            has_own_contest: false,
            selection: Selection::default(),
            jobs: 1,
        };
        fs::write(round.header(), "").unwrap();
        round
    }

    fn header(&self) -> PathBuf {
        self.folder.path().join("own.h")
    }

    fn store(&self) -> PathBuf {
        self.folder.path().join("keep")
    }

    fn saved_files(&self) -> Vec<PathBuf> {
        let mut files = Vec::from_iter(entries(&self.store()).flat_map(|inner| entries(&inner)));
        files.sort();
        files
    }

    fn scenario(&self) -> Scenario {
        let mut scenario =
            Scenario::with_tests(&Vec::from_iter(self.tests.iter().map(|&n| test(n))));
        if self.has_own_contest {
            scenario = scenario.in_contest(own_contest());
        }
        scenario.selection = self.selection;
        let settings = &mut scenario.settings;
        settings.contest.time_limit = Duration::from_secs(self.seconds);
        settings.contest.memory_limit_mib = Some(self.memory_mib);
        (settings.cpp_flags, settings.jobs) =
            (self.flags.clone(), NonZero::new(self.jobs).unwrap());
        settings.keep = Some(self.store());
        scenario
    }

    fn judge(&self, scenario: &Scenario, listener: &Listener) -> Outcome {
        let submit = |(name, source): &(&str, String)| {
            scenario.submit(name, &source.replace("HEADER", &self.header().to_string_lossy()))
        };
        let class = Vec::from_iter(self.class.iter().map(submit));
        let runs = Arc::clone(&listener.runs);
        let judge = scenario.judge(move |call: &Call| {
            runs.fetch_add(1, Ordering::Relaxed);
            play(call)
        });
        let batch = judge.prepare(&class, &[], listener).unwrap();
        let results = batch.score_and_tell(&scenario.suite, scenario.selection, &|_| {}).unwrap();
        results.into_iter().map(|result| result.map_err(|error| error.to_string())).collect()
    }

    /// How many programs a call runs.
    fn cost(&self) -> usize {
        let listener = Listener::default();
        self.judge(&self.scenario(), &listener);
        assert!(listener.notes.lock().unwrap().is_empty());
        listener.runs.load(Ordering::Relaxed)
    }
}

const NAMES: [&str; 5] = ["a.cpp", "b.cpp", "c.py", "ana/a.cpp", "e.rs"];
const WORDS: [&str; 7] = ["right", "neighbours", "noisy", "crashes", "starved", "slow", "large"];

#[derive(Clone, Debug)]
enum Edit {
    HandIn(&'static str, String),
    Rename(&'static str),
    Withdraw(&'static str),
    Header(&'static str),
    Tests(Vec<usize>),
    Flag(&'static str),
    Seconds(u64),
    Memory(u64),
    Contest,
    Select(Selection),
    Jobs(usize),
    /// Which saved file, and which of its bytes.
    Damage(usize, usize),
    Interrupt(usize),
}

fn edits() -> impl Strategy<Value = Edit> {
    let (name, word) = (|| select(&NAMES[..]), || select(&WORDS[..]));
    let line = select(vec!["", "", "#header HEADER", "#header HEADER", "#error no", "#fail"]);
    let skipping = select(vec![Skipping::All, Skipping::Nothing]);
    let subtask = prop::option::weighted(0.3, select(Subtask::ALL.to_vec()));
    let tests = prop::sample::subsequence(Vec::from_iter(2..12), 1..7).prop_shuffle();
    prop_oneof![
        3 => (name(), line, word())
            .prop_map(|(name, line, word)| Edit::HandIn(name, format!("{line}\n{word}\n"))),
        1 => name().prop_map(Edit::Rename),
        1 => name().prop_map(Edit::Withdraw),
        2 => word().prop_map(Edit::Header),
        3 => tests.prop_map(Edit::Tests),
        1 => word().prop_map(Edit::Flag),
        1 => (1..4u64).prop_map(Edit::Seconds),
        1 => select(vec![256, 2048]).prop_map(Edit::Memory),
        1 => Just(Edit::Contest),
        1 => (subtask, skipping)
            .prop_map(|(subtask, skipping)| Edit::Select(Selection { subtask, skipping })),
        1 => (1..4usize).prop_map(Edit::Jobs),
        1 => any::<(usize, usize)>().prop_map(|(file, byte)| Edit::Damage(file, byte)),
        1 => (0..9usize).prop_map(Edit::Interrupt),
    ]
}

fn apply(edit: Edit, round: &mut Round) {
    match edit {
        Edit::HandIn(name, source) => {
            apply(Edit::Withdraw(name), round);
            round.class.push((name, source));
        }
        Edit::Rename(name) => {
            if let Some((_, source)) = round.class.pop() {
                apply(Edit::HandIn(name, source), round);
            }
        }
        Edit::Withdraw(name) => round.class.retain(|&(other, _)| other != name),
        Edit::Header(word) => fs::write(round.header(), word).unwrap(),
        Edit::Tests(tests) => round.tests = tests,
        Edit::Flag(word) => round.flags = vec![format!("-D{word}")],
        Edit::Seconds(seconds) => round.seconds = seconds,
        Edit::Memory(mib) => round.memory_mib = mib,
        Edit::Contest => round.has_own_contest ^= true,
        Edit::Select(selection) => round.selection = selection,
        Edit::Jobs(jobs) => round.jobs = jobs,
        Edit::Damage(file, byte) => {
            let files = round.saved_files();
            let Some(file) = files.get(file % files.len().max(1)) else { return };
            let mut bytes = fs::read(file).unwrap();
            let place = byte % bytes.len();
            bytes[place] ^= 1;
            fs::write(file, bytes).unwrap();
        }
        Edit::Interrupt(runs) => {
            round.tests.rotate_left(1);
            round.flags.push("-Dx".to_owned());
            round.judge(
                &round.scenario(),
                &Listener { most_runs: Some(runs), ..Listener::default() },
            );
        }
    }
}

fn as_if_fresh(mut outcome: Outcome) -> Outcome {
    for judgement in outcome.iter_mut().flatten() {
        judgement.is_reused = false;
        for result in &mut judgement.tests {
            result.is_reused = false;
        }
    }
    outcome
}

#[test]
fn any_sequence_of_edits_gives_the_results_of_judging_afresh() {
    let config = Config {
        cases: 100,
        rng_seed: RngSeed::Fixed(0),
        failure_persistence: None,
        ..Config::default()
    };
    let reused = AtomicUsize::new(0);
    let result = TestRunner::new(config).run(&prop::collection::vec(edits(), 1..12), |edits| {
        let sources = ["#header HEADER\nlarge", "slow", "#error no", "crashes"];
        let mut round = Round::of(&sources, &[5, 3, 7, 8, 10]);
        round.cost();
        for edit in edits {
            apply(edit, &mut round);
            let mut scenario = round.scenario();
            let kept = round.judge(&scenario, &Listener::default());
            let count = kept.iter().flatten().filter(|judgement| judgement.is_reused).count();
            reused.fetch_add(count, Ordering::Relaxed);
            scenario.settings.keep = None;
            prop_assert_eq!(as_if_fresh(kept), round.judge(&scenario, &Listener::default()));
        }
        Ok(())
    });
    result.unwrap();
    assert!(reused.into_inner() > 500);
}

#[test]
fn each_change_costs_only_the_runs_that_it_touches() {
    let mut round = Round::of(&["right", "#header HEADER\n", "#error no"], &[3, 4, 5]);
    assert_eq!([round.cost(), round.cost()], [6, 0]);
    for (edit, cost) in [
        (Edit::HandIn("e.rs", "late".to_owned()), 3),
        // It is now in another language.
        (Edit::Rename("ana/a.cpp"), 3),
        (Edit::Rename("f.cpp"), 0),
        (Edit::Tests(vec![3, 6, 4, 5]), 3),
        (Edit::Tests(vec![5, 3]), 0),
        (Edit::Header(""), 0),
        (Edit::Header("right"), 2),
        (Edit::Contest, 0),
        (Edit::Seconds(3), 6),
        (Edit::Flag("right"), 6),
    ] {
        apply(edit.clone(), &mut round);
        assert_eq!(round.cost(), cost, "{edit:?}");
    }
}

#[test]
fn marginal_times_and_errors_are_never_reused() {
    // The slow one takes 1 s, 2 s and 2.75 s.
    let mut round = Round::of(&["slow", "starved", "sleeps"], &[4, 8, 11]);
    round.selection.skipping = Skipping::Nothing;
    round.cost();
    let outcome = round.judge(&round.scenario(), &Listener::default());
    let reused = |place: usize| {
        Vec::from_iter(outcome[place].as_ref().unwrap().tests.iter().map(|test| test.is_reused))
    };
    assert_eq!((reused(0), reused(2)), (vec![true, false, true], vec![false; 3]));
    assert!(outcome[1].is_err() && outcome.iter().flatten().all(|judged| !judged.is_reused));
}

#[test]
fn an_interrupted_call_has_saved_the_finished_submissions() {
    let round = Round::of(&["1", "2", "3"], &[3, 4]);
    let listener = Listener { most_runs: Some(4), ..Listener::default() };
    let outcome = round.judge(&round.scenario(), &listener);
    assert_eq!(outcome[2], Err(JudgeError::from(Interrupted).to_string()));
    assert_eq!(round.cost(), 2);
}

#[test]
fn a_damaged_store_gets_one_note_and_is_repaired() {
    let round = Round::of(&["1", "2"], &[3]);
    round.cost();
    let [first, second] = &round.saved_files()[..] else { panic!() };
    fs::copy(first, second).unwrap();
    fs::write(first, "").unwrap();
    let listener = Listener::default();
    round.judge(&round.scenario(), &listener);
    let [note] = &listener.notes.lock().unwrap().clone()[..] else { panic!() };
    assert!(matches!(note, Note::DamagedResults(_)));
    assert_eq!([listener.runs.load(Ordering::Relaxed), round.cost()], [2, 0]);
}

#[test]
fn two_judges_can_share_a_store() {
    let round = Round::of(&["1", "2", "noisy"], &[3, 4, 5]);
    let costs = std::thread::scope(|scope| {
        [(); 4].map(|()| scope.spawn(|| round.cost())).map(|judge| judge.join().unwrap())
    });
    assert!(costs.iter().sum::<usize>() > 0 && round.cost() == 0);
}

#[test]
fn nothing_is_saved_for_a_header_that_changes_while_it_is_judged() {
    let round = Round::of(&[], &[3]);
    let scenario = round.scenario();
    let class = [scenario.submit("a.cpp", &format!("#header {}\n", round.header().display()))];
    let judge = scenario.judge(play);
    let batch = judge.prepare(&class, &[], &()).unwrap();
    fs::write(round.header(), "noisy").unwrap();
    batch.score(&scenario.suite, scenario.selection).unwrap().remove(0).unwrap();
    assert!(round.saved_files().is_empty());
}
