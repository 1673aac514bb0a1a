//! Does it answer once the input is in a file that its source names, or does it answer into a file?

use nile_judge::{Build, JudgeError, Line, Observation, Source, pattern};
use nile_problem::{Verdict, escape, text};
use regex_lite::Captures;

use crate::case::{Case, Origin, answers_in};
use crate::finding::{Claim, Finding};
use crate::investigation::{Investigation, compiled};
use crate::{CauseId, Fact, shrinking};

const OPENING: &str = r#"\b(f?(re)?open(_s)?\s*\(|[io]?fstream\s+\w|File::|fs::|read_text\b|write_text\b|Files\.|File(Reader|Writer|InputStream|OutputStream)?\s*\(|Print(Writer|Stream)\s*\(\s*")"#;
const LITERAL: &str = r#""((?:\\.|[^"\\\n]){1,120})"|'([^'\\\n]{2,120})'"#;
const MOST_NAMES: usize = 40;
/// Without its file a program may run out of time, so only this many names are tried alone.
const MOST_TRIES: usize = 4;

pub(crate) fn run(study: &mut Investigation) -> Result<Option<Finding>, JudgeError> {
    let Some(source) = study.source.clone() else { return Ok(None) };
    let has_passed_any = study.cases().iter().any(|case| case.verdict == Verdict::Accepted);
    if has_passed_any || !pattern(OPENING).is_match(source.code()) {
        return Ok(None);
    }
    let open = study.open();
    let probe = open.iter().find(|case| matches!(case.origin, Origin::Probe));
    let Some(case) = probe.or(open.first()) else { return Ok(None) };
    let Some(files) = files_used(study, &source, case)? else { return Ok(None) };
    let line = opening_line(&source, files.input.as_deref().or(files.output.as_deref()));
    let example = shrinking::known_example(study, &open, |_, _| Ok(true))?;
    let FilesUsed { reads_a_file, input, output } = files;
    let claim =
        Claim::new(CauseId::FileIo, Fact::NamedFiles { reads_a_file, input, output }, line, open);
    Ok(Some(Finding::Cause(claim.shown_by(example))))
}

/// The names are as in the source.
struct FilesUsed {
    reads_a_file: bool,
    /// `None` if none of the names is enough alone.
    input: Option<String>,
    output: Option<String>,
}

fn files_used(
    study: &mut Investigation,
    source: &Source,
    case: &Case,
) -> Result<Option<FilesUsed>, JudgeError> {
    // The sandbox has no other folders, so a path becomes a plain name.
    let code =
        pattern(LITERAL).replace_all(source.code(), |found: &Captures| plain_name(&found[0]));
    let mut edited =
        if code == source.code() { None } else { compiled(study.solution, Build::Edited(&code))? };
    let (mut conditions, names) = (study.for_small_inputs(), names(&code));
    let runner = edited.as_mut().unwrap_or(&mut study.runner);
    let mut try_with = |names: &[String]| -> Result<Option<Answered>, JudgeError> {
        conditions.input_copies = names.to_vec();
        Ok(Answered::by(&runner.run(&case.instance, &conditions)?, case))
    };
    let Some(answered) = try_with(&names)? else { return Ok(None) };
    let mut files = FilesUsed {
        reads_a_file: try_with(&[])?.is_none(),
        input: None,
        output: answered.file.as_deref().map(as_in_source),
    };
    if !files.reads_a_file {
        // Without an output file, it only behaves differently from one run to the next.
        return Ok(files.output.is_some().then_some(files));
    }
    for name in names.iter().take(MOST_TRIES) {
        if try_with(std::slice::from_ref(name))?.is_some() {
            files.input = Some(as_in_source(name));
            break;
        }
    }
    Ok(Some(files))
}

/// A run that did better than the case did without any files.
struct Answered {
    /// `None` if the answers were on standard output.
    file: Option<String>,
}

impl Answered {
    fn by(run: &Observation, case: &Case) -> Option<Self> {
        let is_better = |answers: Vec<i64>| case.answers.is_none() || answers == case.expected;
        if answers_in(run, case.q()).is_some_and(is_better) {
            return Some(Self { file: None });
        }
        let has_answers =
            |content: &[u8]| text::read_answers(content, case.q()).is_ok_and(is_better);
        let (name, _) =
            run.files.iter().find(|(_, content)| run.output.is_empty() && has_answers(content))?;
        Some(Self { file: Some(name.clone()) })
    }
}

/// Stands for `/` in a name. No student's file has it.
const SLASH: &str = "%%";

fn plain_name(literal: &str) -> String {
    let is_path = pattern(r#"^.[\w.~: /-]*/[\w.-]+\.(txt|in|inp|out|ans|sol).$"#).is_match(literal);
    if is_path { literal.replace('/', SLASH) } else { literal.to_owned() }
}

fn as_in_source(name: &str) -> String {
    escape::line(&name.replace(SLASH, "/"))
}

/// Every literal that could name a file, and each joined with every ending such as `.in`. The
/// likeliest inputs come first.
fn names(code: &str) -> Vec<String> {
    let literal = pattern(LITERAL);
    let texts = literal
        .captures_iter(code)
        .filter_map(|found| Some(found.get(1).or(found.get(2))?.as_str().replace(r"\\", r"\")));
    let texts: Vec<String> = texts.filter(|text| !text.contains('/')).collect();
    let endings = texts.iter().filter(|text| text.starts_with('.'));
    let joined = endings.flat_map(|ending| texts.iter().map(move |stem| format!("{stem}{ending}")));
    let mut names: Vec<String> =
        texts.iter().cloned().chain(joined.take(10 * MOST_NAMES)).collect();
    let (input, file) =
        (pattern(r"(?i)^[^.].*\.inp?$|in(put)?\d*\.txt$"), pattern(r"^[^.].*\.\w+$"));
    names.sort_by_cached_key(|name| {
        (!input.is_match(name), !file.is_match(name), name.len(), name.clone())
    });
    names.dedup();
    names.truncate(MOST_NAMES);
    names
}

/// The line that opens `name`, or else the first that opens anything.
fn opening_line(source: &Source, name: Option<&str>) -> Option<Line> {
    let opening = pattern(OPENING);
    let lines =
        || opening.find_iter(source.code()).filter_map(|found| source.line_at(found.start()));
    lines()
        .find(|line| name.is_some_and(|name| line.text.contains(name)))
        .or_else(|| lines().next())
}
