//! Puts a C++ compiler's words on a refused source into the order in which a student can use them.

use nile_problem::{Contest, Language, Style};

use super::fixes::INT_MACRO;
use super::headline;
use crate::execute::SOURCE_STEM;
use crate::languages::interface::Explained;
use crate::submission::{Source, pattern};
use crate::{CompileAdvice, Headline};

const WANTED: &str =
    "vector<long long> calculate_costs(vector<int> W, vector<int> A, vector<int> B, vector<int> E)";
/// What the linkers say when the grader finds no function, and what GCC and Clang say when only its
/// result differs.
const ABOUT_THE_SIGNATURE: &str = r"undefined (reference to .|symbol: )calculate_costs\(|Undefined symbols.*\n\s*.calculate_costs\(|ambiguating new declaration of .* calculate_costs\(|differ only in their return type.*\n.*calculate_costs";
/// What the linkers of GNU, MinGW, LLVM and Apple say.
const NO_MAIN: &str = r#"undefined (reference to .|symbol: )(Win)?[mM]ain\b|"_main", referenced"#;
const SECOND_MAIN: &str = r"(multiple definition of .|duplicate symbol:? '?_?)main\b";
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

/// `None` unless the `words` show that the source is not in the style that `contest` takes in that
/// language.
pub(super) fn for_its_style(
    words: &str,
    contest: Contest,
    language: Language,
) -> Option<Explained> {
    let style = contest.for_one_who_writes(language).style?;
    let mut other_style = Explained::other_style(style);
    if contest.style.is_none() {
        other_style.advice = vec![CompileAdvice::OnlyPrograms(language)];
    }
    if style == Style::Function {
        return pattern(SECOND_MAIN).is_match(words).then_some(other_style);
    }
    let include = format!(r"(?m)^.*fatal error: '?(nile\.h|{}\.h|grader\.cpp)\b.*", contest.name);
    match pattern(&include).find(words) {
        Some(error) => Some(Explained { words: error.as_str().to_owned(), ..other_style }),
        None => pattern(NO_MAIN).is_match(words).then_some(other_style),
    }
}

/// `words` call the source by the name of its copy.
pub(super) fn explained(words: &str, source: &Source, fix: Option<CompileAdvice>) -> Explained {
    let mut advice = Vec::new();
    if is_about_the_signature(words) && matches!(fix, None | Some(CompileAdvice::SignedParameters))
    {
        advice.extend(about_the_signature(source));
    }
    let is_fixed = fix.is_some();
    advice.extend(fix);
    if source.language() == Language::Cpp
        && pattern(r"fatal error: '(ext|bits|tr1|tr2)/\S+' file not found").is_match(words)
    {
        advice.push(CompileAdvice::GccHeader);
    }
    if words.contains("relocation truncated to fit") {
        advice.push(CompileAdvice::LargeArrays);
    }

    let mut headline = None;
    let mut errors: Vec<Message> =
        messages(words).into_iter().filter(|message| !message.is_warning).collect();
    let lead_of =
        |(index, error): (usize, &Message)| Some((index, error.lead(&errors[index..], source)?));
    if let Some((index, lead)) = errors.iter().enumerate().find_map(lead_of) {
        headline = lead;
        errors[..=index].rotate_right(1);
        let first = &mut errors[0];
        first.lines.drain(..first.head.unwrap_or(0));
        // The advice is all there is to do, so the rest would only hide it.
        if is_fixed {
            let quoted =
                first.lines.iter().skip(1).take_while(|line| !line.contains(" note: ")).count();
            let is_own = first.lines[0].starts_with(SOURCE_STEM);
            first.lines.truncate(if is_own { 1 + quoted } else { 0 });
            errors.truncate(1);
        }
    } else if advice.is_empty() && errors.iter().any(|error| error.is_in_the_library()) {
        advice.push(CompileAdvice::InsideLibrary);
    }
    // The way through the library's templates would fill the screen.
    let shown = errors
        .iter()
        .flat_map(|error| &error.lines)
        .filter(|line| !line.contains("  required from '"));
    let shown = Vec::from_iter(shown.map(|line| line.replace("counting_grader.cpp", "grader.cpp")));
    Explained { advice, headline, words: shown.join("\n") }
}

fn about_the_signature(source: &Source) -> Vec<CompileAdvice> {
    let Some(found) = source.signature() else {
        return vec![CompileAdvice::NoFunction { wanted: WANTED.to_owned() }];
    };
    let line = found.line.number;
    let found_and_wanted = (!reads_as_wanted(&found.text)).then(|| (found.text, WANTED.to_owned()));
    let int_macro = pattern(INT_MACRO).find(source.code()).and_then(|define| {
        let line = source.line_at(define.start())?.number;
        Some(CompileAdvice::IntMacro { line, text: define.as_str().trim().to_owned() })
    });
    if found_and_wanted.is_none() && int_macro.is_none() {
        return vec![CompileAdvice::HiddenFunction { line }];
    }
    [CompileAdvice::WrongSignature { line, found_and_wanted }]
        .into_iter()
        .chain(int_macro)
        .collect()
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
    let place = pattern(&format!(r"^{SOURCE_STEM}\.\w+:(\d+):\d+: +(error|required from here)"));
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
    /// terms. `None` if it has nothing to do with that file, and `Some(None)` if it will do as it is.
    fn lead(&self, from_here: &[Message], source: &Source) -> Option<Option<Headline>> {
        let head = self.lines[self.head?];
        let error = pattern(DIAGNOSTIC).captures(head)?;
        let words = words_on_one_line(from_here);
        if error[1].starts_with(SOURCE_STEM) {
            let place =
                head[..error.get(3)?.start()].trim_end_matches("fatal ").trim_end().to_owned();
            let (line, meaning) =
                (error[2].parse().ok()?, headline::of_own_error(&error[4], &words, source));
            return Some(meaning.map(|meaning| Headline { place, line, meaning, source: None }));
        }
        // A template or an inlined function of the library fails for what the student passed to it.
        let call = pattern(&format!(
            r"^({SOURCE_STEM}\.\w+:(\d+):\d+:) +(?:required from|note: in instantiation|note: called from here)"
        ));
        let call = self.lines.iter().find_map(|line| call.captures(line))?;
        let line = source.line(call[2].parse().ok()?)?;
        Some(Some(Headline {
            place: call[1].to_owned(),
            line: line.number,
            meaning: headline::of_library_error(&error[4], &words, source),
            source: Some(line.text),
        }))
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
