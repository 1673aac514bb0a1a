//! `suite.json`, of a built suite or of a package.
//!
//! A release that knows only format 1 scores every suite as the IOI's contest, and finds its tests
//! only under `tests/`. So any other contest, and any package, has format 2. One that knows
//! only those would pass over the style, the languages and all else that makes a round its own.
//! So a suite with any of these has format 3.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Component, Path, PathBuf};
use std::time::Duration;

use nile_problem::{
    Contest, Language, Languages, Locale, OwnTimeLimits, ShortName, Style, Subtask, quantities,
};
use serde::{Deserialize, Serialize};

use crate::recipe::BuiltFrom;
use crate::{Checksum, Presentation, StatementFile, SuiteError, Test};

pub(crate) const FILE_NAME: &str = "suite.json";
pub(crate) const TESTS_FOLDER: &str = "tests";
pub(crate) const SOLUTIONS_FOLDER: &str = "solutions";
pub(crate) const STATEMENT_FOLDER: &str = "statement";

/// Paths start from the folder of the file, and have `/` between their parts.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Manifest {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) seed: Option<u64>,
    /// The most tests that the setter has asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) max_tests: Option<usize>,
    #[serde(default, skip_serializing_if = "BuiltFrom::is_empty")]
    pub(crate) built_from: BuiltFrom,
    /// `None` in format 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) contest: Option<StoredContest>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub(crate) titles: BTreeMap<Locale, String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) heading: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) statements: Vec<StoredFile>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) solutions: Vec<StoredFile>,
    pub(crate) tests: Vec<Entry>,
    /// The names of the default tests that fit none of the contest's subtasks.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) tests_outside_the_contest: Vec<String>,
    /// The names of the tests that `exclude` has taken out.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) withdrawn_tests: Vec<String>,
    /// All that a package has besides its tests.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) other_files: Vec<String>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Entry {
    pub(crate) name: String,
    #[serde(rename = "gen", skip_serializing_if = "Option::is_none")]
    command: Option<String>,
    /// The file that it was built from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) file: Option<String>,
    /// Each place where a package has its input.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) paths: Vec<String>,
    sample: bool,
    n: usize,
    pub(crate) q: usize,
    /// Those of the contest.
    pub(crate) subtasks: Vec<Subtask>,
    pub(crate) input_sha256: Checksum,
    pub(crate) answer_sha256: Checksum,
}

/// A solution or a statement of the setter's.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct StoredFile {
    pub(crate) name: String,
    pub(crate) path: String,
    pub(crate) sha256: Checksum,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(try_from = "ContestFields", into = "ContestFields")]
pub(crate) struct StoredContest(pub(crate) Contest);

#[derive(Serialize, Deserialize)]
struct ContestFields {
    points: BTreeMap<Subtask, u32>,
    time_limit_ms: u64,
    /// The time limits of languages. Any other field that lands here is refused.
    #[serde(flatten)]
    others: BTreeMap<String, serde_json::Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    memory_limit_mib: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    locale: Option<Locale>,
    #[serde(skip_serializing_if = "Option::is_none")]
    style: Option<Style>,
    #[serde(skip_serializing_if = "Option::is_none")]
    languages: Option<Languages>,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<ShortName>,
}

impl From<StoredContest> for ContestFields {
    fn from(StoredContest(contest): StoredContest) -> Self {
        let milliseconds = |time: Duration| time.as_millis() as u64;
        let field = |(language, own)| (OwnTimeLimits::field(language), milliseconds(own).into());
        Self {
            points: contest.subtasks().into_iter().map(|k| (k, contest.points(k))).collect(),
            time_limit_ms: milliseconds(contest.time_limit),
            others: contest.own_time_limits.iter().map(field).collect(),
            memory_limit_mib: contest.memory_limit_mib,
            locale: contest.locale,
            style: contest.style,
            languages: contest.languages,
            name: Some(contest.name).filter(|&name| name != ShortName::default()),
        }
    }
}

impl TryFrom<ContestFields> for StoredContest {
    type Error = String;

    /// Holds it to the bounds of the contest file.
    fn try_from(fields: ContestFields) -> Result<Self, String> {
        let time = |ms: u64| match quantities::seconds(&format!("{ms}ms")) {
            Ok(_) => Ok(Duration::from_millis(ms)),
            Err(_) => Err(format!("{ms} ms is not a possible time limit")),
        };
        let memory = |mib: u64| {
            quantities::mebibytes(&mib.to_string())
                .map_err(|_| format!("{mib} MiB is not a possible memory limit"))
        };
        let mut contest = Contest::default().with_points(&fields.points).ok_or_else(|| {
            format!("a contest needs subtasks with 1 to {} points each", Contest::MOST_POINTS)
        })?;
        contest.time_limit = time(fields.time_limit_ms)?;
        for (field, value) in fields.others {
            let language = OwnTimeLimits::languages().find(|&it| OwnTimeLimits::field(it) == field);
            let language = language.ok_or_else(|| format!("unknown field `{field}`"))?;
            if let Some(ms) = serde_json::from_value(value).map_err(|error| error.to_string())? {
                contest.own_time_limits.set(language, time(ms)?);
            }
        }
        contest.memory_limit_mib = fields.memory_limit_mib.map(memory).transpose()?;
        contest.locale = fields.locale;
        contest.style = fields.style;
        contest.languages = fields.languages;
        contest.name = fields.name.unwrap_or_default();
        Ok(Self(contest))
    }
}

impl Entry {
    pub(crate) fn new(test: &Test, contest: Contest) -> Self {
        Self {
            name: test.name.clone(),
            command: test.command.clone(),
            file: None,
            paths: Vec::new(),
            sample: test.is_sample,
            n: test.n,
            q: test.q,
            subtasks: test
                .subtasks
                .iter()
                .copied()
                .filter(|&subtask| contest.has(subtask))
                .collect(),
            input_sha256: test.input_checksum,
            answer_sha256: test.answer_checksum,
        }
    }

    /// The `gen` command, unless a shell would make anything else of it: users are invited to paste
    /// it.
    pub(crate) fn safe_command(&self) -> Option<String> {
        let is_plain = |byte: u8| byte.is_ascii_alphanumeric() || b" ,-".contains(&byte);
        self.command
            .clone()
            .filter(|command| command.starts_with("gen ") && command.bytes().all(is_plain))
    }

    /// Where its input should be.
    pub(crate) fn path(&self) -> String {
        self.paths.first().cloned().unwrap_or_else(|| format!("{TESTS_FOLDER}/{}.in", self.name))
    }
}

impl StoredFile {
    pub(crate) fn new(name: String, content: &[u8], path: String) -> Self {
        Self { name, path, sha256: Checksum::of(content) }
    }

    /// Whether its path stays inside the suite, and its name inside any folder.
    fn is_safe(&self) -> bool {
        let is_plain = |part: Component| matches!(part, Component::Normal(_));
        Path::new(&self.path).components().all(is_plain)
            && Path::new(&self.name).file_name() == Some(self.name.as_ref())
    }
}

impl Manifest {
    /// The manifest in `folder`, if it has one.
    pub(crate) fn read(folder: &Path) -> Result<Option<Self>, SuiteError> {
        #[derive(Deserialize)]
        struct Version {
            format: u32,
        }

        let path = folder.join(FILE_NAME);
        if path.try_exists().is_ok_and(|exists| !exists) {
            return Ok(None);
        }
        let text = nile_problem::text::read_text_file(&path)?;
        let refusal = |cause: String| SuiteError::Manifest(path.clone(), cause);
        let invalid = |error: serde_json::Error| refusal(error.to_string());
        let Version { format } = serde_json::from_slice(&text).map_err(invalid)?;
        if !(1..=3).contains(&format) {
            return Err(refusal(format!(
                "has format {format}, but this release reads formats 1 to 3"
            )));
        }
        let manifest: Self = serde_json::from_slice(&text).map_err(invalid)?;
        if manifest.contest.is_some() == (format == 1) {
            return Err(refusal(format!(
                "has format {format}; format {} needs a contest, and format 1 cannot have one",
                format.max(2)
            )));
        }
        if let Some(file) = manifest.own_files().find(|file| !file.is_safe()) {
            return Err(refusal(format!("the file {} lies outside the suite", file.name)));
        }
        Ok(Some(manifest))
    }

    fn format(&self) -> u32 {
        // Format 2 has a limit only for Python.
        let has_newer_limit =
            self.contest().own_time_limits.iter().any(|(it, _)| it != Language::Python);
        match (self.contest, self.is_a_round_of_its_own() || has_newer_limit) {
            (_, true) => 3,
            (Some(_), false) => 2,
            (None, false) => 1,
        }
    }

    /// Whether it differs from the IOI's contest in more than its points and limits.
    pub(crate) fn is_a_round_of_its_own(&self) -> bool {
        let Contest { locale, style, languages, name, .. } = self.contest();
        (locale, style, languages, name) != Default::default()
            || self.presentation(Path::new("")) != Presentation::default()
            || !self.withdrawn_tests.is_empty()
    }

    /// `folder` is where it lies.
    pub(crate) fn presentation(&self, folder: &Path) -> Presentation {
        let file = |own: &StoredFile| StatementFile::named(&own.name, folder.join(&own.path));
        Presentation {
            titles: self.titles.clone(),
            heading: self.heading.clone(),
            statements: self.statements.iter().filter_map(file).collect(),
        }
    }

    pub(crate) fn own_files(&self) -> impl Iterator<Item = &StoredFile> {
        self.solutions.iter().chain(&self.statements)
    }

    pub(crate) fn contest(&self) -> Contest {
        self.contest.map(|stored| stored.0).unwrap_or_default()
    }

    /// The files in `folder` that it accounts for, apart from the tests.
    pub(crate) fn known_files(&self, folder: &Path) -> BTreeSet<PathBuf> {
        let listed =
            self.own_files().map(|file| &file.path).chain(&self.other_files).map(String::as_str);
        listed.chain([FILE_NAME]).map(|path| folder.join(path)).collect()
    }

    pub(crate) fn text(&self) -> String {
        #[derive(Serialize)]
        struct Versioned<'a> {
            format: u32,
            #[serde(flatten)]
            manifest: &'a Manifest,
        }

        let versioned = Versioned { format: self.format(), manifest: self };
        serde_json::to_string_pretty(&versioned).expect("its keys are words and numbers") + "\n"
    }
}
