//! What a user may have meant by a name that does not exist.

/// From 0 to 1.
const LEAST_LIKENESS: f64 = 0.75;

/// The most similar of `known`. One that contains `name` comes before all others.
pub(crate) fn nearest<'k>(name: &str, known: impl IntoIterator<Item = &'k str>) -> Option<&'k str> {
    let name = name.to_lowercase();
    let likeness = |known: &&str| {
        strsim::jaro_winkler(&name, known) + if known.contains(&name) { 1.0 } else { 0.0 }
    };
    known.into_iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b)))
}

/// As [`nearest`], if that is similar at all.
pub(crate) fn similar<'k>(name: &str, known: impl IntoIterator<Item = &'k str>) -> Option<&'k str> {
    let is_similar =
        |known: &&str| strsim::jaro_winkler(&name.to_lowercase(), known) >= LEAST_LIKENESS;
    nearest(name, known.into_iter().filter(is_similar))
}
