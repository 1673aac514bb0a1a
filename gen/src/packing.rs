//! Packs an enumeration of short runs into one input, far enough apart that they never meet.

use crate::costs::Rank;
use crate::random::Random;
use crate::shape::{Frame, Shape};

/// Lays out the page that `frame` asks for: as many whole runs as N has room for, in random order.
///
/// `runs` gives each run's gaps. Where costs are free, a run comes once for each choice of its
/// cheapest artifact. The enumeration starts again when it ends.
pub(crate) fn pack(
    runs: impl Iterator<Item = Vec<u32>> + Clone,
    separator: u32,
    frame: &Frame,
    random: &mut Random,
) -> Shape {
    let choices =
        |gaps: &[u32]| if frame.subtask.fixed_costs().is_some() { 1 } else { gaps.len() + 1 };
    let marked_runs = runs
        .cycle()
        .flat_map(|gaps| (0..choices(&gaps)).map(move |cheapest| (gaps.clone(), cheapest)));

    let (mut page, mut used) = (1, 0);
    let mut chosen = Vec::new();
    for (gaps, cheapest) in marked_runs {
        if used + gaps.len() >= frame.n && used > 0 {
            (page, used) = (page + 1, 0);
        }
        used += gaps.len() + 1;
        if page > frame.page {
            break;
        } else if page == frame.page {
            chosen.push((gaps, cheapest));
        }
    }
    random.shuffle(&mut chosen);

    let mut shape = Shape::default();
    for (gaps, cheapest) in chosen {
        shape.cheap.push(((shape.gaps.len() + cheapest).min(frame.n - 1), Rank::CHEAPEST));
        shape.gaps.extend(gaps);
        shape.gaps.push(separator);
    }
    // The room left over becomes one last run; a run longer than N is cut short.
    shape.gaps.resize_with(frame.n - 1, || random.within(0..=separator / 2));
    shape
}
