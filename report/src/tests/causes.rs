//! Every fact of a diagnosis, in every language that has a snapshot.

use nile_checker::mistakes::Model;
use nile_diagnosis::*;
use nile_judge::Line;
use nile_problem::{Subtask, Verdict};
use strum::VariantArray;

use super::{assert_has_every_variant, assert_in_both, text};
use crate::{cause, diagnosis};

fn fault(what: WhatHappened) -> RuntimeFault {
    RuntimeFault { what, caller: None }
}

fn wrong_ideas() -> Vec<(CauseId, Fact)> {
    let singles = Model::all().into_iter().filter(|model| model.0.len() == 1);
    let idea = |(place, model): (usize, Model)| {
        let (mistake, is_first) = (model.0[0], place == 0);
        let fit = ModelFit {
            inputs: 40,
            has_several_mistakes: is_first,
            has_separate_code: is_first,
            overflows: is_first,
        };
        let holds_in = Subtask::ALL[..usize::from(is_first)].to_vec();
        (CauseId::of_idea(mistake), Fact::WrongIdea { mistake, fit, holds_in })
    };
    singles.enumerate().map(idea).collect()
}

fn about_the_output() -> Vec<(CauseId, Fact)> {
    use CountRule::*;
    let mut facts = vec![
        (CauseId::Overflow, Fact::Wrapped { exact: 2_800_000_000, found: -1_494_967_296 }),
        (CauseId::Overflow, Fact::WrapsWhenScaled),
        (CauseId::FixedFormula, Fact::Ceiling { value: 1_000_000_000, is_of_the_total: true }),
        (CauseId::FixedFormula, Fact::Ceiling { value: 4_144_959, is_of_the_total: false }),
        (CauseId::Overflow, Fact::Negative(-2_147_389_467)),
        (CauseId::DebugOutput, Fact::Prompt(text("N: "))),
    ];
    for is_so in [true, false] {
        let input = is_so.then(|| text("nile.in"));
        facts.extend([
            (
                CauseId::DebugOutput,
                Fact::DebugOutput { has_right_answers: is_so, q: 3, start: text("n = 5 16") },
            ),
            (CauseId::OutputFormat, Fact::NarrowPrintf { is_for_windows: is_so }),
            (
                CauseId::FileIo,
                Fact::NamedFiles {
                    reads_a_file: true,
                    input,
                    output: is_so.then(|| text("nile.out")),
                },
            ),
        ]);
    }
    for form in [OutputForm::List, OutputForm::Decimal, OutputForm::Joined] {
        facts.push((CauseId::OutputFormat, Fact::WrongFormat { form, start: text("16") }));
    }
    let rules = [
        NarrowResult(text("vector<int>")),
        SometimesEmpty,
        AlwaysEmpty,
        OneForEachArtifact,
        TwiceAsMany,
        PrintsInstead,
        OneForEachDifferentD,
    ];
    for (count, rule) in rules.map(Some).into_iter().chain([None]).enumerate() {
        facts.push((
            CauseId::ResultLength,
            Fact::WrongCount { n: 5, q: 9, count, is_returned: rule.is_some(), rule },
        ));
    }
    for does in [MainDoes::NotAnswer, MainDoes::PrintNothing, MainDoes::PrintTheSame] {
        facts.push((
            CauseId::LeftoverMain,
            Fact::LeftoverMain { does, is_right: does == MainDoes::NotAnswer },
        ));
    }
    for formula in [
        FixedAnswer::Constant(0),
        FixedAnswer::SumOfA,
        FixedAnswer::SumOfB,
        FixedAnswer::ByN(vec![(3, 9), (4, 12), (5, 15)]),
    ] {
        facts.push((CauseId::FixedFormula, Fact::FixedFormula { formula, inputs: 104 }));
    }
    for rule in
        [BrokenRule::TooFarApart, BrokenRule::NoPartner, BrokenRule::Unpaid, BrokenRule::PaidTwice]
    {
        facts.push((CauseId::IllegalBoats, Fact::IllegalBoats { rule, inputs: 16 }));
    }
    facts
}

fn about_when_it_fails() -> Vec<(CauseId, Fact)> {
    let mut facts = Vec::from([1, 7].map(|inputs| {
        (CauseId::NeedsSortedInput, Fact::NeedsSortedRows { inputs, has_a_sort: inputs > 1 })
    }));
    for is_asked_twice in [true, false] {
        facts.push((
            CauseId::QueriesInterfere,
            Fact::QueriesInterfere { d: 2, right: 4, found: 5, is_asked_twice },
        ));
    }
    for (needed, crashes) in [
        (vec![Extreme::OneArtifact], true),
        (vec![Extreme::LargestWeight, Extreme::LargestD], false),
    ] {
        facts.push((CauseId::OnlyAtLimit, Fact::OnlyAtLimit { needed, crashes, passed: 30 }));
        let n = crashes.then_some(1000);
        facts.push((
            CauseId::OnlyAtSize,
            Fact::FromSize { is_about_q: crashes, passing: 20, failing: 21, crashes, n },
        ));
    }
    facts
}

fn about_time_and_memory() -> Vec<(CauseId, Fact)> {
    let reading = |n, amount| UsageAtSize { n, q: 5, amount };
    let growth = |gauge, formula: &str, estimate: Option<f64>, limit| {
        let estimate = estimate.map(|amount| reading(100_000, amount));
        let law = Some(GrowthLaw { formula: text(formula), estimate, limit });
        Fact::Growth { gauge, test: Some(text("138-medley")), measured: reading(4096, 0.123), law }
    };
    let facts = [
        Fact::Exponential { factor: 1.93, n: 20, seconds: 0.11, reach: 25 },
        growth(Gauge::Time, "N^1.5 × Q", Some(7200.0), 1.0),
        growth(Gauge::Time, "N × Q", None, 1.5),
        growth(Gauge::Memory, "N^2", Some(76_000.0), 256.0),
        Fact::Growth { gauge: Gauge::Time, test: None, measured: reading(50, 0.2), law: None },
        Fact::Readings {
            gauge: Gauge::Time,
            test: None,
            smaller: reading(4096, 0.25),
            larger: reading(8192, 0.9),
            limit: 2.0,
        },
        Fact::NeverEnds { n: 1, q: 1 },
        Fact::AlwaysTooLarge { n: 1, q: 1, limit_mib: 256.0 },
        Fact::SuddenlySlow { last: reading(2, 0.002), n: 3, q: 5, is_small: true },
        Fact::SuddenlySlow { last: reading(2000, 0.02), n: 2001, q: 5, is_small: false },
    ];
    let slow = (CauseId::StandardError, Fact::SlowStandardError { seconds: 0.05 });
    facts.map(|fact| (CauseId::Growth, fact)).into_iter().chain([slow]).collect()
}

fn slips() -> Vec<(CauseId, Fact)> {
    let some =
        |numbers: &[usize]| Vec::from_iter(numbers.iter().map(|number| Subtask::ALL[number - 1]));
    let slip = |kind, before, after| Slip {
        kind,
        line: 7,
        before: text(before),
        after: text(after),
        gained: some(&[5, 6, 7]),
        untried: Vec::new(),
        over_a_limit: Vec::new(),
        still_wrong: Vec::new(),
        lines: vec![7],
        may_have_others: false,
        is_in_doubt: false,
        switched_off: Vec::new(),
    };
    let sign = slip(SlipKind::Sign, "d > 2", "d >= 2");
    let slips = [
        slip(SlipKind::Hiding, "int x = f(i)", "x = f(i)"),
        slip(SlipKind::Small, "INF = 1e9", "INF = 2000000000"),
        slip(SlipKind::Narrow, "int x", "long long x"),
        slip(SlipKind::Needless, "x = f(i)", ""),
        Slip {
            gained: some(&[1]),
            untried: some(&[5]),
            over_a_limit: some(&[7]),
            still_wrong: some(&[6]),
            may_have_others: true,
            is_in_doubt: true,
            ..sign.clone()
        },
        Slip { may_have_others: true, ..sign.clone() },
        Slip { lines: vec![7, 12, 30], ..sign.clone() },
        Slip { switched_off: vec![8, 9, 12, 36], ..sign },
    ];
    slips.map(|slip| (CauseId::Slip, Fact::Slip(Box::new(slip)))).into()
}

fn effects() -> Vec<(CauseId, Fact)> {
    let overflow =
        Fact::Faulty(fault(WhatHappened::IntOverflow(text("2 * 2000000000"))), Effect::Overflow);
    let effects =
        [Effect::Stops, Effect::Undefined, Effect::Unnoticed, Effect::EndsAThread, Effect::Caught];
    let called = RuntimeFault { what: WhatHappened::IndexOutside, caller: Some(20) };
    let crashes = effects.map(|effect| (CauseId::Crash, Fact::Faulty(called.clone(), effect)));
    [(CauseId::Overflow, overflow)].into_iter().chain(crashes).collect()
}

fn cause(id: CauseId, fact: Fact) -> Cause {
    let (verdict, more_facts) = match fact {
        Fact::Faulty(_, Effect::Stops) => (Verdict::RuntimeError, vec![]),
        Fact::Growth { gauge: Gauge::Memory, .. } | Fact::AlwaysTooLarge { .. } => {
            (Verdict::MemoryLimit, vec![])
        }
        Fact::NeverEnds { .. } => (Verdict::TimeLimit, vec![Fact::StoppedAt(7)]),
        Fact::IllegalBoats { rule: BrokenRule::Unpaid, .. } => {
            (Verdict::WrongAnswer, vec![Fact::Lead(Lead::NeedsEqualWeights)])
        }
        _ if id == CauseId::Growth => (Verdict::TimeLimit, vec![]),
        _ => (Verdict::WrongAnswer, vec![]),
    };
    let line = matches!(fact, Fact::Faulty(..) | Fact::Slip(_))
        .then(|| Line { number: 7, text: text("x = f(i);") });
    Cause { id, verdict, fact, more_facts, line, subtasks: Subtask::ALL[4..].to_vec() }
}

#[test]
fn every_cause() {
    let facts = [
        wrong_ideas(),
        about_the_output(),
        about_when_it_fails(),
        about_time_and_memory(),
        effects(),
        slips(),
    ]
    .concat();
    let causes = Vec::from_iter(facts.into_iter().map(|(id, fact)| cause(id, fact)));
    assert_has_every_variant(
        causes.iter().flat_map(|it| [&it.fact].into_iter().chain(&it.more_facts)),
    );
    for id in CauseId::VARIANTS {
        assert!(causes.iter().any(|cause| cause.id == *id), "{id:?}");
    }
    let (before, after) = (text("d > 2"), text("d >= 2"));
    let leads = [
        Lead::TooHighAndTooLow,
        Lead::TooHigh,
        Lead::TooLow,
        Lead::NeedsLargeCosts,
        Lead::NeedsEqualWeights,
        Lead::OnlyLargeWeights,
        Lead::UnprovedChange { line: 7, before, after, subtask: Subtask::FULL },
    ];
    assert_has_every_variant(&leads);
    assert_in_both("causes", |words| {
        let leads = leads.iter().map(|lead| cause::lead(lead, words));
        causes
            .iter()
            .map(|cause| diagnosis::paragraph(&[cause], words) + "\n")
            .chain(leads)
            .collect()
    });
}

#[test]
fn every_fault_of_a_running_program() {
    use WhatHappened::*;
    let with_text = [
        IntOverflow,
        LongOverflow,
        Overflow64,
        Overflow,
        BadShift,
        NegativeLength,
        ImpossibleSize,
        MemoryMisuse,
        LibraryFault,
        LibraryDemand,
        Assertion,
        Panic,
        Thrown,
    ];
    let mut all = Vec::from(with_text.map(|what| what(text("TEXT"))));
    all.extend([
        NullReference,
        ContradictoryComparison,
        DeepRecursion,
        DivisionByZero,
        IndexOutside,
        AtNegative,
        AtOutside,
        HugeAllocation,
        BadAlloc,
        AccessOutside,
        UseAfterFree,
        BadFree,
        BadAddress,
        EmptyContainer,
        ReflexiveComparison,
        UnsortedRange,
        InvalidIterator,
        IteratorOutside,
        NoReturn,
        StackOverflow,
        Aborted,
        OutOfTime,
        Assertion(String::new()),
        IndexOutsideArray { index: text("-1"), array_type: text("int [5]") },
        IndexOutsideSize { index: text("5"), size: text("5") },
        AtOutsideSize { index: text("5"), size: text("5") },
        Uncaught { exception: text("int"), message: String::new() },
        Uncaught { exception: text("std::logic_error"), message: text("TEXT") },
        Raised(None, text("TEXT")),
    ]);
    let known =
        [PythonError::Index, PythonError::Key, PythonError::ZeroDivision, PythonError::Recursion];
    all.extend(known.map(|error| Raised(Some(error), text("TEXT"))));
    assert_has_every_variant(&all);
    let causes = Vec::from_iter(
        all.into_iter().map(|what| cause(CauseId::Crash, Fact::Faulty(fault(what), Effect::Stops))),
    );
    assert_in_both("faults", |words| {
        causes.iter().map(|cause| cause::text(cause, words)).collect()
    });
}

#[test]
fn what_is_also_seen_has_one_heading_and_each_sentence_once() {
    let seen = |number, what| AlsoSeen {
        id: CauseId::Crash,
        fault: fault(what),
        is_on_passed_inputs: true,
        line: Line { number, text: text("x[i]++;") },
    };
    let all = [
        seen(3, WhatHappened::IndexOutside),
        seen(5, WhatHappened::DivisionByZero),
        seen(9, WhatHappened::IndexOutside),
    ];
    assert_in_both("also-seen", |words| diagnosis::also_seen(&all, words).into_iter().collect());
}
