//! The formats whose groups depend on others. BOS and the SIO2 site cannot be installed from
//! packages, so each of their rules is a test.

use std::collections::BTreeMap;
use std::fs::File;

use regex::Regex;
use yaml_rust2::Yaml;

use super::{
    POINTS, assert_every_test_is_wherever_it_fits, assert_pdf, assert_yaml_has, exported, yaml,
};
use crate::support::TestDir;

type Tests = Vec<(String, String)>;

/// Each group with the tests of those that it depends on. A dependency's own dependencies do not
/// count.
fn with_dependencies(
    points: &[i64],
    own: &[Tests],
    dependencies: &[Vec<usize>],
) -> Vec<(i64, Tests)> {
    assert!(own.iter().all(|tests| !tests.is_empty()));
    let tests = |group: usize| {
        dependencies[group].iter().chain([&group]).flat_map(|&it| own[it].clone()).collect()
    };
    (0..own.len()).map(|group| (points[group], tests(group))).collect()
}

/// The paths in the package that `pattern` matches whole, sorted as text.
fn matching(dir: &TestDir, pattern: &str) -> Vec<String> {
    let whole = Regex::new(&format!("^(?:{pattern})$")).unwrap();
    dir.snapshot("nile").into_keys().filter(|path| whole.is_match(path)).collect()
}

fn properties(dir: &TestDir) -> BTreeMap<String, String> {
    let entry = |line: &str| {
        line.split_once('=').map(|(key, value)| (key.to_owned(), value.to_owned())).unwrap()
    };
    dir.read("nile/grade.properties").lines().map(entry).collect()
}

/// The groups as BOS reads them: ranges from 1 with both ends, over two lists that are paired by
/// position.
fn bos_groups(dir: &TestDir) -> Vec<Tests> {
    let properties = properties(dir);
    let (inputs, answers) =
        (matching(dir, &properties["input"]), matching(dir, &properties["output"]));
    assert_eq!(inputs.len(), answers.len());
    let mut tests = inputs.into_iter().zip(answers);
    let mut next = 1;
    let group = |range: &str| {
        let (first, last) = range.split_once('-').unwrap();
        let (first, last): (usize, usize) = (first.parse().unwrap(), last.parse().unwrap());
        assert_eq!(std::mem::replace(&mut next, last + 1), first);
        (first..=last).map(|_| tests.next().unwrap()).collect()
    };
    let groups = properties["groups"].split(',').map(group).collect();
    assert_eq!(tests.next(), None);
    groups
}

#[test]
fn bos_groups_are_ranges_and_dependencies_count_the_samples_group() {
    let dir = exported("bos");
    let properties = properties(&dir);
    let weights: Vec<i64> =
        properties["weights"].split(',').map(|weight| weight.parse().unwrap()).collect();
    // The last field is not empty, which would crash BOS.
    assert_eq!(properties["dependencies"], ",,,,2,2;3;4;5,4,2;3;4;5;6;7");
    let field = |field: &str| {
        field.split_terminator(';').map(|group| group.parse::<usize>().unwrap() - 1).collect()
    };
    let dependencies: Vec<Vec<usize>> = properties["dependencies"].split(',').map(field).collect();
    assert_every_test_is_wherever_it_fits(
        &dir,
        &with_dependencies(&weights, &bos_groups(&dir), &dependencies),
    );
}

#[test]
fn bos_finds_one_grader_no_checker_and_both_statements() {
    let dir = exported("bos");
    assert_eq!(matching(&dir, "(.*/)?grader.cpp"), ["system/grader.cpp"]);
    assert_eq!(matching(&dir, "(?i).*checker.*|statement.*(solution|analysis).*"), [""; 0]);
    let mut pdfs = matching(&dir, ".*pdf");
    pdfs.sort_by_key(String::len);
    assert_eq!(pdfs[0], "statement/nile_bg.pdf", "the training site shows the shortest path");
    assert!(pdfs[0].len() < pdfs[1].len());
    pdfs.retain(|path| !path.contains("solution") && !path.contains("analysis"));
    assert_eq!(pdfs, ["statement/nile_bg.pdf", "statement/nile_statement_en.pdf"]);
    assert_pdf(&dir, "statement/nile_bg.pdf");
    assert_eq!(matching(&dir, "validator/.*"), ["validator/validator.cpp"]);

    let mut attachment =
        zip::ZipArchive::new(File::open(dir.path("nile/contestant.zip")).unwrap()).unwrap();
    attachment.extract(dir.path("attachment")).unwrap();
    dir.run("nile export --format dmoj --suite suite --out other").exits(0);
    assert_eq!(dir.snapshot("attachment"), dir.snapshot("other/attachments"));
}

#[test]
fn bos_takes_one_solution_for_the_model_and_none_for_a_checker() {
    let dir = TestDir::new();
    let manifest = dir.own_contest("suite").read("suite/suite.json");
    dir.write("suite/suite.json", manifest.replace("\"greedy.cpp\"", "\"Checker-1000.cpp\""));
    dir.run("nile export --format bos --suite suite --out nile")
        .exits(0)
        .says("never mentions contestant.zip");
    assert_eq!(
        matching(&dir, "(?i).*(/author|/nile|100.*|checker.*)[.]cpp"),
        ["author/author.cpp"]
    );
    assert!(dir.read("nile/author/author.cpp").contains("Verdicts: AC AC AC AC AC AC AC"));
    assert_eq!(matching(&dir, "author/partially.*own-check.*").len(), 1);
}

#[test]
fn dmoj_runs_a_test_once_where_batches_nest_and_has_the_sample_last() {
    let dir = exported("dmoj");
    let init = yaml(&dir, "init.yml");
    assert_yaml_has(&init, "{signature_grader: {entry: grader.cpp, header: nile.h}}");
    // Batches count from 1, so with the sample first each number is a place.
    let mut batches = init["test_cases"].as_vec().unwrap().clone();
    batches.rotate_right(1);
    let (mut points, mut own, mut dependencies) = (Vec::new(), Vec::new(), Vec::new());
    for batch in batches {
        let path = |case: &Yaml, key: &str| case[key].as_str().unwrap().to_owned();
        let cases = batch["batched"].as_vec().unwrap().iter();
        own.push(cases.map(|case| (path(case, "in"), path(case, "out"))).collect::<Tests>());
        points.push(batch["points"].as_i64().unwrap());
        let numbers = batch["dependencies"].as_vec().into_iter().flatten();
        dependencies.push(numbers.map(|number| number.as_i64().unwrap() as usize).collect());
    }
    assert_eq!(own.concat().len(), 16);
    assert_every_test_is_wherever_it_fits(&dir, &with_dependencies(&points, &own, &dependencies));
}

#[cfg(unix)]
#[test]
fn bos_compiles_every_file_beside_the_grader_as_cpp17_and_compares_with_diff() {
    let dir = exported("bos");
    let system = matching(&dir, "system/.*").join(" nile/");
    let solution = "nile/author/author.cpp";
    dir.run(&format!(
        "g++ -DEVAL -std=c++17 -O2 -pipe -static -s -I nile/system {solution} nile/{system} -o a"
    ))
    .exits(0);
    for (input, answers) in bos_groups(&dir).concat() {
        dir.write("output", dir.feed("./a", dir.read(&format!("nile/{input}"))).exits(0).out);
        dir.run(&format!("diff -Z -B output nile/{answers}")).exits(0);
    }
}

#[test]
fn sinol_names_tests_by_group_and_needs_no_dependency() {
    let dir = exported("sinol");
    let config = yaml(&dir, "config.yml");
    assert_yaml_has(
        &config,
        "{title: Nile, sinol_task_id: nile, scores: {1: 6, 2: 13, 3: 17, 4: 11, 5: 20, 6: 15, 7: 18}, \
         extra_compilation_files: [grader.cpp, nile.h], extra_compilation_args: {cpp: [grader.cpp]}}",
    );
    let tests = |group: usize| -> Tests {
        let files = |kind: &str| matching(&dir, &format!("{kind}/nile{group}[a-z]*[.]{kind}"));
        files("in").into_iter().zip(files("out")).collect()
    };
    let own: Vec<Tests> = (0..=7).map(tests).collect();
    assert_eq!(2 * own.concat().len(), matching(&dir, "(in|out)/.*").len());
    assert_every_test_is_wherever_it_fits(&dir, &Vec::from_iter(POINTS.into_iter().zip(own)));
    assert_pdf(&dir, "doc/nilezad.pdf");
    assert_pdf(&dir, "doc/nilezad-bg.pdf");
    assert!(dir.read("nile/prog/nile.cpp").contains("Verdicts: AC AC AC AC AC AC AC"));
    assert_eq!(matching(&dir, "prog/nileb.*")[0], "prog/nileb1_1-all-can-pair.cpp");
    assert_eq!(dir.names_in("nile/attachments").len(), 7);
    dir.run("nile export --format sinol --suite suite --out river")
        .exits(0)
        .says("to be named `nile`");
}

#[test]
fn the_sio2_site_gets_what_it_needs_beyond_sinol_make() {
    let dir = exported("sinol");
    dir.run("nile export --format sinol --suite suite --out nile.zip").exits(0);
    let mut archive = zip::ZipArchive::new(File::open(dir.path("nile.zip")).unwrap()).unwrap();
    for folder in ["nile/", "nile/in/", "nile/out/", "nile/prog/", "nile/doc/", "nile/attachments/"]
    {
        assert!(archive.by_name(folder).unwrap().is_dir());
    }
    // It links the grader into every `nile*.cpp`, and into no other source.
    for source in matching(&dir, "prog/nile.*cpp") {
        assert!(!dir.read(&format!("nile/{source}")).contains("main("), "{source}");
    }
    assert_yaml_has(&yaml(&dir, "config.yml"), "{no_outgen: true}");
    let files = dir.snapshot("nile");
    assert_eq!(files["attachments/nilezad-bg.pdf"], files["doc/nilezad-bg.pdf"]);
}

#[cfg(unix)]
#[test]
fn every_source_for_sio2_is_cpp11() {
    let dir = TestDir::new();
    dir.small_suite("suite").run("nile export --format sinol --suite suite --out nile").exits(0);
    let mut sources = matching(&dir, "(prog|attachments)/.*cpp");
    // Only a suite with the default tests gets these.
    for name in ["subtask/5-linear-dp", "flawed/needs-two-artifacts"] {
        let source = crate::support::in_repository(&format!("tests-data/solutions/{name}.cpp"));
        dir.write(&format!("nile/{name}.cpp"), std::fs::read(source).unwrap());
        sources.push(format!("{name}.cpp"));
    }
    let sources = sources.join(" nile/");
    dir.run(&format!("g++ -std=c++11 -pedantic-errors -fsyntax-only -Inile/prog nile/{sources}"))
        .exits(0);
}

#[cfg(unix)]
#[test]
fn sinols_validator_takes_the_subtask_from_the_tests_name() {
    let dir = exported("sinol");
    dir.run("g++ nile/prog/validator.cpp -o inwer").exits(0);
    let sample = dir.read("nile/in/nile0.in");
    for name in ["nile0.in", "nile4aa.in", "nile7ab.in", ""] {
        assert_eq!(dir.feed(&format!("./inwer {name}"), &sample).exits(0).out, "OK\n");
    }
    assert_eq!(
        dir.feed("./inwer nile1aa.in", &sample).exits(3).says("line 2: W must be 1").out,
        ""
    );
}

/// Past 999 tests BOS's numbers grow, and sinol's letters come to spell `in` and `ok`.
#[test]
fn a_thousand_tests_keep_their_order_and_read_back() {
    let dir = TestDir::new();
    dir.write("suite/all.in", "1\n1 2 1\n1\n1\n");
    for number in 1..=1000 {
        dir.write(&format!("suite/{number}.in"), format!("1\n5 {} 1\n1\n7\n", number + 2));
    }
    dir.run("nile export --format bos --suite suite --out nile").exits(0);
    let groups = bos_groups(&dir);
    assert_eq!(groups.iter().map(Vec::len).collect::<Vec<_>>(), [1, 1, 1, 1, 1001, 1, 1, 1]);
    assert!(
        groups[4]
            .iter()
            .all(|(input, _)| dir.read(&format!("nile/{input}")) != dir.read("suite/all.in"))
    );

    dir.run("nile export --format sinol --suite suite --out sinol").exits(0);
    // So that the tests are known by their names alone.
    std::fs::remove_file(dir.path("sinol/suite.json")).unwrap();
    let again = dir
        .run("nile export --format cms --suite sinol --out cms")
        .exits(0)
        .prints("with 1002 tests");
    assert!(!again.err.contains("no answer file"), "{}", again.err);
}
