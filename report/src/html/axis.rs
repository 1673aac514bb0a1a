//! The labels of an axis. Places are in percent, so that a drawing fits any width while its text
//! keeps its size.

/// So many digits fit across a phone.
const PHONE_DIGITS: usize = 36;

pub(super) struct Tick {
    pub(super) at: f64,
    pub(super) value: i64,
}

/// Where `offset` lies on an axis of length `span`.
pub(super) fn percent(offset: f64, span: f64) -> f64 {
    if span > 0.0 { (1000.0 * offset / span).round() / 10.0 } else { 50.0 }
}

pub(super) fn digits(value: impl ToString) -> usize {
    value.to_string().len()
}

/// [`with_room`] on a level axis, which is `margins` digits shorter than the page is wide.
pub(super) fn side_by_side(ticks: Vec<Tick>, margins: usize) -> Vec<Tick> {
    let widest = ticks.iter().map(|tick| digits(tick.value)).max().unwrap_or(0);
    with_room(ticks, percent(widest as f64 + 1.0, (PHONE_DIGITS - margins) as f64))
}

/// Both ends, and those between them that are at least `room` from the others. `ticks` are in the
/// order of their places.
pub(super) fn with_room(mut ticks: Vec<Tick>, room: f64) -> Vec<Tick> {
    let Some(last) = ticks.pop() else { return ticks };
    let mut kept: Vec<Tick> = Vec::new();
    for tick in ticks {
        let is_clear = kept.last().is_none_or(|before| tick.at - before.at >= room);
        if is_clear && last.at - tick.at >= room {
            kept.push(tick);
        }
    }
    kept.push(last);
    kept
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_that_would_touch_are_left_out() {
        let kept = |places: &[i64]| {
            let ticks = places.iter().map(|&value| Tick { at: value as f64, value }).collect();
            Vec::from_iter(with_room(ticks, 10.0).iter().map(|tick| tick.value))
        };
        assert_eq!(kept(&[0, 0, 9, 10, 50, 95, 100]), [0, 10, 50, 100]);
        assert_eq!(kept(&[50, 50]), [50]);
    }
}
