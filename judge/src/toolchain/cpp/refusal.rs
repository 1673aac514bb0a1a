//! Puts a C++ compiler's words on a refused source into the order in which a student can use them.

use crate::execute::SOURCE_STEM;
use crate::submission::{Source, pattern};

const WANTED: &str =
    "vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E)";
/// What the linkers say when the grader finds no function, and what GCC and Clang say when only its
/// result differs.
const ABOUT_THE_SIGNATURE: &str = r"undefined (reference to .|symbol: )calculate_costs\(|Undefined symbols.*\n\s*.calculate_costs\(|ambiguating new declaration of .* calculate_costs\(|differ only in their return type.*\n.*calculate_costs";
const DIAGNOSTIC: &str = r"^(\S.*?):(\d+):(?:\d+:)? (?:fatal )?(error|warning): (.*)";
/// A line with which GCC and Clang introduce the next error or warning.
const CONTEXT: &str =
    r"^(In file included from |\s+from \S.*[:,]$|\S.*: (In |At |  +(recursively )?required ))";

/// An error or a warning, with the lines that introduce it and the notes after it.
#[derive(Default)]
struct Message<'a> {
    lines: Vec<&'a str>,
    /// Which of the lines says what is wrong.
    head: Option<usize>,
    is_warning: bool,
}

/// Whether another standard might accept the source. Errors of the linker and the assembler would
/// pass unseen there.
pub(super) fn is_about_the_code(words: &str) -> bool {
    let diagnostic = pattern(r"^\S.*:\d+:\d+: (fatal )?error: ");
    words.lines().any(|line| {
        diagnostic.is_match(line) && !line.contains("[-Werror") && !line.contains("<inline asm>")
    })
}

/// `words` call the source by the name of its copy.
pub(super) fn explained(words: &str, source: &Source, needs_cpp23: bool) -> String {
    let mut lines = Vec::from_iter(needs_cpp23.then(|| {
        "This file would compile as C++23. If your contest allows that, add --extra-flags \
         -std=gnu++2b."
            .to_owned()
    }));
    if pattern(ABOUT_THE_SIGNATURE).is_match(words) {
        lines.extend(signatures(source));
    }
    if pattern(r"fatal error: '(ext|bits|tr1|tr2)/\S+' file not found").is_match(words) {
        lines.push(
            "Only GCC's library has this header. Install GCC, and name it with --compiler."
                .to_owned(),
        );
    }
    if words.contains("relocation truncated to fit") {
        lines.push(
            "The global arrays are too large to link: together they need over 2 GiB.".to_owned(),
        );
    }
    let mut errors: Vec<Message> =
        messages(words).into_iter().filter(|message| !message.is_warning).collect();
    if let Some((index, lead)) =
        errors.iter().enumerate().find_map(|(index, error)| Some((index, error.lead(source)?)))
    {
        lines.extend(lead);
        errors[..=index].rotate_right(1);
        let first = &mut errors[0];
        first.lines.drain(..first.head.unwrap_or(0));
    }
    // The way through the library's templates would fill the screen.
    let shown = errors
        .iter()
        .flat_map(|error| &error.lines)
        .filter(|line| !line.contains("  required from '"));
    lines.extend(shown.map(|line| line.replace("counting_grader.cpp", "grader.cpp")));
    lines.join("\n")
}

fn signatures(source: &Source) -> Vec<String> {
    let mut lines = match source.signature() {
        Some(found) => vec![
            format!(
                "The function on line {} does not have the task's signature.",
                found.line.number
            ),
            format!("  found:  {}", found.text),
        ],
        None => {
            vec!["There is no main, and no calculate_costs with the task's signature.".to_owned()]
        }
    };
    lines.push(format!("  wanted: {WANTED}"));
    if let Some(found) = pattern(r"#[ \t]*define[ \t]+int[ \t]+[^\n]*").find(source.code())
        && let Some(line) = source.line_at(found.start())
    {
        lines.push(format!(
            "Mind that `{}` on line {} changes it. Write vector<signed> for the four parameters.",
            found.as_str().trim_end(),
            line.number
        ));
    }
    lines.push(String::new());
    lines
}

/// What a linker says, or any other tool, is one message without a head.
fn messages(words: &str) -> Vec<Message<'_>> {
    let (diagnostic, context) = (pattern(DIAGNOSTIC), pattern(CONTEXT));
    let mut messages = vec![Message::default()];
    for line in words.lines() {
        let found = diagnostic.captures(line);
        let is_from_a_tool = !line.starts_with(' ') && !line.contains(" note: ");
        let last = messages.last().expect("there is always one");
        if last.head.is_some()
            && (found.is_some() || context.is_match(line) || last.is_warning && is_from_a_tool)
        {
            messages.push(Message::default());
        }
        let last = messages.last_mut().expect("there is always one");
        if let Some(found) = found {
            last.is_warning = &found[3] == "warning";
            last.head = Some(last.lines.len());
        }
        last.lines.push(line);
    }
    messages
}

impl Message<'_> {
    /// What to put before an error so that it starts in the student's file. `None` if it has
    /// nothing to do with that file.
    fn lead(&self, source: &Source) -> Option<Vec<String>> {
        let error = pattern(DIAGNOSTIC).captures(self.lines[self.head?])?;
        if error[1].starts_with(SOURCE_STEM) {
            return Some(Vec::new());
        }
        // A template of the library fails for what the student passed to it.
        let call = pattern(&format!(
            r"^({SOURCE_STEM}\.cpp:(\d+):\d+:) +(?:required from|note: in instantiation)"
        ));
        let call = self.lines.iter().find_map(|line| call.captures(line))?;
        let line = source.line(call[2].parse().ok()?)?;
        Some(vec![
            format!("{} error: {}", &call[1], &error[4]),
            format!("{:>5} | {}", line.number, line.text),
        ])
    }
}
