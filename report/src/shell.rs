//! Commands for the user to run, in the words of this system's shell.

use std::path::Path;

use nile_problem::escape;

/// The kind of shell that a command is written for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shell {
    /// bash and zsh.
    Unix,
    /// PowerShell. Unless a name has a `$`, a `%` or an odd character in it, the command also works
    /// in cmd.
    Windows,
}

impl Shell {
    /// This system's.
    pub const HERE: Self = if cfg!(windows) { Self::Windows } else { Self::Unix };

    /// A path as one word, with nothing in it that a terminal would act on.
    pub fn word(self, path: &Path) -> String {
        let name = escape::path(path);
        match (self, shlex::try_quote(&name)) {
            (Self::Windows, _) => windows_word(&path.to_string_lossy()),
            (Self::Unix, Ok(quoted)) if path == Path::new(&name) => quoted.into_owned(),
            (Self::Unix, _) => format!("$'{}'", path.as_os_str().as_encoded_bytes().escape_ascii()),
        }
    }

    /// A command that prints `lines`, which hold only numbers.
    pub(crate) fn printing(self, lines: &[u8]) -> String {
        match self {
            Self::Unix => format!("printf '{}'", lines.escape_ascii()),
            Self::Windows => {
                let quoted: Vec<String> = String::from_utf8_lossy(lines)
                    .lines()
                    .map(|line| format!("'{line}'"))
                    .collect();
                format!("powershell -Command \"{}\"", quoted.join(", "))
            }
        }
    }
}

fn windows_word(name: &str) -> String {
    if !name.starts_with('-')
        && name.chars().all(|it| it.is_alphanumeric() || r"\/._-:".contains(it))
    {
        return name.to_owned();
    }
    let escaped = name.chars().map(|character| match character {
        // PowerShell takes the curly quotes for plain ones.
        '$' | '`' | '"' | '“' | '”' | '„' => format!("`{character}"),
        _ if escape::line(&character.to_string()).starts_with(character) => character.to_string(),
        _ => character
            .encode_utf16(&mut [0; 2])
            .iter()
            .map(|unit| format!("$([char]{unit:#x})"))
            .collect(),
    });
    format!("\"{}\"", escaped.collect::<String>())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_stays_one_word_of_text_on_windows() {
        for (name, word) in [
            (r"C:\тестове\01.in", r"C:\тестове\01.in"),
            (r"my tests\a&b;c'.in", r#""my tests\a&b;c'.in""#),
            ("-a.in", r#""-a.in""#),
            ("$(calc)`„а“.in", r#""`$(calc)```„а`“.in""#),
            ("a\u{202e}b\u{9b}", r#""a$([char]0x202e)b$([char]0x9b)""#),
        ] {
            assert_eq!(Shell::Windows.word(Path::new(name)), word);
        }
    }

    #[test]
    fn windows_prints_lines_without_printf() {
        assert_eq!(Shell::Windows.printing(b"1\n5 2 1\n"), r#"powershell -Command "'1', '5 2 1'""#);
    }
}
