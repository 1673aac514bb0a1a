//! Whether a compiler's words show a mistake in the source.
//!
//! A compiler ends with the same status for a typo, a full disk and a helper that was killed. The
//! ways in which a machine fails cannot be listed, so this lists what counts against a source.

use crate::submission::pattern;

const COLOUR: &str = r"\x1b\[[0-9;]*[mK]";
/// A place in a file, a label such as `error`, and the rest.
const DIAGNOSTIC: &str = r"^\S.*?:\d+:(?:\d+:)? ([^\s:][^:]*): (.*)";
const NO_MISTAKES: [&str; 4] = ["warning", "note", "remark", "internal compiler error"];
/// A compiler that cannot go on names the line that it had reached, even if this is the cause.
const SYSTEM_ERROR: &str = "(?i)no space left|disk quota|temporarily unavailable|too many open files\
                            |cannot allocate memory|input/output error|file too large|read-only file";
/// What GCC says of a wrong `#pragma`, and what the linkers, Python and Rust say of a source.
const OTHER_MISTAKES: [&str; 4] = [
    r"(?m)^cc1\S*: error: .*(attribute|pragma|target|option|argument|value)",
    r"(?im)^\S.*(undefined reference|multiple definition|relocation|out of range)|undefined symbol|duplicate symbol",
    r"(?m)^(Syntax|Indentation|Tab|Value|Recursion|Overflow|Unicode\w+)Error\b",
    r"(?m)^error\[E\d+\]|^error: .*\n *--> |^error: .*valid UTF-8",
];

pub(crate) fn blame_the_source(words: &str) -> bool {
    let words = pattern(COLOUR).replace_all(words, "");
    let (diagnostic, system_error) = (pattern(DIAGNOSTIC), pattern(SYSTEM_ERROR));
    for found in words.lines().filter_map(|line| diagnostic.captures(line)) {
        let label = found[1].to_lowercase();
        let cannot_go_on = label == "fatal error" || found[2].starts_with("error while writing");
        let is_the_machines = cannot_go_on && system_error.is_match(&found[2]);
        if !is_the_machines && !NO_MISTAKES.contains(&&*label) {
            return true;
        }
    }
    let rest = pattern("(?m)^.*: (warning|note): .*$").replace_all(&words, "");
    OTHER_MISTAKES.iter().any(|mistake| pattern(mistake).is_match(&rest))
}

/// The number of the line that a compiler blames first in these `words`.
pub(crate) fn blamed_line(words: &str, file_name: &str) -> Option<usize> {
    let place =
        pattern(&format!(r#"(?:^|[ "]){}(?::|", line )(\d+)"#, regex_lite::escape(file_name)));
    let is_aside =
        |line: &&str| [": warning:", ": note:", " from "].iter().any(|sign| line.contains(sign));
    let mut blaming = words.lines().filter(|line| line.contains("error") || !is_aside(line));
    blaming.find_map(|line| place.captures(line)?[1].parse().ok())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_blamed_line_is_that_of_the_first_error_in_the_own_file() {
        for (words, line) in [
            (
                "In file included from a.cpp:1:\ndata.cpp:2:1: error: x\na.cpp:3:1: warning: \
                 y\na.cpp:4:9: error: z",
                Some(4),
            ),
            ("  File \"a.cpp\", line 12\n    def (:", Some(12)),
            ("error[E0308]: mismatched types\n --> a.cpp:7:5", Some(7)),
            ("undefined reference to calculate_costs", None),
        ] {
            assert_eq!(blamed_line(words, "a.cpp"), line, "{words}");
        }
    }

    #[test]
    fn a_mistake_in_the_source_is_evidence_whatever_it_says() {
        for words in [
            "a.cpp: In function 'int main()':\na.cpp:3:5: error: 'x' was not declared",
            "C:/tmp/a.cpp:3: error: expected ';'",
            "\x1b[01m\x1b[Ka.cpp:1:1:\x1b[m\x1b[K \x1b[01;31m\x1b[Kerror: \x1b[m\x1b[Kno type",
            "a.cpp:1:10: fatal error: mine.h: No such file or directory",
            "a.cpp:1:2: error: #error No space left on device",
            "a.cpp:9:1: sorry, unimplemented: non-trivial designated initializers",
            "/tmp/cc1.s:5: Error: file not found: /etc/passwd",
            "/usr/bin/ld: grader.o: in function `main':\ngrader.cpp:(.text+0x1): undefined \
             reference to `calculate_costs'",
            "a.cpp:(.text+0x7): relocation truncated to fit: R_X86_64_PC32",
            "cc1plus: error: attribute 'target' argument ' bmi' is unknown",
            "Undefined symbols for architecture arm64:",
            "  File \"a.py\", line 1\n    def (:\nSyntaxError: invalid syntax",
            "error: expected one of `!` or `::`, found `<eof>`\n --> a.rs:1:1",
            "error[E0601]: `main` function not found in crate `a`",
        ] {
            assert!(blame_the_source(words), "{words}");
        }
    }

    #[test]
    fn nothing_else_is() {
        for words in [
            "",
            "a.cpp:40:1: fatal error: error writing to /tmp/cc1.s: No space left on device",
            "a.java:1: error: error while writing A: No space left on device",
            "a.cpp:2:10: fatal error: /usr/include/c++/12/map: Too many open files",
            "/tmp/cc1.s:9: Fatal error: can't close a.o: 'Disk quota exceeded'",
            "g++: fatal error: Killed signal terminated program cc1plus",
            "g++: fatal error: cannot execute 'cc1plus': vfork: Resource temporarily unavailable",
            "a.cpp:5:3: warning: unused value\n    5 |   a[9]; // error: relocation\n\
             collect2: fatal error: ld terminated with signal 9 [Killed]",
            "a.cpp:5:3: warning: shift count is out of range\nCannot create temporary file in /t/",
            "a.cpp:7:1: internal compiler error: Segmentation fault",
            "cc1plus: error: /usr/local/include: Too many open files",
            "/usr/bin/ld: final link failed: No space left on device",
            "error: could not exec the linker `cc`\n  |\n  = note: Resource temporarily unavailable",
            "OSError: [Errno 24] Too many open files",
        ] {
            assert!(!blame_the_source(words), "{words}");
        }
    }
}
