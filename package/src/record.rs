//! What a package says of itself: `suite.json` for this toolkit, and a table of its tests for people.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use nile_problem::table::Table;
use nile_problem::text::FileError;
use nile_problem::{escape, text};
use nile_suite::{PackageList, Suite, SuiteError, Test};

use crate::contents::{Contents, Item, Listed};
use crate::parts::Parts;

const TABLE_NAME: &str = "test-names.txt";
const SOURCES_FOLDER: &str = "statement_source";

/// A test as a package's judging system lists it.
pub struct HostsTest {
    /// Such as `017`, `test 17` or `4aa`.
    pub label: String,
    pub input: PathBuf,
}

impl HostsTest {
    /// Those of `suite`, which was loaded from `folder`. There are none unless it is a package.
    pub fn all_in(suite: &Suite, folder: &Path) -> Result<Vec<Self>, FileError> {
        let path = folder.join(TABLE_NAME);
        let table = if path.is_file() { text::read_text_file(&path)? } else { Vec::new() };
        let row = |line: &str| {
            let mut cells = line.split("  ").map(str::trim).filter(|cell| !cell.is_empty());
            let label = cells.next()?.split(':').next()?.to_owned();
            Some(Self { label, input: folder.join(cells.next()?) })
        };
        let listed =
            Vec::from_iter(String::from_utf8_lossy(&table).lines().skip(1).filter_map(row));
        if listed.is_empty() {
            return Ok(suite.tests().iter().flat_map(Self::by_file_names).collect());
        }
        Ok(listed)
    }

    /// CMS, BOS and SIO2 have the label in a name such as `input17`, `nile.017` or `nile4aa`.
    fn by_file_names(test: &Test) -> impl Iterator<Item = Self> {
        test.aliases.iter().map(|alias| {
            let label = alias.trim_start_matches(|sign: char| !sign.is_ascii_digit()).to_owned();
            Self { label, input: test.path.clone() }
        })
    }

    /// Leading zeros and the word `test` do not matter. A TPS package has labels such as `017-five`,
    /// and their start is enough.
    pub fn is_called(&self, name: &str) -> bool {
        let number = |name: &str| name.trim_start_matches("test ").parse::<usize>().ok();
        self.label == name
            || self.label.split_once('-').is_some_and(|(start, _)| start == name)
            || (number(name).is_some() && number(name) == number(&self.label))
    }
}

/// `contents` must be complete otherwise.
pub(crate) fn add_to(
    contents: &mut Contents,
    parts: &Parts,
    suite: &Suite,
) -> Result<(), SuiteError> {
    let mut statements = Vec::new();
    for file in &parts.presentation.statements {
        let content = file.read()?;
        let path = keep_source(contents, &file.name(), &content);
        statements.push((file.name(), content, path));
    }
    contents.file(TABLE_NAME, table(&contents.listed, parts.format.system()));

    let mut paths_by_name: BTreeMap<&str, Vec<String>> = BTreeMap::new();
    for Listed { input_path, test, .. } in &contents.listed {
        let paths = paths_by_name.entry(&test.name).or_default();
        if !paths.contains(input_path) {
            paths.push(input_path.clone());
        }
    }
    let mut list = PackageList { contest: parts.contest, statements, ..PackageList::default() };
    for test in &parts.tests {
        list.tests.push((&test.test, paths_by_name.remove(&*test.name).unwrap_or_default()));
    }
    for (reference, path) in &contents.solutions {
        if reference.solution.kind.is_none() {
            list.solutions.push((&reference.solution, path.clone()));
        }
    }
    for item in &contents.items {
        if let Item::File { path, .. } | Item::Archive { path, .. } = item {
            list.other_files.push(path.clone());
        }
    }
    let (name, text) = list.into_file(suite);
    contents.file(name, text);
    Ok(())
}

/// Gives the path of a setter's statement, and adds it unless the package has it as it is. BOS could
/// take a second copy of a PDF for the statement.
fn keep_source(contents: &mut Contents, name: &str, content: &[u8]) -> String {
    let same = contents.items.iter().find_map(|item| match item {
        Item::File { path, bytes } if bytes == content => Some(path.clone()),
        _ => None,
    });
    same.unwrap_or_else(|| {
        let path = format!("{SOURCES_FOLDER}/{name}");
        contents.file(&path, content);
        path
    })
}

fn table(listed: &[Listed], system: &str) -> String {
    let headings = [&format!("in {system}"), "input file", "in the toolkit", "made by"];
    let mut table = Table::new(headings);
    for Listed { label, input_path, test } in listed {
        let (name, command) = (escape::line(&test.test.name), test.test.command.clone());
        table.row([label.clone(), input_path.clone(), name, command.unwrap_or_default()]);
    }
    format!("{table}\n")
}
