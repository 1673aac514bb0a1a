//! The statement in each language. Its source is our Markdown or the setter's, into which a
//! [`Contest`] is filled, or else the setter's finished PDF.

mod template;
#[cfg(test)]
pub(crate) mod tests;
mod translation;

use std::collections::BTreeMap;
use std::path::PathBuf;

use nile_problem::{Contest, Language, Locale, Style, escape};
use nile_suite::{Presentation, StatementFile, SuiteError};
pub(crate) use translation::{TRANSLATIONS, Translation};
use unicode_normalization::UnicodeNormalization;

use crate::markup::{Document, Mistake};
use crate::pdf;
pub use crate::pdf::is_our_pdf;

/// One contest's statement in one language.
pub struct Statement {
    pub(crate) translation: &'static Translation,
    pub(crate) title: String,
    pub pdf: Vec<u8>,
    /// `None` if the setter has given only a PDF.
    pub(crate) document: Option<Document>,
}

/// Why there is no statement.
#[derive(Debug, thiserror::Error)]
pub enum StatementError {
    #[error(transparent)]
    Unreadable(#[from] SuiteError),
    #[error("{}: line {line}: {mistake}", escape::path(.path))]
    InFile { path: PathBuf, line: usize, mistake: Mistake },
    /// With the key of the contest file.
    #[error("in `{0}`, {1}")]
    InKey(&'static str, Mistake),
}

/// For contestants who write in `languages`. That in the contest's locale comes first.
pub fn all(
    contest: Contest,
    presentation: &Presentation,
    languages: &[Language],
) -> Result<Vec<Statement>, StatementError> {
    check_letters(presentation)?;
    let mut translations = Vec::from_iter(&TRANSLATIONS);
    translations.sort_by_key(|translation| Some(translation.locale) != contest.locale);
    let statement = |translation| Statement::new(translation, contest, presentation, languages);
    translations.into_iter().map(statement).collect()
}

/// The contest's titles. Where it has none, that of the setter's Markdown or else its name stands
/// in, so that a renamed round is never called Nile.
pub fn titles(
    contest: Contest,
    presentation: &Presentation,
) -> Result<BTreeMap<Locale, String>, StatementError> {
    let mut titles = presentation.titles.clone();
    for Statement { translation, title, .. } in
        all(contest, presentation, &contest.allowed_languages())?
    {
        if title != translation.title(presentation) {
            titles.insert(translation.locale, title);
        }
    }
    if contest.name != Default::default() {
        let (first, rest) = contest.name.as_str().split_at(1);
        titles.entry(Locale::ENGLISH).or_insert(first.to_uppercase() + rest);
    }
    Ok(titles)
}

/// Our Markdown in each language, after the name of its file, for a setter to change.
pub fn texts_to_start_from() -> Vec<(String, String)> {
    TRANSLATIONS.iter().map(|it| (format!("{}.md", it.locale), it.to_start_from())).collect()
}

/// Whether the statement is just the IOI's task. That names no time or memory limit.
pub(crate) fn is_the_tasks(contest: Contest, presentation: &Presentation) -> bool {
    contest.is_iois()
        && contest.stated_style() == Style::Function
        && *presentation == Presentation::default()
}

/// Whether the titles and the heading can be set.
pub(crate) fn check_letters(presentation: &Presentation) -> Result<(), StatementError> {
    let titles = presentation.titles.values().map(|title| ("title", title));
    for (key, line) in titles.chain(presentation.heading.iter().map(|line| ("heading", line))) {
        pdf::check_line(line).map_err(|mistake| StatementError::InKey(key, mistake))?;
    }
    Ok(())
}

impl Statement {
    pub fn locale(&self) -> Locale {
        self.translation.locale
    }

    fn new(
        translation: &'static Translation,
        contest: Contest,
        presentation: &Presentation,
        languages: &[Language],
    ) -> Result<Self, StatementError> {
        let locale = translation.locale;
        let own = |is_pdf| {
            presentation.statements.iter().find(|it| (it.locale, it.is_pdf) == (locale, is_pdf))
        };
        let mut title = translation.title(presentation).to_owned();

        let (path, source) = match (own(false), own(true)) {
            (Some(file), _) => (file.path.clone(), markdown_in(file)?),
            (None, Some(file)) => {
                return Ok(Self { translation, title, pdf: file.read()?, document: None });
            }
            (None, None) => (PathBuf::new(), translation.template.to_owned()),
        };
        let in_line =
            |(line, mistake)| StatementError::InFile { path: path.clone(), line, mistake };
        let lines = translation.fill(&source, contest, presentation, languages).map_err(in_line)?;
        let at_byte = |(place, mistake)| in_line((template::number_at(&lines, place), mistake));

        let mut document = Document::read(&template::text(&lines)).map_err(at_byte)?;
        document.heading = presentation.heading.clone();
        match document.title().filter(|written| !written.is_empty()) {
            Some(written) if !presentation.titles.contains_key(&locale) => title = written,
            Some(written) if written.to_lowercase().contains(&title.to_lowercase()) => {}
            _ => document.put_title(&title),
        }
        let set = pdf::of(&document, locale).map_err(at_byte)?;
        let pdf = own(true).map_or(Ok(set), StatementFile::read)?;
        Ok(Self { translation, title, pdf, document: Some(document) })
    }
}

/// With LF for each line end, and each accent joined to its letter.
fn markdown_in(file: &StatementFile) -> Result<String, StatementError> {
    let bytes = file.read()?;
    let text = str::from_utf8(&bytes).map_err(|error| {
        let line = 1 + bytes[..error.valid_up_to()].iter().filter(|&&byte| byte == b'\n').count();
        StatementError::InFile { path: file.path.clone(), line, mistake: Mistake::NotUtf8 }
    })?;
    Ok(text.replace("\r\n", "\n").replace('\r', "\n").nfc().collect())
}
