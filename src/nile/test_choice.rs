//! The test that `nile run --test` names.

use std::path::Path;

use anyhow::bail;
use nile_package::HostsTest;
use nile_problem::{Instance, escape, text};
use nile_report::say;
use nile_suite::archive::Archives;
use nile_suite::{DEFAULT_SEED, Suite};

use super::Watcher;
use super::suite_choice::SuiteChoice;
use crate::console;
use crate::language::words;

const SUGGESTED_TESTS: usize = 8;

pub(super) fn read(
    name: &str,
    suite: Option<&Path>,
    archives: &mut Archives,
    watcher: &Watcher,
) -> anyhow::Result<Instance> {
    if suite.is_none() {
        let tests = nile_suite::default_tests(DEFAULT_SEED);
        let names: Vec<_> = tests.iter().map(|test| (&*test.name, test)).collect();
        return Ok(named(name, &names)?.input());
    }
    let choice = SuiteChoice::new(suite, DEFAULT_SEED, archives)?;
    let suite = choice.load(watcher)?;
    // Our names start with numbers too, but the person with an appeal has the system's.
    if let Some(instance) = of_the_host(name, &suite, choice.folder())? {
        return Ok(instance);
    }
    let mut names = Vec::new();
    for test in suite.tests() {
        names.push((&*test.name, test));
        // A package's file may be named like the test, and must not make that name ambiguous.
        if !test.name.starts_with(name) {
            names.extend(test.aliases.iter().map(|alias| (&**alias, test)));
        }
    }
    Ok(named(name, &names)?.read()?)
}

/// The test that the judging system knows as `name`, if there is one.
fn of_the_host(name: &str, suite: &Suite, folder: &Path) -> anyhow::Result<Option<Instance>> {
    let listed = HostsTest::all_in(suite, folder)?;
    let called = Vec::from_iter(listed.iter().filter(|test| test.is_called(name)));
    let [hosts] = called[..] else { return Ok(None) };
    let instance = text::read_file(&hosts.input, text::read_input)?;
    let label = &hosts.label;
    if let Some(own) = suite.tests().iter().find(|test| test.name == name)
        && own.read()? != instance
    {
        bail!(say!(words(), "test-has-two-meanings", label, hosts = hosts.input, own = own.path));
    }
    let path = hosts.input.strip_prefix(folder).unwrap_or(&hosts.input);
    console::note(say!(words(), "test-of-the-host", label, path));
    Ok(Some(instance))
}

/// The test with that name, or the only one whose name starts with it.
fn named<'t, T>(name: &str, tests: &[(&str, &'t T)]) -> anyhow::Result<&'t T> {
    if let Some(&(_, exact)) = tests.iter().find(|(own, _)| *own == name) {
        return Ok(exact);
    }
    let similar: Vec<_> = tests.iter().filter(|(own, _)| own.starts_with(name)).collect();
    match similar[..] {
        [&(_, only)] => Ok(only),
        [] => bail!(say!(words(), "test-unknown", name)),
        _ => {
            let names =
                words().first_of(similar.iter().map(|(own, _)| escape::line(own)), SUGGESTED_TESTS);
            bail!(
                "{}\n{}",
                say!(words(), "test-ambiguous", count = similar.len(), name),
                names.join("\n")
            )
        }
    }
}
