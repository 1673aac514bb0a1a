//! Tells an earlier result of ours from everything else, by its content alone.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use nile_package::statement;
use nile_problem::text;
use nile_report::{csv, html, xlsx};

/// The start of a file in testlib's markup.
pub(crate) const MARKUP_HEADER: &[u8] = b"MU\xF3\x01";
/// No result comes near this.
const MOST_BYTES: u64 = 256 << 20;

/// What a file is to hold.
#[derive(Clone, Copy)]
pub(crate) enum Kind {
    Csv,
    Workbook,
    Page,
    Feedback,
    Input,
    CheckersReport,
    ValidatorsOverview,
    ValidatorsMarkup,
    ManualPage,
    Pdf,
    /// It cannot be told from a user's file, so it never takes the place of a different one.
    Other,
}

impl Kind {
    /// What is written for `content`, so that it will be known again.
    pub(super) fn marked(self, content: Vec<u8>) -> Vec<u8> {
        match self {
            Self::Page | Self::Feedback => html::sealed(&content),
            _ => content,
        }
    }

    /// Whether `content` is a result of this kind that nobody has changed, as far as that shows.
    pub(crate) fn is(self, content: &[u8]) -> bool {
        let text = || str::from_utf8(content).unwrap_or_default();
        match self {
            Self::Csv => csv::is_ours(content),
            Self::Workbook => xlsx::is_ours(content),
            Self::Page => html::is_ours(content),
            Self::Feedback => html::is_feedback(content),
            Self::Input => text::read_canonical_input(content).is_ok(),
            Self::CheckersReport => {
                let signs = [" answer", ": ", " size limit ", "<result "];
                text().lines().count() == 1 && signs.iter().any(|sign| text().contains(sign))
            }
            Self::ValidatorsOverview => text().starts_with("\"A\":") && text().lines().count() == 6,
            Self::ValidatorsMarkup => content.starts_with(MARKUP_HEADER),
            Self::ManualPage => {
                let is_niles = text().contains("\n.TH nile") || text().contains("Nile (IOI 2024)");
                is_niles && text().contains("\n.SH SYNOPSIS\n")
            }
            Self::Pdf => statement::is_our_pdf(content),
            Self::Other => false,
        }
    }
}

/// Of a file that may be a result.
pub(crate) fn content_of(path: &Path) -> io::Result<Vec<u8>> {
    let mut file = File::open(path)?;
    if file.metadata()?.len() > MOST_BYTES {
        return Err(io::ErrorKind::FileTooLarge.into());
    }
    let mut content = Vec::new();
    file.read_to_end(&mut content).map(|_| content)
}
