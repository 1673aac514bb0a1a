//! The first line on a compile error, which names nothing from inside the library.

use regex_lite::Captures;

use crate::ErrorMeaning::{self, *};
use crate::submission::{Source, pattern};

/// Names that a student knows, even if the source does not have them.
const COMMON_NAMES: [&str; 12] = [
    "std", "operator", "const", "int", "long", "unsigned", "char", "bool", "double", "void",
    "lambda", "auto",
];

type WithName = fn(String) -> ErrorMeaning;

/// A pattern for what GCC or Clang says of a line, and what it means. It captures a name in the source.
const MEANINGS: [(&str, WithName); 6] = [
    (
        r"no matching function for call to '(?:\w+::)*(\w+)(?:<[^']*>)?::\w+\(\)'",
        NoDefaultConstructor,
    ),
    (
        r"no matching constructor for initialization of '(\w+)[^']*'(?s:.*)(but no arguments were|but 0 were) provided",
        NoDefaultConstructor,
    ),
    (
        r"(?:deleted function|implicitly-deleted default constructor of) 'std::hash<(?:std::)?(\w+)",
        NoHash,
    ),
    (r"no match for 'operator<' \(operand types are '(?:const )?(\w+)'", NoOrder),
    (r"invalid operands to binary expression \('(?:const )?(\w+)'.*\n.* < ", NoOrder),
    (r"'always_inline'.* (_mm\w+)\(.*target specific option mismatch", NeedsTarget),
];

/// For an error that the compiler places in the library. `words` are all that it says of that line.
pub(super) fn of_library_error(message: &str, words: &str, source: &Source) -> ErrorMeaning {
    if let Some(meaning) = meaning(words, source) {
        return meaning;
    }
    let quoted = pattern("'[^']*'");
    let is_known = |name: &str| COMMON_NAMES.contains(&name) || is_in(source, name);
    let is_plain = quoted.find_iter(message).all(|quote| names(quote.as_str()).all(is_known));
    if is_plain && !has_internals(message, source) {
        AsSaid(message.to_owned())
    } else {
        WrongTypes
    }
}

/// `None` if the compiler's own `message` will do.
pub(super) fn of_own_error(message: &str, words: &str, source: &Source) -> Option<ErrorMeaning> {
    if !has_internals(message, source) {
        return None;
    }
    if let Some(meaning) = meaning(words, source) {
        return Some(meaning);
    }
    let mut plain = pattern(r"__cxx11::|__1::| \[with .*\]").replace_all(message, "").into_owned();
    let alias = pattern(r"'[^']*' [{(]aka ('[^']*')[})]");
    plain = alias.replace_all(&plain, "$1").into_owned();
    let arguments = pattern(r"<[^<>']*>");
    let hide = |found: &Captures| {
        if has_internals(&found[0], source) { "<...>" } else { &found[0] }.to_owned()
    };
    plain = arguments.replace_all(&plain, hide).into_owned();
    Some(if has_internals(&plain, source) { Unknown } else { AsSaid(plain) })
}

fn meaning(words: &str, source: &Source) -> Option<ErrorMeaning> {
    for (wording, meaning) in MEANINGS {
        if let Some(found) = pattern(wording).captures(words)
            && is_in(source, &found[1])
        {
            return Some(meaning(found[1].to_owned()));
        }
    }
    None
}

/// C++ keeps such names for the library.
fn has_internals(text: &str, source: &Source) -> bool {
    let reserved = pattern("^_[_A-Z]");
    names(text).any(|name| reserved.is_match(name) && !is_in(source, name))
}

fn is_in(source: &Source, name: &str) -> bool {
    names(source.code()).any(|own| own == name)
}

fn names(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|sign: char| !sign.is_alphanumeric() && sign != '_');
    words.filter(|word| word.starts_with(|sign: char| !sign.is_ascii_digit()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::submission::Language;

    fn source() -> Source {
        let text = b"struct Row; vector<Row> rows; __int128 x; string s; set<pair<int, int>> p;";
        Source::new(String::new(), text, Language::Cpp)
    }

    #[test]
    fn an_error_in_the_library_is_put_in_the_names_of_the_source() {
        let internal = "no matching function for call to 'construct_at(Row*&)'";
        let plain = "no match for 'operator==' (operand types are 'Row' and 'const Row')";
        for (message, later, expected) in [
            (
                internal,
                "error: no matching function for call to 'Row::Row()'",
                NoDefaultConstructor("Row".to_owned()),
            ),
            (internal, "", WrongTypes),
            ("static assertion failed: _Tp must be copyable", "", WrongTypes),
            (plain, "", AsSaid(plain.to_owned())),
        ] {
            let headline = of_library_error(message, &format!("{message}\n{later}"), &source());
            assert_eq!(headline, expected);
        }
    }

    #[test]
    fn an_own_error_loses_the_librarys_private_names() {
        for (message, expected) in [
            ("cannot convert '__int128' to 'Row'", None),
            (
                "'__gnu_cxx::__alloc_traits<A, Row>::value_type' {aka 'struct Row'} has no member",
                Some(AsSaid("'struct Row' has no member".to_owned())),
            ),
            (
                "use of deleted function 'std::set<_Key, _Alloc>::set() [with _Key = int]'",
                Some(AsSaid("use of deleted function 'std::set<...>::set()'".to_owned())),
            ),
            ("cannot convert 'std::_Rb_tree_const_iterator<int>' to 'int'", Some(Unknown)),
        ] {
            assert_eq!(of_own_error(message, "", &source()), expected);
        }
    }
}
