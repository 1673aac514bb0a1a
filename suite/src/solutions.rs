//! Solutions that state their verdicts: the bundled ones, and a setter's own.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use nile_problem::{Contest, Language, Stated, Subtask, Verdict, language_by_name, text};
use nile_tests_data::BundledSolution;

use crate::finder::find_files;
use crate::line_error::{ErrorInLine, LineError};
use crate::{BuildNote, SuiteError};

/// A solution with a line such as `// Verdicts: AC AC WA FAIL TLE MLE|TLE RE`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct KnownSolution {
    /// A name for its file, without any folder.
    pub file_name: String,
    /// The same without the extension.
    pub name: String,
    pub language: Language,
    pub source: Vec<u8>,
    /// The [kind](BundledSolution::kind) of a bundled solution, and `None` for a setter's own.
    pub kind: Option<&'static str>,
    verdicts: [Stated; Subtask::ALL.len()],
}

impl From<BundledSolution> for KnownSolution {
    fn from(bundled: BundledSolution) -> Self {
        Self {
            file_name: bundled.file_name.to_owned(),
            name: bundled.name.to_owned(),
            language: bundled.language,
            source: bundled.source.into(),
            kind: Some(bundled.kind),
            verdicts: bundled.verdicts,
        }
    }
}

impl KnownSolution {
    /// A setter's own solution in `path`, which is to be known as `file_name`.
    pub fn read(path: &Path, file_name: &str) -> Result<Self, SuiteError> {
        let Some((language, name)) = language_by_name(Path::new(file_name)) else {
            return Err(SuiteError::NoSolutions(path.to_owned()));
        };
        let source = text::read_text_file(path)?;
        let verdicts = stated_verdicts(&source).map_err(SuiteError::in_file(path))?;
        let verdicts = verdicts.ok_or_else(|| SuiteError::NoVerdicts(path.to_owned(), language))?;
        let (file_name, name) = (file_name.to_owned(), name.to_string_lossy().into_owned());
        Ok(Self { file_name, name, language, source, kind: None, verdicts })
    }

    /// What its line says of `subtask`.
    pub fn verdict(&self, subtask: Subtask) -> Stated {
        self.verdicts[subtask.index()]
    }

    /// The points that it is certain to deserve.
    pub fn score(&self, contest: Contest) -> u32 {
        let passed = Subtask::ALL
            .into_iter()
            .filter(|&subtask| self.verdict(subtask).is_only(Verdict::Accepted));
        passed.map(|subtask| contest.points(subtask)).sum()
    }
}

/// The solutions in a folder at any depth, or in one file, with their paths. `notes` gets one for
/// each other file.
pub(crate) fn find(
    root: &Path,
    notes: &mut Vec<BuildNote>,
) -> Result<Vec<(PathBuf, KnownSolution)>, SuiteError> {
    let mut solutions = Vec::new();
    // Some file systems take `a.cpp` and `A.cpp` for one name.
    let mut path_by_name: BTreeMap<String, PathBuf> = BTreeMap::new();
    for path in find_files(root)? {
        match language_by_name(&path) {
            None => notes.push(BuildNote::NotASource(path)),
            Some((_, name)) if name == "grader" => notes.push(BuildNote::Grader(path)),
            Some(_) => {
                let file_name = flat_name(&path, root);
                if let Some(other) = path_by_name.insert(file_name.to_lowercase(), path.clone()) {
                    return Err(SuiteError::SameName(path, other));
                }
                let solution = KnownSolution::read(&path, &file_name)?;
                solutions.push((path, solution));
            }
        }
    }
    if solutions.is_empty() {
        return Err(SuiteError::NoSolutions(root.to_owned()));
    }
    Ok(solutions)
}

/// `slow-dp.cpp` for `slow/dp.cpp` under `root`.
fn flat_name(path: &Path, root: &Path) -> String {
    let top = if path == root { root.parent().unwrap_or(root) } else { root };
    path.strip_prefix(top).unwrap_or(path).to_string_lossy().replace(['/', '\\'], "-")
}

/// `None` if the source has no such line.
fn stated_verdicts(source: &[u8]) -> Result<Option<[Stated; Subtask::ALL.len()]>, ErrorInLine> {
    let mut stated = None;
    for (number, line) in (1..).zip(String::from_utf8_lossy(source).lines()) {
        let line = line.trim_start();
        let comment = line.strip_prefix("//").or(line.strip_prefix('#')).unwrap_or_default();
        let Some(entries) = comment.trim_start().strip_prefix("Verdicts:") else { continue };
        if stated.is_some() {
            return Err((number, LineError::SecondVerdicts));
        }
        let entries: Result<Vec<Stated>, _> = entries.split_whitespace().map(str::parse).collect();
        let entries = entries.map_err(|word| (number, LineError::UnknownVerdict(word)))?;
        let count = entries.len();
        stated = Some(entries.try_into().map_err(|_| (number, LineError::VerdictCount(count)))?);
    }
    Ok(stated)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_setter_may_copy_any_bundled_solution() {
        for bundled in nile_tests_data::solutions() {
            let known = KnownSolution::from(bundled);
            assert_eq!(known.score(Contest::default()), bundled.score());
            assert_eq!(stated_verdicts(&known.source), Ok(Some(known.verdicts)));
        }
    }

    #[test]
    fn fail_is_any_failed_run_and_a_bar_parts_the_choices() {
        let source = b"import sys\r\n  #Verdicts:\tAC FAIL  AC|TLE WA WA WA WA\r\n";
        let verdicts = stated_verdicts(source).unwrap().unwrap();
        let solution = KnownSolution { verdicts, ..nile_tests_data::solutions()[0].into() };
        let allowed = |subtask: Subtask| {
            Vec::from_iter(solution.verdict(subtask).verdicts().map(Verdict::code)).join(" ")
        };
        assert_eq!(Subtask::ALL.map(allowed)[..4], ["AC", "WA TLE MLE OLE RE", "AC TLE", "WA"]);
        assert_eq!(solution.score(Contest::default()), 6);
    }

    #[test]
    fn a_faulty_line_is_named() {
        let right = "// Verdicts: AC AC AC AC AC AC AC\n";
        for (source, expected) in [
            ("\n// Verdicts: AC AC WA".to_owned(), (2, LineError::VerdictCount(3))),
            (right.replace("AC\n", "OK"), (1, LineError::UnknownVerdict("OK".to_owned()))),
            (right.repeat(2), (2, LineError::SecondVerdicts)),
        ] {
            assert_eq!(stated_verdicts(source.as_bytes()), Err(expected));
        }
        assert_eq!(stated_verdicts(b"puts(\"// Verdicts: none\");"), Ok(None));
    }
}
