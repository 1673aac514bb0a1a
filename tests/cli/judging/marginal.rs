//! Times near the limit, in every report.

use super::{ECHO_ANSWERS, bundled, by_name, dir_with_sample, program};
use crate::support::TestDir;

/// Spins until it has used this share of a time limit of 0.8 s.
fn spin(percent: u32) -> String {
    format!("while (clock() < {}) {{}}", percent * 8000)
}

fn class() -> TestDir {
    let dir = dir_with_sample();
    for percent in [65, 80, 115, 135, 300] {
        dir.write(&format!("class/at-{percent}.cpp"), program("#include <time.h>", &spin(percent)));
    }
    dir
}

const OPTIONS: &str = "--suite sample --subtask 7 --time-limit 0.8";

#[test]
#[ignore = "keeps the cores busy for long; .ci/run runs it"]
fn a_time_is_marginal_on_either_side_of_the_limit_with_any_number_of_jobs() {
    let dir = class();
    for jobs in [1, 3] {
        let results =
            dir.run(&format!("nile judge class {OPTIONS} --json --jobs {jobs}")).exits(0).json();
        for (name, verdict, is_marginal) in [
            ("at-65", "AC", false),
            ("at-80", "AC", true),
            ("at-115", "TLE", true),
            ("at-135", "TLE", false),
            ("at-300", "TLE", false),
        ] {
            let solution = by_name(&results)[name];
            assert_eq!(solution["tests"][0]["verdict"], verdict, "{solution:#}");
            for part in [solution, &solution["subtasks"][0], &solution["tests"][0]] {
                assert_eq!(part["marginal"], is_marginal, "{solution:#}");
            }
        }
    }
}

#[test]
fn every_report_marks_it_and_only_it() {
    let dir = class();
    dir.write("quick", ECHO_ANSWERS).write("unusable", "#!/no/such/interpreter\n");
    let judge =
        |paths: &str| dir.run(&format!("nile judge {paths} {OPTIONS} --csv a.csv --html a.html"));
    judge("class/at-80.cpp")
        .prints("18/18     1/1  marginal 0.6")
        .prints("Tests with a marginal time:\n  0: AC in 0.6");

    let scoreboard =
        judge("class/at-80.cpp quick unusable").prints("within 25% of the limit of 800ms").out;
    assert_eq!(
        scoreboard.lines().take(3).map(|row| row.contains("marginal")).collect::<Vec<_>>(),
        [false, true, false]
    );
    let last_cells = |row: &str| row.rsplit(',').next().unwrap().trim_matches('"').to_owned();
    assert_eq!(
        dir.read("a.csv").lines().map(last_cells).collect::<Vec<_>>(),
        ["marginal", "yes", "no", ""]
    );
    assert_eq!(dir.read("a.html").matches("AC<br>marginal").count(), 1);

    let unmarked = judge("quick").exits(0).out + &dir.read("a.csv") + &dir.read("a.html");
    assert!(!unmarked.contains("marginal"));
}

#[test]
fn stress_marks_it_too() {
    let dir = TestDir::new();
    let slow = format!("{}\nstruct Artifact", spin(85));
    dir.write(
        "a.cpp",
        "#include <time.h>\n".to_owned()
            + &bundled("subtask/5-linear-dp").replace("struct Artifact", &slow),
    );
    dir.run("nile stress a.cpp --time-limit 0.8 --seconds 0.1")
        .exits(0)
        .prints("A case had a marginal time.");
    assert!(!dir.run("nile stress a.cpp --seconds 0.1").exits(0).out.contains("marginal"));
}
