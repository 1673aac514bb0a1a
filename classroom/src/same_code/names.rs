//! Tells the names that an author chose from those of the language and its library.

use std::collections::{HashMap, HashSet};

use nile_problem::Language;

use super::tokens::Token;

/// To put one of these in another's place is a change of meaning, and not of a name. Those that are
/// common names of variables too, such as `sum`, are left out.
const LIBRARY: &str = "abs min max sort sorted stable_sort sort_unstable reverse reversed swap \
    lower_bound upper_bound bisect_left bisect_right min_element max_element accumulate greater \
    less vector deque set multiset map multimap unordered_map unordered_set priority_queue cin \
    cout cerr stdin stdout stderr endl printf scanf print println eprintln int float int32_t \
    int64_t uint32_t uint64_t size_t __int128 i32 i64 i128 u32 u64 usize isize f32 f64 INT_MAX \
    INT_MIN LONG_MAX LLONG_MAX LLONG_MIN Integer Long MAX_VALUE MIN_VALUE";
/// The same after a dot or `::`. Anywhere else these are common names of variables.
const MEMBERS: &str = "first second front back begin end rbegin rend push_back push_front pop_back \
    pop_front MIN MAX";
/// The name after one of these is declared there.
const DECLARING: &str = "auto bool boolean char double int long def fn let for";

/// A token, or the number of an author's name.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Part<'a> {
    Fixed(Token<'a>),
    Name(usize),
}

/// Numbers the names in the order in which they appear. One that is declared again gets a new
/// number, since it can be renamed apart from the earlier one.
pub(super) fn numbered<'a>(tokens: &[Token<'a>], language: Language) -> Vec<Part<'a>> {
    let keywords: HashSet<&str> = language.keywords().collect();
    let (library, members, declaring) = (words(LIBRARY), words(MEMBERS), words(DECLARING));
    let (mut numbers, mut parts) = (HashMap::new(), Vec::new());
    for (place, &token) in tokens.iter().enumerate() {
        let name = match token {
            Token::Word(word) if !keywords.contains(word) => word,
            _ => {
                parts.push(Part::Fixed(token));
                continue;
            }
        };
        let before = &tokens[..place];
        let is_member = is_after_a_dot(before);
        let is_declared = matches!(before, [.., Token::Word(word)] if declaring.contains(word))
            || matches!(before, [.., Token::Word("let"), Token::Word("mut")]);
        let is_librarys = if is_member {
            library.contains(name) || members.contains(name)
        } else {
            library.contains(name) && !is_assignment(&tokens[place + 1..])
        };
        if is_declared || !(is_librarys || numbers.contains_key(&(name, is_member))) {
            numbers.insert((name, is_member), place);
        }
        parts
            .push(numbers.get(&(name, is_member)).map_or(Part::Fixed(token), |&at| Part::Name(at)));
    }
    parts
}

fn is_after_a_dot(before: &[Token]) -> bool {
    use Token::Sign;

    match before {
        // A range in Rust.
        [.., Sign("."), Sign(".")] => false,
        [.., Sign(".")] | [.., Sign(":"), Sign(":")] | [.., Sign("-"), Sign(">")] => true,
        _ => false,
    }
}

fn is_assignment(after: &[Token]) -> bool {
    matches!(after, [Token::Sign("="), next, ..] if *next != Token::Sign("="))
}

fn words(list: &str) -> HashSet<&str> {
    list.split(' ').collect()
}
