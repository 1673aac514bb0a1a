//! Which names could stand in place of another.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::code::{Code, END};
use super::outline::Outline;

/// So many of the nearest are tried.
const MOST_OTHERS: usize = 7;
const MOST_INDICES: usize = 3;

pub(super) struct Names<'c> {
    code: &'c Code<'c>,
    scope_ends: Vec<usize>,
    types: BTreeSet<&'c str>,
    /// Where each name stands, but not as a member.
    places: BTreeMap<&'c str, Vec<usize>>,
    /// Each use of a name that is no type, with its shape.
    uses: Vec<(usize, Shape)>,
}

/// A name can stand for another only if it is used in the same way.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Shape {
    is_member: bool,
    subscripts: usize,
    arguments: Option<usize>,
    has_members: bool,
    /// A vector, a struct or a function stands by itself, as a number does.
    is_whole: bool,
}

impl<'c> Names<'c> {
    pub(super) fn of(code: &'c Code<'c>, outline: &Outline) -> Self {
        let is_type = |&at: &usize| {
            !code.is_python()
                && (code.is_template(at)
                    || code.is_name(at + 1)
                    || code.text(at + 1) == "::"
                    || code.is(at.wrapping_sub(1), "namespace struct class using"))
        };
        let names = Vec::from_iter((0..code.len()).filter(|&at| code.is_name(at)));
        let is_macro = |at: usize| code.before(at) == "define";
        let types = BTreeSet::from_iter(
            names.iter().filter(|&at| is_type(at) && !is_macro(*at)).map(|&at| code.text(at)),
        );
        // Any function of the library would fit any other.
        let is_defined = |at: usize| {
            let has_type = !code.is_python()
                && code.is_word(at.wrapping_sub(1))
                && !code.is(at.wrapping_sub(1), "return else");
            has_type || code.before(at) == "def" || code.text(at + 1) == "="
        };
        let defined = BTreeSet::from_iter(
            names.iter().filter(|&&at| is_defined(at)).map(|&at| code.text(at)),
        );
        let used_before = |signs: &str| {
            let is_before =
                |&&at: &&usize| code.is(at + 1, signs) && !code.is(at.wrapping_sub(1), ". ->");
            BTreeSet::from_iter(names.iter().filter(is_before).map(|&at| code.text(at)))
        };
        // One name can be a vector here and a number there.
        let containers = used_before("[ .");
        let no_numbers = &(&containers | &used_before("(")) - &used_before("] + - < <= % ++");
        let mut places = BTreeMap::<_, Vec<_>>::new();
        for &at in names.iter().filter(|&&at| !code.is(at.wrapping_sub(1), ". ->")) {
            places.entry(code.text(at)).or_default().push(at);
        }
        let mut uses = Vec::new();
        for at in names.into_iter().filter(|&at| !types.contains(code.text(at))) {
            let following = std::iter::successors(Some(at + 1), |&next| Some(code.skip(next)));
            let subscripts = following.clone().take_while(|&next| code.text(next) == "[").count();
            let is_member = code.is(at.wrapping_sub(1), ". ->");
            let shape = Shape {
                is_member,
                subscripts,
                arguments: (code.text(at + 1) == "(")
                    .then(|| code.split(code.inside(at + 1), ",").len()),
                has_members: following.take(subscripts + 1).any(|next| code.is(next, ". ->")),
                is_whole: !is_member
                    && !code.is(at + 1, "[ . -> (")
                    && no_numbers.contains(code.text(at)),
            };
            // Where a vector is declared, it looks like a number or a function. And `.h` is no member.
            let is_a_vector = !code.is(at + 1, "[ .") && containers.contains(code.text(at));
            let is_misleading =
                (is_a_vector || shape.is_member || is_macro(at)) && !outline.is_in_a_site(at);
            if !is_misleading && (shape.arguments.is_none() || defined.contains(code.text(at))) {
                uses.push((at, shape));
            }
        }
        Self { code, scope_ends: code.scope_ends(), types, places, uses }
    }

    fn shape(&self, at: usize) -> Option<Shape> {
        let place = self.uses.binary_search_by_key(&at, |&(own, _)| own).ok()?;
        Some(self.uses[place].1)
    }

    /// Whether it is the name of a type, or of a whole vector, struct or function.
    pub(super) fn is_no_number(&self, at: usize) -> bool {
        self.types.contains(self.code.text(at))
            || self.shape(at).is_some_and(|shape| shape.is_whole)
    }

    /// The nearest first.
    pub(super) fn in_place_of(&self, at: usize) -> Vec<String> {
        let Some(shape) = self.shape(at) else { return Vec::new() };
        let own = self.code.text(at);
        let mut others =
            Vec::from_iter(self.nearest(shape, at).take(MOST_OTHERS).map(str::to_owned));
        // An element of a union-find is easily taken for its root.
        let is_alone = self.code.is(at.wrapping_sub(1), "[ ( , =")
            && self.code.is(at + 1, &format!("] ) , ; {END}"));
        if shape == Shape::default() && is_alone {
            let functions = self
                .nearest(Shape { arguments: Some(1), ..shape }, at)
                .filter(|name| self.is_a_search(name));
            others.splice(..0, functions.take(1).map(|function| format!("{function}({own})")));
        }
        others
    }

    /// For the `[` of a subscript, the nearest other indices that are more than one name or number.
    pub(super) fn indices_in_place_of(&self, at: usize) -> Vec<&'c str> {
        let code = self.code;
        let is_subscript = |at: usize| {
            let has_array = || code.is_name(at.wrapping_sub(1)) || code.before(at) == "]";
            code.text(at) == "[" && has_array() && !code.inside(at).is_empty()
        };
        if !is_subscript(at) {
            return Vec::new();
        }
        let is_wanted = |&other: &usize| {
            let index = code.inside(other);
            is_subscript(other) && index.len() > 1 && !code.has(index, "++ -- = :")
        };
        let mut others = Vec::from_iter((0..code.len()).filter(is_wanted));
        others.sort_by_key(|other| other.abs_diff(at));
        let mut seen = BTreeSet::from([code.written(code.inside(at))]);
        let indices = others.into_iter().map(|other| code.inside(other));
        let indices = indices
            .filter(|index| self.are_known(index.clone(), at))
            .map(|index| code.written(index));
        indices.filter(|index| seen.insert(index)).take(MOST_INDICES).collect()
    }

    fn nearest(&self, shape: Shape, at: usize) -> impl Iterator<Item = &'c str> {
        let mut alike = Vec::from_iter(
            self.uses.iter().filter(|(_, other)| *other == shape).map(|&(other, _)| other),
        );
        alike.sort_by_key(|other| other.abs_diff(at));
        let mut seen = BTreeSet::from([self.code.text(at)]);
        let names = alike
            .into_iter()
            .map(|other| self.code.text(other))
            .filter(move |name| seen.insert(name));
        names
            .filter(move |name| shape.is_member || self.code.is_python() || self.is_known(name, at))
    }

    /// Whether the function begins by comparing, as one does that looks for a root.
    fn is_a_search(&self, name: &str) -> bool {
        let start = (0..self.code.len()).find(|&at| self.code.text(at) == name).unwrap_or(0);
        let body = self.code.skip(start + 1);
        (body..body + 12).any(|at| {
            self.code.text(at) == "]" && self.code.is(at + 1, "== != < >=")
                || self.code.is(at, "== !=") && self.code.text(at + 2) == "["
        })
    }

    /// Whether all names of `part` can be used at `at`. GCC tells of an unknown name only once in a
    /// scope, so each would cost a build.
    pub(super) fn are_known(&self, mut part: Range<usize>, at: usize) -> bool {
        let code = self.code;
        part.all(|name| {
            !code.is_name(name)
                || code.is(name.wrapping_sub(1), ". ->")
                || self.is_known(code.text(name), at)
        })
    }

    /// Whether it stands before `at`, in a scope that reaches so far.
    pub(super) fn is_known(&self, name: &str, at: usize) -> bool {
        let places = self.places.get(name).map_or(&[][..], Vec::as_slice);
        places.iter().any(|&other| other < at && self.scope_ends[other] > at)
    }
}
