//! Which solutions a package has, and what they are filed under.

use super::*;
use crate::format::Format;

fn with_limits(limits: Limits, mut contest: Contest) -> Contest {
    (contest.time_limit, contest.memory_limit_mib) = (limits.cpu, Some(limits.memory_mib));
    contest
}

fn under(limits: Limits, has_default_tests: bool) -> References {
    References::of(Vec::new(), with_limits(limits, Contest::default()), |_| has_default_tests)
}

fn of_subtasks(numbers: &[u8]) -> Contest {
    let points = numbers.iter().map(|&number| (number.try_into().unwrap(), 10)).collect();
    Contest::default().with_points(&points).unwrap()
}

fn own(file_name: &str, verdicts: &str) -> KnownSolution {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, format!("// Verdicts: {verdicts}\n")).unwrap();
    KnownSolution::read(file.path(), file_name).unwrap()
}

fn result_of(name: &str, references: &References) -> Option<Outcome> {
    references.filed.iter().find(|filed| filed.name == name).map(|filed| filed.result)
}

#[test]
fn the_default_limits_of_every_format_keep_every_solution() {
    for format in <Format as strum::VariantArray>::VARIANTS {
        let filed = under(format.limits_for(Contest::default()), true).filed;
        assert!(filed.len() == SELECTION.len() && filed.iter().all(|filed| filed.is_run));
    }
}

#[test]
fn no_solution_that_is_too_slow_stays_under_a_long_time_limit() {
    let limits = Limits { cpu: Duration::from_secs(10), memory_mib: 256 };
    let references = under(limits, true);
    for Reference { solution, .. } in &references.filed {
        assert!(
            Subtask::ALL
                .into_iter()
                .all(|subtask| !solution.verdict(subtask).allows(Verdict::TimeLimit))
        );
    }
    assert_eq!(references.left_out, ["3-greedy-pairs", "4-quadratic-dp", "5-linear-dp"]);
    let without_many_queries = with_limits(limits, of_subtasks(&[1, 3, 5]));
    assert_eq!(
        References::of(Vec::new(), without_many_queries, |_| true).left_out,
        ["4-quadratic-dp"]
    );
}

#[test]
fn the_least_limits_are_the_least_with_a_full_solution() {
    let has_one = |limits| under(limits, false).model().is_some();
    assert!(has_one(LEAST_LIMITS));
    assert!(!has_one(Limits {
        cpu: LEAST_LIMITS.cpu - Duration::from_millis(1),
        memory_mib: 2048
    }));
    assert!(!has_one(Limits { cpu: Duration::MAX, memory_mib: LEAST_LIMITS.memory_mib - 1 }));
}

#[test]
fn a_bundled_solution_is_filed_by_its_result_in_the_contest() {
    let result = |name, subtasks, has_default_tests| {
        result_of(name, &References::of(Vec::new(), of_subtasks(subtasks), |_| has_default_tests))
    };
    assert_eq!(result("5-linear-dp", &[1, 3, 5], true), Some(Outcome::Accepted));
    assert_eq!(result("5-linear-dp", &[6, 7], true), Some(Outcome::TimeLimitExceeded));
    assert_eq!(result("2-consecutive-weights", &[1, 3, 5], true), Some(Outcome::WrongAnswer));
    // It would get all points and fail the sample.
    assert_eq!(result("neighbours-only", &[3, 6], true), None);
    // Without the sample in a subtask, nothing is certain to catch it.
    assert_eq!(result("1-all-can-pair", &[1, 3], false), None);
    for contest in Contest::every_choice() {
        assert!(References::of(Vec::new(), contest, |_| false).model().is_some());
    }
}

#[test]
fn an_own_solution_is_filed_only_under_what_its_line_makes_certain() {
    for (verdicts, expected) in [
        ("AC WA AC WA AC TLE TLE", Outcome::Accepted),
        ("AC AC FAIL AC AC|TLE AC AC", Outcome::PartiallyAccepted),
        ("RE AC FAIL AC WA AC AC", Outcome::RunTimeError),
        ("FAIL AC WA AC WA AC AC", Outcome::Rejected),
        ("AC AC AC AC AC|TLE AC AC", Outcome::Uncertain),
        ("WA AC AC|TLE AC WA AC AC", Outcome::Uncertain),
    ] {
        let solution = own("a.cpp", verdicts);
        assert_eq!(Outcome::of(&solution, of_subtasks(&[1, 3, 5])), expected, "{verdicts}");
    }
}

#[test]
fn the_model_is_the_first_own_solution_that_the_grader_takes() {
    let full = |name| Tried::known(own(name, "AC AC AC AC AC AC AC"));
    let refused = Tried { refusal: Some("multiple definition".to_owned()), ..full("barzo.cpp") };
    let solutions = vec![full("бързо.py"), refused, full("Barzo.cc")];
    let references = References::of(solutions, Contest::default(), |_| true);
    let names: Vec<String> = references.filed[..3].iter().map(Reference::file_name).collect();
    assert_eq!(names, ["own-barzo.py", "own-barzo.cpp", "own-Barzo-2.cpp"]);
    assert_eq!(references.model().unwrap().name, "own-Barzo-2");
}
