//! The changes of whole terms, and of a name in several places.

use std::collections::BTreeSet;
use std::ops::Range;

use super::Changes;
use super::names::Names;
use super::terms::Terms;
use crate::SlipKind;

/// So many of the nearest names or terms are tried.
const MOST_OTHERS: usize = 4;
const BETWEEN_VALUES: &str = ", ? : = += -= return if else for in";
const LOGIC: &str = "&& || and or";
const BITS: &str = "& | ^ << >>";
const COMPARISONS: &str = "< <= > >= == !=";

impl Changes<'_> {
    pub(super) fn of_formulas(&mut self, site: Range<usize>, names: &Names, terms: &Terms) {
        let code = self.code;
        self.with_names_replaced(site.clone(), names, terms);
        let numbers = site.clone().filter(|&at| code.is_number(at)).map(|at| at..at + 1);
        for term in terms.starting_in(site.clone()).chain(numbers) {
            self.with_names_replaced(term.clone(), names, terms);
            self.with_another_term(term.clone(), terms);
            self.with_another_parity(term.clone(), terms);
            self.looked_up(term, terms);
        }
        let brackets = site.clone().filter(|&at| code.is(at, "( [ {"));
        for level in brackets.map(|at| code.inside(at)).chain([site.clone()]) {
            let values = code.split(level.clone(), BETWEEN_VALUES);
            for value in values.into_iter().filter(|value| !value.is_empty()) {
                self.with_other_operands(value.clone());
                self.with_another_offset(value.clone(), terms);
                self.with_names_replaced(value.clone(), names, terms);
                let is_result = level == site && value.end == site.end;
                let is_a_choice = code.is(level.start.wrapping_sub(2), "min max");
                if is_result || is_a_choice {
                    self.with_one_more_term(value, names, terms);
                }
            }
        }
    }

    /// One name for another in all its places, or two for each other.
    fn with_names_replaced(&mut self, part: Range<usize>, names: &Names, terms: &Terms) {
        let (code, mut seen) = (self.code, BTreeSet::new());
        let count = |name: &str| part.clone().filter(|&at| code.text(at) == name).count();
        for at in part.clone().filter(|&at| seen.insert(code.text(at))) {
            let (own, others) = (code.text(at), names.in_place_of(at));
            for other in others.iter().filter(|other| count(other) > 0) {
                self.renamed(part.clone(), &[(own, other), (other, own)]);
            }
            if count(own) > 1 {
                let arrays = terms.arrays_near(at).take(2).filter(|_| code.before(at) == "[");
                let looked_up = arrays.map(|array| format!("{array}[{own}]"));
                for other in others.into_iter().take(MOST_OTHERS).chain(looked_up) {
                    self.renamed(part.clone(), &[(own, &other)]);
                }
            }
        }
    }

    fn renamed(&mut self, whole: Range<usize>, renamings: &[(&str, &str)]) {
        let code = self.code;
        let new_name = |at: usize| renamings.iter().find(|(old, _)| *old == code.text(at));
        let names = Vec::from_iter(whole.filter_map(|at| Some((at, new_name(at)?.1))));
        let part = names[0].0..names[names.len() - 1].0 + 1;
        self.add(SlipKind::Formula, part.clone(), code.written_with(part, &names));
    }

    fn with_another_term(&mut self, term: Range<usize>, terms: &Terms) {
        let code = self.code;
        // One name for another is a change of its own.
        let is_name = term.len() == 1 && code.is_name(term.start);
        let others = terms.near(term.clone()).filter(|other| other.len() > 1 || !is_name);
        for (rank, other) in others.take(MOST_OTHERS).enumerate() {
            self.add(SlipKind::Formula, term.clone(), code.written(other)).rank = rank + 1;
        }
    }

    /// In this task a parity is counted from the start of a run, or from the start of the row.
    fn with_another_parity(&mut self, term: Range<usize>, terms: &Terms) {
        let (code, own) = (self.code, self.code.written(term.clone()));
        let is_counted =
            matches!((code.text(term.end), code.text(term.end + 1)), ("%", "2") | ("&", "1"));
        let is_fixed = code.is(term.start, "0 1") && code.before(term.start) == "[";
        let places = terms.places_near(term.start).map(|it| code.written(it)).take(MOST_OTHERS + 1);
        let mut texts = Vec::new();
        if is_counted {
            texts.extend(places.chain(["1"]).map(|start| format!("({own} - {start})")));
            let arrays = terms.arrays_near(term.start).take(MOST_OTHERS);
            texts.extend(arrays.map(|array| format!("{array}[{own}]")));
        } else if is_fixed {
            texts.extend(places.map(|place| format!("{place} % 2")));
        }
        for text in texts {
            self.add(SlipKind::Formula, term.clone(), text);
        }
    }

    /// `order[i]` for `i`, where a place in the sorted row was taken for an artifact's number.
    fn looked_up(&mut self, term: Range<usize>, terms: &Terms) {
        let (code, before) = (self.code, term.start.wrapping_sub(1));
        let index = match code.text(before) {
            _ if code.is_number(term.start) => return,
            "[" if code.partner(before) >= term.end => code.inside(before),
            "(" | "," | "=" | "+=" if term.len() == 1 && !code.is(term.end, "+ -") => term.clone(),
            _ => return,
        };
        for (rank, array) in terms.arrays_near(term.start).take(MOST_OTHERS).enumerate() {
            let text = format!("{array}[{}]", code.written(index.clone()));
            self.add(SlipKind::Formula, index.clone(), text).rank = rank + 1;
        }
    }

    /// Where two runs join, `size[a]` takes from its twin `size[b]`, which may stand nowhere else.
    pub(super) fn with_a_twin(&mut self, statement: Range<usize>, names: &Names, terms: &Terms) {
        let code = self.code;
        let start = statement.start + usize::from(code.text(statement.start) == "++");
        let is_a_part = |term: &Range<usize>| term.len() > 1 && term.end <= statement.end;
        let Some(target) = terms.starting_in(start..start + 1).find(is_a_part) else {
            return;
        };
        let is_run = |&at: &usize| code.before(at) != "." && code.text(at + 1) != "[";
        for at in target.clone().filter(is_run) {
            for other in names.in_place_of(at).iter().take(MOST_OTHERS) {
                let twin = code.written_with(target.clone(), &[(at, other)]);
                if statement.len() == target.len() + 1 {
                    let text = format!("{} += {twin}", code.written(target.clone()));
                    self.add(SlipKind::Formula, statement.clone(), text);
                }
                let value = target.end..statement.end;
                let numbers = value.clone().filter(|&at| code.is_number(at)).map(|at| at..at + 1);
                for term in terms.starting_in(value).chain(numbers) {
                    if code.before(term.start) != "[" {
                        self.add(SlipKind::Formula, term, &twin).rank = 1;
                    }
                }
            }
        }
    }

    /// Without one of its operands, or with two in the other order.
    fn with_other_operands(&mut self, value: Range<usize>) {
        let code = self.code;
        let conditions = code.split(value, LOGIC);
        let sides = conditions.iter().flat_map(|own| code.split(own.clone(), COMPARISONS));
        let sums = Vec::from_iter(sides.map(|side| code.split(side, "+ -")));
        let products =
            Vec::from_iter(sums.iter().flatten().map(|own| code.split(own.clone(), "*")));
        for operands in sums.iter().chain(&products).chain([&conditions]) {
            for [first, second] in operands.array_windows() {
                if first.is_empty() || second.is_empty() {
                    continue;
                }
                let (both, sign) = (first.start..second.end, code.text(first.end));
                let has_a_number = code.is_number(first.start) || code.is_number(second.start);
                let [first, second] = [first, second].map(|operand| code.written(operand.clone()));
                self.add(SlipKind::Formula, both.clone(), first);
                if sign != "-" {
                    self.add(SlipKind::Formula, both.clone(), second);
                }
                // The order matters in a product of matrices too.
                if matches!(sign, "-" | "*") && !has_a_number {
                    self.add(SlipKind::Formula, both, format!("{second} {sign} {first}"));
                }
            }
        }
    }

    /// `j + 1` for `i + 2`, where only the first turn of a loop was thought of.
    fn with_another_offset(&mut self, value: Range<usize>, terms: &Terms) {
        let (code, start) = (self.code, value.start);
        if value.len() != 3 || !code.is(start + 1, "+ -") || !code.is_number(start + 2) {
            return;
        }
        for other in terms.near(start..start + 1).filter(|other| other.len() == 1).take(2) {
            for offset in ["", " + 1", " - 1"] {
                let text = [code.text(other.start), offset].concat();
                self.add(SlipKind::Formula, value.clone(), text).rank = 2;
            }
        }
    }

    fn with_one_more_term(&mut self, value: Range<usize>, names: &Names, terms: &Terms) {
        let (code, own) = (self.code, self.code.written(value.clone()));
        let is_a_sum =
            code.find(value.clone(), &format!("{LOGIC} {COMPARISONS} {BITS} ++ --")) == value.end;
        let first = terms.starting_in(value.start..value.start + 1).next();
        let Some(first) = first.filter(|_| is_a_sum) else { return };
        let others = terms.near(first).filter(|other| !value.contains(&other.start));
        for (rank, other) in others.take(MOST_OTHERS).enumerate() {
            let other = code.written(other);
            for text in [
                format!("{own} + {other}"),
                format!("{own} - {other}"),
                self.best_of("min", own, other),
            ] {
                self.add(SlipKind::Formula, value.clone(), text).rank = rank + 1;
            }
        }
        // The cost of the artifact between a pair may stand nowhere else with that index.
        if code.split(value.clone(), "+").len() < 3 {
            return;
        }
        let indices = names.indices_in_place_of(code.find(value.clone(), "["));
        for (other, opening) in terms.with_subscripts_near(value.start).take(MOST_OTHERS + 1) {
            let index = code.inside(opening);
            let [before, after] =
                [other.start..index.start, index.end..other.end].map(|it| code.written(it));
            for index in &indices {
                let text = format!("{own} + {before}{index}{after}");
                self.add(SlipKind::Formula, value.clone(), text).rank = 2;
            }
        }
    }
}
