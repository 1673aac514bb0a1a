//! The changes of what runs when.

use std::ops::Range;

use nile_judge::Site;

use super::Changes;
use super::code::{Code, END};
use crate::SlipKind;

/// Both are in tokens.
const NEARBY: usize = 150;
const START_OF_A_BODY: usize = 30;

impl Changes<'_> {
    /// An `if` that moves a pointer by one step, or takes one element out, may have to do so often.
    pub(super) fn with_a_loop(&mut self, at: usize) {
        let code = self.code;
        if code.text(at) != "if" {
            return;
        }
        let condition = condition(code, at);
        let moves = |step: usize| code.is(step + 1, "++ +=") || code.before(step) == "++";
        let is_a_pointer = |name: usize| {
            code.before(name) == "["
                && (condition.end..condition.end + NEARBY)
                    .any(|step| code.text(step) == code.text(name) && moves(step))
        };
        let body = condition.end..condition.end + START_OF_A_BODY;
        let takes_out = code.has(condition.clone(), "front back top begin empty [")
            && code.has(body, "pop pop_front pop_back popleft heappop");
        if takes_out || condition.clone().any(is_a_pointer) {
            self.add(SlipKind::Sign, at..at + 1, "while").context = code.bytes(at..at + 1);
        }
    }

    /// Two cases that can both apply, where the second is tried only if the first does not.
    pub(super) fn without_else(&mut self, at: usize) {
        let code = self.code;
        let words = match (code.text(at), code.text(at + 1)) {
            ("elif", _) => at..at + 1,
            ("else", "if") => at..at + 2,
            _ => return,
        };
        // Each needs a build of its own, and a choice among kinds has no cases that overlap.
        if !code.has(condition(code, words.end - 1), "==") {
            let context = code.bytes(words.clone());
            self.add(SlipKind::Sign, words, "if").context = context;
        }
    }

    /// Two statements that follow each other make a site together, if their order can matter.
    pub(super) fn in_the_other_order(&mut self, first: Range<usize>, second: Range<usize>) {
        let (code, both) = (self.code, first.start..second.end);
        let is_one_block = if code.is_python() {
            code.before(first.start) != ":"
                && (code.text(first.end) == ";"
                    || code.column(first.start) == code.column(second.start))
        } else {
            code.is(first.start.wrapping_sub(1), "; { }")
        };
        let is_shared = |at: usize| code.is_name(at) && code.has(second.clone(), code.text(at));
        if is_one_block
            && code.outer(first.end..second.start).all(|at| code.is(at, &format!("; {END}")))
            && first.clone().any(is_shared)
            && !code.has(both.clone(), "return break continue")
        {
            let site = Site {
                range: code.bytes(both.clone()),
                line: code.line(first.start),
                is_statement: true,
            };
            self.site = Some((site, both.clone()));
            let between = &code.source.code()
                [code.bytes(first.clone()).end..code.bytes(second.clone()).start];
            self.add(
                SlipKind::Order,
                both,
                [code.written(second), between, code.written(first)].concat(),
            );
        }
    }
}

/// That of the `if` at `at`.
fn condition(code: &Code, at: usize) -> Range<usize> {
    if code.is_python() { at..code.find(at..code.len(), ":") } else { code.inside(at + 1) }
}
