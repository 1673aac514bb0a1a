//! The default tests that would do most for a weak suite.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::path::PathBuf;

use nile_gen::Request;
use nile_problem::{Subtask, text};

use super::cover::{Cover, Goal};
use crate::catch::{Catch, by_solution};
use crate::coverage::{Features, Need, Row};
use crate::progress::in_parallel;
use crate::{Audit, Checksum, DEFAULT_SEED, Interrupted, Progress, Requirement, Stage, Test};

/// A test with no more artifacts and queries than this is quick to examine.
const FEW_LINES: usize = 10_000;
/// It is shared among a requirement's parts.
const WORTH: i64 = 1 << 20;

/// A test that a suite lacks, and what it would bring.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Remedy {
    /// Its name in the default suite, or among the spare tests.
    pub name: String,
    /// What makes it.
    pub request: Request,
    /// The names of the bundled solutions that it takes subtasks from, which the remedies before it
    /// do not.
    pub catches: Vec<(String, Vec<Subtask>)>,
    /// Likewise, the requirements that it meets, the most important first.
    pub meets: Vec<(Subtask, Requirement)>,
}

impl Audit {
    /// Tests that take each of the `undeserved` subtasks from the bundled solution with that name,
    /// as far as any is known. The one that takes most points comes first.
    pub fn remedies_for_solutions(&self, undeserved: &[(&str, Subtask)]) -> Vec<Remedy> {
        let (contest, candidates) = (self.suite.contest(), self.candidates());
        let mut catches = Catch::of_bundled(contest);
        catches.retain(|catch| undeserved.contains(&(&catch.solution, catch.subtask)));
        let does = |place: usize, catch: &Catch| {
            let (name, request) = &candidates[place];
            catch.tests.contains(name) && request.is_sure_to_fit(catch.subtask)
        };
        let goal = |catch: &Catch| Goal {
            tests: (0..candidates.len()).filter(|&place| does(place, catch)).collect(),
            worth: vec![contest.points(catch.subtask).into()],
        };
        let mut cover = Cover::new(candidates.len(), catches.iter().map(goal).collect());
        let mut remedies = Vec::new();
        while let Some(place) = add_best(&mut cover, &candidates) {
            let own: Vec<Catch> = catches.extract_if(.., |catch| does(place, catch)).collect();
            let (name, request) = candidates[place].clone();
            remedies.push(Remedy {
                name,
                request,
                catches: by_solution(own.iter()),
                meets: vec![],
            });
        }
        remedies
    }

    /// Up to `most` tests that close gaps in the coverage. The one that closes most comes first.
    pub fn remedies_for_gaps(
        &self,
        most: usize,
        progress: &dyn Progress,
    ) -> Result<Vec<Remedy>, Interrupted> {
        if self.coverage.iter().all(|coverage| coverage.gaps().next().is_none()) {
            return Ok(Vec::new());
        }
        // A large test takes long to examine. Of those, the medleys meet most requirements.
        let mut candidates = self.candidates();
        candidates
            .retain(|(name, request)| lines(request) <= FEW_LINES || name.ends_with("medley"));
        let remedies = self.closing_gaps(&candidates, most, progress)?;
        if remedies.len() == most {
            return Ok(remedies);
        }
        self.closing_gaps(&self.candidates(), most, progress)
    }

    fn closing_gaps(
        &self,
        candidates: &[(String, Request)],
        most: usize,
        progress: &dyn Progress,
    ) -> Result<Vec<Remedy>, Interrupted> {
        let examined = in_parallel(progress, Stage::Choosing, candidates, examine)?;
        let (mut tests, mut features): (Vec<Test>, Vec<Features>) = examined.into_iter().unzip();
        tests.extend_from_slice(self.suite.tests());
        features.extend_from_slice(&self.features);
        let is_own = |test: usize| test >= candidates.len();
        let mut needs = Need::all_in(self.suite.contest(), &tests, &features);
        needs.retain(|need| !need.is_met(is_own));

        let mut goals = Vec::new();
        for need in &needs {
            let open = need.parts.iter().filter(|part| !part.iter().copied().any(is_own));
            let worth = vec![WORTH / open.clone().count() as i64];
            goals.extend(open.map(|part| Goal { tests: part.clone(), worth: worth.clone() }));
        }
        let (mut cover, mut remedies) = (Cover::new(candidates.len(), goals), Vec::new());
        while remedies.len() < most
            && let Some(place) = add_best(&mut cover, candidates)
        {
            let is_there = |test| is_own(test) || cover.chosen.contains(&test);
            let mut met: Vec<Need> = needs.extract_if(.., |need| need.is_met(is_there)).collect();
            met.sort_by_key(|need| Reverse(need.weight));
            let meets = met.into_iter().map(|need| (need.subtask, need.requirement)).collect();
            let (name, request) = candidates[place].clone();
            remedies.push(Remedy { name, request, catches: Vec::new(), meets });
        }
        Ok(remedies)
    }

    /// The [`requests`] that the contest can use and that the suite lacks.
    fn candidates(&self) -> Vec<(String, Request)> {
        let subtasks = self.suite.contest().subtasks();
        let is_there = |request: &Request| {
            let command = Some(request.to_string());
            self.suite.tests().iter().any(|test| test.command == command)
        };
        let mut candidates = Vec::from_iter(requests());
        candidates.retain(|(_, request)| {
            subtasks.iter().any(|&subtask| request.is_sure_to_fit(subtask)) && !is_there(request)
        });
        candidates
    }
}

/// The generated tests of the default suite, and the spare ones.
pub(super) fn requests() -> BTreeMap<String, Request> {
    let mut requests = crate::generated_tests(DEFAULT_SEED);
    let spares: BTreeMap<String, Request> =
        toml::from_str(nile_tests_data::SPARES).expect("the embedded spares are valid");
    requests.extend(spares);
    requests
}

/// Of two that are worth the same it takes the smaller, and none that is worth nothing.
fn add_best(cover: &mut Cover, candidates: &[(String, Request)]) -> Option<usize> {
    let best = cover.best(|place| (cover.gain(place), Reverse(lines(&candidates[place].1))));
    let best = best.filter(|&place| cover.gain(place) > 0)?;
    cover.add(best);
    Some(best)
}

fn lines(request: &Request) -> usize {
    request.n.unwrap_or(request.subtask.max_n()) + request.q.unwrap_or(request.subtask.max_q())
}

/// The test has no files, and no answers.
fn examine((name, request): &(String, Request)) -> (Test, Features) {
    let instance = request.generate().expect("the embedded plan asks only for what is allowed");
    let checksum = Checksum::of(&text::input_bytes(&instance));
    let test = Test::new(name.clone(), PathBuf::new(), &instance, checksum, &[]);
    (test, Features::of(&Row::of(&instance)))
}
