//! A time limit between the slowest solution that must pass and the fastest that must not.

use std::time::Duration;

use nile_problem::limits::MARGIN_PERCENT;

/// A contestant's solution may be this many times as slow as the jury's slowest.
const ROOM_ABOVE: f64 = 2.0;
/// A judging system may be this many times as fast as this machine.
const ROOM_BELOW: f64 = 1.5;
/// With less, slow reading alone can cost a right solution its points.
const USUAL_LEAST: Duration = Duration::from_secs(1);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Suggestion {
    /// It leaves room on both sides.
    Safe(Duration),
    /// It leaves only so much that no time is marginal.
    Narrow(Duration),
    NoneSeparates,
    /// A solution that must pass has not ended within any sensible limit.
    TooSlow,
}

impl Suggestion {
    pub(super) fn between(slowest_pass: Duration, fastest_miss: Option<Duration>) -> Self {
        let (least, wanted) = (slowest_pass.mul_f64(ROOM_ABOVE), wanted(slowest_pass));
        let Some(fastest_miss) = fastest_miss else { return Self::Safe(wanted) };
        let fits = |limit: &Duration| *limit <= wanted && limit.mul_f64(ROOM_BELOW) <= fastest_miss;
        if let Some(limit) = round_limits().take_while(fits).last().filter(|&limit| limit >= least)
        {
            return Self::Safe(limit);
        }
        let (least, most) = (
            slowest_pass * 100 / (100 - MARGIN_PERCENT),
            fastest_miss * 100 / (100 + MARGIN_PERCENT),
        );
        let middle = Duration::from_millis(((least + most) / 2).as_millis() as u64 / 10 * 10);
        if least < middle && middle <= most { Self::Narrow(middle) } else { Self::NoneSeparates }
    }

    pub fn limit(self) -> Option<Duration> {
        match self {
            Self::Safe(limit) | Self::Narrow(limit) => Some(limit),
            Self::NoneSeparates | Self::TooSlow => None,
        }
    }
}

/// A solution that takes this long stands in the way of no suggestion.
pub(super) fn slow_enough(slowest_pass: Duration) -> Duration {
    wanted(slowest_pass).mul_f64(ROOM_BELOW)
}

fn wanted(slowest_pass: Duration) -> Duration {
    let least = slowest_pass.mul_f64(ROOM_ABOVE).max(USUAL_LEAST);
    round_limits().find(|&limit| limit >= least).expect("they have no end")
}

fn round_limits() -> impl Iterator<Item = Duration> {
    (100..1000)
        .step_by(100)
        .chain((1000..3000).step_by(500))
        .chain((3000..).step_by(1000))
        .map(Duration::from_millis)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_limit_is_round_and_has_room_on_both_sides_where_it_can() {
        let ms = Duration::from_millis;
        for (slowest, fastest, expected) in [
            (40, None, Suggestion::Safe(ms(1000))),
            (40, Some(4000), Suggestion::Safe(ms(1000))),
            (1600, Some(6000), Suggestion::Safe(ms(4000))),
            (100, Some(800), Suggestion::Safe(ms(500))),
            (600, Some(1500), Suggestion::Narrow(ms(1000))),
            (900, Some(1200), Suggestion::NoneSeparates),
            (900, Some(300), Suggestion::NoneSeparates),
            (0, Some(0), Suggestion::NoneSeparates),
        ] {
            assert_eq!(Suggestion::between(ms(slowest), fastest.map(ms)), expected, "{slowest}");
        }
    }
}
