//! Every reason for refusing, stopping or passing over a file, in every language that has a snapshot.

use nile_classroom::PassedOver;
use nile_judge::{CompileAdvice, CompileError, Ending, ErrorMeaning, Headline, Role};
use nile_problem::{Contest, Language};
use strum::VariantArray;

use super::{assert_has_every_variant, assert_in_both, english, text};
use crate::{compile_error, passed_over, rejection};

#[test]
fn every_piece_of_advice_on_a_compile_error() {
    use CompileAdvice::*;
    use ErrorMeaning::*;
    let advice = vec![
        OverLimit(Ending::OutOfCpuTime, Contest::default().limits()),
        OlderStandard(text("-std=gnu++17")),
        OtherStyle(nile_problem::Style::Program),
        OnlyPrograms(Language::Rust),
        OtherLanguage(vec![Language::Python, Language::Cpp].try_into().unwrap()),
        NoFunction { wanted: text("long f()") },
        WrongSignature { line: 3, found_and_wanted: Some((text("int f()"), text("long f()"))) },
        IntMacro { line: 2, text: text("#define int long") },
        HiddenFunction { line: 3 },
        SignedParameters,
        DebugMacro { line: 1 },
        MissingHeaders(vec![(text("iota"), text("numeric")), (text("map"), text("map"))]),
        OutsideHeader { name: text("debug.h"), folder: text("class 10/ana") },
        GccHeader,
        NewerStandard(text("-std=gnu++2b")),
        EarlyTarget { line: 1 },
        TargetPragma(text("#pragma GCC target(\"avx2\")")),
        TargetFlag(text("-march=haswell")),
        LargeArrays,
        InsideLibrary,
    ];
    let mut meanings = vec![WrongTypes, Unknown];
    meanings.extend(
        [AsSaid, NoDefaultConstructor, NoHash, NoOrder, NeedsTarget].map(|own| own(text("Row"))),
    );
    assert_has_every_variant(&advice);
    assert_has_every_variant(&meanings);
    let mut errors = vec![CompileError { advice, ..CompileError::default() }];
    for meaning in meanings {
        let headline = Some(Headline { place: text("a.cpp:3:5:"), line: 3, meaning, source: None });
        errors.push(CompileError { headline, ..CompileError::default() });
    }
    assert_in_both("compile-advice", |words| {
        errors.iter().map(|error| compile_error::render(error, words)).collect()
    });
    let for_student = compile_error::render(&errors[0], english().for_student());
    assert!(for_student.contains("--extra-flags -IFOLDER\n"));
}

#[test]
fn every_ending_and_every_reason_for_passing_a_file_over() {
    use Ending::*;
    let mut endings = vec![
        Exited(7),
        TooManyThreads,
        OutOfCpuTime,
        OutOfWallTime,
        OutOfMemory,
        OutOfStack,
        HopelessAllocation,
        TooMuchOutput,
    ];
    endings.extend([4, 5, 6, 8, 9, 11].map(Signalled));
    assert_in_both("reasons", |words| {
        let endings = endings.iter().map(|&how| {
            rejection::ending(how, Contest::default().limits(), Role::Submission, words)
        });
        endings
            .chain(PassedOver::VARIANTS.iter().map(|&why| passed_over::reason(why, words)))
            .collect()
    });
}
