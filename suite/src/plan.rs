//! The tests to build: the sample, the fixed cases, the generated ones and the user's own.

use std::collections::BTreeMap;
use std::path::Path;

use nile_gen::Request;
use nile_problem::text::{self, read_file};
use nile_problem::{Instance, assets};

use crate::{BrokenTest, Checksum, SuiteError};

/// The seed of the built-in suite.
pub const DEFAULT_SEED: u64 = 2024;

pub(crate) enum Source {
    Generated(Request),
    /// An input, and the name of the file that it came from.
    File(Instance, String),
}

pub(crate) struct Planned {
    pub(crate) name: String,
    pub(crate) source: Source,
}

/// In running order.
pub(crate) fn plan(seed: u64, extra: Option<&Path>) -> Result<Vec<Planned>, SuiteError> {
    let fixed = |name: &str, input: &str, file: String| {
        let instance = text::read_canonical_input(input.as_bytes()).expect("the embedded cases are valid");
        Planned { name: name.to_owned(), source: Source::File(instance, file) }
    };
    let mut tests = vec![fixed("000-sample", assets::SAMPLE_INPUT, "problem/assets/example.in".to_owned())];
    tests.extend(
        nile_tests_data::cases().map(|(name, input)| fixed(name, input, format!("tests-data/cases/{name}.in"))),
    );

    let requests: BTreeMap<String, Request> =
        toml::from_str(nile_tests_data::PLAN).expect("the embedded plan is valid");
    for (name, mut request) in requests {
        request.seed = Checksum::of(format!("{seed} {name}").as_bytes()).first_word();
        tests.push(Planned { name, source: Source::Generated(request) });
    }
    if let Some(folder) = extra {
        for path in nile_validator::find_inputs(folder)? {
            tests.push(extra_test(folder, &path)?);
        }
    }

    tests.sort_by(|left, right| left.name.cmp(&right.name));
    match tests.windows(2).find(|pair| pair[0].name != pair[1].name && pair[1].name.starts_with(&pair[0].name)) {
        Some(pair) => Err(SuiteError::PrefixName(pair[0].name.clone(), pair[1].name.clone())),
        None => Ok(tests),
    }
}

/// The name keeps to the characters that every judging system allows. The checksum at its end keeps `1` from being a
/// prefix of `10`, and files of one name in different folders apart.
fn extra_test(folder: &Path, path: &Path) -> Result<Planned, BrokenTest> {
    let instance = read_file(path, text::read_input)?;
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let plain = |character: char| if character.is_ascii_alphanumeric() { character.to_ascii_lowercase() } else { '-' };
    let stem: String = stem.chars().take(40).map(plain).collect();
    let name = format!("extra-{stem}-{:.12}", Checksum::of(&text::input_bytes(&instance)));
    let file = path.strip_prefix(folder).ok().filter(|inner| *inner != Path::new("")).unwrap_or(path);
    Ok(Planned { name, source: Source::File(instance, file.to_string_lossy().replace('\\', "/")) })
}
