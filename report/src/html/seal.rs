//! A checksum in each saved page, which shows whether somebody has changed it since.

use nile_suite::Checksum;

const TEMPLATE: &str = include_str!("../../templates/page.html");
const TITLE: &str = "<title>";

/// What every page starts with.
fn head() -> &'static str {
    TEMPLATE.split(TITLE).next().unwrap_or_default()
}

fn seal_of(rest: &[u8]) -> String {
    format!("<meta name=\"checksum\" content=\"{}\">\n", Checksum::of(rest))
}

/// One of this module's pages, as it is to be saved.
pub fn sealed(page: &[u8]) -> Vec<u8> {
    let rest = page.strip_prefix(head().as_bytes()).expect("every page extends the template");
    [head().as_bytes(), seal_of(rest).as_bytes(), rest].concat()
}

/// `None` for anybody else's page, and for a [`sealed`] one that was changed.
pub fn title_if_ours(page: &[u8]) -> Option<&str> {
    let (seal, _) = str::from_utf8(page).ok()?.strip_prefix(head())?.split_once(TITLE)?;
    let rest = &page[head().len() + seal.len()..];
    let (title, _) = str::from_utf8(&rest[TITLE.len()..]).ok()?.split_once("</title>")?;
    let is_unchanged = seal.is_empty() || seal == seal_of(rest);
    (is_unchanged && title.starts_with("Nile")).then_some(title)
}
