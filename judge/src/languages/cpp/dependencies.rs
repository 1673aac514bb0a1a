//! The files that a compiler has read, from the rule that it writes for `make`.

use std::fs;
use std::path::Path;

pub(super) fn read(rule: &Path) -> Option<Vec<String>> {
    parse(&fs::read_to_string(rule).ok()?)
}

/// A backslash escapes only a space, a `#` or a line's end. Any other is part of a Windows path.
fn parse(rule: &str) -> Option<Vec<String>> {
    const SPACE: &str = "\0";
    let files = rule.split_once(": ")?.1.replace("\r\n", "\n").replace("\\\n", " ");
    let files = files.replace("\\ ", SPACE).replace("\\#", "#").replace("$$", "$");
    Some(files.split_ascii_whitespace().map(|file| file.replace(SPACE, " ")).collect())
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_name_may_have_any_signs() {
        let rule = "a.o: a.cpp /my\\ files/ana's.h \\\r\n C:\\gcc\\map \\\n /\\#1/$$.h\n";
        let files = ["a.cpp", "/my files/ana's.h", "C:\\gcc\\map", "/#1/$.h"];
        assert_eq!(super::parse(rule).unwrap(), files);
    }
}
