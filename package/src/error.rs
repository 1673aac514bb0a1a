//! Why a package cannot be written.

use std::io;
use std::path::PathBuf;
use std::time::Duration;

use nile_judge::{JudgeError, Misstated};
use nile_problem::quantities::in_seconds;
use nile_problem::{Language, Limits, Locale, OwnTimeLimits, Style, Subtask, escape};
use nile_suite::{BrokenTest, Interrupted, SuiteError, WriteError};

use crate::format::Format;
use crate::statement::StatementError;

/// Why there is no package.
#[derive(Debug, thiserror::Error)]
pub enum ExportError {
    #[error("{}", escape::line(&.0.to_string()))]
    Io(#[from] io::Error),
    #[error(transparent)]
    NotWritten(#[from] WriteError),
    #[error(transparent)]
    Solutions(#[from] SuiteError),
    #[error("broken test: {0}")]
    BrokenTest(BrokenTest),
    #[error("the suite has no test for subtask {}", Subtask::list(.0).replace(' ', ", "))]
    EmptySubtasks(Vec<Subtask>),
    #[error("{}: already exists; remove it or choose another path", escape::path(.0))]
    Exists(PathBuf),
    #[error(
        "a {0} package needs a full solution, and none is certain to pass with {1}; choose at \
         least {2}"
    )]
    LimitsTooLow(Format, Limits, Limits),
    #[error(
        "{}: this package needs symbolic links, which cannot be made here ({}); give --out a name that ends in .zip, since an archive can hold them",
        escape::path(.0), .1
    )]
    NoLinks(PathBuf, io::Error),
    #[error(transparent)]
    Judge(#[from] JudgeError),
    #[error("your solution {} does not compile:\n{}", escape::line(.0), .1)]
    DoesNotCompile(String, String),
    #[error(transparent)]
    Statement(#[from] StatementError),
    #[error(
        "{system} cannot judge {}{} with this toolkit's packages; take that language out of \
         `languages`{}, or choose another system",
        if *.style == Style::Function { "a function in " } else { "" }, .language.name(),
        if .format.can_judge(*.language, Style::Program) { ", set style = \"program\"" } else { "" },
        system = .format.system()
    )]
    NoSuchLanguage { format: Format, language: Language, style: Style },
    #[error(
        "{} has one time limit for all languages, and the contest gives {} {} s and the others {} s. Take \
         `{}` or \"{}\" out of the contest file{}",
        .format.system(), .language.name(), in_seconds(*.own), in_seconds(*.usual),
        OwnTimeLimits::key(*.language), .language.key(), one_limit_for_all(*.language, *.own, *.usual)
    )]
    OneTimeLimit { format: Format, language: Language, own: Duration, usual: Duration },
    #[error(
        "{system} takes a statement only as text, and the one in `{1}` is only a PDF; put {1}.md beside \
         {1}.pdf, and build the suite again",
        system = .0.system()
    )]
    OnlyAPdf(Format, Locale),
    #[error("BOS takes a file with `{0}` in its name for something else; choose another `name`")]
    NameMisleadsBos(&'static str),
    #[error(
        "{system} cannot build your full solution {}:\n{}{system} compiles with {}, and {}",
        escape::line(.name), String::from_iter(.words.lines().map(|line| format!("{line}\n"))),
        [&[&*format!("-std={}", .format.cpp_standard())], .format.cpp_macros(*.style)].concat().join(" "),
        what_to_write(*.style),
        system = .format.system()
    )]
    ModelDoesNotBuild { format: Format, style: Style, name: String, words: String },
    #[error(
        "with {limits} on {}, your solutions would not get the verdicts that they state:\n{}\nCorrect each \
         solution or its Verdicts line, and build the suite again",
        .format.system(),
        Vec::from_iter(.misjudged.iter().map(|(name, how)| format!("  {}: {how}", escape::line(name)))).join("\n")
    )]
    Misjudged { format: Format, limits: String, misjudged: Vec<(String, Misstated)> },
    #[error(transparent)]
    Interrupted(#[from] Interrupted),
}

/// `--time-limit` only ever raises a language's own.
fn one_limit_for_all(language: Language, own: Duration, usual: Duration) -> String {
    let (name, seconds) = (language.name(), in_seconds(own));
    let advice = format!(", or give all languages {name}'s time with `--time-limit {seconds}s`");
    if own > usual { advice } else { String::new() }
}

fn what_to_write(style: Style) -> &'static str {
    match style {
        Style::Function => {
            "always adds the grader. So write only the function, in that standard. Put a main of your \
             own under #ifdef LOCAL, and do not include grader.cpp"
        }
        Style::Program => {
            "this contest has no grader and no header. So write a whole program, in that standard"
        }
    }
}
