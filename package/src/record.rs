//! What a package says of itself: `suite.json` for this toolkit, and a table of its tests for people.

use std::collections::BTreeMap;

use nile_problem::escape;
use nile_suite::{PackageList, Suite};

use crate::contents::{Contents, Item, Listed};
use crate::parts::Parts;

const TABLE_NAME: &str = "test-names.txt";

/// `contents` must be complete otherwise.
pub(crate) fn add_to(contents: &mut Contents, parts: &Parts, suite: &Suite) {
    contents.file(TABLE_NAME, table(&contents.listed, parts.format.system()));

    let mut paths_by_name: BTreeMap<&str, Vec<String>> = BTreeMap::new();
    for Listed { input_path, test, .. } in &contents.listed {
        let paths = paths_by_name.entry(&test.name).or_default();
        if !paths.contains(input_path) {
            paths.push(input_path.clone());
        }
    }
    let mut list = PackageList { contest: parts.contest, ..PackageList::default() };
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
}

fn table(listed: &[Listed], system: &str) -> String {
    let headings = [&format!("in {system}"), "input file", "in the toolkit", "made by"];
    let mut rows = vec![headings.map(str::to_owned)];
    for Listed { label, input_path, test } in listed {
        let (name, command) = (escape::line(&test.test.name), test.test.command.clone());
        rows.push([label.clone(), input_path.clone(), name, command.unwrap_or_default()]);
    }
    let widest = |column: usize| rows.iter().map(|row| row[column].chars().count()).max();
    let [first, second, third] = [0, 1, 2].map(|column| widest(column).unwrap_or(0));
    let mut text = String::new();
    for [label, path, name, command] in &rows {
        text += format!("{label:first$}  {path:second$}  {name:third$}  {command}").trim_end();
        text += "\n";
    }
    text
}
