//! The test that `nile run --test` names.

use std::path::Path;

use anyhow::bail;
use nile_package::HostsTest;
use nile_problem::{Instance, escape, text};
use nile_suite::archive::Archives;
use nile_suite::{DEFAULT_SEED, Suite};

use super::Watcher;
use super::suite_choice::SuiteChoice;
use crate::console;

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
    let (label, file) = (escape::line(&hosts.label), escape::path(&hosts.input));
    if let Some(own) = suite.tests().iter().find(|test| test.name == name)
        && own.read()? != instance
    {
        bail!(
            "two tests have that name: the judging system's {label} is {file}, and the suite's is \
             {}. Give one of these files as the input",
            escape::path(&own.path)
        );
    }
    let inner = escape::path(hosts.input.strip_prefix(folder).unwrap_or(&hosts.input));
    console::note(format_args!("this is the judging system's {label}, in the file {inner}"));
    Ok(Some(instance))
}

/// The test with that name, or the only one whose name starts with it.
fn named<'t, T>(name: &str, tests: &[(&str, &'t T)]) -> anyhow::Result<&'t T> {
    if let Some(&(_, exact)) = tests.iter().find(|(own, _)| *own == name) {
        return Ok(exact);
    }
    let similar: Vec<_> = tests.iter().filter(|(own, _)| own.starts_with(name)).collect();
    let name = escape::line(name);
    match similar[..] {
        [&(_, only)] => Ok(only),
        [] => bail!("the suite has no test whose name starts with \"{name}\""),
        _ => {
            let names: Vec<&str> = similar.iter().map(|(own, _)| *own).collect();
            let names = escape::block(&names.join("\n"), SUGGESTED_TESTS);
            bail!("{} tests have a name that starts with \"{name}\":\n{names}", similar.len())
        }
    }
}
