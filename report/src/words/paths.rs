//! Takes the folders of the judge's computer out of what compilers and programs have said.

use std::sync::LazyLock;

use regex_lite::Regex;

/// What may stand before an absolute path, and then its folders. A folder's name may have spaces,
/// except for the first one on Unix, which could not be told from a division.
const FOLDERS: &str = r#"(^|[\s"'`‘(<\[=]|-[IL])(?:/[\w.][^\s/:"']*/|[A-Za-z]:[/\\]+|\\\\)(?:[^/\\:"<>]*[^\s/\\:"<>][/\\]+)*"#;
/// A line of the student's source, as a compiler quotes it.
const QUOTED_SOURCE: &str = r"^\s*\d* \|";

/// Each path keeps only the name of its file.
pub(super) fn without_folders(text: &str) -> String {
    static PATTERNS: LazyLock<[Regex; 2]> = LazyLock::new(|| {
        [FOLDERS, QUOTED_SOURCE]
            .map(|pattern| Regex::new(pattern).expect("the patterns are fixed and valid"))
    });
    let [folders, quoted_source] = &*PATTERNS;
    let line = |line: &str| {
        if quoted_source.is_match(line) {
            return line.to_owned();
        }
        folders.replace_all(line, "$1").into_owned()
    };
    text.split('\n').map(line).collect::<Vec<_>>().join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_keeps_only_its_last_name() {
        for (text, expected) in [
            (
                "In file included from /usr/include/c++/12/vector:64,",
                "In file included from vector:64,",
            ),
            ("/home/Ana O'Neil/my lib/a.h:3:1: error", "a.h:3:1: error"),
            ("  File \"/opt/py/lib/heapq.py\", line 3", "  File \"heapq.py\", line 3"),
            (r"C:\Program Files\mingw/bin/../lib/a.h:1: x", "a.h:1: x"),
            (r"\\server\coach\a.h", "a.h"),
            ("(/tmp/x/program+0x1) and /lib/libc.so.6", "(program+0x1) and libc.so.6"),
        ] {
            assert_eq!(without_folders(text), expected);
        }
    }

    #[test]
    fn code_and_the_names_of_tests_stay() {
        let text =
            "a / b / c, a/b/c, <bits/stdc++.h> // no\n  3 | x = a /b/ c;\ntest data/01 (N = 1)\n";
        assert_eq!(without_folders(text), text);
    }
}
