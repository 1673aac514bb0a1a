//! The report on an output that is not the expected one.

use nile_problem::escape::counted;
use nile_problem::table::{Table, indented};
use nile_problem::text::{FormatError, Output, ReadError};
use nile_problem::{Instance, Verdict};

use crate::{Report, Symptom, diff, symptoms};

const LISTED_DIFFERENCES: usize = 4;
/// The most artifacts whose boats still fit on the screen.
const SMALL_N: usize = 10;

pub(crate) struct Mismatch<'a> {
    pub(crate) instance: &'a Instance,
    pub(crate) expected: &'a [i64],
    pub(crate) output: &'a Output,
}

impl Mismatch<'_> {
    pub(crate) fn report(&self) -> Report {
        // Past the first text, numbers cannot be matched to queries.
        let readable = self.output.texts.first().map_or(usize::MAX, |text| text.numbers_before);
        let found = &self.output.numbers[..self.output.numbers.len().min(readable)];
        let comparable = found.len().min(self.expected.len());
        let differing: Vec<usize> =
            (0..comparable).filter(|&query| found[query] != self.expected[query]).collect();
        let first = differing.first().copied().unwrap_or(comparable);

        let causes = symptoms::find(self.instance, self.expected, self.output);
        let mut details = Vec::new();
        let fault = self.format_fault().filter(|_| differing.is_empty());
        let summary = if let Some(fault) = &fault {
            fault.to_string()
        } else if let Some(shift) = self.shift(first) {
            shift
        } else {
            details.push(self.table(&differing));
            self.summary(&differing)
        };
        let has_wrong_numbers = !details.is_empty();
        if !self.output.too_large {
            details.extend(diff::around(first, self.expected, self.output));
        }
        // They say nothing about a missing answer, or about one that is right but for its type.
        let has_boats = self.instance.artifacts().len() <= SMALL_N
            && has_wrong_numbers
            && !causes.contains(&Symptom::Overflow);
        if has_boats {
            let boats =
                nile_solver::optimal_crossing(self.instance, self.instance.queries()[first]);
            details.push(format!("Optimal for query {first}: {boats}"));
        }
        Report {
            verdict: Verdict::WrongAnswer,
            is_malformed: fault.is_some(),
            summary,
            details,
            causes,
            has_boats,
        }
    }

    fn format_fault(&self) -> Option<ReadError> {
        match self.output.texts.first() {
            Some(text) => {
                Some(ReadError::Invalid(text.place, FormatError::StrayText(text.excerpt.clone())))
            }
            None => self.output.too_large.then_some(ReadError::TooLarge),
        }
    }

    fn lengths(&self) -> String {
        format!(
            "expected {}, found {}",
            counted(self.expected.len(), "answer"),
            self.output.number_count
        )
    }

    /// Describes an output that is right but for one missing or extra stretch, which starts at
    /// `first`.
    fn shift(&self, first: usize) -> Option<String> {
        let (expected, found) = (&self.expected[first..], &self.output.numbers[first..]);
        let is_whole =
            self.format_fault().is_none() && self.output.numbers.len() == self.output.number_count;
        let count = self.output.number_count.abs_diff(self.expected.len());
        let shift = if self.output.number_count == 0 {
            "the output is empty".to_owned()
        } else if expected.is_empty() {
            format!("{} after the last answer", counted(count, "extra number"))
        } else if is_whole && expected.ends_with(found) {
            format!("{count} missing at query {first}, and the rest are right")
        } else if is_whole && found.ends_with(expected) {
            format!(
                "{} before query {first}, and the rest are right",
                counted(count, "extra number")
            )
        } else {
            return None;
        };
        Some(format!("{}: {shift}", self.lengths()))
    }

    fn summary(&self, differing: &[usize]) -> String {
        let query = differing[0];
        let mut summary = format!(
            "{} of {} {}; query {query} (D = {}): expected {}, found {}",
            differing.len(),
            counted(self.expected.len(), "answer"),
            if differing.len() == 1 { "differs" } else { "differ" },
            self.instance.queries()[query],
            self.expected[query],
            self.output.numbers[query],
        );
        if let Some(fault) = self.format_fault() {
            summary += &format!("; not compared further: {fault}");
        } else if self.output.number_count != self.expected.len() {
            summary += &format!("; also {}", self.lengths());
        }
        summary
    }

    fn table(&self, differing: &[usize]) -> String {
        let mut table = Table::new([">query", ">D", ">expected", ">found"]);
        for &query in differing.iter().take(LISTED_DIFFERENCES) {
            let (expected, found) = (self.expected[query], self.output.numbers[query]);
            let remark = if found < expected { "too cheap to be possible" } else { "not optimal" };
            let cells = [query as i64, self.instance.queries()[query].into(), expected, found];
            let remark = format!("{remark} ({:+})", i128::from(found) - i128::from(expected));
            table.row(cells.map(|cell| cell.to_string()).into_iter().chain([remark]));
        }
        if differing.len() > LISTED_DIFFERENCES {
            table.text(format!("... and {} more", differing.len() - LISTED_DIFFERENCES));
        }
        indented(&table.to_string())
    }
}
