//! The tests to build: the sample, the fixed cases, the generated ones and the user's own.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use nile_gen::Request;
use nile_problem::text::{self, read_file};
use nile_problem::{Instance, assets, escape};
use nile_tests_data::BundledSolution;

use crate::finder::{TestPlaces, find_tests};
use crate::loading::confirmed_answers;
use crate::test::{EXTRA_PREFIX, SAMPLE_NAME};
use crate::{BrokenTest, Catch, Checksum, Suite, SuiteError, Unused};

/// The seed of the built-in suite.
pub const DEFAULT_SEED: u64 = 2024;

pub(crate) enum InputSource {
    Generated(Request),
    /// An input, and the name of the file that it came from.
    File(Instance, String),
}

/// A test whose input is not made until it is asked for.
pub struct Planned {
    pub name: String,
    pub(crate) source: InputSource,
    /// The file of one of the setter's own.
    pub(crate) original: Option<PathBuf>,
}

impl Planned {
    /// The `gen` command that makes it, if there is one.
    pub(crate) fn command(&self) -> Option<String> {
        match &self.source {
            InputSource::Generated(request) => Some(request.to_string()),
            InputSource::File(..) => None,
        }
    }

    /// Makes the input.
    pub fn input(&self) -> Instance {
        match &self.source {
            InputSource::Generated(request) => {
                request.generate().expect("the embedded plan asks only for what is allowed")
            }
            InputSource::File(instance, _) => instance.clone(),
        }
    }
}

/// The tests of the default suite for `seed`, in running order.
pub fn default_tests(seed: u64) -> Vec<Planned> {
    let fixed = |name: &str, input: &str, file: String| {
        let instance =
            text::read_canonical_input(input.as_bytes()).expect("the embedded cases are valid");
        Planned { name: name.to_owned(), source: InputSource::File(instance, file), original: None }
    };
    let mut tests =
        vec![fixed(SAMPLE_NAME, assets::SAMPLE_INPUT, "problem/assets/example.in".to_owned())];
    tests.extend(
        nile_tests_data::cases()
            .map(|(name, input)| fixed(name, input, format!("tests-data/cases/{name}.in"))),
    );
    tests.extend(generated_tests(seed).into_iter().map(|(name, request)| Planned {
        name,
        source: InputSource::Generated(request),
        original: None,
    }));
    tests.sort_by(|left, right| left.name.cmp(&right.name));
    tests
}

/// The name and the request of each generated test in the default suite for `seed`.
pub fn generated_tests(seed: u64) -> BTreeMap<String, Request> {
    let mut requests: BTreeMap<String, Request> =
        toml::from_str(nile_tests_data::PLAN).expect("the embedded plan is valid");
    for (name, request) in &mut requests {
        request.seed = Checksum::of(format!("{seed} {name}").as_bytes()).first_word();
    }
    requests
}

impl Suite {
    /// Whether it is the default suite of this release or an earlier one, whatever the seed, the
    /// contest and the extra tests.
    pub fn has_default_tests(&self) -> bool {
        let names = || self.tests.iter().map(|test| &test.name).chain(&self.outside_the_contest);
        nile_tests_data::CORE_TESTS.lines().all(|core| names().any(|name| name == core))
    }

    /// Whether it has enough of the default tests to stop a bundled `solution` wherever that should
    /// fail.
    pub fn is_known_to_judge(&self, solution: BundledSolution) -> bool {
        let is_there = |catch: &Catch| !catch.places(&self.tests).is_empty();
        self.has_default_tests() || Catch::of(solution, self.contest).iter().all(is_there)
    }
}

/// In running order. Files under `extra` that are not inputs go to `left_out`, each with the
/// reason.
pub(crate) fn plan(
    seed: u64,
    extra: &[&Path],
    left_out: &mut Vec<(PathBuf, Unused)>,
) -> Result<Vec<Planned>, SuiteError> {
    let mut tests = default_tests(seed);
    // One folder may lie inside another.
    let mut seen = BTreeSet::new();
    let mut is_new = |path: &Path| seen.insert(path.canonicalize().unwrap_or(path.to_owned()));
    for root in extra {
        let shown = |path: &Path| {
            let inner = path.strip_prefix(root).ok().filter(|inner| *inner != Path::new(""));
            inner.unwrap_or(path).to_string_lossy().replace('\\', "/")
        };
        let found = find_tests(root, TestPlaces::Everywhere)?;
        let unused = found.left_out.0.into_iter().filter(|(path, _)| is_new(path));
        left_out.extend(unused.map(|(path, reason)| (shown(&path).into(), reason)));
        for file in found.tests.iter().filter(|file| is_new(&file.input)) {
            let instance = read_file(&file.input, text::read_input).map_err(BrokenTest::from)?;
            confirmed_answers(file, &instance)?;
            tests.push(extra_test(&file.input, instance, shown(&file.input)));
        }
    }
    tests.sort_by(|left, right| left.name.cmp(&right.name));
    for pair in tests.windows(2).filter(|pair| pair[0].name == pair[1].name) {
        if let InputSource::File(_, file) = &pair[1].source {
            left_out.push((file.into(), Unused::SameAs(pair[0].name.clone())));
        }
    }
    tests.dedup_by(|later, earlier| later.name == earlier.name);
    match tests.windows(2).find(|pair| pair[1].name.starts_with(&pair[0].name)) {
        Some(pair) => Err(SuiteError::PrefixName(pair[0].name.clone(), pair[1].name.clone())),
        None => Ok(tests),
    }
}

/// The name keeps to the characters that every judging system allows. The checksum at its end keeps
/// `1` from being a prefix of `10`, and files of one name in different folders apart.
fn extra_test(path: &Path, instance: Instance, file: String) -> Planned {
    let stem = escape::in_latin_letters(&path.file_stem().unwrap_or_default().to_string_lossy());
    let plain = |character: char| {
        if character.is_ascii_alphanumeric() { character.to_ascii_lowercase() } else { '-' }
    };
    let stem: String = stem.chars().take(40).map(plain).collect();
    let name = format!("{EXTRA_PREFIX}{stem}-{:.12}", Checksum::of(&text::input_bytes(&instance)));
    Planned { name, source: InputSource::File(instance, file), original: Some(path.to_owned()) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_extra_tests_name_stays_readable_in_any_script() {
        for (file, start) in [
            ("My_Test 1.in", "extra-my-test-1-"),
            ("моят-тест.in", "extra-moyat-test-"),
            ("Ъгъл.in", "extra-agal-"),
            ("большой.in", "extra-bolshoy-"),
            ("duży łańcuch.in", "extra-duzy-lancuch-"),
            ("测试.in", "extra-ceshi-"),
        ] {
            let name = extra_test(file.as_ref(), assets::sample(), file.to_owned()).name;
            assert_eq!(name, format!("{start}43063d9cee31"));
        }
    }
}
