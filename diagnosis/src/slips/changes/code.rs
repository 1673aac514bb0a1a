//! A source's tokens, with their brackets matched. Students' macros would defeat a real parser.

use std::ops::Range;

use nile_judge::{Source, Token, TokenKind, tokens};
use nile_problem::Syntax;

/// It stands for the end of a line of Python, and of a directive in C.
pub(super) const END: &str = "\n";

/// Tokens are named by their places.
pub(super) struct Code<'a> {
    pub(super) source: &'a Source,
    tokens: Vec<Token<'a>>,
    /// For a bracket the other one, also for those of a template. For any other token, itself.
    partners: Vec<usize>,
    /// The offset of each line.
    line_starts: Vec<usize>,
}

impl<'a> Code<'a> {
    pub(super) fn of(source: &'a Source) -> Self {
        let line_starts = [0]
            .into_iter()
            .chain(source.text().match_indices('\n').map(|(end, _)| end + 1))
            .collect();
        let mut code = Self { source, tokens: Vec::new(), partners: Vec::new(), line_starts };
        let (mut open, mut is_directive) = (Vec::new(), false);
        for mut token in tokens(source.text(), source.language().row().syntax) {
            let (place, mut partner) = (code.len(), code.len());
            match token.text {
                _ if token.kind == TokenKind::LineEnd => {
                    if !(std::mem::take(&mut is_directive) || code.is_python() && open.is_empty()) {
                        continue;
                    }
                    token.text = END;
                }
                "#" => is_directive = true,
                "(" | "[" | "{" => open.push(place),
                ")" | "]" | "}" if let Some(opening) = open.pop() => {
                    (partner, code.partners[opening]) = (opening, place);
                }
                _ => {}
            }
            code.tokens.push(token);
            code.partners.push(partner);
        }
        for at in 0..code.len() {
            if let Some(end) = code.end_of_template(at) {
                // The first `<` is the outermost that `>>` closes.
                (code.partners[at], code.partners[end]) = (end, code.partners[end].min(at));
            }
        }
        code
    }

    /// Between two comparisons there is always more than names, numbers and commas.
    fn end_of_template(&self, start: usize) -> Option<usize> {
        if self.is_python() || self.text(start) != "<" || !self.is_word(start.wrapping_sub(1)) {
            return None;
        }
        let (mut depth, mut at) = (0, start);
        loop {
            match self.text(at) {
                "<" => depth += 1,
                ">" => depth -= 1,
                ">>" => depth -= 2,
                "(" => at = self.partner(at),
                "," | "::" | "*" | "&" => {}
                _ if self.is_word(at) || self.is_number(at) => {}
                _ => return None,
            }
            if depth <= 0 {
                return Some(at);
            }
            at += 1;
        }
    }

    pub(super) fn is_python(&self) -> bool {
        self.source.language().row().syntax == Syntax::Python
    }

    pub(super) fn len(&self) -> usize {
        self.tokens.len()
    }

    /// Empty where there is no token.
    pub(super) fn text(&self, at: usize) -> &'a str {
        self.tokens.get(at).map_or("", |token| token.text)
    }

    pub(super) fn before(&self, at: usize) -> &'a str {
        self.text(at.wrapping_sub(1))
    }

    /// Whether it is one of `texts`, which have a space between them.
    pub(super) fn is(&self, at: usize, texts: &str) -> bool {
        texts.split(' ').any(|text| text == self.text(at))
    }

    pub(super) fn has(&self, mut part: Range<usize>, texts: &str) -> bool {
        part.any(|at| self.is(at, texts))
    }

    pub(super) fn is_word(&self, at: usize) -> bool {
        self.tokens.get(at).is_some_and(|token| token.kind == TokenKind::Word)
    }

    pub(super) fn is_name(&self, at: usize) -> bool {
        self.is_word(at) && self.source.language().keywords().all(|it| it != self.text(at))
    }

    pub(super) fn is_number(&self, at: usize) -> bool {
        self.tokens.get(at).is_some_and(|token| token.kind == TokenKind::Number)
    }

    pub(super) fn partner(&self, at: usize) -> usize {
        self.partners.get(at).copied().unwrap_or(at)
    }

    /// Whether it is the name of a template, with its arguments after it.
    pub(super) fn is_template(&self, at: usize) -> bool {
        self.text(at + 1) == "<" && self.partner(at + 1) > at + 1
    }

    /// The token after this one, or after the bracket that closes it.
    pub(super) fn skip(&self, at: usize) -> usize {
        self.partner(at).max(at) + 1
    }

    /// The tokens of `part` that are not inside a bracket of it, without the closing brackets.
    pub(super) fn outer(&self, part: Range<usize>) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(part.start), |&at| Some(self.skip(at)))
            .take_while(move |&at| at < part.end)
    }

    /// The first of the outer tokens that is one of `texts`, or else the end.
    pub(super) fn find(&self, part: Range<usize>, texts: &str) -> usize {
        self.outer(part.clone()).find(|&at| self.is(at, texts)).unwrap_or(part.end)
    }

    pub(super) fn split(&self, part: Range<usize>, signs: &str) -> Vec<Range<usize>> {
        let (mut pieces, mut start) = (Vec::new(), part.start);
        for end in self.outer(part.clone()).filter(|&at| self.is(at, signs)).chain([part.end]) {
            pieces.push(start..end);
            start = end + 1;
        }
        pieces
    }

    pub(super) fn inside(&self, opening: usize) -> Range<usize> {
        opening + 1..self.partner(opening).max(opening + 1)
    }

    /// Whether it opens statements, and not a list of values.
    pub(super) fn is_block(&self, at: usize) -> bool {
        let is_empty_body = self.inside(at).is_empty() && self.is(at.wrapping_sub(1), ") else");
        !self.is_python()
            && self.text(at) == "{"
            && (is_empty_body || self.has(self.inside(at), ";"))
    }

    /// Where a `part` with one token at least stands in the source.
    pub(super) fn bytes(&self, part: Range<usize>) -> Range<usize> {
        let last = self.tokens[part.end - 1];
        self.tokens[part.start].start..last.start + last.text.len()
    }

    pub(super) fn line(&self, at: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= self.tokens[at].start)
    }

    pub(super) fn column(&self, at: usize) -> usize {
        self.tokens[at].start - self.line_starts[self.line(at) - 1]
    }

    pub(super) fn written(&self, part: Range<usize>) -> &'a str {
        &self.source.code()[self.bytes(part)]
    }

    /// With other texts in place of some of its tokens, which are given in their order.
    pub(super) fn written_with(&self, part: Range<usize>, others: &[(usize, &str)]) -> String {
        let (mut text, offset) = (self.written(part.clone()).to_owned(), self.bytes(part).start);
        for &(at, other) in others.iter().rev() {
            let Range { start, end } = self.bytes(at..at + 1);
            text.replace_range(start - offset..end - offset, other);
        }
        text
    }

    /// For each token, where a name that is declared there would cease to be known.
    pub(super) fn scope_ends(&self) -> Vec<usize> {
        let mut ends = vec![self.len(); self.len()];
        for at in (0..self.len()).filter(|_| !self.is_python()) {
            let next = self.skip(at);
            let end = if self.is_block(at) {
                next
            } else if self.text(at) == "#" {
                self.find(at..self.len(), END)
            } else if self.text(at) == "(" && (self.is_word(next) || self.is(next, "{ -> :")) {
                // The head of a loop or a function belongs to its body.
                let mut rest = self.outer(next..ends[at]);
                rest.find(|&end| self.text(end) == ";" || self.is_block(end))
                    .map_or(next, |end| self.skip(end))
            } else {
                continue;
            };
            // The name of a macro outlasts its line.
            let start = if self.text(at + 1) == "define" { at + 3 } else { at };
            ends[start.min(end)..end].fill(end);
        }
        ends
    }
}
