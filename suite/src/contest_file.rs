//! The contest file, in which a setter says how a suite differs from the IOI's.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use nile_problem::quantities::{self, BadQuantity, to_whole_milliseconds};
use nile_problem::{Contest, Language, Languages, Locale, OwnTimeLimits, Subtask, escape, text};
use toml::Spanned;
use toml::de::{DeTable, DeValue};
use unicode_normalization::UnicodeNormalization;

use crate::line_error::{ErrorInLine, LineError, MOST_TITLE_LETTERS};
use crate::nearest::similar;
use crate::{DEFAULT_SEED, Presentation, SuiteError};

/// Besides those for the time limit of a language.
const FIXED_KEYS: &[&str] = &[
    "time-limit",
    "memory-limit",
    "seed",
    "max-tests",
    "style",
    "languages",
    "name",
    "title",
    "heading",
    "locale",
    "statement",
    "exclude",
    "tests",
    "solutions",
    "points",
];

static KEYS: LazyLock<Vec<String>> = LazyLock::new(|| {
    let mut keys = Vec::from_iter(FIXED_KEYS.iter().map(|&key| key.to_owned()));
    keys.splice(1..1, OwnTimeLimits::languages().map(OwnTimeLimits::key));
    keys
});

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
    /// A folder of the setter's own statements. The caller puts them into `presentation`.
    pub statement: Option<PathBuf>,
    pub presentation: Presentation,
    /// The names of the tests to withdraw, each after the number of its line.
    pub exclude: Vec<(usize, String)>,
    /// The line of each key.
    pub lines: BTreeMap<String, usize>,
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
            statement: None,
            presentation: Presentation::default(),
            exclude: Vec::new(),
            lines: BTreeMap::new(),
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
            file.lines.insert(key.to_owned(), lines_before(place) + 1);
            match key {
                "points" => {
                    file.contest = with_points(file.contest, place, value).map_err(in_line)?
                }
                "title" => file.presentation.titles = titles(place, value).map_err(in_line)?,
                "exclude" => {
                    let names =
                        texts(place, value).ok_or(in_line((place, LineError::NotTestNames)))?;
                    let with_line =
                        |(place, name): (usize, &str)| (lines_before(place) + 1, name.to_owned());
                    file.exclude = names.into_iter().map(with_line).collect();
                }
                _ => file.set(key, value, folder).map_err(|mistake| in_line((place, mistake)))?,
            }
        }
        let Contest { style, languages, .. } = file.contest;
        let lacks_the_style = |language: &Language| style.is_some_and(|it| !language.has(it));
        match languages.into_iter().flat_map(Vec::from).find(lacks_the_style) {
            Some(language) => Err((file.lines["languages"], LineError::OnlyPrograms(language))),
            None => Ok(file),
        }
    }

    fn set(&mut self, key: &str, value: &DeValue, folder: &Path) -> Result<(), LineError> {
        let text = as_text(value);
        let bad = |cause: BadQuantity| LineError::Quantity(key.to_owned(), cause);
        let time = || quantities::time_limit(&text).map(to_whole_milliseconds).map_err(bad);
        match key {
            "time-limit" => self.contest.time_limit = time()?,
            _ if let Some(language) = language_with_the_limit(key) => {
                self.contest.own_time_limits.set(language, time()?)
            }
            "cpp-time-limit" => return Err(LineError::CppTimeLimit),
            "memory-limit" => {
                self.contest.memory_limit_mib = Some(quantities::memory_limit(&text).map_err(bad)?)
            }
            "seed" => self.seed = quantities::whole(&text).map_err(bad)?,
            "max-tests" => self.max_tests = Some(quantities::whole(&text).map_err(bad)?),
            "style" => {
                self.contest.style = Some(text.trim().parse().map_err(|_| LineError::Style)?)
            }
            "languages" => self.contest.languages = Some(languages(value)?),
            "name" => self.contest.name = text.parse()?,
            "heading" => self.presentation.heading = Some(one_line("heading", value)?),
            "statement" => self.statement = Some(existing_path(key, value, folder)?),
            "locale" => self.contest.locale = Some(text.parse()?),
            "tests" => self.tests = Some(existing_path(key, value, folder)?),
            "solutions" => self.solutions = Some(existing_path(key, value, folder)?),
            _ => return Err(key.parse().map_or_else(|_| unknown(key), LineError::PointsAmongKeys)),
        }
        Ok(())
    }
}

fn language_with_the_limit(key: &str) -> Option<Language> {
    OwnTimeLimits::languages().find(|&language| OwnTimeLimits::key(language) == key)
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
    if KEYS.iter().any(|known| known == key) {
        return Err(LineError::KeyInTable(key.to_owned(), "points"));
    }
    let subtask = key.parse().map_err(|_| LineError::UnknownSubtask(key.to_owned()))?;
    match quantities::whole(&as_text(value)) {
        Ok(points @ 1..=Contest::MOST_POINTS) => Ok((subtask, points)),
        _ => Err(LineError::Points(subtask)),
    }
}

/// One text serves all languages.
fn titles(place: usize, value: &DeValue) -> Result<BTreeMap<Locale, String>, ErrorAt> {
    let entries = match value.as_table() {
        Some(table) => in_order(table),
        None => Locale::OF_STATEMENTS.iter().map(|locale| (place, locale.code(), value)).collect(),
    };
    let title = |key: &str, value| {
        if KEYS.iter().any(|known| known == key) {
            return Err(LineError::KeyInTable(key.to_owned(), "title"));
        }
        let locale = key.parse().ok().filter(|locale| Locale::OF_STATEMENTS.contains(locale));
        Ok((locale.ok_or(LineError::TitleLocale(key.to_owned()))?, one_line("title", value)?))
    };
    let titles = entries.into_iter();
    titles.map(|(place, key, value)| title(key, value).map_err(|it| (place, it))).collect()
}

fn one_line(key: &'static str, value: &DeValue) -> Result<String, LineError> {
    let line: String = value.as_str().unwrap_or_default().trim().nfc().collect();
    let fits = (1..=MOST_TITLE_LETTERS).contains(&line.chars().count());
    if fits && escape::line(&line) == line { Ok(line) } else { Err(LineError::NotALine(key)) }
}

fn languages(value: &DeValue) -> Result<Languages, LineError> {
    let names = texts(0, value).ok_or(LineError::Languages)?;
    let languages = names.into_iter().map(|(_, name)| name.parse());
    let languages: Vec<Language> = languages.collect::<Result<_, _>>()?;
    languages.try_into().map_err(|_| LineError::Languages)
}

/// Those of a list, each with its place. A lone text is a list too.
fn texts<'v>(place: usize, value: &'v DeValue) -> Option<Vec<(usize, &'v str)>> {
    let Some(list) = value.as_array() else { return Some(vec![(place, value.as_str()?.trim())]) };
    list.iter().map(|item| Some((item.span().start, item.get_ref().as_str()?.trim()))).collect()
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
    let nearest = similar(key, KEYS.iter().map(String::as_str));
    LineError::UnknownKey { key: key.to_owned(), nearest, known: &KEYS }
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
        assert_eq!(contest.own_time_limits.get(Language::Python), Some(Duration::from_secs(5)));
        assert_eq!((contest.memory_limit_mib, file.seed), (Some(256), u64::MAX));
        assert_eq!(file.max_tests, Some(40));
        assert!(file.tests.unwrap().join("lib.rs").is_file() && file.solutions.is_some());
    }

    #[test]
    fn a_round_of_ones_own_is_read() {
        let file = parse(
            "style = 'Program'\nlanguages = ['Python', 'c++', 'cpp']\nname = 'boats'\n\
             title = { bg = 'Ти\u{438}\u{306}' }\nheading = ' Camp '\nexclude = [\n'a',\n'b']",
        )
        .unwrap();
        let ContestFile { contest, presentation, exclude, .. } = file;
        assert_eq!(contest.style, Some(nile_problem::Style::Program));
        assert_eq!(contest.allowed_languages(), [Language::Cpp, Language::Python]);
        assert_eq!(contest.name.as_str(), "boats");
        assert_eq!(presentation.title(Locale::ENGLISH), Some("Тий"));
        assert_eq!(presentation.heading.unwrap(), "Camp");
        assert_eq!(exclude, [(7, "a".to_owned()), (8, "b".to_owned())]);
        assert_eq!(parse("title = 'Boats'").unwrap().presentation.titles.len(), 2);
    }

    #[test]
    fn a_mistake_gets_its_line_and_its_cause() {
        for (text, line, cause) in [
            ("seed = 1\ntime_limit = 1", 2, "the nearest known key is `time-limit`"),
            ("Memory = 1\nabc = 1", 1, "the nearest known key is `memory-limit`"),
            ("python-limit = 1", 1, "the nearest known key is `python-time-limit`"),
            ("\n\n[point]\n1 = 5", 3, "the nearest known key is `points`"),
            ("author = 'me'", 1, "there is no key `author`. The keys are"),
            ("language = 'cpp'", 1, "the nearest known key is `languages`"),
            ("style = 'stdio'", 1, "`style` must be \"program\" or \"function\""),
            ("languages = []", 1, "`languages` must list some of"),
            ("languages = ['cpp', 'pascal']", 1, "there is no language `pascal`"),
            ("name = 'Two boats'", 1, "`name` must be up to 20 lowercase"),
            ("title = ' '", 1, "`title` must be one line of text"),
            ("heading = \"a\\nb: c\"", 1, "`heading` must be one line of text"),
            ("[title]\nen = 'a'\nde = 'b'", 3, "there is no statement in `de`"),
            ("[title]\nen = 'a'\nseed = 7", 3, "`seed` must stand above the line [title]"),
            ("exclude = [138]", 1, "`exclude` must list the names of tests"),
            ("statement = 'nowhere'", 1, "`nile statement` makes it"),
            ("locale = 'Bulgarian'", 1, "`locale` must be the two letters of a language"),
            ("solution = 'src'", 1, "the nearest known key is `solutions`"),
            ("\"\\u001b[2J\" = 1", 1, "there is no key `\\u{1b}[2J`"),
            ("\ntime-limit = 1s", 2, "`time-limit = 1s` is not valid TOML"),
            (r#"tests = "C:\Users""#, 1, "write a path with / in place of"),
            ("seed = 1\nseed = 2", 2, "duplicate key"),
            ("time-limit = 'fast'", 1, "`time-limit` must be a number of seconds"),
            ("cpp-time-limit = 1", 1, "C++ has the contest's `time-limit`"),
            ("rust-time-limit = 0", 1, "`rust-time-limit` must be a number of seconds"),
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
