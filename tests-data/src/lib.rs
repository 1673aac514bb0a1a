//! The test plan, the fixed cases and the solutions with known verdicts, embedded so that an
//! installed binary has them.

use std::ffi::OsStr;

use include_dir::{Dir, File, include_dir};
use nile_problem::{Language, Stated, Subtask, Verdict, language_by_name};

/// A TOML table from each generated test's name to its `gen` arguments.
pub const PLAN: &str = include_str!("../plan.toml");

/// The same for tiny inputs that are in no suite. They stand in for the fixed cases where a `gen`
/// command is needed.
pub const SPARES: &str = include_str!("../spares.toml");

/// The names of the tests that the default suite has in every release, one on each line.
pub const CORE_TESTS: &str = include_str!("../core-tests.txt");

/// Which default tests catch which solutions, as `scripts/catches.py` has measured.
const CATCHES: &str = include_str!("../catches.txt");

static CASES: Dir = include_dir!("$CARGO_MANIFEST_DIR/cases");
static SOLUTIONS: Dir = include_dir!("$CARGO_MANIFEST_DIR/solutions");

/// The name and the text of each fixed input.
pub fn cases() -> impl Iterator<Item = (&'static str, &'static str)> {
    CASES.files().map(stem_and_text)
}

/// A solution whose verdicts are known from reasoning about it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BundledSolution {
    /// `full`, `subtask` or `flawed`.
    pub kind: &'static str,
    pub file_name: &'static str,
    /// The same without the extension. No two in one language have the same.
    pub name: &'static str,
    pub language: Language,
    /// The source, which opens with a comment that says what it does and a line of verdicts.
    pub source: &'static str,
    pub verdicts: [Stated; Subtask::ALL.len()],
}

impl BundledSolution {
    /// It allows several verdicts where that depends on which limit a machine reaches first.
    pub fn verdict(&self, subtask: Subtask) -> Stated {
        self.verdicts[subtask.index()]
    }

    /// The ids of the causes that a diagnosis may name, by reasoning about the code. Many flaws
    /// have none.
    pub fn causes(&self) -> Vec<&'static str> {
        let line = self.source.lines().find_map(|line| line.strip_prefix("// Causes: "));
        line.into_iter().flat_map(|line| line.split(' ')).filter(|&id| id != "none").collect()
    }

    /// The names of the default and spare tests that give it the verdict which it states for
    /// `subtask`, whether they fit that subtask or not. They did so on every seed that was tried, and
    /// by a wide margin.
    pub fn caught_by(&self, subtask: Subtask) -> Vec<&'static str> {
        let (names, rows) = catches();
        let column = names.iter().position(|&name| name == self.name);
        let is_stated = |letters: &str| {
            let letter = column.map_or(".", |column| &letters[column..=column]);
            self.verdict(subtask).verdicts().any(|verdict| verdict.code().starts_with(letter))
        };
        rows.filter(|(letters, _)| is_stated(letters)).map(|(_, test)| test).collect()
    }

    /// The points that it deserves.
    pub fn score(&self) -> u32 {
        Subtask::ALL
            .into_iter()
            .filter(|&subtask| self.verdict(subtask).is_only(Verdict::Accepted))
            .map(Subtask::points)
            .sum()
    }
}

/// Every bundled solution in C++: the full ones, then those for one subtask, then the flawed ones.
pub fn solutions() -> Vec<BundledSolution> {
    ["full", "subtask", "flawed"].into_iter().flat_map(|kind| in_folder(kind, kind)).collect()
}

/// For a language other than C++. These are not among [`solutions`], which need no other tools.
pub fn full_solution_in(language: Language) -> Option<BundledSolution> {
    in_folder("languages", "full").find(|solution| solution.language == language)
}

fn in_folder(folder: &str, kind: &'static str) -> impl Iterator<Item = BundledSolution> + use<> {
    SOLUTIONS.get_dir(folder).expect("it is a folder of solutions").files().map(move |file| {
        let (name, source) = stem_and_text(file);
        let line = source.lines().find_map(|line| line.strip_prefix("// Verdicts: "));
        let entries = line.unwrap_or_default().split(' ').flat_map(str::parse);
        let verdicts = Vec::from_iter(entries).try_into();
        BundledSolution {
            kind,
            file_name: file.path().file_name().and_then(OsStr::to_str).expect("it is in UTF-8"),
            name,
            language: language_by_name(file.path()).expect("each solution is a source").0,
            source,
            verdicts: verdicts.expect("each solution states a verdict for each subtask"),
        }
    })
}

/// The names of the solutions, and then each test's letters for them with its name.
fn catches() -> (Vec<&'static str>, impl Iterator<Item = (&'static str, &'static str)>) {
    let mut lines = CATCHES.lines().filter(|line| !line.starts_with('#'));
    let names = lines.next().unwrap_or_default().split(' ').collect();
    (names, lines.filter_map(|line| line.split_once(' ')))
}

fn stem_and_text(file: &'static File) -> (&'static str, &'static str) {
    let stem = file.path().file_stem().and_then(|stem| stem.to_str());
    stem.zip(file.contents_utf8()).expect("embedded files are named and written in UTF-8")
}
