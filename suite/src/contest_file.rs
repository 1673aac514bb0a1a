//! The contest file, in which a setter says how a suite differs from the IOI's.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use nile_problem::quantities::{self, BadQuantity, to_whole_milliseconds};
use nile_problem::{Contest, Subtask, text};
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::line_error::{ErrorInLine, LineError};
use crate::{DEFAULT_SEED, SuiteError};

const KEYS: &[&str] = &[
    "time-limit",
    "python-time-limit",
    "memory-limit",
    "seed",
    "max-tests",
    "locale",
    "tests",
    "solutions",
    "points",
];

/// Of a key that is offered in place of an unknown one, from 0 to 1.
const LEAST_LIKENESS: f64 = 0.75;

/// What a suite is [built](Self::draft) from. The default is what an empty file says.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ContestFile {
    /// Where it was read from.
    pub path: Option<PathBuf>,
    /// The subtasks, points and limits.
    pub contest: Contest,
    /// Of the generated tests.
    pub seed: u64,
    /// The suite keeps only the strongest tests, up to this many.
    pub max_tests: Option<usize>,
    /// A folder of the setter's own inputs, or one such file.
    pub tests: Option<PathBuf>,
    /// A folder of the setter's own solutions, or one such file.
    pub solutions: Option<PathBuf>,
}

impl Default for ContestFile {
    fn default() -> Self {
        Self {
            path: None,
            contest: Contest::default(),
            seed: DEFAULT_SEED,
            max_tests: None,
            tests: None,
            solutions: None,
        }
    }
}

/// A mistake, with the place of its first byte.
type ErrorAt = (usize, LineError);

impl ContestFile {
    /// The paths in the file start from its own folder.
    pub fn read(path: &Path) -> Result<Self, SuiteError> {
        let bytes = text::read_text_file(path)?;
        let folder = path.parent().unwrap_or(Path::new(""));
        let file = Self::parse(&bytes, folder).map_err(SuiteError::in_file(path))?;
        Ok(Self { path: Some(path.to_owned()), ..file })
    }

    fn parse(bytes: &[u8], folder: &Path) -> Result<Self, ErrorInLine> {
        let lines_before = |place| bytes.iter().take(place).filter(|&&byte| byte == b'\n').count();
        let in_line = |(place, mistake): ErrorAt| (lines_before(place) + 1, mistake);
        let text = str::from_utf8(bytes)
            .map_err(|error| in_line((error.valid_up_to(), LineError::NotUtf8)))?;
        let table = DeTable::parse(text).map_err(|error| {
            let place = error.span().map_or(0, |span| span.start);
            let text = text.lines().nth(lines_before(place)).unwrap_or_default().trim().to_owned();
            in_line((place, LineError::Syntax { text, cause: error.message().to_owned() }))
        })?;
        let mut file = Self::default();
        for (place, key, value) in in_order(table.get_ref()) {
            if key == "points" {
                file.contest = with_points(file.contest, place, value).map_err(in_line)?;
            } else {
                file.set(key, value, folder).map_err(|mistake| in_line((place, mistake)))?;
            }
        }
        Ok(file)
    }

    fn set(&mut self, key: &str, value: &DeValue, folder: &Path) -> Result<(), LineError> {
        let text = as_text(value);
        let bad = |cause: BadQuantity| LineError::Quantity(key.to_owned(), cause);
        let time = || quantities::time_limit(&text).map(to_whole_milliseconds).map_err(bad);
        match key {
            "time-limit" => self.contest.time_limit = time()?,
            "python-time-limit" => self.contest.python_time_limit = Some(time()?),
            "memory-limit" => {
                self.contest.memory_limit_mib = Some(quantities::memory_limit(&text).map_err(bad)?)
            }
            "seed" => self.seed = quantities::whole(&text).map_err(bad)?,
            "max-tests" => self.max_tests = Some(quantities::whole(&text).map_err(bad)?),
            "locale" => self.contest.locale = Some(text.parse()?),
            "tests" => self.tests = Some(existing_path(key, value, folder)?),
            "solutions" => self.solutions = Some(existing_path(key, value, folder)?),
            _ => return Err(key.parse().map_or_else(|_| unknown(key), LineError::PointsAmongKeys)),
        }
        Ok(())
    }
}

/// Each entry with the place of its key, so that the first mistake in the file is the one named.
fn in_order<'t>(table: &'t DeTable) -> Vec<(usize, &'t str, &'t DeValue<'t>)> {
    let entry = |(key, value): (&'t Spanned<_>, &'t Spanned<_>)| {
        (key.span().start, AsRef::<str>::as_ref(key.get_ref()), value.get_ref())
    };
    let mut entries: Vec<_> = table.iter().map(entry).collect();
    entries.sort_by_key(|&(place, ..)| place);
    entries
}

fn with_points(contest: Contest, place: usize, table: &DeValue) -> Result<Contest, ErrorAt> {
    let table = table.as_table().ok_or((place, LineError::NoPoints))?;
    let mut points = BTreeMap::new();
    for (place, key, value) in in_order(table) {
        let (subtask, worth) =
            subtask_and_points(key, value).map_err(|mistake| (place, mistake))?;
        if points.insert(subtask, worth).is_some() {
            return Err((place, LineError::RepeatedSubtask(subtask)));
        }
    }
    contest.with_points(&points).ok_or((place, LineError::NoPoints))
}

fn subtask_and_points(key: &str, value: &DeValue) -> Result<(Subtask, u32), LineError> {
    if KEYS.contains(&key) {
        return Err(LineError::KeyAmongPoints(key.to_owned()));
    }
    let subtask = key.parse().map_err(|_| LineError::UnknownSubtask(key.to_owned()))?;
    match quantities::whole(&as_text(value)) {
        Ok(points @ 1..=Contest::MOST_POINTS) => Ok((subtask, points)),
        _ => Err(LineError::Points(subtask)),
    }
}

/// A number may stand in quotes or without. Any other value gives a text that is no number.
fn as_text(value: &DeValue) -> String {
    match value {
        DeValue::String(text) => text.to_string(),
        DeValue::Float(number) => number.as_str().to_owned(),
        DeValue::Integer(number) => u64::from_str_radix(number.as_str(), number.radix())
            .map_or(String::new(), |number| number.to_string()),
        _ => String::new(),
    }
}

fn existing_path(key: &str, value: &DeValue, folder: &Path) -> Result<PathBuf, LineError> {
    let name = value.as_str().filter(|name| !name.is_empty());
    let path = folder.join(name.ok_or_else(|| LineError::NotAPath(key.to_owned()))?);
    // A path that leads through a file may be one into an archive.
    if path.try_exists().is_ok_and(|exists| !exists) && !path.ancestors().any(Path::is_file) {
        return Err(LineError::NoSuchPath(key.to_owned(), path.to_string_lossy().into_owned()));
    }
    Ok(path)
}

fn unknown(key: &str) -> LineError {
    let likeness = |known: &&str| strsim::jaro_winkler(&key.to_lowercase(), known);
    let nearest = KEYS.iter().copied().max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
    let nearest = nearest.filter(|nearest| likeness(nearest) >= LEAST_LIKENESS);
    LineError::UnknownKey { key: key.to_owned(), nearest, known: KEYS }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;

    fn parse(text: &str) -> Result<ContestFile, ErrorInLine> {
        ContestFile::parse(text.as_bytes(), Path::new(env!("CARGO_MANIFEST_DIR")))
    }

    #[test]
    fn every_key_is_optional_and_each_is_read() {
        assert_eq!(parse("# Nothing yet.\n"), Ok(ContestFile::default()));
        let file = parse(
            "time-limit = 1.1404\r\npython-time-limit = '5s'\nmemory-limit = 0x100\n\
             seed = 18446744073709551615\nmax-tests = 40\ntests = 'src'\nsolutions = 'Cargo.toml/inside'\n\
             [points]\n5 = 1_000\n1 = 10\n",
        )
        .unwrap();
        let contest = file.contest;
        assert_eq!(Subtask::ALL.map(|subtask| contest.points(subtask)), [10, 0, 0, 0, 1000, 0, 0]);
        assert_eq!(contest.time_limit, Duration::from_millis(1140));
        assert_eq!(contest.python_time_limit, Some(Duration::from_secs(5)));
        assert_eq!((contest.memory_limit_mib, file.seed), (Some(256), u64::MAX));
        assert_eq!(file.max_tests, Some(40));
        assert!(file.tests.unwrap().join("lib.rs").is_file() && file.solutions.is_some());
    }

    #[test]
    fn a_mistake_gets_its_line_and_its_cause() {
        for (text, line, cause) in [
            ("seed = 1\ntime_limit = 1", 2, "the nearest known key is `time-limit`"),
            ("Memory = 1\nabc = 1", 1, "the nearest known key is `memory-limit`"),
            ("python-limit = 1", 1, "the nearest known key is `python-time-limit`"),
            ("\n\n[point]\n1 = 5", 3, "the nearest known key is `points`"),
            ("author = 'me'", 1, "there is no key `author`. The keys are"),
            ("title = 'Boats'", 1, "there is no key `title`. The keys are"),
            ("locale = 'Bulgarian'", 1, "`locale` must be the two letters of a language"),
            ("solution = 'src'", 1, "the nearest known key is `solutions`"),
            ("\"\\u001b[2J\" = 1", 1, "there is no key `\\u{1b}[2J`"),
            ("\ntime-limit = 1s", 2, "`time-limit = 1s` is not valid TOML"),
            (r#"tests = "C:\Users""#, 1, "write a path with / in place of"),
            ("seed = 1\nseed = 2", 2, "duplicate key"),
            ("time-limit = 'fast'", 1, "`time-limit` must be a number of seconds"),
            ("python-time-limit = 0", 1, "`python-time-limit` must be a number of seconds"),
            ("memory-limit = true", 1, "`memory-limit` must be a whole number of MiB"),
            ("time-limit = 2000", 1, "write \"2000ms\""),
            ("python-time-limit = '5000'", 1, "write \"5000ms\""),
            ("memory-limit = 262144", 1, "write \"256M\""),
            ("seed = -1", 1, "`seed` must be a whole number"),
            ("max-tests = 'few'", 1, "`max-tests` must be a whole number"),
            ("tests = ['a']", 1, "`tests` must be a path in quotes"),
            ("solutions = 'nowhere'", 1, "nowhere, which does not exist"),
            ("\n3 = 25", 2, "the points of subtask 3 must stand below a line [points]"),
            ("[points]\n1 = 5\nseed = 7", 3, "`seed` must stand above the line [points]"),
            ("\n[points]\n", 2, "[points] must be followed by a line for each subtask"),
            ("points = [10, 90]", 1, "[points] must be followed by a line for each subtask"),
            ("[points]\n8 = 5", 2, "there is no subtask `8`"),
            ("[points]\n1 = 5\n01 = 5", 3, "subtask 1 is listed twice"),
            ("[points]\n1 = 5\n2 = 0", 3, "subtask 2 must be a whole number from 1 to"),
            ("[points]\n2 = 7.5", 2, "subtask 2 must be a whole number from 1 to"),
            ("[points]\n2 = 4294967297", 2, "subtask 2 must be a whole number from 1 to"),
        ] {
            let (found, mistake) = parse(text).unwrap_err();
            assert!(
                found == line && mistake.to_string().contains(cause),
                "{text}: {found}: {mistake}"
            );
        }
        assert_eq!(ContestFile::parse(b"\n# \xF2", Path::new("")), Err((2, LineError::NotUtf8)));
    }
}
