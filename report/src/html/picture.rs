//! The drawing of `nile explain`: on a page of its own, and for a failing input on a student's page.

use askama::Template;
use nile_problem::escape::Printable;
use nile_problem::{Artifact, Instance};
use nile_solver::{DRange, Explanation, Run};

use super::axis::{self, Tick, percent};
use super::cost_plot::CostPlot;
use crate::{ReportError, Words, explanation as sentences, say};

/// With more artifacts, their numbers need two rows on a phone.
const MOST_IN_ONE_ROW: usize = 14;

#[derive(Template)]
#[template(path = "picture.html")]
pub(super) struct Picture {
    explanation: Explanation,
    words: Words,
}

/// An artifact's number above the line of weights, and the place on the line that it points to.
struct Pin {
    artifact: usize,
    label_at: f64,
    is_raised: bool,
    at: f64,
}

#[derive(Template)]
#[template(path = "explanation.html")]
struct Page<'a> {
    name: &'a Printable,
    picture: Picture,
    words: Words,
}

/// The page of `nile explain`. `name` tells which input it is.
pub fn explanation(
    explanation: &Explanation,
    name: &Printable,
    words: Words,
) -> Result<String, ReportError> {
    let picture = Picture { explanation: explanation.clone(), words };
    Page { name, picture, words }.render().map_err(ReportError::new)
}

impl Picture {
    /// `None` if the input is too large.
    pub(super) fn of(instance: &Instance, words: Words) -> Option<Self> {
        Explanation::of(instance).ok().map(|explanation| Self { explanation, words })
    }

    fn artifact(&self, index: &usize) -> Artifact {
        self.explanation.instance.artifacts()[*index]
    }

    /// The most characters in any value, so that all artifacts can be equally wide.
    fn digits(&self) -> usize {
        let widest = |own: &Artifact| axis::digits(own.weight).max(1 + axis::digits(own.alone));
        self.explanation.instance.artifacts().iter().map(widest).fold("#10".len(), usize::max)
    }

    fn is_crowded(&self) -> bool {
        self.explanation.order.len() > MOST_IN_ONE_ROW
    }

    fn pins(&self) -> Vec<Pin> {
        let order = &self.explanation.order;
        let weight = |index: &usize| f64::from(self.artifact(index).weight);
        let (least, greatest) = (weight(&order[0]), weight(&order[order.len() - 1]));
        let pin = |(place, index): (usize, &usize)| Pin {
            artifact: *index,
            label_at: percent(place as f64, (order.len() - 1) as f64),
            is_raised: self.is_crowded() && place % 2 == 1,
            at: percent(weight(index) - least, greatest - least),
        };
        order.iter().enumerate().map(pin).collect()
    }

    fn weights(&self) -> Vec<Tick> {
        let tick =
            |pin: &Pin| Tick { at: pin.at, value: self.artifact(&pin.artifact).weight.into() };
        axis::side_by_side(self.pins().iter().map(tick).collect(), self.digits())
    }

    fn total(&self, range: &DRange) -> String {
        say!(self.words, "explain-total", sum = sentences::sum(&self.explanation, range))
    }

    fn plot(&self) -> CostPlot {
        CostPlot::of(&self.explanation)
    }
}

/// The style of an artifact in its run.
fn role(run: &Run, index: &usize) -> &'static str {
    if run.alone == Some(*index) {
        "alone"
    } else if run.barred.iter().any(|skip| skip.middle == *index) {
        "barred"
    } else {
        "shares"
    }
}
