//! Folders of tests as other judges and other people keep them.

use crate::support::{Ran, SAMPLE, TestDir, utf16};

/// The names of an input and its answer. `#` stands for the test's number, and `@` for a letter.
const LAYOUTS: [(&str, &str); 24] = [
    ("nile.0#.in", "nile.0#.sol"),
    ("0#", "0#.a"),
    ("tests/0#", "tests/0#.a"),
    ("in/#.in", "out/#.out"),
    ("in/#", "out/#"),
    ("in/nile#@.in", "out/nile#@.out"),
    ("input/#.txt", "output/#.txt"),
    ("input/input#.txt", "output/output#.txt"),
    ("input.00#", "output.00#"),
    ("#/input.txt", "#/output.txt"),
    ("test-@/in", "test-@/ans"),
    ("NILE#.IN", "NILE#.OUT"),
    ("Nile#.In", "nile#.oK"),
    ("nile.in.#", "nile.out.#"),
    ("nile.i#", "nile.o#"),
    ("in#.txt", "out#.txt"),
    ("#-nile.in", "#-nile.ok"),
    ("#.dat", "#.ans"),
    ("0#.tst", "#.ans"),
    ("group1/@.in", "group1/@.ans"),
    ("#.txt", "#_expected.txt"),
    ("вход/#.txt", "изход/#.txt"),
    ("eingabe#", "ausgabe#"),
    ("@.question", "@.reply"),
];

/// Test `number` has N = 1 and the answer `number + 1`.
fn write_tests(dir: &TestDir, (input, answer): (&str, &str)) -> [String; 2] {
    let name = |pattern: &str, number: u8| {
        format!(
            "suite/{}",
            pattern
                .replace('#', &number.to_string())
                .replace('@', &char::from(b'a' + number).to_string())
        )
    };
    for number in 1..=3 {
        dir.write(&name(input, number), format!("1\n5 {} 1\n1\n7\n", number + 1));
        dir.write(&name(answer, number), format!("{}\n", number + 1));
    }
    [name(input, 2), name(answer, 2)]
}

fn verify(dir: &TestDir) -> Ran {
    dir.run("nile verify --no-solutions --suite suite")
}

#[test]
fn every_layout_gives_each_input_its_own_answer() {
    for layout in LAYOUTS {
        let dir = TestDir::new();
        let [_, answer] = write_tests(&dir, layout);
        // Not with `nile verify`, which would go on to search for the tests that are missing.
        let audit = nile_suite::audit(&dir.path("suite"), &()).unwrap();
        assert!(audit.faults.is_empty(), "{layout:?}: {:?}", audit.faults);
        assert_eq!((audit.suite.tests().len(), audit.suite.notes()), (3, vec![]), "{layout:?}");
        assert_eq!(
            dir.run("validator suite").exits(0).prints("3 inputs: 3 valid").err,
            "",
            "{layout:?}"
        );

        for (wrong, cause) in [("4\n", "is 4, but the least cost is 3"), ("", "")] {
            verify(dir.write(&answer, wrong))
                .prints("1 fault and 2 usable tests")
                .prints(&answer)
                .prints(cause);
        }
    }
}

#[test]
fn an_invalid_file_that_is_named_like_its_neighbours_is_an_error() {
    for layout in LAYOUTS {
        for invalid in ["1\n5 3 3\n1\n7\n", "lost\n", ""] {
            let dir = TestDir::new();
            let [input, answer] = write_tests(&dir, layout);
            dir.write(&input, invalid)
                .run("validator suite")
                .exits(3)
                .says(&format!("FAIL {input}: "));
            std::fs::remove_file(dir.path(&answer)).unwrap();
            if invalid.starts_with('1') || layout.0.contains('#') {
                dir.run("nile export --format cms --out nile --suite suite").exits(2).says(&input);
            }
        }
    }
}

#[test]
fn an_input_without_an_answer_gets_the_solvers_and_a_note() {
    let dir = TestDir::new();
    dir.write("suite/found", utf16(SAMPLE));
    for suite in ["suite", "suite/found"] {
        dir.run(&format!("nile verify --no-solutions --suite {suite}"))
            .prints("1 test, all valid")
            .prints(
                "no answer file was found for 1 input, so the solver's answers are used: found",
            );
    }
}

#[test]
fn layouts_may_be_mixed_and_whatever_is_left_out_is_counted_and_named() {
    let dir = TestDir::new();
    write_tests(&dir, ("input.00#", "output.00#"));
    dir.test("suite/sample", "1\n5 9 1\n1\n7\n").write("suite/.DS_Store", "");
    dir.write("suite/README", "Tests of Nile")
        .write("suite/gen.cpp", "int main() {}")
        .write("suite/output.009", "7\n");
    let notes = [
        "3 files among the tests are not used",
        "README is left out: it is not an input",
        "gen.cpp is left out: it is not an input",
        "output.009 is left out: it is named like an answer",
    ];
    notes.into_iter().fold(verify(&dir).prints("4 tests, all valid"), Ran::prints);
    notes
        .into_iter()
        .fold(dir.run("validator suite").exits(0).prints("4 inputs: 4 valid"), Ran::says);
}

#[test]
fn inputs_outside_the_tests_folder_of_a_package_are_named() {
    let dir = TestDir::new();
    write_tests(&dir, ("tests/#.in", "tests/#.out"));
    verify(dir.write("suite/attachments/example.in", SAMPLE))
        .prints("3 tests, all valid")
        .prints("example.in is left out: only the tests in suite/tests are read");

    let dir = TestDir::new();
    write_tests(&dir, ("in/nile#@.in", "out/nile#@.out"));
    verify(dir.write("suite/attachments/example.in", SAMPLE)).prints("4 tests, all valid");
    verify(dir.write("suite/config.yml", ""))
        .prints("3 tests, all valid")
        .prints("only the tests in suite/in are");
}

#[test]
fn a_wrong_answer_among_the_extra_tests_stops_the_build() {
    let dir = TestDir::new();
    let [_, answer] = write_tests(&dir, ("0#", "0#.a"));
    dir.write(&answer, "9\n")
        .run("nile build --extra suite")
        .exits(2)
        .says("02.a: the answer to query 0");
}
