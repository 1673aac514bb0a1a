//! What a source begins by including. If that is `bits/stdc++.h`, the precompiled header means the
//! same.

pub(super) const ALL_HEADERS: &str = "bits/stdc++.h";
/// With a dot in their names, only these are known to mean the same before and after the standard
/// library.
const WITH_EXTENSION: [&str; 9] = [
    "nile.h", "assert.h", "ctype.h", "limits.h", "math.h", "stdint.h", "stdio.h", "stdlib.h",
    "string.h",
];

/// The headers up to and with [`ALL_HEADERS`], if nothing but comments and standard headers comes
/// before it.
///
/// A macro or a pragma could change what the library compiles to, and so could anything that is not
/// understood here.
pub(super) fn headers(source: &[u8]) -> Option<Vec<String>> {
    let text = joined_lines(&String::from_utf8_lossy(source));
    let (mut rest, mut is_line_start, mut headers) = (text.as_str(), true, Vec::new());
    while headers.last().is_none_or(|last| last != ALL_HEADERS) {
        rest = skip_blanks(rest);
        if let Some(after) = rest.strip_prefix('\n') {
            (rest, is_line_start) = (after, true);
        } else if rest.starts_with("//") {
            rest = &rest[rest.find('\n')?..];
        } else if let Some(comment) = rest.strip_prefix("/*") {
            rest = comment.split_once("*/")?.1;
        } else {
            let (header, after) = include(rest).filter(|_| is_line_start)?;
            headers.push(header.to_owned());
            (rest, is_line_start) = (after, false);
        }
    }
    // Under some flags this is a backslash.
    (!text[..text.len() - rest.len()].contains("??/")).then_some(headers)
}

/// The name of a standard header that `text` starts by including, and what follows.
fn include(text: &str) -> Option<(&str, &str)> {
    let quoted = skip_blanks(skip_blanks(text.strip_prefix('#')?).strip_prefix("include")?);
    let (name, after) = match quoted.strip_prefix('<') {
        Some(rest) => rest.split_once('>')?,
        None => quoted.strip_prefix('"')?.split_once('"')?,
    };
    let is_plain = name.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_');
    (is_plain || name == ALL_HEADERS || WITH_EXTENSION.contains(&name)).then_some((name, after))
}

fn skip_blanks(text: &str) -> &str {
    text.trim_start_matches([' ', '\t'])
}

/// As the compiler sees them: any line end is LF, and a backslash at the end joins two lines, even
/// in a comment.
fn joined_lines(text: &str) -> String {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let lines = text.split_inclusive('\n');
    lines
        .map(|line| {
            line.trim_end_matches([' ', '\t', '\n', '\x0B', '\x0C', '\0'])
                .strip_suffix('\\')
                .unwrap_or(line)
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn comments_and_standard_headers_may_come_first() {
        for (start, count) in [
            ("", 1),
            ("#include \"nile.h\"\r\n\r\n", 2),
            ("// Мария, 9 клас\n/* #define int long long\n \\o/ \\\n*/ ", 1),
            (" # include<vector> // why\r#include <stdio.h>\n", 3),
        ] {
            for include in ["#include <bits/stdc++.h>", "#include\"bits/stdc++.h\""] {
                let found = headers(format!("{start}{include}\n#define int long long").as_bytes());
                assert_eq!(found.map(|headers| headers.len()), Some(count), "{start}");
            }
        }
    }

    #[test]
    fn nothing_else_may() {
        for start in [
            "#define _GLIBCXX_DEBUG\n",
            "#pragma GCC optimize(\"O3\")\n",
            "#ifdef LOCAL\n",
            "using namespace std;\n",
            "#include \"grader.cpp\"\n",
            "#include <ext/rope>\n",
            "#include_next <vector>\n",
            "#include <vector> ",
            "#include <vector> /*\n*/ ",
            "// ",
            "// joined \\ \r\n",
            "// joined ??/\n",
            "/*/ ",
            "/* *\\\n/ #define NDEBUG /* */\n",
        ] {
            assert_eq!(
                headers(format!("{start}#include <bits/stdc++.h>\n").as_bytes()),
                None,
                "{start}"
            );
        }
    }
}
