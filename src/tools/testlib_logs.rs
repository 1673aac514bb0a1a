//! The files that Polygon asks a testlib validator to write.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use nile_problem::limits::{MAX_COST, MAX_N, MAX_Q, MAX_QUERY, MAX_WEIGHT};
use nile_problem::quantities::whole;
use nile_problem::{Artifact, Instance, text};

use crate::console;
use crate::files::{self, Kind, MARKUP_HEADER};

#[derive(clap::Args)]
#[command(next_help_heading = "For systems that call a testlib validator")]
pub(super) struct TestlibLogs {
    /// Write which limits a valid input reaches; F may be stdout or stderr
    #[arg(long = "testOverviewLogFileName", value_name = "F")]
    overview: Option<PathBuf>,
    /// Write a valid input in testlib's markup
    #[arg(long = "testMarkupFileName", value_name = "F")]
    markup: Option<PathBuf>,
    /// Ignored, since an input of this task is not divided into cases
    #[arg(long = "testCase", value_name = "K", value_parser = whole::<u32>)]
    case: Option<u32>,
    /// Ignored for the same reason
    #[arg(long = "testCaseFileName", value_name = "F")]
    case_file: Option<PathBuf>,
}

impl TestlibLogs {
    pub(super) fn is_wanted(&self) -> bool {
        self.overview.is_some() || self.markup.is_some()
    }

    pub(super) fn uses_standard_output(&self) -> bool {
        self.overview.iter().chain(&self.markup).any(|path| path == "stdout")
    }

    pub(super) fn write(&self, instance: &Instance) -> anyhow::Result<()> {
        if let Some(path) = &self.overview {
            write(path, Kind::ValidatorsOverview, overview(instance).as_bytes())?;
        }
        self.markup.as_ref().map_or(Ok(()), |path| {
            write(
                path,
                Kind::ValidatorsMarkup,
                &[MARKUP_HEADER, &text::input_bytes(instance)].concat(),
            )
        })
    }
}

/// A line for each variable, in order of name.
fn overview(instance: &Instance) -> String {
    let (artifacts, queries) = (instance.artifacts(), instance.queries());
    let column = |field: fn(&Artifact) -> u32| artifacts.iter().map(field).collect();
    let variables: [(&str, Vec<u32>, u32, u32); 6] = [
        ("A", column(|it| it.alone), 2, MAX_COST),
        ("B", column(|it| it.shared), 1, MAX_COST - 1),
        ("E", queries.to_vec(), 1, MAX_QUERY),
        ("N", vec![artifacts.len() as u32], 1, MAX_N as u32),
        ("Q", vec![queries.len() as u32], 1, MAX_Q as u32),
        ("W", column(|it| it.weight), 1, MAX_WEIGHT),
    ];
    let line = |(name, values, least, most): (&str, Vec<u32>, u32, u32)| {
        let hit = |limit: u32, words| if values.contains(&limit) { words } else { "" };
        format!("\"{name}\":{}{}\n", hit(least, " min-value-hit"), hit(most, " max-value-hit"))
    };
    variables.map(line).concat()
}

fn write(path: &Path, kind: Kind, content: &[u8]) -> anyhow::Result<()> {
    match path.to_str() {
        Some("stdout") => console::write_result(|stdout| stdout.write_all(content)),
        Some("stderr") => Ok(io::stderr().write_all(content)?),
        _ => files::save_in_place(path, kind, content),
    }
}
