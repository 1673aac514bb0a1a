//! A checksum in each saved page, which shows whether somebody has changed it since.

use nile_suite::Checksum;

const TEMPLATE: &str = include_str!("../../templates/page.html");
const TITLE: &str = "<title>";
const LOCALE: &str = "{{ words.locale() }}";

/// The head that every page starts with, and the rest.
fn split(page: &str) -> Option<(&str, &str)> {
    let (before, after) = TEMPLATE.split_once(TITLE)?.0.split_once(LOCALE)?;
    let rest = page.strip_prefix(before)?.get("en".len()..)?.strip_prefix(after)?;
    Some(page.split_at(page.len() - rest.len()))
}

fn seal_of(rest: &str) -> String {
    format!("<meta name=\"checksum\" content=\"{}\">\n", Checksum::of(rest.as_bytes()))
}

/// One of this module's pages, as it is to be saved.
pub fn sealed(page: &[u8]) -> Vec<u8> {
    let parts = str::from_utf8(page).ok().and_then(split);
    let (head, rest) = parts.expect("every page extends the template");
    [head, &seal_of(rest), rest].concat().into_bytes()
}

/// False for anybody else's page, and for a [`sealed`] one that was changed.
pub fn is_ours(page: &[u8]) -> bool {
    from_the_title(page).is_some()
}

/// As [`is_ours`], for a student's page.
pub fn is_feedback(page: &[u8]) -> bool {
    let is_marked = |rest: &str| rest.contains("<h1 id=\"feedback\">");
    from_the_title(page)
        .is_some_and(|rest| is_marked(rest) || rest.starts_with("<title>Nile feedback"))
}

/// A release's pages have no seal and no mark, so only their titles tell.
fn from_the_title(page: &[u8]) -> Option<&str> {
    let (_, after_head) = split(str::from_utf8(page).ok()?)?;
    let (seal, rest) = after_head.split_at(after_head.find(TITLE)?);
    (seal == seal_of(rest) || (seal.is_empty() && rest.starts_with("<title>Nile"))).then_some(rest)
}
