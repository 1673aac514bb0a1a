//! A source's terms: names with all their subscripts, members and arguments, such as `p[i].first`.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::code::Code;
use super::names::Names;
use super::outline::Outline;

/// The terms on both sides of these are numbers with one unit, such as costs or places in the row.
const OF_ONE_UNIT: &str = "+ - < <= > >= == += -=";
/// In tokens. No term is tried further from where it stands.
const NEARBY: usize = 600;

/// Only those that stand for numbers, since the compiler would refuse nearly any other.
pub(super) struct Terms<'c> {
    code: &'c Code<'c>,
    names: &'c Names<'c>,
    /// In their order, each with its unit.
    all: Vec<(Range<usize>, usize)>,
    /// The unit of all that stands in a subscript.
    place: usize,
}

impl<'c> Terms<'c> {
    pub(super) fn of(code: &'c Code<'c>, outline: &Outline, names: &'c Names<'c>) -> Self {
        let all = numeric_terms(code, names);
        // Each form begins with a unit of its own, and so does a subscript.
        let mut units = BTreeMap::from_iter(
            all.iter().map(|term| form(code, term)).chain(["[".to_owned()]).zip(0..),
        );
        for term in &all {
            let is_joined = code.is(term.end, OF_ONE_UNIT)
                || code.text(term.end) == "="
                || (code.text(term.end) == "," && code.is(term.start.wrapping_sub(2), "min max"));
            let next = all.iter().find(|next| is_joined && next.start == term.end + 1);
            let subscript = (code.before(term.start) == "[").then(|| "[".to_owned());
            for other in next.map(|next| form(code, next)).into_iter().chain(subscript) {
                let (old, new) = (units[&form(code, term)], units[&other]);
                units.values_mut().filter(|unit| **unit == old).for_each(|unit| *unit = new);
            }
        }
        let all = all.into_iter().filter(|term| outline.is_in_a_site(term.start));
        let all = all.map(|term| (term.clone(), units[&form(code, &term)])).collect();
        Self { code, names, all, place: units["["] }
    }

    pub(super) fn starting_in(&self, part: Range<usize>) -> impl Iterator<Item = Range<usize>> {
        self.with_units(part).iter().map(|(term, _)| term.clone())
    }

    fn with_units(&self, part: Range<usize>) -> &[(Range<usize>, usize)] {
        let first_from = |at: usize| self.all.partition_point(|(term, _)| term.start < at);
        &self.all[first_from(part.start)..first_from(part.end)]
    }

    /// The others that could stand in place of `term`, which may be a number.
    pub(super) fn near(&self, term: Range<usize>) -> impl Iterator<Item = Range<usize>> {
        let (at, own) = (term.start, self.code.written(term));
        let others = self.nearest(self.unit(at), at);
        others.filter(move |other| {
            self.code.written(other.clone()) != own && self.names.are_known(other.clone(), at)
        })
    }

    pub(super) fn places_near(&self, at: usize) -> impl Iterator<Item = Range<usize>> {
        self.nearest(Some(self.place), at)
            .filter(move |other| self.names.are_known(other.clone(), at))
    }

    /// One of each form, with the `[` of its first subscript. What is in that may be unknown at `at`.
    pub(super) fn with_subscripts_near(
        &self,
        at: usize,
    ) -> impl Iterator<Item = (Range<usize>, usize)> {
        let (code, mut seen) = (self.code, BTreeSet::new());
        self.nearest(self.unit(at), at).filter_map(move |other| {
            let opening = code
                .outer(other.clone())
                .find(|&it| code.text(it) == "[" && code.partner(it) > it)?;
            let is_known = self.names.is_known(code.text(other.start), at);
            (is_known && seen.insert(form(code, &other))).then_some((other, opening))
        })
    }

    /// Those whose elements could stand for the term at `at`, such as `order` or `self.last`.
    pub(super) fn arrays_near(&self, at: usize) -> impl Iterator<Item = &'c str> {
        let arrays = self
            .with_subscripts_near(at)
            .filter(|(other, opening)| self.code.skip(*opening) == other.end);
        arrays.map(|(other, opening)| self.code.written(other.start..opening))
    }

    fn unit(&self, at: usize) -> Option<usize> {
        self.with_units(at..at + 1).first().map(|&(_, unit)| unit)
    }

    /// Each once. Those with that unit come first.
    fn nearest(&self, unit: Option<usize>, at: usize) -> impl Iterator<Item = Range<usize>> {
        let mut others = Vec::from_iter(self.with_units(at.saturating_sub(NEARBY)..at + NEARBY));
        others.sort_by_key(|(other, own)| (Some(*own) != unit, other.start.abs_diff(at)));
        let mut seen = BTreeSet::new();
        let others = others.into_iter().map(|(other, _)| other.clone());
        others.filter(move |other| seen.insert(self.code.written(other.clone())))
    }
}

fn numeric_terms(code: &Code, names: &Names) -> Vec<Range<usize>> {
    let mut all = Vec::from_iter((0..code.len()).filter_map(|at| term_from(code, at)));
    all.retain(|term| !code.has(term.clone(), "++ -- = : begin end rbegin rend"));
    all.retain(|term| !names.is_no_number(term.start));
    let forms = BTreeSet::from_iter(all.iter().map(|term| form(code, term)));
    let has_parts = |own: &String| {
        let mut rests = forms.iter().filter_map(|other| other.strip_prefix(own));
        rests.any(|rest| rest.starts_with(['[', '.']))
    };
    let numbers = all.iter().filter(|term| is_a_number(code, term)).map(|it| form(code, it));
    let mut numbers = BTreeSet::from_iter(numbers);
    // What is assigned a number is one.
    for target in all.iter().rev().filter(|term| code.text(term.end) == "=") {
        let value = term_from(code, target.end + 1).map(|value| form(code, &value));
        if code.is_number(target.end + 1) || value.is_some_and(|value| numbers.contains(&value)) {
            numbers.insert(form(code, target));
        }
    }
    numbers.retain(|own| !has_parts(own));
    all.retain(|term| numbers.contains(&form(code, term)));
    all
}

fn term_from(code: &Code, start: usize) -> Option<Range<usize>> {
    if !code.is_name(start) || code.is(start.wrapping_sub(1), ". -> ::") || code.is_template(start)
    {
        return None;
    }
    let mut end = start + 1;
    loop {
        end = match code.text(end) {
            "[" | "(" => code.skip(end),
            "." | "->" if code.is_word(end + 1) => end + 2,
            _ => return Some(start..end),
        };
    }
}

/// Such as `p[.first`. Terms that differ only inside their brackets have one type.
fn form(code: &Code, term: &Range<usize>) -> String {
    code.outer(term.clone()).map(|at| code.text(at)).collect()
}

fn is_a_number(code: &Code, term: &Range<usize>) -> bool {
    let before = term.start.wrapping_sub(1);
    let call = if code.text(term.end) == ")" { code.partner(term.end) } else { before };
    let is_sign =
        |at: usize| code.partner(at) == at && (code.is(at, OF_ONE_UNIT) || code.is(at, "% /"));
    is_sign(before)
        || is_sign(term.end)
        || (code.text(before) == "[" && code.text(term.end) == "]")
        || code.is(call.wrapping_sub(1), "min max")
}
