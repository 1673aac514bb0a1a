//! Errors that are about a solution, a class or a student's own input, in the reader's language.
//!
//! In English each reads as its `Display`, which a test checks. A rare fault of the machine or of
//! the jury's files has only that.

use std::io;

use nile_judge::{JudgeError, ToolKind};
use nile_problem::text::{FileError, FormatError, MAX_FILE_BYTES, Place, ReadError};
use nile_problem::{Language, Rule, escape};
use nile_suite::archive::{ArchiveError, TemporaryFolderError, UnpackError};

use crate::{Words, say};

pub fn judging(error: &JudgeError, words: Words) -> String {
    let with = |sentence: String, output| format!("{sentence}\n{}", words.excerpt(output));
    match error {
        JudgeError::Unreadable(error) => file(error, words),
        JudgeError::Archive(error) => archive(error, words),
        JudgeError::NoTemporaryFolder(error) => temporary_folder(error, words),
        JudgeError::NotLinux => say!(words, "error-no-sandbox"),
        JudgeError::CannotConfine(lack) => say!(words, "error-cannot-confine", lack),
        JudgeError::TestsExposed(path) => say!(words, "error-tests-exposed", path),
        JudgeError::ResultsExposed(path) => say!(words, "error-results-exposed", path),
        JudgeError::UnknownLanguage(path) => {
            say!(words, "error-unknown-language", path, languages = Language::all_with_extensions())
        }
        JudgeError::ForeignProgram(path) => say!(words, "error-foreign-program", path),
        JudgeError::ToolNotFound(kind, name) => {
            say!(words, "error-tool-not-found", tool = tool(*kind, words), name)
        }
        JudgeError::NoJdk(version) => say!(words, "error-no-jdk", version),
        JudgeError::ToolBroken(path, output) => {
            format!("{} {}", say!(words, "error-tool-broken", path), words.excerpt(output))
        }
        JudgeError::CompilerBroken(output) => with(say!(words, "error-compiler-broken"), output),
        JudgeError::UnknownStandard(output) => with(say!(words, "error-unknown-standard"), output),
        JudgeError::CompilerFailedTwice(output) => {
            with(say!(words, "error-compiler-failed-twice"), output)
        }
        JudgeError::ToolsBroken { extension, verdict, errors } => {
            with(say!(words, "error-tools-broken", extension, verdict), errors)
        }
        JudgeError::ShortStack(mib) => say!(words, "error-short-stack", mib),
        JudgeError::NoThreads => say!(words, "error-no-threads"),
        JudgeError::CannotStart(message) => say!(words, "error-cannot-start", message),
        JudgeError::TooLargeToLoad => say!(words, "error-too-large-to-load"),
        JudgeError::Starved => say!(words, "error-starved"),
        JudgeError::Interrupted(_) => say!(words, "error-interrupted"),
        JudgeError::Io(_)
        | JudgeError::NotWritten(_)
        | JudgeError::BrokenTest(_)
        | JudgeError::Machine(_)
        | JudgeError::NotJudged(..) => error.to_string(),
    }
}

fn tool(kind: ToolKind, words: Words) -> String {
    match kind {
        ToolKind::Compiler(language) => say!(words, "tool-compiler", language = language.name()),
        ToolKind::Interpreter(language) => {
            say!(words, "tool-interpreter", language = language.name())
        }
        ToolKind::Helper => say!(words, "tool-helper"),
    }
}

pub fn archive(ArchiveError { path, cause }: &ArchiveError, words: Words) -> String {
    let cause = match cause {
        UnpackError::Io(error) => say!(words, "archive-io", cause = system(error, words)),
        UnpackError::NoTemporaryFolder(error) => {
            say!(words, "archive-no-folder", cause = temporary_folder(error, words))
        }
        UnpackError::Damaged(cause) => say!(words, "archive-damaged", cause),
        UnpackError::OtherFormat(format) => say!(words, "archive-other-format", format),
        UnpackError::Entry(entry, cause) => say!(words, "archive-entry", entry, cause),
        UnpackError::Encrypted => say!(words, "archive-encrypted"),
        UnpackError::TooLarge(bytes) => say!(words, "archive-too-large", mib = bytes >> 20),
        UnpackError::TooManyEntries(count) => say!(words, "archive-too-many-entries", count),
        UnpackError::TooDeep(levels) => say!(words, "archive-too-deep", levels),
        UnpackError::Interrupted => say!(words, "error-interrupted"),
    };
    format!("{}: {cause}", escape::path(path))
}

fn temporary_folder(
    TemporaryFolderError { path, cause }: &TemporaryFolderError,
    words: Words,
) -> String {
    let (cause, variable) = (escape::cause(cause), TemporaryFolderError::VARIABLE);
    say!(words, "error-temporary-folder", path, cause, variable)
}

pub fn file(FileError { path, cause }: &FileError, words: Words) -> String {
    format!("{}: {}", escape::path(path), reading(cause, words))
}

pub(crate) fn reading(error: &ReadError, words: Words) -> String {
    match error {
        ReadError::Io(error) => say!(words, "read-io", cause = system(error, words)),
        ReadError::TooLarge => say!(words, "read-too-large", mib = MAX_FILE_BYTES >> 20),
        ReadError::Invalid(Place { line, column }, error) => {
            say!(words, "read-invalid", line, column, fault = format(error, words))
        }
        ReadError::AnswerCount { .. } => error.to_string(),
    }
}

/// The system's own text is English, so the common ones have ours.
fn system(error: &io::Error, words: Words) -> String {
    match (error.kind(), error.raw_os_error()) {
        (io::ErrorKind::NotFound, Some(code)) => say!(words, "system-not-found", code),
        (io::ErrorKind::PermissionDenied, Some(code)) => say!(words, "system-no-permission", code),
        (io::ErrorKind::IsADirectory, Some(code)) => say!(words, "system-is-a-folder", code),
        _ => error.to_string(),
    }
}

fn format(error: &FormatError, words: Words) -> String {
    match error {
        FormatError::Violation(violation) => {
            let (field, value) = (violation.field.to_string(), violation.value);
            match violation.rule {
                Rule::Positive => say!(words, "input-not-positive", field, value),
                Rule::AtMost(most) => say!(words, "input-too-large", field, value, most),
                Rule::LessThan(other, bound) => {
                    say!(words, "input-not-less", field, value, other = other.to_string(), bound)
                }
                Rule::AtMostIn(..) | Rule::ExactlyIn(..) => error.to_string(),
            }
        }
        FormatError::ZeroBytes => say!(words, "input-zero-bytes"),
        FormatError::Empty => say!(words, "input-empty"),
        FormatError::NotANumber(field, text) => {
            say!(words, "input-not-a-number", field = field.to_string(), text)
        }
        FormatError::Enormous(field, text) => {
            say!(words, "input-enormous", field = field.to_string(), text, most = field.max())
        }
        FormatError::ShortRow(field) => say!(words, "input-short-row", field = field.to_string()),
        FormatError::LongLine(field, text) => {
            say!(words, "input-long-line", field = field.to_string(), text)
        }
        FormatError::TooFewRows { n, found } => say!(words, "input-too-few-rows", n, found),
        FormatError::TooManyRows { n } => say!(words, "input-too-many-rows", n),
        FormatError::NoQueries => say!(words, "input-no-queries"),
        FormatError::TooFewQueries { q, found } => say!(words, "input-too-few-queries", q, found),
        FormatError::DataAfterEnd { q, text } => say!(words, "input-data-after-end", q, text),
        FormatError::StrayText(text) => say!(words, "output-stray-text", text),
        // Only the validator minds it.
        FormatError::Spelling(_) => error.to_string(),
    }
}
