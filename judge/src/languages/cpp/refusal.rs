//! Puts a C++ compiler's words on a refused source into the order in which a student can use them.

use super::headline;
use super::remedies::{Advice, INT_MACRO};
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

pub(super) fn is_about_the_signature(words: &str) -> bool {
    pattern(ABOUT_THE_SIGNATURE).is_match(words)
}

/// `words` call the source by the name of its copy.
pub(super) fn explained(words: &str, source: &Source, advice: Option<Advice>) -> String {
    let mut lines = Vec::new();
    if is_about_the_signature(words) && advice.as_ref().is_none_or(|advice| advice.edits_signature)
    {
        lines.extend(signatures(source));
    }
    lines.extend(advice.map(|advice| advice.text));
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
    if !lines.is_empty() {
        lines.push(String::new());
    }
    let mut errors: Vec<Message> =
        messages(words).into_iter().filter(|message| !message.is_warning).collect();
    let lead_of =
        |(index, error): (usize, &Message)| Some((index, error.lead(&errors[index..], source)?));
    if let Some((index, lead)) = errors.iter().enumerate().find_map(lead_of) {
        lines.extend(lead);
        errors[..=index].rotate_right(1);
        let first = &mut errors[0];
        first.lines.drain(..first.head.unwrap_or(0));
    } else if lines.is_empty() && errors.iter().any(|error| error.is_in_the_library()) {
        lines.push(headline::WITHOUT_A_LINE.to_owned());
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
    let wanted = format!("  wanted: {WANTED}");
    let Some(found) = source.signature() else {
        let absent = "There is no main, and no calculate_costs with the task's signature.";
        return vec![absent.to_owned(), wanted];
    };
    let function = format!("The function on line {}", found.line.number);
    let mut lines = vec![format!("{function} does not have the task's signature.")];
    if !reads_as_wanted(&found.text) {
        lines.extend([format!("  found:  {}", found.text), wanted]);
    }
    if let Some(define) = pattern(INT_MACRO).find(source.code())
        && let Some(line) = source.line_at(define.start())
    {
        let define = define.as_str().trim();
        lines.push(format!("Mind that `{define}` on line {} changes it.", line.number));
    } else if reads_as_wanted(&found.text) {
        return vec![
            format!("{function} reads like the task's, but the grader cannot find it."),
            "A namespace, a class, an #if or a macro can hide it.".to_owned(),
        ];
    }
    lines
}

/// Whatever the parameters are called.
fn reads_as_wanted(signature: &str) -> bool {
    let bare = |text: &str| pattern(r"std::|\s|\w+\s*([,)])").replace_all(text, "$1").into_owned();
    bare(signature) == bare(WANTED)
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

/// The first of `errors`, and those after it until one is placed on another line of the source.
fn words_on_one_line(errors: &[Message]) -> String {
    let place = pattern(&format!(r"^{SOURCE_STEM}\.cpp:(\d+):\d+: +(error|required from here)"));
    let (mut words, mut own_line) = (String::new(), None);
    for error in errors {
        let line = error.lines.iter().find_map(|line| Some(place.captures(line)?.get(1)?.as_str()));
        own_line = own_line.or(line);
        if line.is_some() && line != own_line {
            break;
        }
        words += &(error.lines.join("\n") + "\n");
    }
    words
}

impl Message<'_> {
    /// What to put before an error so that it starts in the student's file, and in the student's
    /// terms. `None` if it has nothing to do with that file.
    fn lead(&self, from_here: &[Message], source: &Source) -> Option<Vec<String>> {
        let head = self.lines[self.head?];
        let error = pattern(DIAGNOSTIC).captures(head)?;
        let words = words_on_one_line(from_here);
        if error[1].starts_with(SOURCE_STEM) {
            let place = &head[..head.len() - error[4].len()];
            let plain = headline::of_own_error(&error[4], &words, source);
            return Some(Vec::from_iter(plain.map(|plain| format!("{place}{plain}"))));
        }
        // A template or an inlined function of the library fails for what the student passed to it.
        let call = pattern(&format!(
            r"^({SOURCE_STEM}\.cpp:(\d+):\d+:) +(?:required from|note: in instantiation|note: called from here)"
        ));
        let call = self.lines.iter().find_map(|line| call.captures(line))?;
        let line = source.line(call[2].parse().ok()?)?;
        let plain = headline::of_library_error(&error[4], &words, source);
        Some(vec![
            format!("{} error: {plain}", &call[1]),
            format!("{:>5} | {}", line.number, line.text),
        ])
    }

    fn is_in_the_library(&self) -> bool {
        self.head.is_some_and(|head| pattern(r"^\S*[/\\]include[/\\]").is_match(self.lines[head]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_signatures_are_shown_only_if_they_differ() {
        let same = "std::vector<long long> calculate_costs(std::vector<int> w, vector<int>,\
                    vector<int>b, vector <int> queries)";
        assert!(reads_as_wanted(same));
        for (old, new) in [("<int> w", "<int> &w"), ("long long", "int"), ("_costs", "_cost")] {
            assert!(!reads_as_wanted(&same.replace(old, new)), "{new}");
        }
    }
}
