//! The changes of signs, numbers and arguments.

use std::ops::Range;

use nile_judge::Site;
use nile_problem::Language;

use super::Changes;
use super::code::Code;
use super::outline::Outline;
use crate::SlipKind;

/// Any of a group may stand for another.
const ALIKE: [&str; 18] = [
    "<= >= < > != ==",
    "+ -",
    "/ // %",
    "<< >>",
    "first second",
    "+= -= =",
    "++ --",
    "min max",
    "&& ||",
    "and or",
    "& | ^",
    "true false",
    "True False",
    "break continue",
    "front back",
    "resize assign",
    "lower_bound upper_bound",
    "bisect_left bisect_right",
];
/// A sum ends before any of these.
const AFTER_A_SUM: &str = "] ) } , ; : ? < <= > >= == != && || and or if else for";

impl Changes<'_> {
    pub(super) fn of_a_sign(&mut self, at: usize) {
        let (code, own) = (self.code, self.code.text(at));
        if code.is(at, "! not") {
            self.add(SlipKind::Sign, at..at + 1, "");
        }
        for group in ALIKE.into_iter().filter(|group| code.is(at, group) && code.partner(at) == at)
        {
            let is_a_sign = |other: &str| other != "//" || code.is_python();
            for other in group.split(' ').filter(|&other| other != own && is_a_sign(other)) {
                self.add(SlipKind::Sign, at..at + 1, other);
            }
        }
    }

    pub(super) fn with_arguments_swapped(&mut self, at: usize) {
        let code = self.code;
        if !code.is(at, "( {") || code.is(at.wrapping_sub(1), "min max swap") {
            return;
        }
        for [first, second] in code
            .split(code.inside(at), ",")
            .array_windows()
            .filter(|pair| !pair.iter().any(Range::is_empty))
        {
            let swapped =
                format!("{}, {}", code.written(second.clone()), code.written(first.clone()));
            self.add(SlipKind::Name, first.start..second.end, swapped);
        }
    }

    /// `t[r--]` where `t[--r]` was meant, or the other way round.
    pub(super) fn with_the_step_moved(&mut self, at: usize, site: &Range<usize>) {
        let code = self.code;
        if site.len() <= 2 || !code.is_name(at) {
            return;
        }
        let name = code.text(at);
        if code.is(at + 1, "++ --") && !code.is(at.wrapping_sub(1), ". ->") {
            self.add(SlipKind::Sign, at..at + 2, [code.text(at + 1), name].concat());
        } else if code.is(at.wrapping_sub(1), "++ --") && code.is(at + 1, AFTER_A_SUM) {
            self.add(SlipKind::Sign, at - 1..at + 1, [name, code.before(at)].concat());
        }
    }

    /// `x = y` where only the better of the two was to be kept.
    pub(super) fn keeping_the_best(&mut self, statement: Range<usize>) {
        let code = self.code;
        let [target, value] = &code.split(statement.clone(), "=")[..] else { return };
        let is_pair = code.find(statement.clone(), ",") < statement.end;
        if target.is_empty() || value.is_empty() || is_pair || code.has(value.clone(), "min max {")
        {
            return;
        }
        let [target, written] = [target, value].map(|part| code.written(part.clone()));
        for best in ["min", "max"] {
            self.add(SlipKind::Name, value.clone(), self.best_of(best, target, written));
        }
    }

    /// The call of `min` or `max`.
    pub(super) fn best_of(&self, function: &str, first: &str, second: &str) -> String {
        // C++ wants both of one type.
        let of_type = if self.code.source.language() == Language::Cpp { "<long long>" } else { "" };
        format!("{function}{of_type}({first}, {second})")
    }

    /// The site stops at `end`.
    pub(super) fn by_one(&mut self, at: usize, end: usize, outline: &Outline) {
        let code = self.code;
        let is_last =
            at + 1 == end || (code.is(at + 1, AFTER_A_SUM) && code.partner(at + 1) <= at + 1);
        if let Ok(number) = code.text(at).parse::<i64>() {
            // Nobody means `x % 1` or `x & 0`, which have one value whatever `x` is.
            let is_senseless =
                |other| matches!((code.before(at), other), ("%", 1) | ("&" | "*", 0));
            for other in [number - 1, number.saturating_add(1)] {
                // The checks let `min(a[2], b)` read past `a`, where the next member may stand.
                if is_senseless(other) || outline.length_around(code, at) == Some(other) {
                    continue;
                }
                if other == 0
                    && is_last
                    && code.is(at.wrapping_sub(1), "+ -")
                    && is_operand(code, at.wrapping_sub(2))
                {
                    self.add(SlipKind::OffByOne, at - 2..at + 1, code.text(at - 2));
                } else {
                    // Such as the levels of a table.
                    self.add(SlipKind::OffByOne, at..at + 1, other).is_about_size = number >= 10;
                }
            }
        } else if is_last && is_operand(code, at) && !code.is_number(at) {
            // What a statement's last call returns is not used.
            let is_unused = |(site, whole): &(Site, Range<usize>)| {
                site.is_statement
                    && at + 1 == end
                    && code.find(whole.clone(), "= += -= return") == end
            };
            if !self.site.as_ref().is_some_and(is_unused) {
                for sign in ["+", "-"] {
                    self.add(
                        SlipKind::OffByOne,
                        at..at + 1,
                        format!("{} {sign} 1", code.text(at)),
                    )
                    .rank = 1;
                }
            }
        }
    }
}

/// Whether a value can end with this token.
fn is_operand(code: &Code, at: usize) -> bool {
    code.is_name(at) || code.is_number(at) || code.is(at, ") ]")
}
