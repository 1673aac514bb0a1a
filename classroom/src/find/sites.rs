//! The names that Moodle and Canvas give to the files of a download.

use std::path::Path;
use std::sync::LazyLock;

use nile_judge::pattern;
use regex_lite::Regex;

/// `Full Name_ID_assignsubmission_PLUGIN`, as a folder or before a file's own name. A group's work
/// has the group's name, and may have no id.
static MOODLE: LazyLock<Regex> = LazyLock::new(|| {
    pattern(r"^(?<student>.+?)(?:_(?<id>\d+))?_assignsubmission(?:_[a-z0-9]*(?:_(?<file>.*))?)?$")
});
/// `name_USER_FILE_own.ext`, or `name_USER_text.html` for a text that was typed in.
static CANVAS: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"^(?<student>.+?)_(?i:late_)?(?<id>\d+)_(?:(?<upload>\d+)_(?<file>.+)|(?:text|link)\.html)$",
    )
});
/// The same with anonymous grading: `anon_ID_FILE_own.ext`. The id is all that names the student.
static CANVAS_ANONYMOUS: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"^(?i:late_)?(?<student>anon_[[:alnum:]]+)_(?i:late_)?(?:(?<upload>\d+)_(?<file>.+)|(?:text|link)\.html)$",
    )
});
/// Canvas adds it to a name that the student has used before.
static REPEATED: LazyLock<Regex> = LazyLock::new(|| pattern(r"-\d+(\.[^.]*)$"));

/// What a site has written into the name of a file or a folder.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct SiteName {
    pub(super) student: String,
    /// It tells namesakes apart.
    pub(super) id: Option<String>,
    /// Canvas's number for this one file.
    pub(super) upload: Option<String>,
    /// The name that the student gave it. It is empty if there was none.
    pub(super) file: String,
}

impl SiteName {
    pub(super) fn of(name: &str) -> Option<Self> {
        let patterns = [&MOODLE, &CANVAS_ANONYMOUS, &CANVAS];
        let found = patterns.into_iter().find_map(|pattern| pattern.captures(name))?;
        let part = |name| found.name(name).map(|part| part.as_str().to_owned());
        let (student, mut file) = (part("student")?, part("file").unwrap_or_default());
        if !MOODLE.is_match(name) {
            // A name such as `nile_2024_12_ana.cpp` starts with the task, and not with a student.
            if student.eq_ignore_ascii_case("nile") {
                return None;
            }
            file = REPEATED.replace(&file, "$1").into_owned();
        }
        Some(Self { student, id: part("id"), upload: part("upload"), file })
    }

    /// Canvas's pattern also fits a name with a date or a counter, such as `round_2024_12_24`. Its
    /// own numbers for files are larger.
    pub(super) fn is_sure(&self) -> bool {
        let is_large = |number: &String| number.len() > 2 && !number.starts_with('0');
        self.id.is_none() || self.upload.as_ref().is_none_or(is_large)
    }

    pub(super) fn of_path(path: &Path) -> Option<Self> {
        Self::of(&path.file_name()?.to_string_lossy())
    }
}

/// The name of a file or a folder, without what a site has put around it.
pub(super) fn own_name(path: &Path) -> String {
    match SiteName::of_path(path) {
        Some(site) if !site.file.is_empty() => site.file,
        _ => path.file_name().unwrap_or_default().to_string_lossy().into_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_gives_the_student_the_id_and_the_file() {
        for (name, expected) in [
            ("Ана Ли_17_assignsubmission_file", "Ана Ли|17|"),
            ("Ана Ли_17_assignsubmission_onlinetext_", "Ана Ли|17|"),
            ("A_B 2_17_assignsubmission_file_my_1_2_nile.cpp", "A_B 2|17|my_1_2_nile.cpp"),
            ("liana_4021_88_nile.cpp", "liana|4021|nile.cpp"),
            ("li_ana_LATE_4021_89_grader-1.cpp", "li_ana|4021|grader.cpp"),
            ("liana_4021_text.html", "liana|4021|"),
            ("Default group_assignsubmission_file", "Default group||"),
            ("Група 2_assignsubmission_file_nile-2.cpp", "Група 2||nile-2.cpp"),
            ("anon_a1B2c_88_my_1_2_nile.cpp", "anon_a1B2c||my_1_2_nile.cpp"),
            ("LATE_anon_12345_89_nile-1.cpp", "anon_12345||nile.cpp"),
            ("anon_a1B2c_text.html", "anon_a1B2c||"),
            ("nile_2024_12_ana.cpp", ""),
            ("ana_10_nile.cpp", ""),
        ] {
            let shown = |site: SiteName| {
                format!("{}|{}|{}", site.student, site.id.unwrap_or_default(), site.file)
            };
            assert_eq!(SiteName::of(name).map(shown).unwrap_or_default(), expected);
        }
    }
}
