//! The errors that have words in the catalogues.

use std::io;

use nile_judge::{JudgeError, ToolKind};
use nile_problem::escape::Excerpt;
use nile_problem::text::{self, FileError, ReadError};
use nile_problem::{Language, Verdict};
use nile_suite::Interrupted;
use nile_suite::archive::{ArchiveError, TemporaryFolderError, UnpackError};

use super::*;
use crate::errors;

fn of_the_judge() -> Vec<JudgeError> {
    use JudgeError::*;
    let (path, output) = (|| "a/b".into(), || Excerpt::of("one\ntwo\nthree", 1));
    let tools = [
        ToolKind::Compiler(Language::Cpp),
        ToolKind::Interpreter(Language::Python),
        ToolKind::Helper,
    ];
    let mut errors = Vec::from(tools.map(|kind| ToolNotFound(kind, "tool".into())));
    errors.extend([
        NoJdk(11),
        NotLinux,
        CannotConfine("Landlock".to_owned()),
        TestsExposed(path()),
        ResultsExposed(path()),
        UnknownLanguage(path()),
        ForeignProgram(path()),
        ToolBroken(path(), output()),
        CompilerBroken(output()),
        UnknownStandard(output()),
        CompilerFailedTwice(output()),
        ToolsBroken { extension: "cpp", verdict: Verdict::RuntimeError, errors: output() },
        ShortStack(512),
        NoThreads,
        CannotStart("libx.so".to_owned()),
        TooLargeToLoad,
        Starved,
    ]);
    errors
}

fn of_archives() -> Vec<JudgeError> {
    use UnpackError::*;
    let cause = || io::Error::other("cause");
    let causes = [
        Io(cause()),
        NoTemporaryFolder(TemporaryFolderError { path: "tmp".into(), cause: cause() }),
        Damaged("cause".to_owned()),
        OtherFormat("RAR"),
        Entry("a.cpp".to_owned(), "cause".to_owned()),
        Encrypted,
        TooLarge(512 << 20),
        TooManyEntries(25_000),
        TooDeep(4),
    ];
    causes.map(|cause| ArchiveError { path: "a.zip".into(), cause }.into()).into()
}

fn of_files() -> Vec<JudgeError> {
    let codes = [2, 13, 21].map(|code| ReadError::Io(io::Error::from_raw_os_error(code)));
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests-data/invalid");
    let mut files = Vec::from_iter(nile_judge::entries(&folder));
    files.retain(|file| file.extension().is_some_and(|extension| extension == "in"));
    files.sort();
    let invalid =
        files.iter().filter_map(|file| Some(text::read_file(file, text::read_input).err()?.cause));
    let causes = codes.into_iter().chain([ReadError::TooLarge]).chain(invalid);
    causes.map(|cause| FileError { path: "a.in".into(), cause }.into()).collect()
}

#[test]
fn in_english_an_error_reads_as_its_display_and_bulgarian_has_them_all() {
    let mut in_bulgarian = Vec::new();
    for error in
        [of_the_judge(), of_archives(), of_files(), vec![Interrupted.into()]].iter().flatten()
    {
        assert_eq!(errors::judging(error, english()), error.to_string());
        in_bulgarian.push(errors::judging(error, bulgarian()));
    }
    assert_snapshot("errors.bg.txt", &in_bulgarian.join("\n"));
}
