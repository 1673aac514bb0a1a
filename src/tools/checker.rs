//! `checker`, and the three protocols by which judging systems call one.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{fs, io, thread};

use anyhow::{Context, anyhow, bail};
use clap::{Parser, ValueEnum};
use nile_checker::{Checked, JuryError};
use nile_problem::escape;
use nile_problem::escape::counted;
use nile_problem::text::{self, FileError, ReadError};
use nile_report::style::{BAD, GOOD, paint};
use nile_report::{Words, mismatch};

use crate::arguments::{self, STANDARD_INPUT};
use crate::console;
use crate::files::{self, Kind};

const JURY_FAILED: u8 = 3;
const SHOWN_ANSWERS: usize = 5;

/// Judges an output for Nile (IOI 2024) and explains a mismatch. A drop-in for testlib's ncmp.
#[derive(Parser)]
#[command(
    name = "checker",
    version,
    override_usage = "checker IN OUT [ANS [REPORT]]\n       \
                      checker --protocol cms IN ANS OUT\n       \
                      checker --protocol kattis IN ANS FEEDBACK_DIR < OUT",
    after_help = "Examples:
  checker example.in mine.out
  checker example.in mine.out example.out

Exit status (testlib): 0 accepted, 1 wrong answer, 2 malformed output, 3 not the contestant's \
                  fault."
)]
pub(crate) struct Arguments {
    /// Whose argument order and verdicts to follow
    #[arg(long, value_enum, default_value_t = Protocol::Testlib)]
    protocol: Protocol,
    /// Accepted for testlib's sake, and ignored
    #[arg(long, value_name = "T")]
    testset: Option<OsString>,
    /// Accepted for testlib's sake, and ignored
    #[arg(long, value_name = "G")]
    group: Option<OsString>,
    /// The input
    #[arg(value_name = "IN")]
    input: PathBuf,
    /// The contestant's output; - is standard input
    #[arg(value_name = "OUT")]
    second: PathBuf,
    /// The jury's answers [default: the solver's]
    #[arg(value_name = "ANS")]
    third: Option<PathBuf>,
    /// A file that gets the summary too; as XML if -appes follows
    #[arg(value_name = "REPORT", allow_hyphen_values = true)]
    rest: Vec<OsString>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Protocol {
    /// The verdict is the exit status, and the first words on standard error
    Testlib,
    /// The score is on standard output, and the exit status is 0
    Cms,
    /// The exit status is 42 or 43, and the report goes to judgemessage.txt
    Kattis,
}

/// It is English in every locale, since judging systems and scripts read it.
struct Report {
    is_accepted: bool,
    is_malformed: bool,
    /// Its first line is a summary.
    text: String,
}

impl Report {
    fn of(checked: Checked) -> Self {
        match checked {
            Checked::Right(answers) => {
                let mut text = counted(answers.len(), "answer");
                if answers.len() <= SHOWN_ANSWERS {
                    text += ":";
                    text.extend(answers.iter().map(|answer| format!(" {answer}")));
                }
                Self { is_accepted: true, is_malformed: false, text }
            }
            Checked::Wrong(wrong) => Self {
                is_accepted: false,
                is_malformed: wrong.is_malformed(),
                text: mismatch::report(&wrong, Words::english()),
            },
        }
    }

    fn of_missing(output: &Path) -> Self {
        let text = format!("{}: there is no such output file", escape::path(output));
        Self { is_accepted: false, is_malformed: true, text }
    }
}

pub fn main() -> ExitCode {
    with_words(std::env::args_os())
}

/// `words` start with the program's name.
pub(crate) fn with_words(words: impl Iterator<Item = OsString>) -> ExitCode {
    let status = match Arguments::try_parse_from(words) {
        Ok(arguments) => run(&arguments),
        Err(help) if !help.use_stderr() => {
            console::print(help.render().ansi().to_string().trim_end()).map(|()| 0)
        }
        Err(error) => Err(anyhow!(
            "wrong call: {}",
            error.to_string().trim_start_matches("error: ").trim_end()
        )),
    };
    ExitCode::from(status.unwrap_or_else(|failure| {
        console::say(format_args!("{} {failure:#}", paint(BAD, "FAIL")));
        JURY_FAILED
    }))
}

pub(crate) fn run(
    Arguments { protocol, input, second, third, rest, .. }: &Arguments,
) -> anyhow::Result<u8> {
    let rest = &without_ignored_options(rest);
    match (protocol, third) {
        (Protocol::Testlib, answers) => testlib(input, second, answers.as_deref(), rest),
        (Protocol::Cms, Some(output)) if rest.is_empty() => {
            cms(&check(input, output, Some(second), "IN ANS OUT")?)
        }
        (Protocol::Cms, _) => bail!("wrong call: CMS's arguments are IN ANS OUT"),
        (Protocol::Kattis, Some(feedback)) => kattis(
            &check(input, Path::new(STANDARD_INPUT), Some(second), "IN ANS FEEDBACK_DIR")?,
            feedback,
        ),
        (Protocol::Kattis, None) => {
            bail!(
                "wrong call: Kattis's arguments are IN ANS FEEDBACK_DIR, with the output on \
                 standard input"
            )
        }
    }
}

/// After REPORT, the parser takes every word for a value.
fn without_ignored_options(mut words: &[OsString]) -> Vec<OsString> {
    let mut kept = Vec::new();
    while let [word, later @ ..] = words {
        let is_ignored = (word == "--testset" || word == "--group") && !later.is_empty();
        kept.extend((!is_ignored).then(|| word.clone()));
        words = &later[usize::from(is_ignored)..];
    }
    kept
}

/// `order` is that of the protocol's arguments.
fn check(
    input: &Path,
    output: &Path,
    answers: Option<&Path>,
    order: &str,
) -> anyhow::Result<Report> {
    check_in_order(input, output, answers).map_err(|failure| {
        match swapped(input, output, answers) {
            Some(sign) => anyhow!(
                "{failure:#}\nAre the arguments swapped? Their order is {order}, and {sign}."
            ),
            None => failure,
        }
    })
}

/// What suggests that the files came in another order. A pipe cannot be read again, so only plain
/// files count.
fn swapped(input: &Path, output: &Path, answers: Option<&Path>) -> Option<String> {
    let is_plain = |path: &Path| path != STANDARD_INPUT && path.is_file();
    let as_input =
        |path: &Path| is_plain(path).then(|| text::read_file(path, text::read_input).ok())?;
    let Some(instance) = as_input(input) else {
        let other = [output].into_iter().chain(answers).find(|path| as_input(path).is_some())?;
        return Some(format!("{} holds an input", escape::path(other)));
    };
    answers.filter(|answers| is_plain(answers) && is_plain(output))?;
    let found =
        text::read_file(output, |file| text::read_answers(file, instance.queries().len())).ok()?;
    (found == nile_solver::solve(&instance))
        .then(|| format!("{} holds the right answers", escape::path(output)))
}

fn check_in_order(input: &Path, output: &Path, answers: Option<&Path>) -> anyhow::Result<Report> {
    // Otherwise the jury's file would use up the contestant's output.
    if output == STANDARD_INPUT && [Some(input), answers].contains(&Some(output)) {
        bail!("wrong call: only one file can be standard input");
    }
    // The input is about as long as the other two files together.
    let (instance, (given, found)) = side_by_side(
        || arguments::read(input, text::read_input),
        || {
            let given = answers.map(|path| arguments::read(path, text::read_output));
            (given, arguments::read(output, text::read_output).map_err(|error| error.cause))
        },
    );
    let instance = instance.context("bad input")?;
    let given = answers.zip(given).map(|(path, given)| {
        given?
            .into_answers(instance.queries().len())
            .map_err(FileError::at(&arguments::display_name(path)))
    });
    let given = given.transpose().context("bad answer file")?;
    let checked = match found {
        // As in testlib, a program that wrote no file is at fault; but only once the jury's answers
        // are confirmed.
        Err(ReadError::Io(error)) if error.kind() == io::ErrorKind::NotFound => {
            nile_checker::check(&instance, io::empty(), given.as_deref())
                .map(|_| Report::of_missing(output))
        }
        found => nile_checker::check_read(&instance, found, given.as_deref()).map(Report::of),
    };
    checked.map_err(|error| {
        let culprit =
            if let JuryError::Unreadable(_) = error { output } else { answers.unwrap_or(input) };
        anyhow!("{}: {error}", escape::path(&arguments::display_name(culprit)))
    })
}

/// Runs both on two threads, or one after the other where a judging system's sandbox allows no
/// thread.
fn side_by_side<A: Send, B>(first: impl Fn() -> A + Sync, second: impl FnOnce() -> B) -> (A, B) {
    thread::scope(|scope| {
        let helper = thread::Builder::new().spawn_scoped(scope, &first);
        let second = second();
        (helper.ok().and_then(|helper| helper.join().ok()).unwrap_or_else(&first), second)
    })
}

fn testlib(
    input: &Path,
    output: &Path,
    answers: Option<&Path>,
    rest: &[OsString],
) -> anyhow::Result<u8> {
    let (report_file, is_xml) = match rest {
        [] => (None, false),
        [file] if !file.as_encoded_bytes().starts_with(b"-") => (Some(Path::new(file)), false),
        [file, flag] if flag.eq_ignore_ascii_case("-appes") => (Some(Path::new(file)), true),
        _ => bail!("wrong call: the arguments are IN OUT [ANS [REPORT [-appes]]]"),
    };
    let checked = check(input, output, answers, "IN OUT ANS");
    let (status, prefix, outcome) = match &checked {
        Ok(report) if report.is_accepted => (0, "ok", "accepted"),
        Ok(report) if report.is_malformed => (2, "wrong output format", "presentation-error"),
        Ok(_) => (1, "wrong answer", "wrong-answer"),
        Err(_) => (JURY_FAILED, "FAIL", "fail"),
    };
    if let Some(path) = report_file {
        let mut summary = match &checked {
            Ok(report) => report.text.lines().next().unwrap_or_default().to_owned(),
            Err(failure) => format!("{failure:#}").replace('\n', " "),
        };
        if is_xml {
            let text = summary.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
            summary = format!(
                "<?xml version=\"1.0\" encoding=\"utf-8\"?><result outcome = \
                 \"{outcome}\">{text}</result>"
            );
        }
        files::save_in_place(path, Kind::CheckersReport, (summary + "\n").as_bytes())?;
    }
    console::say(format_args!(
        "{} {}",
        paint(if status == 0 { GOOD } else { BAD }, prefix),
        checked?.text
    ));
    Ok(status)
}

fn cms(report: &Report) -> anyhow::Result<u8> {
    if report.is_accepted {
        console::say("translate:success");
        console::print("1.0")?;
    } else {
        // Contestants see only the first line, so the answers stay secret. CMS rejects some
        // characters outside ASCII.
        console::say(format_args!(
            "translate:wrong\n{}",
            report.text.replace(|character: char| !character.is_ascii(), "?")
        ));
        console::print("0.0")?;
    }
    Ok(0)
}

fn kattis(report: &Report, feedback: &Path) -> anyhow::Result<u8> {
    let path = feedback.join("judgemessage.txt");
    fs::write(&path, format!("{}\n", report.text)).with_context(|| escape::path(&path))?;
    Ok(if report.is_accepted { 42 } else { 43 })
}
