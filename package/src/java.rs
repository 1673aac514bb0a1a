//! Judging systems start a Java solution by the name of its file, so its class must have that name.

use std::ops::Range;

use nile_judge::{Source, pattern};
use nile_problem::{Language, ShortName, Style};

/// Texts are matched too, so that nothing inside one is taken for code.
const TOKEN: &str =
    r#""{3}(?s:.*?)"{3}|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'|[\w$\x{80}-\x{10FFFF}]+|[{}]"#;
const PACKAGE: &str = r"\bpackage\s[^;]*;";
const KINDS_OF_CLASS: [&str; 4] = ["class", "interface", "enum", "record"];
/// The graders' own.
const TAKEN_NAMES: [&str; 2] = ["Main", "grader"];

/// One that is not inside another.
#[derive(Default)]
struct Class<'a> {
    name: &'a str,
    /// Where `class` or such a word stands.
    start: usize,
    public: Option<Range<usize>>,
    has_the_entry: bool,
}

/// `source` in UTF-8 and without a package. The class with `main` or with the function gets that
/// `name`, and is the only public one.
pub(crate) fn as_class(name: ShortName, style: Style, source: &[u8]) -> Vec<u8> {
    let source = Source::new(String::new(), source, Language::Java);
    let (code, token) = (source.code(), pattern(TOKEN));
    let classes =
        classes_in(code, if style == Style::Program { "main" } else { "calculate_costs" });
    let entry = classes.iter().min_by_key(|class| (!class.has_the_entry, class.public.is_none()));
    let mut edits =
        Vec::from_iter(pattern(PACKAGE).find(code).map(|it| (it.range(), String::new())));
    edits.retain(|(place, _)| entry.is_some_and(|class| place.start < class.start));
    for class in &classes {
        let is_entry = entry.is_some_and(|entry| entry.start == class.start);
        match (&class.public, is_entry) {
            (Some(place), false) => edits.push((place.clone(), String::new())),
            (None, true) => edits.push((class.start..class.start, "public ".to_owned())),
            _ => {}
        }
        let new_name = if is_entry {
            name.to_string()
        } else if class.name == name.as_str() || TAKEN_NAMES.contains(&class.name) {
            format!("{}_", class.name)
        } else {
            continue;
        };
        let uses = token.find_iter(code).filter(|found| found.as_str() == class.name);
        edits.extend(uses.map(|found| (found.range(), new_name.clone())));
    }
    edits.sort_by_key(|(place, _)| place.start);
    let mut text = source.text().to_owned();
    for (place, new) in edits.into_iter().rev() {
        text.replace_range(place, &new);
    }
    text.into()
}

/// `entry` is the name of the method that the system calls.
fn classes_in<'a>(code: &'a str, entry: &str) -> Vec<Class<'a>> {
    let (mut classes, mut public, mut depth) = (Vec::<Class>::new(), None, 0);
    for token in pattern(TOKEN).find_iter(code) {
        match (token.as_str(), depth, classes.last_mut()) {
            ("{", ..) => depth += 1,
            ("}", ..) => depth -= 1,
            (name, 0, Some(class)) if class.name.is_empty() => class.name = name,
            ("public", 0, _) => public = Some(token.range()),
            (word, 0, _) if KINDS_OF_CLASS.contains(&word) => classes.push(Class {
                start: token.start(),
                public: public.take(),
                ..Class::default()
            }),
            (word, 1, Some(class)) if word == entry => class.has_the_entry = true,
            _ => {}
        }
    }
    classes
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_class_with_the_entry_gets_the_name_and_is_the_only_public_one() {
        let both = "package my.own; // Main\n\
                    public class Main { void main() { print(\"Main }\"); new Реш().calculate_costs(); } }\n\
                    final class Реш { long[] calculate_costs() { return Main.NONE; } }";
        let program = " // Main\n\
                       public class boats { void main() { print(\"Main }\"); new Реш().calculate_costs(); } }\n\
                       final class Реш { long[] calculate_costs() { return boats.NONE; } }";
        let function = " // Main\n \
                        class Main_ { void main() { print(\"Main }\"); new boats().calculate_costs(); } }\n\
                        final public class boats { long[] calculate_costs() { return Main_.NONE; } }";
        for (style, expected) in [(Style::Program, program), (Style::Function, function)] {
            let renamed = as_class("boats".parse().unwrap(), style, both.as_bytes());
            assert_eq!(String::from_utf8(renamed).unwrap(), expected);
        }
    }
}
