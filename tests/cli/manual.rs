//! The README and the manual, done as a reader would do them, each page in an empty folder.
//!
//! A block of the kind `console` has commands after `$ `, and what they print. There `...` stands
//! for any lines, or for any text within a line. A block with `title="NAME"` is a file to write.

use std::fs;
use std::path::Path;

use regex::Regex;

use crate::support::{Ran, TestDir, in_repository, shared};

/// The pages whose commands take many seconds.
const GUIDES: [&str; 3] =
    ["docs/guides/solve.md", "docs/guides/round.md", "docs/guides/contest.md"];

fn pages() -> Vec<String> {
    let mut pages = vec!["README.md".to_owned(), "CHANGELOG.md".to_owned()];
    for entry in walkdir::WalkDir::new(in_repository("docs")).sort_by_file_name() {
        let path = entry.unwrap().into_path();
        let name = path.strip_prefix(in_repository("")).unwrap().to_string_lossy().into_owned();
        pages.extend(name.ends_with(".md").then_some(name));
    }
    pages
}

fn read(page: impl AsRef<Path>) -> String {
    fs::read_to_string(in_repository("").join(page)).unwrap()
}

/// Gives the number of its commands.
fn follow(page: &str) -> usize {
    let (dir, mut count) = (TestDir::new(), 0);
    for block in read(page).split("```").skip(1).step_by(2) {
        let (kind, text) = block.split_once('\n').unwrap();
        if let Some(name) = kind.split('"').nth(1) {
            dir.write(name, text);
        } else if kind == "console" {
            for exchange in format!("\n{text}").split("\n$ ").skip(1) {
                let (command, shown) = exchange.split_once('\n').unwrap_or((exchange, ""));
                assert_prints(&dir, command, shown);
                count += 1;
            }
        }
    }
    count
}

fn assert_prints(dir: &TestDir, line: &str, shown: &str) {
    let programs = Path::new(env!("CARGO_BIN_EXE_nile")).parent().unwrap();
    let mut shell = dir.command("sh -c");
    shell.arg(format!("exec 2>&1; {line}")).env("LC_ALL", "C").env_remove("LANGUAGE");
    shell.env("PATH", format!("{}:{}", programs.display(), std::env::var("PATH").unwrap()));
    let ran = Ran::of(shell.env("XDG_CACHE_HOME", shared::cache()));
    // Status 1 is a verdict, which the output tells too.
    assert!(matches!(ran.status, Some(0 | 1)), "{line}\n{}", ran.out);

    let wildcards =
        |line: &str| if line == "..." { line.into() } else { line.replace("...", "[..]") };
    let pattern = Vec::from_iter(steady(shown).lines().map(wildcards)).join("\n") + "\n";
    let comparison = snapbox::Assert::new().normalize_paths(false);
    if let Err(difference) =
        comparison.try_eq(Some(&line), (steady(&ran.out) + "\n").into(), pattern.into())
    {
        panic!("{difference}");
    }
}

/// Without the measured times and memory, and the widths of columns that depend on them.
fn steady(text: &str) -> String {
    let text = Regex::new(r"\d+\.\d+ (s|MiB)\b").unwrap().replace_all(text, "some $1").into_owned();
    let line = |line: &str| Vec::from_iter(line.split_whitespace()).join(" ");
    Vec::from_iter(text.trim_end().lines().map(line)).join("\n")
}

#[test]
fn the_readme_and_the_reference_pages() {
    assert!(follow("README.md") >= 3);
    for page in pages().iter().skip(1).filter(|page| !GUIDES.contains(&page.as_str())) {
        follow(page);
    }
}

#[test]
fn the_guide_for_students() {
    assert!(follow(GUIDES[0]) > 0);
}

#[test]
#[ignore = "is slow"]
fn the_guide_for_coaches() {
    assert!(follow(GUIDES[1]) > 0);
}

#[test]
#[ignore = "is slow"]
fn the_guide_for_setters() {
    assert!(follow(GUIDES[2]) > 0);
}

#[test]
fn every_link_leads_to_a_file_and_to_a_heading_in_it() {
    let link = Regex::new(r"\]\(([^:#)]*)(?:#([^)]*))?\)").unwrap();
    let anchor = |heading: &str| {
        let words = heading.trim_start_matches(['#', ' ']).to_lowercase().replace(' ', "-");
        words.replace(|sign: char| !sign.is_alphanumeric() && sign != '-', "")
    };
    for page in pages() {
        for found in link.captures_iter(&read(&page)) {
            let own = in_repository(&page);
            let target = if found[1].is_empty() { own } else { own.with_file_name(&found[1]) };
            assert!(target.exists(), "{page}: {}", &found[0]);
            if let Some(wanted) = found.get(2) {
                let text = read(target);
                let mut headings = text.lines().filter(|line| line.starts_with('#'));
                assert!(
                    headings.any(|line| anchor(line) == wanted.as_str()),
                    "{page}: {}",
                    &found[0]
                );
            }
        }
    }
}
