//! The small changes that might undo a slip.

mod code;
mod declarations;
mod expressions;
mod formulas;
mod names;
mod outline;
mod statements;
mod terms;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;
use std::ops::Range;

use nile_judge::{Edit, Site, Source};
use nile_problem::Language;

use self::code::Code;
use self::names::Names;
use self::outline::Outline;
use self::terms::Terms;
use crate::SlipKind;

pub(super) struct Change {
    pub(super) kind: SlipKind,
    pub(super) edit: Edit,
    pub(super) line: usize,
    /// Whether it can matter only with large values or sizes.
    pub(super) is_about_size: bool,
    /// Of two changes of a kind, the one with the lower rank is the likelier.
    rank: usize,
    /// The bytes around it that a reader needs to find it.
    context: Range<usize>,
}

impl Change {
    /// The lowest for the likeliest.
    pub(super) fn likelihood(&self) -> (SlipKind, usize) {
        (self.kind, self.rank)
    }

    /// The code around it, before and after.
    pub(super) fn quoted(&self, source: &Source) -> [String; 2] {
        let code = source.code();
        let is_two_statements =
            self.kind == SlipKind::Order && source.language() == Language::Python;
        let line_end = if is_two_statements { "; " } else { " " };
        [&code[self.context.clone()], &self.edit.made_in(code, self.context.clone())].map(|text| {
            let lines = text.lines().map(|line| Vec::from_iter(line.split_whitespace()).join(" "));
            Vec::from_iter(lines.filter(|line| !line.is_empty())).join(line_end)
        })
    }
}

/// The likeliest first, and all the sites of the source.
pub(super) fn of(source: &Source) -> (Vec<Change>, Vec<Site>) {
    let code = Code::of(source);
    let outline = Outline::of(&code);
    let names = Names::of(&code, &outline);
    let terms = Terms::of(&code, &outline, &names);
    let (mut changes, mut sites) =
        (Changes { code: &code, site: None, all: Vec::new() }, Vec::new());
    for (part, is_statement) in &outline.sites {
        let site = Site {
            range: code.bytes(part.clone()),
            line: code.line(part.start),
            is_statement: *is_statement,
        };
        changes.site = Some((site.clone(), part.clone()));
        sites.push(site);
        for at in part.clone() {
            changes.of_a_sign(at);
            if !names.is_no_number(at) {
                changes.by_one(at, part.end, &outline);
            }
            changes.with_a_larger_number(at, None);
            changes.with_a_wider_type(at, 0);
            changes.with_arguments_swapped(at);
            changes.with_the_step_moved(at, part);
            for (rank, index) in names.indices_in_place_of(at).into_iter().enumerate() {
                changes.add(SlipKind::Name, code.inside(at), index).rank = rank + 1;
            }
            for (rank, name) in names.in_place_of(at).into_iter().enumerate() {
                changes.add(SlipKind::Name, at..at + 1, name).rank = rank;
            }
        }
        changes.of_formulas(part.clone(), &names, &terms);
        if *is_statement {
            changes.without_scope(part.start, &names);
            changes.keeping_the_best(part.clone());
            changes.with_a_twin(part.clone(), &names, &terms);
            changes.add(
                SlipKind::Needless,
                part.clone(),
                if code.is_python() { "pass" } else { "" },
            );
        }
    }
    for pair in outline.sites.array_windows() {
        if let [(first, true), (second, true)] = pair {
            changes.in_the_other_order(first.clone(), second.clone());
        }
    }
    changes.site = None;
    changes.of_declarations(&outline, &names);
    for at in 0..code.len() {
        changes.with_a_loop(at);
        changes.without_else(at);
    }
    changes.all.sort_by_key(Change::likelihood);
    let mut seen = BTreeSet::new();
    changes.all.retain(|Change { edit, .. }| {
        let around = edit.site.as_ref().map_or(&edit.range, |site| &site.range);
        // Brackets that do not match, as macros can have them, may carry an edit out of its site.
        let is_inside = around.start <= edit.range.start && edit.range.end <= around.end;
        is_inside && seen.insert((around.start, edit.made_in(source.code(), around.clone())))
    });
    (changes.all, sites)
}

struct Changes<'c> {
    code: &'c Code<'c>,
    /// The one that the next changes are in, with its tokens.
    site: Option<(Site, Range<usize>)>,
    all: Vec<Change>,
}

impl Changes<'_> {
    fn add(&mut self, kind: SlipKind, part: Range<usize>, text: impl ToString) -> &mut Change {
        let site = self.site.as_ref().map(|(site, _)| site.clone());
        let edit = Edit { range: self.code.bytes(part.clone()), text: text.to_string(), site };
        let (context, is_about_size) =
            (self.context(part.clone()), matches!(kind, SlipKind::Narrow | SlipKind::Small));
        self.all.push_mut(Change {
            kind,
            edit,
            line: self.code.line(part.start),
            is_about_size,
            rank: 0,
            context,
        })
    }

    /// The shortest argument, condition or statement around `part` that is more than a word, and is
    /// not twice in its site.
    fn context(&self, part: Range<usize>) -> Range<usize> {
        let code = self.code;
        let Some((_, whole)) = &self.site else {
            let template =
                (1..part.start).find(|&at| code.text(at) == "<" && code.partner(at) >= part.end);
            let Range { start, end } = template.map_or(part, |at| at - 1..code.skip(at));
            let start = if code.before(start) == "=" { start.saturating_sub(2) } else { start };
            return code.bytes(start..end + usize::from(code.is_word(end)));
        };
        let inner =
            whole.clone().rev().filter(|&at| at < part.start && code.partner(at) >= part.end);
        for around in inner.map(|opening| code.inside(opening)).chain([whole.clone()]) {
            let pieces = code.split(around, ", ? : && || and or return").into_iter();
            for piece in pieces.filter(|piece| piece.start <= part.start && part.end <= piece.end) {
                if piece.len() > 3.min(part.len() + 1)
                    && code.written(whole.clone()).matches(code.written(piece.clone())).count() == 1
                {
                    return code.bytes(piece);
                }
            }
        }
        // A lone value is known by the name that gets it, or by the call that it is in.
        let call = (1..whole.start)
            .rev()
            .find(|&at| code.text(at) == "(" && code.partner(at) >= whole.end);
        code.bytes(match call {
            _ if whole.len() > 2 => whole.clone(),
            _ if code.before(whole.start) == "=" => whole.start.saturating_sub(2)..whole.end,
            Some(opening) if code.line(opening) == code.line(code.partner(opening)) => {
                opening - 1..code.skip(opening)
            }
            _ => whole.clone(),
        })
    }
}
