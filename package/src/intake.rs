//! What a package takes from contestants: the style, the languages, and the files that go with them.
//!
//! An exporter only puts these files into its folders.

use std::cmp::Reverse;

use nile_problem::{Contest, Language, ShortName, Style, assets};
use nile_suite::KnownSolution;
use strum::VariantArray;

use crate::format::{Format, OUR_STANDARD};
use crate::{ExportError, java};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Intake {
    pub(crate) style: Style,
    pub(crate) languages: Vec<Language>,
    format: Format,
    name: ShortName,
}

impl Intake {
    /// Fails if `contest` names a language that the system cannot judge as the contest would.
    pub(crate) fn of(format: Format, contest: Contest) -> Result<Self, ExportError> {
        let style = contest.stated_style();
        let obstacle = |language| {
            let (own, usual) = (contest.limits_for(Some(language)).cpu, contest.time_limit);
            if !format.can_judge(language, style) {
                Some(ExportError::NoSuchLanguage { format, language, style })
            } else if own != usual && !format.has_a_limit_for_each_language() {
                Some(ExportError::OneTimeLimit { format, language, own, usual })
            } else {
                None
            }
        };
        let mut languages = contest.allowed_languages();
        match (contest.languages, style) {
            (Some(_), _) => {
                // The longest limit is named first, since that would do for all.
                let mut by_limit = languages.clone();
                by_limit.sort_by_key(|&it| Reverse(contest.limits_for(Some(it)).cpu));
                by_limit.into_iter().find_map(obstacle).map_or(Ok(()), Err)?
            }
            (None, Style::Function) => languages = vec![Language::Cpp],
            (None, Style::Program) => languages.retain(|&language| obstacle(language).is_none()),
        }
        Ok(Self { style, languages, format, name: contest.name })
    }

    /// Whether the system runs the package's solutions in `language`. The bundled ones are C++.
    pub(crate) fn runs(&self, language: Language) -> bool {
        language == Language::Cpp || self.languages.contains(&language)
    }

    pub(crate) fn has_graders(&self) -> bool {
        self.style == Style::Function
    }

    /// The name of the task's header.
    pub(crate) fn header(&self) -> String {
        format!("{}.h", self.name)
    }

    /// What the system adds to a solution: each file's language, name and text.
    pub(crate) fn graders(&self) -> Vec<(Language, String, String)> {
        let needed = Language::VARIANTS.iter().filter(|&&it| self.has_graders() && self.runs(it));
        let mut graders = Vec::new();
        for &language in needed {
            for (file, text) in language.graders() {
                graders.push((language, self.name.put_into(file), self.name.put_into(text)));
            }
        }
        graders
    }

    /// What contestants start from: each file's name and text.
    pub(crate) fn attachment(&self) -> Vec<(String, String)> {
        let standard = format!("-std={}", self.format.cpp_standard());
        let files =
            self.languages.iter().flat_map(|&it| assets::attachment(it, self.style, self.name));
        files.map(|(file, text)| (file, text.replace(OUR_STANDARD, &standard))).collect()
    }
}

/// A bundled solution as a contestant of `contest` would hand it in.
pub(crate) fn bundled_for(contest: Contest, source: &str) -> Vec<u8> {
    match contest.stated_style() {
        Style::Function => with_header_of(contest.name, source.as_bytes()),
        Style::Program => {
            let function = source.replace("\"nile.h\"", "<vector>");
            (function + "\n" + include_str!("../assets/main.cpp")).into()
        }
    }
}

/// The text of a solution that knows nothing of the contest's name, as the system needs it.
pub(crate) fn named_for(contest: Contest, solution: &KnownSolution) -> Vec<u8> {
    let name = solution.language.file_stem(contest.name);
    match solution.language {
        Language::Java => java::as_class(name, contest.stated_style(), &solution.source),
        _ => with_header_of(name, &solution.source),
    }
}

/// The source may be in any encoding.
fn with_header_of(name: ShortName, source: &[u8]) -> Vec<u8> {
    let include = nile_judge::pattern(r#"^(\s*#\s*include\s*["<])nile\.h"#);
    let renamed = |line: &[u8]| match include.captures(&String::from_utf8_lossy(line)) {
        Some(found) => {
            [format!("{}{name}.h", &found[1]).as_bytes(), &line[found[0].len()..]].concat()
        }
        None => line.to_vec(),
    };
    source.split_inclusive(|&byte| byte == b'\n').flat_map(renamed).collect()
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use Language::{Cpp, Java, Python, Rust};

    use super::*;

    /// For each format, the languages by their first letters, or the name of the system that refuses.
    fn taken(style: Style, languages: &[Language], python_seconds: u64) -> String {
        let mut contest = Contest::default();
        (contest.style, contest.languages) = (Some(style), languages.to_vec().try_into().ok());
        contest.own_time_limits.set(Language::Python, Duration::from_secs(python_seconds));
        let cell = |&format: &Format| match Intake::of(format, contest) {
            Ok(intake) => intake.languages.iter().map(|it| &it.name()[..1]).collect(),
            Err(error) => error.to_string().split(' ').next().unwrap().to_owned(),
        };
        Vec::from_iter(Format::VARIANTS.iter().map(cell)).join(" ")
    }

    #[test]
    fn a_system_takes_what_the_contest_names_or_is_refused_by_name() {
        assert_eq!(taken(Style::Function, &[], 5), "C C C C C C");
        assert_eq!(taken(Style::Function, &[Cpp, Python], 2), "CP CP CP DMOJ BOS SIO2");
        assert_eq!(taken(Style::Function, &[Java], 5), "J J J DMOJ BOS SIO2");
        assert_eq!(taken(Style::Function, &[Rust], 2), "CMS CMS Kattis DMOJ BOS SIO2");
        assert_eq!(taken(Style::Program, &[], 2), "CCJPR CCJPR CCJPR CCJPR CJP CCJPR");
        assert_eq!(taken(Style::Program, &[], 5), "CCJR CCJR CCJR CCJPR CJ CCJPR");
        assert_eq!(taken(Style::Program, &[Cpp, Python], 5), "CMS CMS Kattis CP BOS CP");
        assert_eq!(taken(Style::Program, &[Cpp, Rust], 5), "CR CR CR CR BOS CR");
    }

    #[test]
    fn only_the_include_of_a_solution_follows_the_name() {
        let source = b"// nile.h \xE0\r\n # include <nile.h> // \xE0\r\n#include \"nile.h\"";
        let renamed = b"// nile.h \xE0\r\n # include <boats.h> // \xE0\r\n#include \"boats.h\"";
        assert_eq!(with_header_of("boats".parse().unwrap(), source), renamed);
    }
}
