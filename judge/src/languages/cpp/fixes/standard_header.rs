//! The standard headers that a source uses and does not include.

use super::{Compile, TrialBuild};
use crate::JudgeError;
use crate::languages::cpp::preamble::ALL_HEADERS;
use crate::submission::{Source, pattern};

/// Each standard header, with the names that solutions take from it.
pub(in crate::languages) type Headers = &'static [(&'static str, &'static str)];

/// Each needs a compile of its own.
const MOST_HEADERS: usize = 6;
const MOST_ERRORS: usize = 50;
/// How GCC and Clang name what they do not know, or know only by name.
const UNKNOWN_NAME: [&str; 7] = [
    r"'(\w+)' undeclared",
    r"(?:implicit declaration of|call to undeclared)(?: library)? function '(\w+)'",
    r"'(?:std::)?(\w+)' (?:was not declared|has not been declared|is not a member of 'std'|(?:in namespace 'std' )?does not name a)",
    r"no arguments to '(\w+)' that depend",
    r"(?:undeclared identifier|no (?:member|template|type) named|unknown type name) '(\w+)'",
    r"(?:incomplete type|undefined template) '(?:const |class |struct )*std::(?:__\w+::|basic_)*(\w+)",
    r"'(?:const )?std::(?:__\w+::)*(\w+)[^']*' has (?:initializer but )?incomplete type",
];

pub(in crate::languages::cpp) const CPP_HEADERS: Headers = &[
    (
        "algorithm",
        "sort stable_sort min max minmax min_element max_element lower_bound upper_bound \
         equal_range binary_search reverse unique fill fill_n find find_if count count_if all_of \
         any_of none_of nth_element next_permutation shuffle merge inplace_merge rotate copy \
         transform for_each is_sorted partition remove_if clamp push_heap pop_heap make_heap ranges",
    ),
    ("bit", "popcount bit_width bit_ceil countl_zero countr_zero"),
    ("cassert", "assert"),
    ("climits", "INT_MAX INT_MIN UINT_MAX LONG_MAX LONG_MIN LLONG_MAX LLONG_MIN ULLONG_MAX"),
    ("cmath", "sqrt pow log log2 ceil floor fabs round"),
    ("cstdint", "int32_t int64_t uint8_t uint32_t uint64_t INT32_MAX INT64_MAX INT64_MIN"),
    ("cstdio", "printf scanf fprintf puts getchar putchar fread freopen stdin stdout stderr"),
    ("cstdlib", "abs llabs exit rand srand malloc calloc free qsort"),
    ("cstring", "memset memcpy strlen"),
    ("fstream", "ifstream ofstream"),
    ("functional", "function greater less"),
    ("iostream", "cin cout cerr endl ios ios_base"),
    ("limits", "numeric_limits"),
    ("map", "map multimap"),
    ("memory", "unique_ptr shared_ptr make_unique make_shared"),
    ("numeric", "iota accumulate reduce partial_sum gcd lcm"),
    ("optional", "optional nullopt"),
    ("queue", "queue priority_queue"),
    ("random", "mt19937 mt19937_64 random_device uniform_int_distribution"),
    ("set", "set multiset"),
    ("sstream", "stringstream istringstream ostringstream"),
    ("string", "string to_string"),
    ("tuple", "tuple tie make_tuple get"),
    ("utility", "pair make_pair swap move exchange"),
    ("array", "array"),
    ("bitset", "bitset"),
    ("chrono", "chrono"),
    ("deque", "deque"),
    ("list", "list"),
    ("span", "span"),
    ("stack", "stack"),
    ("thread", "thread"),
    ("unordered_map", "unordered_map"),
    ("unordered_set", "unordered_set"),
    ("vector", "vector"),
];

/// Adds the header for the first error that names one, until the source compiles. So each is needed.
pub(super) fn missing(
    words: &str,
    source: &Source,
    headers: Headers,
    compile: Compile,
) -> Result<Option<Vec<(String, String)>>, JudgeError> {
    let (mut words, mut includes, mut missing) = (words.to_owned(), String::new(), Vec::new());
    while missing.len() < MOST_HEADERS
        && let Some((name, header)) =
            first_missing(&words, headers, &format!("{includes}{}", source.code()))
    {
        missing.push((name.to_owned(), header.to_owned()));
        includes += &format!("#include <{header}>\n");
        let code = format!("{includes}{}", source.code());
        match compile(&TrialBuild { code, ..TrialBuild::default() })? {
            Some(next) => words = next,
            None => return Ok(Some(missing)),
        }
    }
    Ok(None)
}

/// The first name that an error is about and whose header `code` lacks, with that header.
fn first_missing<'a>(
    words: &'a str,
    headers: Headers,
    code: &str,
) -> Option<(&'a str, &'static str)> {
    let patterns = UNKNOWN_NAME.map(pattern);
    words.lines().filter(|line| line.contains(" error: ")).take(MOST_ERRORS).find_map(|error| {
        let name = patterns.iter().find_map(|unknown| unknown.captures(error)?.get(1))?.as_str();
        let (header, _) =
            headers.iter().find(|(_, names)| names.split(' ').any(|own| own == name))?;
        let is_included =
            [*header, ALL_HEADERS].iter().any(|it| code.contains(&format!("#include <{it}>")));
        (!is_included).then_some((name, *header))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_header_goes_by_the_name_in_an_error() {
        for (error, header) in [
            ("'sort' is not a member of 'std'; did you mean 'qsort'?", Some("algorithm")),
            ("'map' in namespace 'std' does not name a template type", Some("map")),
            ("aggregate 'std::array<int, 3> row' has incomplete type", Some("array")),
            ("implicit instantiation of undefined template 'std::array<int, 3>'", Some("array")),
            ("use of undeclared identifier 'LLONG_MAX'", Some("climits")),
            ("'vector' does not name a type", Some("vector")),
            ("'total' was not declared in this scope", None),
            (
                "no matching function\nb: error: invalid use of incomplete type 'class std::tuple<int>'",
                Some("tuple"),
            ),
        ] {
            let words = format!("a.cpp:3:5: error: {error}");
            assert_eq!(
                first_missing(&words, CPP_HEADERS, "").map(|(_, header)| header),
                header,
                "{error}"
            );
        }
    }
}
