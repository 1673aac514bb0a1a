//! A source in C or C++ with all its edits in it, each on a line of its own. So a compiler's error
//! tells by its line which edit to drop.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::{Edit, Site};
use crate::execute::SOURCE_STEM;
use crate::submission::pattern;

pub(super) struct Layout<'a> {
    code: &'a str,
    edits: &'a [&'a Edit],
    /// By where they start, which is also their number. Each has the places of its edits.
    sites: BTreeMap<usize, (&'a Site, Vec<usize>)>,
    /// How often it has been refused.
    rounds: usize,
}

/// What a line of the text is there for.
#[derive(Clone, Copy)]
enum Owner {
    /// The code between two sites, from this offset on.
    Source(usize),
    Site(usize),
    Edit {
        site: usize,
        edit: usize,
    },
}

impl<'a> Layout<'a> {
    pub(super) fn new(code: &'a str, edits: &'a [&'a Edit], watched: &'a [Site]) -> Self {
        let mut sites =
            BTreeMap::from_iter(watched.iter().map(|site| (site.range.start, (site, Vec::new()))));
        for (place, edit) in edits.iter().enumerate() {
            if let Some(site) = &edit.site {
                sites.entry(site.range.start).or_insert((site, Vec::new())).1.push(place);
            }
        }
        Self { code, edits, sites, rounds: 0 }
    }

    pub(super) fn text(&self) -> String {
        self.lines().into_iter().map(|(_, line)| line + "\n").collect()
    }

    /// Takes out what the compiler's `words` on [`Self::text`] blame, and tells whether there was
    /// anything.
    pub(super) fn drop_refused(&mut self, words: &str) -> bool {
        let (lines, size) = (self.lines(), self.size());
        let place = pattern(&format!(r"^{SOURCE_STEM}\.\w+:(\d+):"));
        let with_owner = |said| {
            let number: usize = place.captures(said)?[1].parse().ok()?;
            Some((lines.get(number.checked_sub(1)?)?.0, said))
        };
        let mut elsewhere = None;
        for (owner, said) in without_consequences(words.lines().filter_map(with_owner).collect()) {
            match owner {
                Owner::Edit { site, edit } => {
                    let (all, round) = (self.edits, self.rounds);
                    let stays =
                        |&own: &usize| own != edit && !fails_next(all[own], all[edit], said, round);
                    self.sites.entry(site).and_modify(|(_, edits)| edits.retain(stays));
                }
                Owner::Site(site) if said.contains("error") => drop(self.sites.remove(&site)),
                Owner::Source(offset) if said.contains("error") => {
                    elsewhere = elsewhere.or(Some(offset))
                }
                _ => {}
            }
        }
        // C calls a function that nobody has declared, and the linker names no line.
        for found in pattern(r"undefined (?:reference to .|symbol: )(\w+)").captures_iter(words) {
            for (_, edits) in self.sites.values_mut() {
                edits.retain(|&edit| !self.edits[edit].text.starts_with(&found[1]));
            }
        }
        // A site can spoil the code around it, as when a macro in it stands for two arguments.
        if let Some(offset) = elsewhere.filter(|_| self.size() == size) {
            let neighbours =
                [self.sites.range(..offset).next_back(), self.sites.range(offset..).next()];
            for site in neighbours.map(|found| found.map(|(&site, _)| site)).iter().flatten() {
                self.sites.remove(site);
            }
        }
        self.rounds += 1;
        self.size() < size
    }

    fn size(&self) -> usize {
        self.sites.values().map(|(_, edits)| 1 + edits.len()).sum()
    }

    /// For each edit, the range of its site, unless it was dropped.
    pub(super) fn into_sites_of_edits(self) -> Vec<Option<Range<usize>>> {
        let mut ranges = vec![None; self.edits.len()];
        for edit in self.sites.into_values().flat_map(|(_, edits)| edits) {
            ranges[edit] = self.edits[edit].site.as_ref().map(|site| site.range.clone());
        }
        ranges
    }

    fn lines(&self) -> Vec<(Owner, String)> {
        let as_written = |part: Range<usize>| {
            self.code[part.clone()]
                .split('\n')
                .map(move |line| (Owner::Source(part.start), line.to_owned()))
        };
        let on_one_line = |text: &str| text.replace("\\\n", "").replace('\n', " ");
        let (mut lines, mut done) = (Vec::new(), 0);
        for (&number, (site, edits)) in &self.sites {
            lines.extend(as_written(done..site.range.start));
            done = site.range.end;
            // The code as written comes first, since the first `return` decides a lambda's type.
            let (stays, own) =
                (format!("nile_stays({number})"), on_one_line(&self.code[site.range.clone()]));
            lines.push((
                Owner::Site(number),
                match (site.is_statement, edits.is_empty()) {
                    (true, _) => format!("if ({stays}) {{ {own}; }} else"),
                    (false, false) => format!("({stays} ? ({own}) :"),
                    (false, true) => format!("({stays}, ({own}))"),
                },
            ));
            for &edit in edits {
                let replaced = self.edits[edit].site.as_ref().unwrap_or(site).range.clone();
                let text = on_one_line(&self.edits[edit].made_in(self.code, replaced));
                lines.push((
                    Owner::Edit { site: number, edit },
                    match (site.is_statement, edits.last() == Some(&edit)) {
                        (true, _) => format!("if (nile_edit == {edit}) {{ {text}; }} else"),
                        // Beside the code as written, a wrong type is an error in this very line.
                        (false, false) => {
                            format!("nile_edit == {edit} ? (1 ? ({text}) : ({own})) :")
                        }
                        (false, true) => format!("(1 ? ({text}) : ({own})))"),
                    },
                ));
            }
        }
        lines.extend(as_written(done..self.code.len()));
        lines
    }
}

/// Whether `edit` would be blamed in a later round, as `blamed` of the same site is by what was `said`.
/// Some errors are told only once, so each such edit would cost a round.
fn fails_next(edit: &Edit, blamed: &Edit, said: &str, round: usize) -> bool {
    if let Some(name) = undeclared_name(said) {
        words_of(&edit.text).any(|word| word == name)
    } else if said.contains("required from") {
        // A template fails once for each list of types.
        round > 0 && edit.range == blamed.range
    } else {
        // An edit that is no code at all gets its neighbours blamed.
        round > 1 && said.contains("error: expected")
    }
}

fn undeclared_name(said: &str) -> Option<&str> {
    let (before, _) = said.split_once(" was not declared").or(said.split_once(" undeclared ("))?;
    words_of(before).last()
}

fn words_of(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric() && letter != '_')
        .filter(|word| !word.is_empty())
}

/// After an error in `int x = ..., y = ...` GCC skips the rest, and then blames every use of `y`. A name
/// that the code as written lacks is such a one, and the next round will know it again.
fn without_consequences(mut blamed: Vec<(Owner, &str)>) -> Vec<(Owner, &str)> {
    let as_written = blamed.iter().filter(|(owner, _)| !matches!(owner, Owner::Edit { .. }));
    let skipped = BTreeSet::from_iter(as_written.filter_map(|&(_, said)| undeclared_name(said)));
    // The first error is the consequence of none.
    let later = blamed.iter().position(|(_, said)| said.contains("error")).map_or(0, |at| at + 1);
    blamed
        .extract_if(later.., |(_, said)| {
            undeclared_name(said).is_some_and(|own| skipped.contains(own))
        })
        .for_each(drop);
    blamed
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use super::*;

    #[test]
    fn each_edit_has_a_line_and_goes_when_that_is_blamed() {
        let code = "if (a < b) c = 1;";
        let [condition, statement] = [(4..9, false), (11..16, true)]
            .map(|(range, is_statement)| Site { range, line: 1, is_statement });
        let edit = |at: usize, text: &str, site: &Site| Edit {
            range: at..at + 1,
            text: text.to_owned(),
            site: Some(site.clone()),
        };
        let edits = [
            edit(6, "<=", &condition),
            edit(8, "x", &condition),
            edit(15, "0", &statement),
            edit(15, "2", &statement),
        ];
        let edits = Vec::from_iter(&edits);
        let mut layout = Layout::new(code, &edits, &[]);
        expect![[r#"
            if (
            (nile_stays(4) ? (a < b) :
            nile_edit == 0 ? (1 ? (a <= b) : (a < b)) :
            (1 ? (a < x) : (a < b)))
            ) 
            if (nile_stays(11)) { c = 1; } else
            if (nile_edit == 2) { c = 0; } else
            if (nile_edit == 3) { c = 2; } else
            ;
        "#]]
        .assert_eq(&layout.text());

        assert!(!layout.drop_refused("nile_submission.cpp:2:2: note: y"));
        assert!(
            layout.drop_refused(
                "nile_submission.cpp:4:2: error: x\nnile_submission.cpp:6:2: error: y"
            )
        );
        assert_eq!(layout.into_sites_of_edits(), [Some(4..9), None, None, None]);
    }

    #[test]
    fn an_edit_of_two_statements_stands_with_the_first_and_switches_both() {
        let site = |range| Site { range, line: 1, is_statement: true };
        let edit = Edit { range: 0..8, text: "b++; a++".to_owned(), site: Some(site(0..8)) };
        let (edits, watched) = ([&edit], [site(0..3), site(5..8)]);
        let layout = Layout::new("a++; b++;", &edits, &watched);
        expect![[r#"

            if (nile_stays(0)) { a++; } else
            if (nile_edit == 0) { b++; a++; } else
            ; 
            if (nile_stays(5)) { b++; } else
            ;
        "#]]
        .assert_eq(&layout.text());
        assert_eq!(layout.into_sites_of_edits(), [Some(0..8)]);
    }

    #[test]
    fn a_site_whose_syntax_stays_broken_loses_all_its_edits() {
        let site = Some(Site { range: 0..5, line: 1, is_statement: true });
        let edits = ["(", "2", "3", "4", "5"].map(|text| Edit {
            range: 4..5,
            text: text.to_owned(),
            site: site.clone(),
        });
        let edits = Vec::from_iter(&edits);
        let mut layout = Layout::new("a = 1;", &edits, &[]);
        for _ in 0..3 {
            assert!(
                layout.drop_refused("nile_submission.cpp:4:1: error: expected ')' before 'if'")
            );
        }
        assert_eq!(layout.into_sites_of_edits(), [None, None, None, None, None]);
    }

    #[test]
    fn a_name_that_is_unknown_in_a_site_costs_one_round() {
        let site = Some(Site { range: 0..5, line: 1, is_statement: true });
        let edits = ["i", "v[i]", "it"].map(|text| Edit {
            range: 4..5,
            text: text.to_owned(),
            site: site.clone(),
        });
        let edits = Vec::from_iter(&edits);
        let mut layout = Layout::new("a = 1;", &edits, &[]);
        assert!(
            layout
                .drop_refused("nile_submission.cpp:3:1: error: 'i' was not declared in this scope")
        );
        assert_eq!(layout.into_sites_of_edits(), [None, None, Some(0..5)]);
    }

    /// The sites of `max(a)`, `z` and `y - 1` in `int x = min(a), y = b; f(y);`, after those `words`.
    fn left_after(words: &str) -> Vec<Option<Range<usize>>> {
        let edit = |site: Range<usize>, range, text: &str| Edit {
            range,
            text: text.to_owned(),
            site: Some(Site { is_statement: site.start == 23, range: site, line: 1 }),
        };
        let edits =
            [edit(8..14, 8..11, "max"), edit(23..27, 25..26, "z"), edit(23..27, 25..26, "y - 1")];
        let edits = Vec::from_iter(&edits);
        let mut layout = Layout::new("int x = min(a), y = b; f(y);", &edits, &[]);
        assert!(layout.drop_refused(words));
        layout.into_sites_of_edits()
    }

    #[test]
    fn an_error_in_a_declaration_costs_only_its_own_edit() {
        let words = "nile_submission.cpp:3:2: error: no matching function
nile_submission.cpp:5:2: error: 'y' was not declared in this scope
nile_submission.cpp:6:2: error: 'z' was not declared in this scope
nile_submission.cpp:7:2: error: 'y' was not declared in this scope; did you mean 'yn'?";
        assert_eq!(left_after(words), [None, None, Some(23..27)]);
    }

    #[test]
    fn a_function_that_the_linker_lacks_costs_only_its_own_edit() {
        let words = "nile_submission.c:(.text+0x5): undefined reference to `max'";
        assert_eq!(left_after(words), [None, Some(23..27), Some(23..27)]);
    }
}
