//! `nile explain`: why the answers are what they are, in words. The pages use the same sentences.

use nile_problem::limits::MAX_QUERY;
use nile_problem::table::indented;
use nile_solver::{DRange, Event, Explanation, Skip};

use crate::style::{STRONG, paint, right};
use crate::wrapping::wrapped;
use crate::{Words, say, style};

/// So many of a stage's queries are named.
const FEW_QUERIES: usize = 6;

/// The artifacts, the idea, and a paragraph for each stage.
pub fn render(explanation: &Explanation, words: Words) -> String {
    let mut table =
        style::table([&right(say!(words, "column-artifact")), ">W", ">A", ">B", ">A - B"]);
    for &index in &explanation.order {
        let own = explanation.instance.artifacts()[index];
        let cells = [index as u32, own.weight, own.alone, own.shared, own.surcharge()];
        table.row(cells.map(|value| value.to_string()));
    }
    let mut paragraphs = vec![say!(words, "explain-by-weight"), table.to_string()];
    paragraphs.extend(idea(explanation, words).iter().map(|text| wrapped(text)));
    for stage in &explanation.stages {
        paragraphs.push(paragraph(explanation, stage, words));
    }
    paragraphs.join("\n\n")
}

fn paragraph(explanation: &Explanation, stage: &DRange, words: Words) -> String {
    let (mut runs, mut pairs) = (Vec::new(), Vec::new());
    for run in &stage.runs {
        runs.push(format!("[{}]", joined(&run.artifacts, " ")));
        for stretch in run.stretches() {
            if let [first, .., last] = stretch {
                pairs.push(say!(words, "explain-pair", first, last));
            }
        }
    }
    let alone = Vec::from_iter(stage.runs.iter().filter_map(|run| run.alone));
    let or_nobody =
        |list: String| if list.is_empty() { say!(words, "explain-nobody") } else { list };

    let mut lines = events(explanation, stage, words);
    lines.push(say!(words, "explain-runs", list = runs.join(" ")));
    lines.push(say!(words, "explain-share", list = or_nobody(pairs.join(", "))));
    lines.push(say!(words, "explain-alone", list = or_nobody(joined(&alone, ", "))));
    lines.extend(barred(explanation, stage, words));
    lines.push(say!(words, "explain-total", sum = sum(explanation, stage)));
    lines.extend(queries(explanation, stage, words));
    format!("{}\n{}", paint(STRONG, range(stage, words)), indented(&wrapped(&lines.join("\n"))))
}

pub(crate) fn idea(explanation: &Explanation, words: Words) -> [String; 2] {
    [
        say!(words, "explain-runs-idea", sum = sum_of_shared(explanation)),
        say!(words, "explain-odd-runs-idea"),
    ]
}

/// Such as `D = 3 to 4`.
pub(crate) fn range(&DRange { from, to, .. }: &DRange, words: Words) -> String {
    match to {
        MAX_QUERY => say!(words, "explain-from", from),
        _ if to == from => format!("D = {from}"),
        _ => say!(words, "explain-range", from, to),
    }
}

/// A sentence for each.
pub(crate) fn events(explanation: &Explanation, stage: &DRange, words: Words) -> Vec<String> {
    let sentence = |event: &Event| match *event {
        Event::Join(lighter, heavier) => {
            say!(words, "explain-join", lighter, heavier, gap = gap(explanation, lighter, heavier))
        }
        Event::Skip(Skip { lighter, middle, heavier }) => say!(
            words,
            "explain-skip",
            lighter,
            middle,
            heavier,
            gap = gap(explanation, lighter, heavier)
        ),
    };
    stage.events.iter().map(sentence).collect()
}

/// A sentence for each artifact that cannot be the one that its odd run leaves alone.
pub(crate) fn barred(explanation: &Explanation, stage: &DRange, words: Words) -> Vec<String> {
    let sentence = |&Skip { lighter, middle, heavier }: &Skip| {
        say!(
            words,
            "explain-barred",
            lighter,
            middle,
            heavier,
            gap = gap(explanation, lighter, heavier)
        )
    };
    stage.runs.iter().flat_map(|run| &run.barred).map(sentence).collect()
}

/// Such as `10 + 3 + 1 = 14`.
pub(crate) fn sum(explanation: &Explanation, stage: &DRange) -> String {
    let mut terms = vec![sum_of_shared(explanation)];
    for alone in stage.runs.iter().filter_map(|run| run.alone) {
        terms.push(explanation.instance.artifacts()[alone].surcharge().into());
    }
    match terms[..] {
        [_] => stage.total.to_string(),
        _ => format!("{} = {}", joined(&terms, " + "), stage.total),
    }
}

/// A sentence on the queries that the stage answers, if there are any.
pub(crate) fn queries(explanation: &Explanation, stage: &DRange, words: Words) -> Option<String> {
    let (mut named, mut others) = (Vec::new(), 0);
    for (number, d) in explanation.instance.queries().iter().enumerate() {
        match (stage.from..=stage.to).contains(d) {
            true if named.len() < FEW_QUERIES => named.push(format!("{number} (D = {d})")),
            true => others += 1,
            false => {}
        }
    }
    let count = named.len() + others;
    named.extend((others > 0).then(|| say!(words, "explain-more-queries", count = others)));
    (count > 0).then(|| say!(words, "explain-answers", count, queries = words.list(named)))
}

fn gap(explanation: &Explanation, lighter: usize, heavier: usize) -> u32 {
    let weight = |index: usize| explanation.instance.artifacts()[index].weight;
    weight(heavier) - weight(lighter)
}

fn sum_of_shared(explanation: &Explanation) -> i64 {
    explanation.instance.artifacts().iter().map(|artifact| i64::from(artifact.shared)).sum()
}

fn joined(numbers: &[impl ToString], separator: &str) -> String {
    Vec::from_iter(numbers.iter().map(ToString::to_string)).join(separator)
}
