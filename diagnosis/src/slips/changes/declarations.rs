//! The changes of types, constants and scopes.

use std::ops::Range;

use super::Changes;
use super::code::Code;
use super::names::Names;
use super::outline::{Declaration, Outline};
use crate::SlipKind;

const WIDER: [(&str, &str); 6] = [
    ("int", "long long"),
    ("unsigned", "long long"),
    ("int32_t", "int64_t"),
    ("short", "int"),
    ("float", "double"),
    ("int32", "int64"),
];
/// A smaller number is neither an infinity nor the length of an array.
const LEAST_LIMIT: f64 = 1000.0;
/// For the length of an array, for a cost, and for a total. Each is written for C and for Python.
const LIMITS: [(f64, [&str; 2]); 3] = [
    (4e5, ["400005", "400005"]),
    (2e9, ["2000000000", "2 * 10**9"]),
    (1e18, ["1000000000000000000", "10**18"]),
];

impl Changes<'_> {
    /// Each needs a build of its own.
    pub(super) fn of_declarations(&mut self, outline: &Outline, names: &Names) {
        let code = self.code;
        for constant in &outline.constants {
            let is_its = |own: &&Declaration| own.declarators.contains(constant);
            let of_type = outline.declarations.iter().find(is_its).map(|own| own.of_type.clone());
            for at in constant.clone() {
                self.with_a_larger_number(at, of_type.clone());
                if code.text(at).len() == 2 && code.is_number(at) {
                    self.by_one(at, constant.end, outline);
                }
            }
        }
        for declaration in &outline.declarations {
            self.without_hiding(declaration, names);
            self.with_a_reference(declaration, outline);
        }
        let is_narrow = |at: usize| WIDER.iter().any(|&(narrow, _)| narrow == code.text(at));
        for at in (0..code.len()).filter(|&at| is_narrow(at) && !code.is_python()) {
            if !outline.is_in_a_site(at)
                && let Some(rank) = rank_of_type(code, outline, at)
            {
                self.with_a_wider_type(at, rank);
            }
        }
    }

    pub(super) fn with_a_wider_type(&mut self, at: usize, rank: usize) {
        let code = self.code;
        if let Some((_, wider)) = WIDER.iter().find(|&&(narrow, _)| {
            narrow == code.text(at) && (!code.is_python() || narrow == "int32")
        }) {
            self.add(SlipKind::Narrow, at..at + 1, wider).rank = rank;
        }
        // A sum has the type of the value that it starts from.
        let is_last_argument = code.text(at) == "0" && code.text(at + 1) == ")";
        if is_last_argument && code.before(code.partner(at + 1)) == "accumulate" {
            self.add(SlipKind::Narrow, at..at + 1, "0LL");
        }
    }

    /// If it is the value of a constant `of_type`, that may have to grow too.
    pub(super) fn with_a_larger_number(&mut self, at: usize, of_type: Option<Range<usize>>) {
        let code = self.code;
        let (value, end) =
            match (value_of(code.text(at)), code.text(at + 1), value_of(code.text(at + 2))) {
                (Some(base), "<<", Some(shift)) => (base * shift.exp2(), at + 3),
                (Some(base), "**", Some(power)) => (base.powf(power), at + 3),
                (Some(value), ..) => (value, at + 1),
                _ => return,
            };
        let narrow = of_type.and_then(|mut part| part.find(|&at| code.text(at) == "int"));
        for (limit, texts) in
            LIMITS.into_iter().filter(|&(limit, _)| (LEAST_LIMIT..limit).contains(&value))
        {
            let text = texts[usize::from(code.is_python())];
            match narrow.filter(|_| limit > f64::from(i32::MAX)) {
                Some(int) => self.add(
                    SlipKind::Small,
                    int..end,
                    format!("long long {} {text}", code.written(int + 1..at)),
                ),
                None => self.add(SlipKind::Small, at..end, text),
            };
        }
    }

    /// `int x = 1` where `x = 1` was meant.
    fn without_hiding(
        &mut self,
        Declaration { of_type, declarators, is_local }: &Declaration,
        names: &Names,
    ) {
        let code = self.code;
        let hides = |own: &Range<usize>| {
            code.is_name(own.start) && names.is_known(code.text(own.start), of_type.start)
        };
        if !is_local || of_type.is_empty() || declarators.iter().any(Range::is_empty) {
            return;
        }
        for hiding in declarators.iter().filter(|own| hides(own)) {
            let statements =
                Vec::from_iter(declarators.iter().map(|own| match code.written(own.clone()) {
                    text if own == hiding => text.to_owned(),
                    text => format!("{} {text}", code.written(of_type.clone())),
                }));
            let whole = of_type.start..declarators[declarators.len() - 1].end;
            self.add(SlipKind::Hiding, whole, statements.join("; "));
        }
    }

    /// `Run run = runs[i]` is a copy, so what is assigned to its parts is lost.
    fn with_a_reference(&mut self, declaration: &Declaration, outline: &Outline) {
        let code = self.code;
        let [declarator] = &declaration.declarators[..] else { return };
        let name = declarator.start;
        let is_a_copy = code.text(name + 1) == "="
            && code.before(name) != "&"
            && code.before(declarator.end) == "]";
        let assigns_to_it = |(site, _): &(Range<usize>, bool)| {
            site.start > name
                && code.text(site.start) == code.text(name)
                && code.is(site.start + 1, ". [")
                && code.find(site.clone(), "= += -= ++") < site.end
        };
        if is_a_copy && outline.sites.iter().any(assigns_to_it) {
            let context = code.bytes(declaration.of_type.start..name + 1);
            self.add(SlipKind::Sign, name..name + 1, format!("&{}", code.text(name))).context =
                context;
        }
    }

    /// In Python, to assign to a name is to declare it.
    pub(super) fn without_scope(&mut self, at: usize, names: &Names) {
        let code = self.code;
        if code.is_python() && code.text(at + 1) == "=" && names.is_known(code.text(at), at) {
            for scope in ["nonlocal", "global"] {
                self.add(SlipKind::Hiding, at..at + 1, format!("{scope} {0}; {0}", code.text(at)));
            }
        }
    }
}

/// The lowest for the type that is likeliest to be too narrow. `None` if it is wide enough for sure.
fn rank_of_type(code: &Code, outline: &Outline, at: usize) -> Option<usize> {
    let declaration = outline.declarations.iter().find(|own| own.of_type.contains(&at));
    let declared = match declaration {
        Some(own) => Vec::from_iter(own.declarators.iter().map(|it| code.text(it.start))),
        None => vec![code.text(at + 1)],
    };
    let is_index =
        |name: &&str| (1..code.len()).any(|at| code.text(at) == *name && code.before(at) == "[");
    let is_wide_enough =
        declared.iter().all(is_index) || (declaration.is_none() && code.is(at + 1, "main long >"));
    match code.text(at) {
        "int" | "unsigned" if is_wide_enough => None,
        "int" if declared.iter().any(|name| gets_a_sum(code, outline, name)) => Some(1),
        "int" => Some(2),
        _ => Some(0),
    }
}

fn gets_a_sum(code: &Code, outline: &Outline, name: &str) -> bool {
    outline.sites.iter().any(|(site, is_statement)| {
        let target = if *is_statement { site.start } else { site.start.saturating_sub(2) };
        let is_in_an_index =
            |at: usize| (site.start..at).any(|it| code.text(it) == "[" && code.partner(it) > at);
        code.text(target) == name
            && site.clone().any(|at| code.is(at, "+ += *") && !is_in_an_index(at))
    })
}

fn value_of(text: &str) -> Option<f64> {
    let digits = text.trim_end_matches(['l', 'L', 'u', 'U']).replace(['\'', '_'], "");
    match digits.strip_prefix("0x") {
        _ if text == "INT_MAX" => Some(i32::MAX.into()),
        Some(hexadecimal) => u64::from_str_radix(hexadecimal, 16).ok().map(|value| value as f64),
        None => digits.parse().ok().filter(|value: &f64| value.is_finite()),
    }
}
