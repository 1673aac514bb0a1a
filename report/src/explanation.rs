//! `nile explain`: why the answers are what they are, in words. The pages use the same sentences.

use nile_problem::limits::MAX_QUERY;
use nile_problem::table::indented;
use nile_solver::{DRange, Event, Explanation, Skip};

use crate::style;
use crate::style::{STRONG, paint};
use crate::units::wrapped;

/// So many of a stage's queries are named.
const FEW_QUERIES: usize = 6;

/// The artifacts, the idea, and a paragraph for each stage.
pub fn render(explanation: &Explanation) -> String {
    let mut table = style::table([">artifact", ">W", ">A", ">B", ">A - B"]);
    for &index in &explanation.order {
        let own = explanation.instance.artifacts()[index];
        let cells = [index as u32, own.weight, own.alone, own.shared, own.surcharge()];
        table.row(cells.map(|value| value.to_string()));
    }
    let mut paragraphs = vec!["The artifacts in order of weight:".to_owned(), table.to_string()];
    paragraphs.extend(idea(explanation).iter().map(|text| wrapped(text)));
    for stage in &explanation.stages {
        paragraphs.push(paragraph(explanation, stage));
    }
    paragraphs.join("\n\n")
}

fn paragraph(explanation: &Explanation, stage: &DRange) -> String {
    let (mut runs, mut pairs) = (Vec::new(), Vec::new());
    for run in &stage.runs {
        runs.push(format!("[{}]", joined(&run.artifacts, " ")));
        for stretch in run.stretches() {
            if let [first, .., last] = stretch {
                pairs.push(format!("{first} with {last}"));
            }
        }
    }
    let alone = Vec::from_iter(stage.runs.iter().filter_map(|run| run.alone));
    let or_nobody = |list: String| if list.is_empty() { "nobody".to_owned() } else { list };

    let mut lines = events(explanation, stage);
    lines.push(format!("Runs: {}", runs.join(" ")));
    lines.push(format!("Share: {}", or_nobody(pairs.join(", "))));
    lines.push(format!("Alone: {}", or_nobody(joined(&alone, ", "))));
    lines.extend(barred(explanation, stage));
    lines.push(format!("Total: {}", sum(explanation, stage)));
    lines.extend(queries(explanation, stage));
    format!("{}\n{}", paint(STRONG, range(stage)), indented(&wrapped(&lines.join("\n"))))
}

pub(crate) fn idea(explanation: &Explanation) -> [String; 2] {
    [
        format!(
            "Pay every B first, which makes {}. An artifact that travels alone then adds its \
             A - B. Cut the row wherever neighbours differ by more than D, and call each piece a \
             run. No boat can reach across a cut.",
            sum_of_shared(explanation)
        ),
        "An even run pairs up completely. An odd run leaves one artifact alone: the cheapest by \
         A - B of those that may be that one. Its first, third, fifth and so on always may. Any \
         other needs a skip, which means that its two neighbours share a boat across it."
            .to_owned(),
    ]
}

/// Such as `D = 3 to 4`.
pub(crate) fn range(&DRange { from, to, .. }: &DRange) -> String {
    match to {
        MAX_QUERY => format!("D = {from} or more"),
        _ if to == from => format!("D = {from}"),
        _ => format!("D = {from} to {to}"),
    }
}

/// A sentence for each.
pub(crate) fn events(explanation: &Explanation, stage: &DRange) -> Vec<String> {
    let sentence = |event: &Event| match *event {
        Event::Join(left, right) => {
            format!("Join: artifacts {}.", difference(explanation, left, right))
        }
        Event::Skip(Skip { lighter, middle, heavier }) => format!(
            "Skip: artifacts {}, so they can share across {middle}.",
            difference(explanation, lighter, heavier)
        ),
    };
    stage.events.iter().map(sentence).collect()
}

/// A sentence for each artifact that may not be the lone one of its odd run.
pub(crate) fn barred(explanation: &Explanation, stage: &DRange) -> Vec<String> {
    let sentence = |&Skip { lighter, middle, heavier }: &Skip| {
        let reason = difference(explanation, lighter, heavier);
        format!("Artifact {middle} may not be the lone one: its neighbours {reason}.")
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
pub(crate) fn queries(explanation: &Explanation, stage: &DRange) -> Option<String> {
    let (mut named, mut others) = (Vec::new(), 0);
    for (number, d) in explanation.instance.queries().iter().enumerate() {
        match (stage.from..=stage.to).contains(d) {
            true if named.len() < FEW_QUERIES => named.push(format!("{number} (D = {d})")),
            true => others += 1,
            false => {}
        }
    }
    named.extend((others > 0).then(|| format!("{others} more")));
    match &named[..] {
        [] => None,
        [only] => Some(format!("That is the answer to query {only}.")),
        [first @ .., last] => {
            Some(format!("That is the answer to queries {} and {last}.", first.join(", ")))
        }
    }
}

fn difference(explanation: &Explanation, lighter: usize, heavier: usize) -> String {
    let weight = |index: usize| explanation.instance.artifacts()[index].weight;
    format!("{lighter} and {heavier} differ by {}", weight(heavier) - weight(lighter))
}

fn sum_of_shared(explanation: &Explanation) -> i64 {
    explanation.instance.artifacts().iter().map(|artifact| i64::from(artifact.shared)).sum()
}

fn joined(numbers: &[impl ToString], separator: &str) -> String {
    Vec::from_iter(numbers.iter().map(ToString::to_string)).join(separator)
}
