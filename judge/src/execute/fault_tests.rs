//! A verdict needs evidence, and what the machine does is none.

use std::num::NonZero;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::languages::SetUp;
use crate::stand_in::{Call, Ending, Means, Play, Reply, Scenario, right, sample, toolchain};
use crate::{JudgeError, Judgement};

const AMPLE: Means = Means { memory_bytes: 16 << 30, has_threads: true };
const SMALL: Means = Means { memory_bytes: 1 << 30, ..AMPLE };
const STARVED: &str = "the machine ran out of memory before the limit was reached";
const ABORTED: Ending = Ending::Signalled(6);

/// The verdict, or the error.
fn shown(result: Result<Judgement, JudgeError>) -> String {
    match result {
        Ok(judgement) => judgement.subtasks[6].verdict.to_string(),
        Err(error) => error.to_string(),
    }
}

fn result_of(source: &str, means: Means, jobs: usize, play: impl Play) -> String {
    let mut scenario = Scenario::with_tests(&[sample()]);
    (scenario.means, scenario.settings.jobs) = (means, NonZero::new(jobs).unwrap());
    let class = [scenario.submit("a.cpp", source)];
    let results = scenario.judge(play).judge(&class, &scenario.suite, scenario.selection, &());
    shown(results.unwrap().remove(0))
}

fn crashing(words: &'static str) -> impl Play {
    move |_: &Call| Reply::ending(ABORTED).saying(words)
}

#[test]
fn a_run_that_the_machine_may_have_ended_gets_one_more_try() {
    let killed = Reply { machines_fault: Some("it was killed"), ..Reply::ending(ABORTED) };
    for (fault, if_it_stays) in [
        (killed, "it was killed"),
        (Reply::ending(Ending::Starved), STARVED),
        (Reply::ending(ABORTED).saying("std::bad_alloc"), "RE"),
        (Reply::ending(Ending::Exited(1)).saying("can't start new thread"), "RE"),
    ] {
        for (jobs, faults, expected) in
            [(1, 1, "AC"), (2, 1, "AC"), (1, 9, if_it_stays), (2, 9, if_it_stays)]
        {
            let (runs, fault) = (Arc::new(AtomicUsize::new(0)), fault.clone());
            let counter = Arc::clone(&runs);
            let play = move |call: &Call| {
                let earlier = counter.fetch_add(1, Ordering::Relaxed);
                assert!(earlier == 0 || call.is_alone);
                if earlier < faults { fault.clone() } else { right(call) }
            };
            assert_eq!(result_of("", AMPLE, jobs, play), expected);
            assert_eq!(runs.load(Ordering::Relaxed), 2);
        }
    }
}

#[test]
fn a_plain_crash_gets_no_second_try() {
    let runs = AtomicUsize::new(0);
    let play = move |call: &Call| match runs.fetch_add(1, Ordering::Relaxed) {
        0 => Reply::ending(Ending::Signalled(11)),
        _ => right(call),
    };
    assert_eq!(result_of("", AMPLE, 2, play), "RE");
}

#[test]
fn a_programs_words_count_only_if_the_machine_does_lack_what_they_name() {
    let without_threads = Means { has_threads: false, ..AMPLE };
    for words in ["std::bad_alloc", "MemoryError", "memory allocation of 8 bytes failed"] {
        assert_eq!(result_of("", AMPLE, 1, crashing(words)), "RE");
        assert_eq!(result_of("", without_threads, 1, crashing(words)), "RE");
        assert_eq!(result_of("", SMALL, 1, crashing(words)), STARVED);
    }
    for words in ["std::system_error", "can't start new thread", "failed to spawn thread"] {
        assert_eq!(result_of("", AMPLE, 1, crashing(words)), "RE");
        assert!(result_of("", without_threads, 1, crashing(words)).contains("ulimit -u"));
        assert_eq!(result_of("", SMALL, 1, crashing(words)), STARVED);
    }
    assert_eq!(result_of("", SMALL, 1, crashing("assertion failed")), "RE");
}

#[test]
fn only_the_loader_can_say_that_a_program_never_began() {
    let saying = |is_the_loader: bool, words: &'static str| {
        result_of("", AMPLE, 1, move |call: &Call| {
            let speaker = if is_the_loader { call.path.display().to_string() } else { "a".into() };
            Reply::ending(Ending::Exited(127)).saying(&format!("{speaker}{words}"))
        })
    };
    let unloadable = ": error while loading shared libraries: libown.so.1\n";
    assert!(saying(true, unloadable).starts_with("the program cannot start, since something"));
    assert_eq!([saying(false, unloadable), saying(true, ": other words")], ["RE", "RE"]);
}

#[test]
fn large_globals_count_only_if_the_machine_cannot_load_them() {
    let segfault = Ending::Signalled(11);
    for (mib, means, ending, expected) in [
        (4000, AMPLE, ABORTED, "RE"),
        (4000, AMPLE, segfault, "RE"),
        (4000, AMPLE, Ending::Exited(1), "RE"),
        (1 << 20, AMPLE, segfault, "MLE"),
        (1900, SMALL, segfault, STARVED),
        (1900, SMALL, ABORTED, "RE"),
    ] {
        let play = move |_: &Call| Reply::ending(ending);
        assert_eq!(result_of(&format!("#globals {mib}"), means, 1, play), expected, "{ending:?}");
    }
}

#[test]
fn a_compiler_that_names_no_mistake_gives_no_verdict() {
    assert_eq!(result_of("#error", AMPLE, 1, right), "CE");
    assert_eq!(
        result_of("#fail", AMPLE, 1, right),
        "the compiler failed twice, and named no mistake in the source:\nKilled"
    );
}

#[test]
fn a_passing_fault_in_setting_up_costs_no_later_file() {
    static TRIES: AtomicUsize = AtomicUsize::new(0);
    // The first file is tried ahead of the tests, and then once more.
    let set_up: SetUp = |language, cache, worker| match TRIES.fetch_add(1, Ordering::Relaxed) {
        0 | 1 => Err(JudgeError::Machine("the disk is full".to_owned())),
        _ => toolchain::set_up(language, cache, worker),
    };
    let scenario = Scenario::with_tests(&[sample()]);
    let class = ["a.cpp", "b.cpp", "c.cpp"].map(|name| scenario.submit(name, ""));
    let judge = scenario.judge_with(set_up, right);
    let results = judge.judge(&class, &scenario.suite, scenario.selection, &()).unwrap();
    assert_eq!(Vec::from_iter(results.into_iter().map(shown)), ["the disk is full", "AC", "AC"]);
    assert_eq!(TRIES.load(Ordering::Relaxed), 3);
}

#[test]
fn files_that_cannot_be_removed_are_left_behind() {
    let scenario = Scenario::with_tests(&[sample(), sample()]);
    let judgement = scenario.score(|call| {
        // A folder in the input's place cannot be removed as a file.
        std::fs::create_dir(call.folder.with_file_name("input")).unwrap();
        right(call)
    });
    assert_eq!(judgement.unwrap().subtasks[6].passed, 2);
}
