//! A diagnosis keeps to the suite's contest.

use nile_checker::mistakes::Model;
use nile_judge::stand_in::{generated, own_contest, pairs_only_neighbours, right};
use nile_judge::{Build, Runner};
use nile_problem::Contest;

use super::*;
use crate::{Evidence, diagnose};

#[test]
fn no_example_and_no_cost_lies_outside_the_contest() {
    let tests: Vec<Instance> =
        Subtask::ALL.into_iter().flat_map(|k| [41, 43, 45].map(|n| generated(k, n, 5))).collect();
    let mut examples = 0;
    for number in [1, 2, 3] {
        let subtask = Subtask::try_from(number).unwrap();
        let contest = Contest::default().with_points(&[(subtask, 9)].into()).unwrap();
        let scenario = Scenario::with_tests(&tests).in_contest(contest);
        for model in Model::all().into_iter().filter(|model| model.0.len() == 1) {
            let play = move |call: &Call| Reply::returning(&model.answers(&call.instance));
            if scenario.score(play.clone()).unwrap().score() > 0 {
                continue;
            }
            for fault in diagnosis_in(&scenario, "", play).faults {
                assert_eq!(fault.subtasks, [subtask]);
                for input in fault.example.input.iter().chain(&fault.example.shrunk) {
                    assert_eq!(subtask.check(input), Ok(()));
                    examples += 1;
                }
            }
        }
    }
    assert!(examples >= 3, "{examples}");
}

#[test]
fn growth_is_held_against_the_contests_sizes_and_time_limit() {
    let tests = [generated(Subtask::ALL[0], 9, 5), generated(Subtask::ALL[4], 20_000, 5)];
    let scenario = Scenario::with_tests(&tests).in_contest(own_contest());
    let quadratic = |call: &Call| right(call).taking((call.n() * call.n()) as f64 * 1e-8);
    let outline = outline(&diagnosis_in(&scenario, "", quadratic));
    assert!(outline.contains("growth, in 5\n"), "{outline}");
    assert!(outline.contains("n: 100000, q: 5,") && outline.contains("limit: 1.0 "), "{outline}");
}

#[test]
fn after_one_run_a_cause_costs_each_of_the_contests_subtasks_that_its_example_fits() {
    let scenario = Scenario::with_tests(&small_tests());
    let (judge, class) = (scenario.judge(pairs_only_neighbours), [scenario.submit("a.cpp", "")]);
    let batch = judge.prepare(&class, &[], &()).unwrap();
    let solution = batch.solutions()[0];
    let input = generated(Subtask::FULL, 2001, 50);
    let run = Runner::new(solution, Build::AsJudged).unwrap().judge(&input).unwrap();
    let points = [5, 7].map(|number| (Subtask::try_from(number).unwrap(), 50));
    let without_4 = Contest::default().with_points(&points.into()).unwrap();
    for (contest, least) in [(Contest::default(), 3), (without_4, 2)] {
        let evidence = Evidence::of_run(&input, &run, contest).unwrap();
        let fault = diagnose(solution, evidence).unwrap().faults.remove(0);
        let fits = contest.fitting(&fault.example.input.unwrap());
        assert!(fits.len() >= least, "{fits:?}");
        assert_eq!(fault.causes[0].subtasks, fits);
    }
}
