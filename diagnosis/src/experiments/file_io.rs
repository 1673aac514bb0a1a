//! Does it answer once the input is in a file that its source names, or does it answer into a file?

use nile_judge::{Build, JudgeError, Line, Observation, Source, Verdict};
use nile_problem::{escape, text};
use regex_lite::Captures;

use crate::CauseId;
use crate::case::{Case, Origin, answers_in};
use crate::lab::{self, Lab};
use crate::words::pattern;

const OPENING: &str =
    r"\b(f?(re)?open(_s)?\s*\(|[io]?fstream\s+\w|File::|fs::|read_text\b|write_text\b)";
const LITERAL: &str = r#""((?:\\.|[^"\\\n]){1,120})"|'([^'\\\n]{2,120})'"#;
const MOST_NAMES: usize = 40;
/// Without its file a program may run out of time, so only this many names are tried alone.
const MOST_TRIES: usize = 4;

pub(crate) fn run(lab: &mut Lab) -> Result<(), JudgeError> {
    let opening = pattern(OPENING);
    let Some(source) = lab.source.clone().filter(|source| opening.is_match(source.code())) else {
        return Ok(());
    };
    let open = lab.select(Case::is_open);
    let probe = open.iter().find(|&&place| lab.cases[place].origin == Origin::Probe);
    let Some(&place) = probe.or(open.first()) else { return Ok(()) };
    if lab.cases.iter().any(|case| case.verdict == Verdict::Accepted) {
        return Ok(());
    }
    // The sandbox has no other folders, so a path becomes a plain name.
    let code = pattern(LITERAL)
        .replace_all(source.code(), |found: &Captures| plain_name(&found[0]))
        .into_owned();
    let mut edited =
        if code == source.code() { None } else { lab::bench(lab.subject, Build::Edited(&code))? };
    let (conditions, names) = (lab.for_small_inputs(), names(&code));
    let (case, bench) = (&lab.cases[place], edited.as_mut().unwrap_or(&mut lab.bench));
    let mut try_with = |names: &[String]| -> Result<Option<Answered>, JudgeError> {
        let mut conditions = conditions.clone();
        conditions.input_copies = names.to_vec();
        Ok(Answered::by(&bench.run(&case.instance, &conditions)?, case))
    };
    let Some(answered) = try_with(&names)? else { return Ok(()) };
    let reads_a_file = try_with(&[])?.is_none();
    // Then it only behaves differently from one run to the next.
    if !reads_a_file && answered.file.is_none() {
        return Ok(());
    }
    let mut input = None;
    for name in names.iter().filter(|_| reads_a_file).take(MOST_TRIES) {
        if try_with(std::slice::from_ref(name))?.is_some() {
            input = Some(as_in_source(name));
            break;
        }
    }

    let output = answered.file.as_deref().map(as_in_source);
    let reading = match &input {
        Some(name) => format!("It answers only when the input is in the file {name}. "),
        None if reads_a_file => {
            "It answers only when the input is in a file that the source names. ".to_owned()
        }
        None => String::new(),
    };
    let writing = output
        .as_ref()
        .map(|name| format!("It writes its answers to the file {name}. "))
        .unwrap_or_default();
    let text = format!(
        "{reading}{writing}The judge uses only standard input and standard output, so remove \
         freopen and every other use of a file."
    );
    let line = opening_line(&source, input.or(output).as_deref());
    lab.explain(CauseId::FileIo, text, line, open);
    Ok(())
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
