//! A test's cost against D, as coordinates for a small SVG. D is on a logarithmic scale.

use nile_suite::Curve;

/// The drawing area is 0 to these; the page's view box adds a margin.
const WIDTH: f64 = 180.0;
const HEIGHT: f64 = 56.0;

pub(crate) struct Plot {
    /// An SVG path of steps.
    pub(crate) line: String,
    pub(crate) queries: Vec<(f64, f64)>,
    pub(crate) d_range: String,
    pub(crate) cost_range: String,
}

impl Plot {
    pub(crate) fn of(curve: &Curve) -> Self {
        let ends =
            [curve.steps.first(), curve.steps.last()].map(|end| end.copied().unwrap_or((1, 0)));
        let [(least_d, dearest), (greatest_d, cheapest)] = ends;
        let scale = |offset: f64, span: f64, size: f64| {
            if span > 0.0 { (offset / span * size * 10.0).round() / 10.0 } else { size / 2.0 }
        };
        let octaves = |d: u32| (f64::from(d) / f64::from(least_d)).log2();
        let place = |&(d, cost): &(u32, i64)| {
            (
                scale(octaves(d), octaves(greatest_d), WIDTH),
                scale((dearest - cost) as f64, (dearest - cheapest) as f64, HEIGHT),
            )
        };
        let steps: String =
            curve.steps.iter().map(place).map(|(x, y)| format!("H{x}V{y}")).collect();
        Self {
            line: format!("M0 {}{steps}H{WIDTH}", place(&ends[0]).1),
            queries: curve.queries.iter().map(place).collect(),
            d_range: range(least_d.into(), greatest_d.into()),
            cost_range: range(dearest, cheapest),
        }
    }
}

fn range(from: i64, to: i64) -> String {
    let short = |value: i64| {
        if value < 1_000_000 { value.to_string() } else { format!("{:.2e}", value as f64) }
    };
    match (short(from), short(to)) {
        (first, _) if from == to => first,
        (first, last) if first == last => {
            format!("about {first}, over a span of {}", short((from - to).abs()))
        }
        (first, last) => format!("{first} to {last}"),
    }
}
