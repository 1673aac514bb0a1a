//! How an output differs from the expected one.

use nile_problem::Instance;
use nile_problem::text::{FormatError, Output, Place, ReadError};
use nile_solver::{Crossing, optimal_crossing};
use serde::{Deserialize, Serialize};

use crate::{Symptom, diff, symptoms};

const LISTED_DIFFERENCES: usize = 4;
/// The most artifacts whose boats still fit on the screen.
const SMALL_N: usize = 10;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mismatch {
    /// How many answers are expected, and how many numbers the output has.
    pub q: usize,
    pub found: usize,
    /// How many values `calculate_costs` returned, if that is known and is not Q.
    pub returned: Option<usize>,
    /// Past it, numbers cannot be matched to queries.
    pub malformed: Option<Malformed>,
    /// If there is one, it is all that is wrong, and no answer counts as differing.
    pub shift: Option<Shift>,
    pub differing: usize,
    /// The first few of those.
    pub differences: Vec<Difference>,
    /// What all of them have in common, unless the first few are all.
    pub spread: Option<Spread>,
    /// The lines around the first difference, unless numbers have only changed in their places.
    pub diff: Option<String>,
    /// For the first query that differs, if the input is small and they help.
    pub boats: Option<BestBoats>,
    /// The known mistakes that each explain the whole output. A caller with more evidence may
    /// strike some out.
    pub symptoms: Vec<Symptom>,
}

/// What makes an output more than a list of integers.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Malformed {
    TooLarge,
    At(Place, FormatError),
}

/// The one missing or extra stretch of an output that is otherwise right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Shift {
    Empty,
    ExtraAtTheEnd,
    MissingAt(usize),
    ExtraBefore(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Difference {
    pub query: usize,
    pub d: u32,
    pub expected: i64,
    pub found: i64,
}

/// Where the wrong answers lie, and on which side of the right ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Spread {
    pub least_d: u32,
    pub greatest_d: u32,
    /// How many answers are right for a D from the least to the greatest.
    pub right_among_them: usize,
    pub too_high: usize,
    pub too_low: usize,
}

impl Spread {
    /// `differences` are all that there are among the answers to `queries`.
    fn of(differences: &[Difference], queries: &[u32]) -> Option<Self> {
        let all_d = || differences.iter().map(|difference| difference.d);
        let (least_d, greatest_d) = (all_d().min()?, all_d().max()?);
        let among_them = queries.iter().filter(|d| (least_d..=greatest_d).contains(d)).count();
        let too_high = differences.iter().filter(|it| it.found > it.expected).count();
        Some(Self {
            least_d,
            greatest_d,
            right_among_them: among_them - differences.len(),
            too_high,
            too_low: differences.len() - too_high,
        })
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct BestBoats {
    pub query: usize,
    pub crossing: Crossing,
}

impl BestBoats {
    /// `None` if they would not fit on a screen.
    pub fn of(instance: &Instance, query: usize) -> Option<Self> {
        let crossing = || optimal_crossing(instance, instance.queries()[query]);
        (instance.artifacts().len() <= SMALL_N).then(|| Self { query, crossing: crossing() })
    }
}

impl From<Malformed> for ReadError {
    fn from(malformed: Malformed) -> Self {
        match malformed {
            Malformed::TooLarge => Self::TooLarge,
            Malformed::At(place, error) => Self::Invalid(place, error),
        }
    }
}

impl Mismatch {
    /// Whether something other than an integer comes before any wrong number.
    pub fn is_malformed(&self) -> bool {
        self.malformed.is_some() && self.differing == 0
    }

    /// For an output that cannot be read as text at all.
    pub(crate) fn unreadable(q: usize, malformed: Malformed) -> Self {
        Self {
            q,
            found: 0,
            returned: None,
            malformed: Some(malformed),
            shift: None,
            differing: 0,
            differences: Vec::new(),
            spread: None,
            diff: None,
            boats: None,
            symptoms: Vec::new(),
        }
    }

    pub(crate) fn of(instance: &Instance, expected: &[i64], output: &Output) -> Self {
        let malformed = match output.texts.first() {
            Some(text) => {
                Some(Malformed::At(text.place, FormatError::StrayText(text.excerpt.clone())))
            }
            None => output.too_large.then_some(Malformed::TooLarge),
        };
        let readable = output.texts.first().map_or(usize::MAX, |text| text.numbers_before);
        let comparable = output.numbers.len().min(readable).min(expected.len());
        let mut differing: Vec<usize> =
            (0..comparable).filter(|&query| output.numbers[query] != expected[query]).collect();
        let first = differing.first().copied().unwrap_or(comparable);
        let shift = malformed.is_none().then(|| shift(first, expected, output)).flatten();
        if shift.is_some() {
            differing.clear();
        }
        let difference = |&query: &usize| Difference {
            query,
            d: instance.queries()[query],
            expected: expected[query],
            found: output.numbers[query],
        };
        let differences = Vec::from_iter(differing.iter().map(difference));
        let spread = Spread::of(&differences, &instance.queries()[..comparable]);
        let symptoms = symptoms::find(instance, expected, output);
        // Boats say nothing about a missing answer, or about one that is right but for its type.
        let needs_boats = !differing.is_empty()
            && !symptoms.iter().any(|it| matches!(it, Symptom::Overflow | Symptom::Float));
        Self {
            q: expected.len(),
            found: output.number_count,
            returned: None,
            malformed,
            shift,
            differing: differing.len(),
            differences: differences.into_iter().take(LISTED_DIFFERENCES).collect(),
            spread: spread.filter(|_| differing.len() > LISTED_DIFFERENCES),
            diff: (!output.too_large).then(|| diff::around(first, expected, output)).flatten(),
            boats: needs_boats.then(|| BestBoats::of(instance, first)).flatten(),
            symptoms,
        }
    }
}

/// The output has only numbers, and they are right up to the one at `first`.
fn shift(first: usize, expected: &[i64], output: &Output) -> Option<Shift> {
    let (expected, found) = (&expected[first..], &output.numbers[first..]);
    let is_whole = output.numbers.len() == output.number_count;
    if output.number_count == 0 {
        Some(Shift::Empty)
    } else if expected.is_empty() {
        Some(Shift::ExtraAtTheEnd)
    } else if is_whole && expected.ends_with(found) {
        Some(Shift::MissingAt(first))
    } else if is_whole && found.ends_with(expected) {
        Some(Shift::ExtraBefore(first))
    } else {
        None
    }
}
