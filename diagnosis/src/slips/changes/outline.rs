//! Finds the parts of a source that run, and its declarations.

use std::ops::Range;

use super::code::{Code, END};

/// All ranges are of tokens.
#[derive(Default)]
pub(super) struct Outline {
    /// As [`nile_judge::Site`], each with whether it is a statement.
    pub(super) sites: Vec<(Range<usize>, bool)>,
    pub(super) declarations: Vec<Declaration>,
    /// The values of macros and of constants, which a compiler may need to know.
    pub(super) constants: Vec<Range<usize>>,
}

pub(super) struct Declaration {
    pub(super) of_type: Range<usize>,
    /// Each name with all that follows it.
    pub(super) declarators: Vec<Range<usize>>,
    pub(super) is_local: bool,
}

impl Outline {
    pub(super) fn of(code: &Code) -> Self {
        let mut outline = Self::default();
        if code.is_python() {
            for statement in code.split(0..code.len(), &format!("; {END}")) {
                outline.python(code, statement);
            }
        } else {
            outline.block(code, 0..code.len(), false);
        }
        outline
    }

    pub(super) fn is_in_a_site(&self, at: usize) -> bool {
        self.sites.iter().any(|(site, _)| site.contains(&at))
    }

    /// If the token is a whole subscript, the number that the array was declared with in its place.
    pub(super) fn length_around(&self, code: &Code, at: usize) -> Option<i64> {
        let previous = |&opening: &usize| {
            (code.before(opening) == "]")
                .then(|| code.partner(opening - 1))
                .filter(|&it| it + 1 < opening)
        };
        let opening =
            at.checked_sub(1).filter(|&it| code.text(it) == "[" && code.partner(it) == at + 1);
        let (depth, first) = std::iter::successors(opening, previous).enumerate().last()?;
        let mut declarators = self.declarations.iter().flat_map(|own| &own.declarators);
        let declarator = declarators.find(|own| code.text(own.start) == code.before(first))?;
        let length =
            code.outer(declarator.clone()).nth(1 + depth).filter(|&it| code.text(it) == "[")?;
        code.text(length + 1).parse().ok().filter(|_| code.text(length + 2) == "]")
    }

    fn python(&mut self, code: &Code, part: Range<usize>) {
        let Range { start, end } = part;
        if code.is(start, "if elif else while for def class try except finally with") {
            let colon = code.find(part, ":");
            match code.text(start) {
                "if" | "elif" | "while" => self.value(code, start + 1..colon),
                "for" => self.value(code, code.find(start..colon, "in") + 1..colon),
                _ => {}
            }
            if colon + 1 < end {
                self.python(code, colon + 1..end);
            }
        } else if start < end && !code.is(start, "import from global nonlocal pass @") {
            self.sites.push((part, true));
        }
    }

    /// It `is_local` inside a function.
    fn block(&mut self, code: &Code, part: Range<usize>, is_local: bool) {
        let mut at = part.start;
        while at < part.end {
            let (rest, head) = (at..part.end, code.inside(at + 1));
            at = match code.text(at) {
                "{" => {
                    self.block(code, code.inside(at), is_local);
                    code.skip(at)
                }
                "#" => {
                    let end = code.find(rest, END);
                    self.constants.extend((code.text(at + 1) == "define").then_some(at + 3..end));
                    end + 1
                }
                "else" | "do" | "try" | ";" => at + 1,
                "case" | "default" | "public" | "private" | "protected" => code.find(rest, ":") + 1,
                "if" | "while" | "switch" | "for" if code.text(at + 1) == "(" => {
                    for piece in code.split(head.clone(), ";") {
                        let colon = code.find(piece.clone(), ":");
                        if !is_declaration(code, piece.start) {
                            self.value(code, piece);
                        } else if colon < code.find(piece.clone(), "=") {
                            self.value(code, colon + 1..piece.end);
                        } else if code.text(piece.end) == ";" && piece.start == head.start {
                            self.initial_values(code, piece);
                        } else {
                            self.value(code, piece);
                        }
                    }
                    head.end + 1
                }
                // A macro for a loop, whose first argument is a new name.
                _ if is_local
                    && code.text(at + 1) == "("
                    && (code.is_word(head.end + 1) || code.text(head.end + 1) == "{") =>
                {
                    code.split(head.clone(), ",")
                        .into_iter()
                        .skip(1)
                        .for_each(|piece| self.value(code, piece));
                    head.end + 1
                }
                _ => self.statement(code, rest, is_local),
            };
        }
    }

    /// Takes the first one of `rest`, and tells where the next begins.
    fn statement(&mut self, code: &Code, rest: Range<usize>, is_local: bool) -> usize {
        let start = rest.start;
        let end = code
            .outer(rest.clone())
            .find(|&at| code.text(at) == ";" || (!is_local && code.is_block(at)));
        let end = end.unwrap_or(rest.end);
        if code.is_block(end) {
            // A constructor gives values to its members after a colon.
            let opening = code.find(start..end, "(");
            self.arguments(code, code.find(opening..end, ":")..end);
            self.block(code, code.inside(end), opening < end);
        } else if code.is(start, "struct class")
            && code.has(start..end, "{")
            && !code.has(start..code.find(start..end, "{"), "=")
        {
            self.block(code, code.inside(code.find(start..end, "{")), false);
        } else if is_declaration(code, start) {
            self.declaration(code, start..end, is_local);
        } else if (start..end).any(|at| code.is_block(at)) {
            self.arguments(code, start..end);
        } else if is_local && !code.is(start, "cin scanf") {
            self.sites.push((start..end, true));
        }
        code.skip(end)
    }

    fn declaration(&mut self, code: &Code, part: Range<usize>, is_local: bool) {
        let mut declarators = code.split(part.clone(), ",");
        let name = code.find(declarators[0].clone(), "= ( [ {").saturating_sub(1).max(part.start);
        declarators[0].start = name;
        let is_constant = |own: &Range<usize>| {
            let is_fixed = !is_local || !(own.start + 1..own.end).any(|at| code.is_word(at));
            code.has(part.start..name, "constexpr typedef using")
                || (code.has(part.start..name, "const") && is_fixed)
        };
        // Outside a function, brackets after a name may hold the parameters of a prototype.
        let is_prototype =
            !is_local && code.text(name + 1) == "(" && is_declaration(code, name + 2);
        for own in declarators.iter().filter(|_| !is_prototype) {
            if is_constant(own) {
                self.constants.push(own.clone())
            } else {
                self.initial_values(code, own.clone())
            }
        }
        self.declarations.push(Declaration { of_type: part.start..name, declarators, is_local });
    }

    fn initial_values(&mut self, code: &Code, declarators: Range<usize>) {
        for own in code.split(declarators, ",") {
            match code.find(own.clone(), "=") {
                equals if equals < own.end => self.value(code, equals + 1..own.end),
                _ => self.arguments(code, own),
            }
        }
    }

    /// Those in the round brackets and the braces of `part`, and the bodies of its lambdas.
    fn arguments(&mut self, code: &Code, part: Range<usize>) {
        for at in code.outer(part) {
            if code.is_block(at) {
                self.block(code, code.inside(at), true);
            } else if code.text(at) == "{" || (code.text(at) == "(" && code.before(at) != "]") {
                code.split(code.inside(at), ",")
                    .into_iter()
                    .for_each(|piece| self.value(code, piece));
            }
        }
    }

    fn value(&mut self, code: &Code, part: Range<usize>) {
        // Each copy of a lambda would be a type of its own, and a list in braces has none.
        if part.clone().any(|at| code.is_block(at))
            || (code.text(part.start) == "{" && !code.is_python())
        {
            self.arguments(code, part);
        } else if !part.is_empty() {
            self.sites.push((part, false));
        }
    }
}

/// Whether a statement that starts there begins with a type.
fn is_declaration(code: &Code, mut at: usize) -> bool {
    if !code.is_word(at) || code.is(at, "return goto throw delete not") {
        return false;
    }
    while code.text(at + 1) == "::" {
        at += 2;
    }
    let has_name = code.is_word(at + 1) && !code.is(at + 1, "and or");
    let is_pointer =
        code.is(at + 1, "* ** &") && code.is_word(at + 2) && !code.is(at + 3, "< <= > >= == != )");
    code.text(at) == "auto" || code.is_template(at) || has_name || is_pointer
}
